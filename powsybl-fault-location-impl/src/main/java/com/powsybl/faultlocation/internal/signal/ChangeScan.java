package com.powsybl.faultlocation.internal.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Every change in an unbroken stretch of samples, from the signals alone: trigger times are late, early or wrong. A change begins where the
 * samples leave those of the cycle before, and its {@link Transition} gives its kind.
 */
final class ChangeScan {

    /** The poles of one breaker, and the breakers of one trip, open within these cycles of the first. */
    static final double TRIP_CYCLES = 2;

    /** Load currents and voltages wander by less than these shares within a cycle. */
    static final double VOLTAGE_UNREST = 0.01;
    private static final double CURRENT_UNREST = 0.02;

    /** No relay and breaker are faster than this; a current that stops sooner was a load's, which the fault has starved. */
    private static final double FASTEST_TRIP_CYCLES = 1.1;

    /**
     * A change with what is needed to follow it.
     *
     * @param rise the RMS amperes that it added
     * @param sag the share that it took off the voltages
     * @param mayBeLoad whether the currents stay balanced and the voltages up, as when the far end is synchronized
     * @param clearing when the magnitudes were back to what they were before it, if that came before any current stopped
     */
    record Entry(Change change, double rise, double sag, boolean mayBeLoad, OptionalDouble clearing) {

        double time() {
            return change.time();
        }

        Change.Kind kind() {
            return change.kind();
        }
    }

    private final Signals run;
    private final double period;
    private final double spread;
    private final double[] openings;
    private final List<CycleChange> detectors = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();

    /** @param spread the seconds over which a relay's filter spreads a step; 0 for raw samples */
    ChangeScan(Signals run, double period, double spread) {
        this.run = run;
        this.period = period;
        this.spread = spread;
        openings = Arrays.stream(Openings.find(run, period)).map(time -> time - spread).toArray();
        detectors.add(new CycleChange(run, run.currents(), period, CURRENT_UNREST));
        if (!run.voltages().isEmpty()) {
            detectors.add(new CycleChange(run, run.voltages(), period, VOLTAGE_UNREST));
        }
        findAll();
    }

    /** In order of time. The opening or the clearing that ends a fault is not among them, but belongs to that fault. */
    List<Entry> entries() {
        return entries;
    }

    /** The first opening, if it ends a fault without an inception: one that is older than the record, or that grew gradually. */
    OptionalDouble endOfStandingFault() {
        if (openings.length == 0) {
            return OptionalDouble.empty();
        }
        List<Entry> earlier = entries.stream().filter(entry -> entry.time() < openings[0] - period && entry.kind() != Change.Kind.SWING).toList();
        boolean standing = earlier.stream().noneMatch(entry -> entry.kind().isFault()) && isUnbalanced(openings[0] - period)
                && (earlier.isEmpty() || isUnbalanced(run.span().from()));
        return standing ? OptionalDouble.of(openings[0]) : OptionalDouble.empty();
    }

    /** By the phasors of one cycle, since the RMS values of an idle line are those of its noise. */
    private boolean isUnbalanced(double from) {
        SinusoidFit fit = new SinusoidFit(run, new Window(from, from + period), 1 / period, SinusoidFit.Offset.CONSTANT, 0);
        List<SinusoidFit.Result> currents = run.currents().stream().flatMap(trace -> fit.fit(trace.values()).stream()).toList();
        DoubleSummaryStatistics amperes = currents.stream().mapToDouble(current -> current.value().abs()).summaryStatistics();
        double noise = currents.stream().mapToDouble(SinusoidFit.Result::misfit).min().orElse(0);
        return amperes.getMax() - amperes.getMin() > Transition.STEADY_UNBALANCE * amperes.getMax() + noise;
    }

    /** The times at which a current stops, late enough to be a trip for a fault that began at a given time. */
    double[] openingsAfter(double inception) {
        return Arrays.stream(openings).filter(time -> time > inception + FASTEST_TRIP_CYCLES * period).toArray();
    }

    private double firstOpeningAfter(double inception) {
        return Arrays.stream(openingsAfter(inception)).findFirst().orElse(Double.POSITIVE_INFINITY);
    }

    private void findAll() {
        double faultEnd = Double.NEGATIVE_INFINITY;
        OptionalDouble onset = onsetAfter(run.span().from());
        while (onset.isPresent()) {
            double time = onset.getAsDouble();
            double settled = time + spread + PhasorExtraction.LEAD_CYCLES * period;
            // The poles that clear a fault disturb the other phases from a cycle before its current is seen to stop.
            if (Math.abs(time - faultEnd) > period) {
                Entry entry = entry(time, settled, time < faultEnd);
                if (entry.kind() != Change.Kind.NONE) {
                    entries.add(entry);
                }
                if (entry.kind().isFault()) {
                    faultEnd = Math.max(faultEnd, entry.clearing().orElseGet(() -> firstOpeningAfter(time)));
                }
            }
            // A step differs from the cycle before it for one cycle.
            onset = onsetAfter(settled + period);
        }
    }

    private OptionalDouble onsetAfter(double time) {
        return detectors.stream().flatMapToDouble(detector -> detector.onsetAfter(time).stream()).min();
    }

    private Entry entry(double time, double settled, boolean duringFault) {
        Transition transition = Transition.of(run, period, new Window(time, settled), detectors.get(0).resolution());
        double closed = entries.stream().filter(entry -> entry.kind() == Change.Kind.CLOSING || entry.kind() == Change.Kind.INRUSH)
                .mapToDouble(Entry::time).max().orElse(Double.NEGATIVE_INFINITY);
        Change.Kind kind = transition.kind(new Transition.Context(detectors.stream().anyMatch(detector -> detector.stepsAt(time)), duringFault,
                Arrays.stream(openings).anyMatch(opening -> opening > closed && opening < time),
                Arrays.stream(openings).anyMatch(opening -> Math.abs(opening - time) < period), firstOpeningAfter(time)));
        OptionalDouble clearing = !kind.isFault() ? OptionalDouble.empty()
                : Recovery.byLevels(run, transition.before(), new Window(settled, firstOpeningAfter(time)), period);
        return new Entry(new Change(kind, time), transition.rise(), transition.sag(), transition.mayBeLoad(),
                clearing.stream().map(seen -> seen - spread).findFirst());
    }
}
