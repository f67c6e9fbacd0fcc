package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trace;

import java.util.ArrayList;
import java.util.Arrays;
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
    /** Below this the samples are not a waveform: recorders keep one magnitude per cycle between events. */
    private static final int LEAST_SAMPLES_PER_CYCLE = 4;

    /** The RMS volts of each phase over a cycle, and those of their sum. */
    private record Cycle(double[] phases, double residual) {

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

    private final List<Trace> voltages;
    private final double nominal;
    private final List<FaultWarning> warnings;

    /** @param nominal volts to earth */
    VoltageCheck(List<Trace> voltages, double nominal, List<FaultWarning> warnings) {
        this.voltages = voltages;
        this.nominal = nominal;
        this.warnings = warnings;
    }

    /**
     * The voltages to use: as they are, corrected in place, or none.
     *
     * @param withRatio whether a ratio from the record has been applied, so that these cannot be secondary volts
     */
    List<Trace> apply(String record, double[] times, double frequency, boolean withRatio) {
        List<Cycle> cycles = new ArrayList<>();
        int from = 0;
        for (int to = 1; to < times.length; to++) {
            if (times[to] - times[from] > 0.999 / frequency) {
                if (to - from >= LEAST_SAMPLES_PER_CYCLE) {
                    Cycle cycle = measure(from, to);
                    if (cycles.isEmpty() && cycle.balanced() && isNormal(cycle.median())) {
                        return voltages;
                    }
                    cycles.add(cycle);
                }
                from = to;
            }
        }
        return cycles.isEmpty() ? voltages : judge(record, cycles, withRatio);
    }

    private List<Trace> judge(String record, List<Cycle> cycles, boolean withRatio) {
        Cycle best = cycles.stream().max((a, b) -> Double.compare(a.median(), b.median())).orElseThrow();
        Cycle healthy = cycles.stream().filter(cycle -> cycle.balanced() && cycle.median() >= SHARE_OF_HIGHEST * best.median()).findFirst()
                .orElseGet(() -> cycles.stream().max((a, b) -> Double.compare(a.least(), b.least())).filter(Cycle::balanced).orElse(best));
        double level = healthy.median();
        boolean live = healthy.balanced() && healthy.residual() < MOST_RESIDUAL * level;
        if (live && !withRatio && level >= LEAST_SECONDARY && level <= MOST_SECONDARY_TO_EARTH && !isNormal(level)
                && (level <= MOST_SECONDARY || !isNormal(level * KILO))) {
            warn(WarningCode.WRONG_RATIO, "%s: the voltages are %.1f V to earth. They look like secondary values "
                    + "without a ratio, as the currents may be; export the record with primary values or with its ratios.",
                    record, level);
            return voltages;
        }
        if (live && (isNormal(level * KILO) || isNormal(level / KILO))) {
            return rescale(record, level);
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
            return List.of();
        }
        // Without a balanced cycle the fault may last throughout; it raises a sound phase by at most root 3.
        boolean explained = !healthy.balanced() && healthy.most() >= LEAST_NORMAL * nominal && healthy.least() <= MOST_NORMAL * nominal;
        if (nominal > 0 && !isNormal(level) && !explained) {
            warn(WarningCode.WRONG_RATIO, "%s: the healthiest voltage is %.4g kV to earth, %.3g times the line's nominal %.4g kV. "
                    + "Check the voltage transformers' ratio, and that the channels are this line's.%s",
                    record, level / KILO, level / nominal, nominal / KILO,
                    likelyCause(level / nominal) + LineModel.perUnitHint(nominal * Math.sqrt(3)));
        }
        return voltages;
    }

    private static String likelyCause(double ratio) {
        if (Math.abs(ratio / Math.sqrt(3) - 1) < USUAL_DEVIATION) {
            return " They may be voltages between phases.";
        }
        return Math.abs(ratio * Math.sqrt(2) - 1) < USUAL_DEVIATION ? " Some relays divide all their samples by root 2, the currents too." : "";
    }

    private List<Trace> rescale(String record, double level) {
        double factor = level < nominal ? KILO : 1 / KILO;
        voltages.forEach(trace -> Arrays.setAll(trace.values(), i -> trace.values()[i] * factor));
        warn(WarningCode.WRONG_RATIO, "%s: the voltages were %s by 1000, which brings them to the line's nominal value. "
                + "Check the units and ratios in the record, those of the currents too.", record, factor > 1 ? "multiplied" : "divided");
        return voltages;
    }

    private boolean isNormal(double volts) {
        return volts >= LEAST_NORMAL * nominal && volts <= MOST_NORMAL * nominal;
    }

    private Cycle measure(int from, int to) {
        double[] sum = new double[to - from];
        double[] phases = new double[3];
        for (int p = 0; p < 3; p++) {
            double[] values = voltages.get(p).values();
            phases[p] = alternatingRms(values, from, to);
            for (int i = from; i < to; i++) {
                sum[i - from] += values[i];
            }
        }
        return new Cycle(phases, alternatingRms(sum, 0, sum.length));
    }

    /** Without the mean, which is an offset or the charge trapped on an open line. */
    private static double alternatingRms(double[] values, int from, int to) {
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(values[i])) {
                sum += values[i];
                squares += values[i] * values[i];
                count++;
            }
        }
        return count == 0 ? 0 : Math.sqrt(Math.max(0, squares - sum * sum / count) / count);
    }

    private void warn(WarningCode code, String format, Object... arguments) {
        warnings.add(new FaultWarning(code, String.format(Locale.ROOT, format, arguments)));
    }
}
