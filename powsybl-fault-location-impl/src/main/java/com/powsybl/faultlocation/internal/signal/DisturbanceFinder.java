package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.recording.RecordException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Finds where in a record a fault may begin, from the signals alone: trigger times are late, early or wrong. */
public final class DisturbanceFinder {
    /** A change with this share of the largest one before the breaker opens is the fault; smaller ones are its precursors. */
    private static final double MAIN_SHARE = 0.15;
    /** A change with this share of the largest one is the largest one. */
    private static final double LARGEST_SHARE = 0.6;
    /** Load currents and voltages wander by less than these shares within a cycle. */
    private static final double CURRENT_UNREST = 0.02;
    private static final double VOLTAGE_UNREST = 0.01;
    /** Load is more balanced than this; currents that are not had a fault on them from the first sample. */
    private static final double LOAD_UNBALANCE = 0.1;
    /** Enough to average the noise, and near enough to the fault for the load to be the same. */
    private static final double PRE_FAULT_CYCLES = 4;
    /** The first trace of a fault can hide in the noise for this long. */
    private static final double GUARD_CYCLES = 0.2;
    /** Beyond this, more cycles add little, and machines begin to swing. */
    static final double FAULT_CYCLES = 10;
    /** Recorders slow down between faults to a few samples a cycle, which are often RMS values; a relay's report has four throughout. */
    private static final double[] LEAST_SAMPLES_PER_CYCLE = {7, 3.5};
    /** The three poles of both ends are open within this time of the first. */
    private static final double TRIP_CYCLES = 2;
    /** No relay and breaker are faster than this; a current that stops sooner was a load's, which the fault has starved. */
    private static final double FASTEST_TRIP_CYCLES = 1.1;
    /** With more than this share of the samples missing, hardly one can be compared with those of the cycle before. */
    private static final double MOST_MISSING = 0.3;
    /** A record with more changes than this shows switching and reclosing, which add nothing. */
    private static final int MOST_CANDIDATES = 4;

    private final Signals run;
    private final double nominal;
    private final double period;
    private final double[] openings;
    private final List<CycleChange> changes = new ArrayList<>();

    private DisturbanceFinder(Signals run, double nominal) {
        this.run = run;
        this.nominal = nominal;
        double start = run.span().from();
        period = 1 / Frequency.measure(run, new Window(start, start + 2 / nominal), nominal).orElse(nominal);
        openings = Openings.find(run, period);
        changes.add(new CycleChange(run, run.currents(), period, CURRENT_UNREST));
        if (!run.voltages().isEmpty()) {
            changes.add(new CycleChange(run, run.voltages(), period, VOLTAGE_UNREST));
        }
    }

    /**
     * The changes that may be the fault, the most likely first. A record without any gives its last steady cycles.
     *
     * @throws RecordException if the record is too short, too slow or too full of gaps to hold phasors
     */
    public static List<Disturbance> find(Waveforms waveforms) {
        Signals signals = Signals.of(waveforms);
        double nominal = signals.times().length < 2 ? 50 : Frequency.nominal(signals, waveforms.nominalFrequency());
        for (double samples : LEAST_SAMPLES_PER_CYCLE) {
            List<Disturbance> found = new ArrayList<>();
            List<Disturbance> steady = new ArrayList<>();
            for (Signals run : signals.runs(1 / (nominal * samples), 2 / nominal)) {
                if (found.size() < MOST_CANDIDATES) {
                    new DisturbanceFinder(run, nominal).collect(found, steady);
                }
            }
            found.addAll(found.isEmpty() ? steady : List.of());
            if (!found.isEmpty()) {
                requireSamples(found.get(0).signals());
                return List.copyOf(found.subList(0, Math.min(found.size(), MOST_CANDIDATES)));
            }
        }
        throw new RecordException("it has no two cycles of waveforms with at least four samples in each");
    }

    private static void requireSamples(Signals signals) {
        for (List<Waveforms.Trace> traces : List.of(signals.currents(), signals.voltages())) {
            for (Waveforms.Trace trace : traces) {
                int missing = 0;
                for (double value : trace.values()) {
                    missing += Double.isNaN(value) ? 1 : 0;
                }
                if (missing > MOST_MISSING * trace.values().length) {
                    throw new RecordException("'" + trace.name() + "' lacks " + 100 * missing / trace.values().length
                            + " % of its samples around the fault");
                }
            }
        }
    }

    private void collect(List<Disturbance> found, List<Disturbance> steady) {
        Window span = run.span();
        double firstOpening = openingAfter(span.from()).orElse(span.to());
        List<Double> onsets = onsets(new Window(span.from(), firstOpening));
        if (onsets.isEmpty()) {
            Disturbance standing = standing(firstOpening);
            (isUnbalanced(standing) && openings.length > 0 ? found : steady).add(standing);
            if (openings.length > 0) {
                // Either a breaker opened, or a fault took the supply from a load at this end.
                found.add(at(firstOpening, OptionalDouble.empty()));
            }
        }
        onsets.forEach(onset -> found.add(at(onset)));
        double open = firstOpening + TRIP_CYCLES * period;
        for (double opening : DoubleStream.concat(Arrays.stream(openings), DoubleStream.of(span.to())).toArray()) {
            if (opening > open && found.size() < MOST_CANDIDATES) {
                onset(new Window(open, opening), LARGEST_SHARE).ifPresent(onset -> found.add(at(onset)));
                open = opening + TRIP_CYCLES * period;
            }
        }
    }

    private List<Double> onsets(Window window) {
        List<Double> onsets = new ArrayList<>();
        for (double share : new double[] {MAIN_SHARE, 0, LARGEST_SHARE}) {
            onset(window, share).ifPresent(onset -> {
                if (onsets.stream().allMatch(known -> Math.abs(known - onset) > period)) {
                    onsets.add(onset);
                }
            });
        }
        return onsets;
    }

    private OptionalDouble onset(Window window, double share) {
        return changes.stream().flatMapToDouble(change -> change.onset(window, share).stream()).min();
    }

    private OptionalDouble openingAfter(double time) {
        return Arrays.stream(openings).filter(opening -> opening > time).findFirst();
    }

    private Disturbance at(double onset) {
        return at(onset, openingAfter(onset + FASTEST_TRIP_CYCLES * period));
    }

    private Disturbance at(double onset, OptionalDouble opening) {
        double guard = GUARD_CYCLES * period;
        Window before = new Window(Math.max(run.span().from(), onset - guard - PRE_FAULT_CYCLES * period), onset - guard);
        return cut(onset, before, before.length() >= period ? Optional.of(before.shifted(-onset)) : Optional.empty(), opening);
    }

    /** The last cycles before an end, for a fault that is older than the record. */
    private Disturbance standing(double end) {
        Window last = new Window(Math.max(run.span().from(), end - PRE_FAULT_CYCLES * period), end);
        return cut(last.from(), last, Optional.empty(), openingAfter(last.from()));
    }

    private Disturbance cut(double onset, Window steady, Optional<Window> preFault, OptionalDouble opening) {
        double end = Math.min(opening.orElse(Double.POSITIVE_INFINITY) + TRIP_CYCLES * period, onset + (FAULT_CYCLES + 1) * period);
        return new Disturbance(run.cut(new Window(steady.from(), end), onset), onset, nominal,
                Frequency.measure(run, steady, 1 / period).orElse(1 / period), preFault, opening.stream().map(time -> time - onset).findFirst());
    }

    private static boolean isUnbalanced(Disturbance disturbance) {
        SinusoidFit fit = new SinusoidFit(disturbance.signals(), new Window(0, disturbance.closedUntil()), disturbance.frequency(), 1, 0);
        DoubleSummaryStatistics currents = disturbance.signals().currents().stream()
                .mapToDouble(trace -> fit.fit(trace.values()).map(result -> result.value().abs()).orElse(0.0)).summaryStatistics();
        return currents.getMax() - currents.getMin() > LOAD_UNBALANCE * currents.getMax();
    }
}
