package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.channel.Cycles.Cycle;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.signal.Waveforms.Corrections;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Holds a record's voltages against the line's nominal value, on their healthiest cycle. */
final class VoltageCheck {

    /** Grids run within about 10 % of nominal, and some models name a 420 kV grid 380 kV. A factor of root 2 or 3 is well outside. */
    private static final double LEAST_NORMAL = 0.8;
    private static final double MOST_NORMAL = 1.2;
    private static final double USUAL_DEVIATION = 0.1;
    /** A blown fuse or an open line leaves a few percent, by coupling from the neighbours. */
    private static final double DEAD = 0.05;
    /** Healthy phases are within a few percent of each other; one cycle of few samples measures them to about 10 %. */
    private static final double BALANCED = 0.85;
    /** The voltage that rings on after a line is opened may be a third above the healthy one. */
    private static final double SHARE_OF_HIGHEST = 0.7;
    /** Voltage transformers give 100 to 120 V between phases, or to earth. */
    private static final double LEAST_SECONDARY = 50;
    private static final double MOST_SECONDARY = 75;
    private static final double MOST_SECONDARY_TO_EARTH = 125;
    /** The phases of a live line add up to a few percent of one of them; noise and pick-up add up to more than one. */
    private static final double MOST_RESIDUAL = 0.3;
    private static final double KILO = 1000;

    /** The RMS volts of each phase over a cycle, and those of their sum. */
    private record Levels(double[] phases, double residual) {

        double least() {
            return Math.min(phases[0], Math.min(phases[1], phases[2]));
        }

        double most() {
            return Math.max(phases[0], Math.max(phases[1], phases[2]));
        }

        double median() {
            return phases[0] + phases[1] + phases[2] - least() - most();
        }

        boolean balanced() {
            return least() > BALANCED * most();
        }
    }

    private final String record;
    private final List<Trace> voltages;
    private final double nominal;
    private final boolean unitKnown;
    private final List<FaultWarning> warnings;

    /** @param nominal volts to earth */
    VoltageCheck(String record, List<Trace> voltages, double nominal, boolean unitKnown, List<FaultWarning> warnings) {
        this.record = record;
        this.voltages = voltages;
        this.nominal = nominal;
        this.unitKnown = unitKnown;
        this.warnings = warnings;
    }

    /**
     * What is to be done to the record's samples.
     *
     * @param withRatio whether a ratio from the record has been applied, so that these cannot be secondary volts
     */
    Corrections corrections(List<Cycle> cycles, boolean withRatio, RecordKind kind) {
        if (cycles.isEmpty() || isHealthy(measure(cycles.get(0)), 1)) {
            return Corrections.NONE;
        } else if (kind == RecordKind.FILTERED && isHealthy(measure(cycles.get(0)), Math.sqrt(2))) {
            // The relay divides all its samples by root 2, so that their peaks read as RMS values.
            return new Corrections(Math.sqrt(2), Math.sqrt(2), List.of());
        }
        return checkLevel(cycles.stream().map(this::measure).toList(), withRatio);
    }

    /** Whether a voltage stays at the level of a dead channel throughout. */
    static boolean isDead(double[] voltage, List<Cycle> cycles, double nominal) {
        return cycles.stream().allMatch(cycle -> cycle.alternatingRms(voltage) <= DEAD * nominal);
    }

    private boolean isHealthy(Levels cycle, double factor) {
        return cycle.balanced() && isNormal(factor * cycle.median());
    }

    private Corrections checkLevel(List<Levels> cycles, boolean withRatio) {
        Levels best = cycles.stream().max((a, b) -> Double.compare(a.median(), b.median())).orElseThrow();
        Levels healthy = cycles.stream().filter(cycle -> cycle.balanced() && cycle.median() >= SHARE_OF_HIGHEST * best.median()).findFirst()
                .orElseGet(() -> cycles.stream().max((a, b) -> Double.compare(a.least(), b.least())).filter(Levels::balanced).orElse(best));
        double level = healthy.median();
        boolean live = healthy.balanced() && healthy.residual() < MOST_RESIDUAL * level;
        if (live && !withRatio && level >= LEAST_SECONDARY && level <= MOST_SECONDARY_TO_EARTH && !isNormal(level)
                && (level <= MOST_SECONDARY || !isNormal(level * KILO))) {
            warn(WarningCode.WRONG_RATIO, "%s: the voltages are %.1f V to earth. They look like secondary values "
                    + "without a ratio, as the currents may be; export the record with primary values or with its ratios.",
                    record, level);
            return Corrections.NONE;
        }
        // A line that is switched on to a fault has no healthy cycle, but a sound phase. With a stated unit, so small a voltage may be pick-up.
        boolean faultedKilovolts = !unitKnown && !healthy.balanced() && isFaulted(healthy, KILO);
        if (live && (isNormal(level * KILO) || isNormal(level / KILO)) || faultedKilovolts) {
            return rescale(level);
        }
        List<String> dead = new ArrayList<>();
        for (int phase = 0; phase < 3; phase++) {
            int p = phase;
            if (cycles.stream().allMatch(cycle -> cycle.phases()[p] <= DEAD * (nominal > 0 ? nominal : level))) {
                dead.add("'" + voltages.get(p).name() + "'");
            }
        }
        if (!dead.isEmpty()) {
            warn(WarningCode.VOLTAGE_LOST, "%s: %s below %.0f %% of the nominal voltage throughout, so only the currents are used. "
                    + "Check the voltage transformers' fuses and ratio, and that the channels are this line's.",
                    record, String.join(", ", dead) + (dead.size() == 1 ? " is" : " are"), 100 * DEAD);
            return new Corrections(1, 1, voltages);
        }
        boolean explained = !healthy.balanced() && isFaulted(healthy, 1);
        if (nominal > 0 && !isNormal(level) && !explained) {
            warn(WarningCode.WRONG_RATIO, "%s: the healthiest voltage is %.4g kV to earth, %.3g times the line's nominal %.4g kV. "
                    + "Check the voltage transformers' ratio, and that the channels are this line's.%s",
                    record, level / KILO, level / nominal, nominal / KILO,
                    likelyCause(level / nominal) + LineModel.perUnitHint(nominal * Math.sqrt(3)));
        }
        return Corrections.NONE;
    }

    /** Without a balanced cycle the fault may last throughout; it raises a sound phase by at most root 3. */
    private boolean isFaulted(Levels cycle, double factor) {
        return factor * cycle.most() >= LEAST_NORMAL * nominal && factor * cycle.least() <= MOST_NORMAL * nominal
                && factor * cycle.most() <= Math.sqrt(3) * MOST_NORMAL * nominal;
    }

    private static String likelyCause(double ratio) {
        if (Math.abs(ratio / Math.sqrt(3) - 1) < USUAL_DEVIATION) {
            return " They may be voltages between phases.";
        }
        return Math.abs(ratio * Math.sqrt(2) - 1) < USUAL_DEVIATION ? " Some relays divide all their samples by root 2, the currents too." : "";
    }

    private Corrections rescale(double level) {
        double factor = level < nominal ? KILO : 1 / KILO;
        warn(WarningCode.WRONG_RATIO, "%s: the voltages were %s by 1000, which brings them to the line's nominal value. "
                + "Check the units and ratios in the record, those of the currents too.", record, factor > 1 ? "multiplied" : "divided");
        return new Corrections(factor, 1, List.of());
    }

    private boolean isNormal(double volts) {
        return volts >= LEAST_NORMAL * nominal && volts <= MOST_NORMAL * nominal;
    }

    private Levels measure(Cycle cycle) {
        double[] sum = new double[cycle.length()];
        double[] phases = new double[3];
        for (int p = 0; p < 3; p++) {
            double[] values = voltages.get(p).values();
            phases[p] = cycle.alternatingRms(values);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += values[cycle.from() + i];
            }
        }
        return new Levels(phases, new Cycle(0, sum.length).alternatingRms(sum));
    }

    private void warn(WarningCode code, String format, Object... arguments) {
        warnings.add(new FaultWarning(code, String.format(Locale.ROOT, format, arguments)));
    }
}
