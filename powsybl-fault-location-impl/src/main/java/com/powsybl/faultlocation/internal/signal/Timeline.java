package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.internal.phasor.Pickup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Every change in an unbroken stretch of samples, from the signals alone: trigger times are late, early or wrong. A change begins where the
 * samples leave those of the cycle before, and its kind follows from the RMS values before and after it.
 */
final class Timeline {

    /** Load currents and voltages wander by less than these shares within a cycle. */
    private static final double CURRENT_UNREST = 0.02;
    private static final double VOLTAGE_UNREST = 0.01;

    /** Healthy voltages are balanced to this share. */
    private static final double VOLTAGE_UNBALANCE = 0.05;

    /** Load is balanced to this share; currents that are not had a fault on them from the first sample. */
    private static final double LOAD_UNBALANCE = 0.1;

    /** The offsets of a closing leave the first cycle's RMS values balanced only to this share. */
    private static final double CLOSING_UNBALANCE = 0.4;

    /** Inrush from a weak grid sags the voltages by up to this share. A fault that saturates a current transformer sags them more. */
    private static final double INRUSH_SAG = 0.2;

    /** A swing takes a second or so, and moves the voltages measurably in this many cycles. */
    private static final double DRIFT_CYCLES = 3;

    /** The poles of one breaker, and the breakers of one trip, open within these cycles of the first. */
    static final double TRIP_CYCLES = 2;

    /** No relay and breaker are faster than this; a current that stops sooner was a load's, which the fault has starved. */
    private static final double FASTEST_TRIP_CYCLES = 1.1;

    /**
     * A change with what is needed to follow it.
     *
     * @param rise the RMS amperes that it added
     * @param sag the share that it took off the voltages
     * @param clearing when the magnitudes were back to what they were before it, if that came before any current stopped
     */
    record Entry(Change change, double rise, double sag, OptionalDouble clearing) {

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
    Timeline(Signals run, double period, double spread) {
        this.run = run;
        this.period = period;
        this.spread = spread;
        openings = Arrays.stream(Openings.find(run, period)).map(time -> time - spread).toArray();
        detectors.add(new CycleChange(run, run.currents(), period, CURRENT_UNREST));
        if (!run.voltages().isEmpty()) {
            detectors.add(new CycleChange(run, run.voltages(), period, VOLTAGE_UNREST));
        }
        scan();
    }

    /** In order of time. The opening or the clearing that ends a fault is not among them, but belongs to that fault. */
    List<Entry> entries() {
        return entries;
    }

    /** The first opening, if the currents were a fault's from the first sample until then. */
    OptionalDouble endOfStandingFault() {
        if (openings.length == 0) {
            return OptionalDouble.empty();
        }
        List<Entry> earlier = entries.stream().filter(entry -> entry.time() < openings[0] - period).toList();
        boolean standing = earlier.stream().noneMatch(entry -> entry.kind().isFault()) && isUnbalanced(new Window(openings[0] - period, openings[0]))
                && (earlier.isEmpty() || isUnbalanced(new Window(run.span().from(), run.span().from() + period)));
        return standing ? OptionalDouble.of(openings[0]) : OptionalDouble.empty();
    }

    private boolean isUnbalanced(Window cycle) {
        SinusoidFit fit = new SinusoidFit(run, cycle, 1 / period, SinusoidFit.Offset.CONSTANT, 0);
        List<SinusoidFit.Result> currents = run.currents().stream().flatMap(trace -> fit.fit(trace.values()).stream()).toList();
        DoubleSummaryStatistics amperes = currents.stream().mapToDouble(current -> current.value().abs()).summaryStatistics();
        double noise = currents.stream().mapToDouble(SinusoidFit.Result::misfit).min().orElse(0);
        return amperes.getMax() - amperes.getMin() > LOAD_UNBALANCE * amperes.getMax() + noise;
    }

    /** The times at which a current stops, late enough to be a trip for a fault that began at a given time. */
    double[] openingsAfter(double inception) {
        return Arrays.stream(openings).filter(time -> time > inception + FASTEST_TRIP_CYCLES * period).toArray();
    }

    private void scan() {
        double faultEnd = Double.NEGATIVE_INFINITY;
        OptionalDouble onset = onsetAfter(run.span().from());
        while (onset.isPresent()) {
            double time = onset.getAsDouble();
            // The poles that clear a fault disturb the other phases from a cycle before its current is seen to stop.
            if (Math.abs(time - faultEnd) > period) {
                Entry entry = entry(time, time < faultEnd);
                if (time > faultEnd || entry.kind() != Change.Kind.SLIGHT) {
                    entries.add(entry);
                }
                if (entry.kind().isFault()) {
                    double end = entry.clearing().orElseGet(() -> firstOpeningAfter(time));
                    faultEnd = entry.kind() == Change.Kind.FAULT ? end : Math.max(faultEnd, end);
                }
            }
            // A step differs from the cycle before it for one cycle.
            onset = onsetAfter(time + period + spread + PhasorExtraction.LEAD_CYCLES * period);
        }
    }

    private double firstOpeningAfter(double inception) {
        return Arrays.stream(openingsAfter(inception)).findFirst().orElse(Double.POSITIVE_INFINITY);
    }

    private OptionalDouble onsetAfter(double time) {
        return detectors.stream().flatMapToDouble(detector -> detector.onsetAfter(time).stream()).min();
    }

    private Entry entry(double time, boolean duringFault) {
        Levels before = Levels.from(run, Math.max(run.span().from(), time - period), period);
        double settled = time + spread + PhasorExtraction.LEAD_CYCLES * period;
        Levels after = Levels.from(run, settled, period);
        // A fault that is still growing shows better a little later.
        Levels later = Levels.from(run, settled + period, period);
        // As the poles open one by one, the last may carry more current for half a cycle.
        boolean opens = (!rises(before, after) || !rises(before, later)) && stops(time, before, after);
        Change.Kind kind = opens ? Change.Kind.OPENING : kind(time, before, after);
        if (duringFault && kind != Change.Kind.OPENING) {
            kind = kind == Change.Kind.FAULT && after.rise(before) > 0 ? Change.Kind.FAULT_STAGE : Change.Kind.SLIGHT;
        }
        return new Entry(new Change(kind, time), Math.max(after.rise(before), later.rise(before)), after.sag(before),
                kind.isFault() ? Recovery.byLevels(run, before, new Window(settled, firstOpeningAfter(time)), period).stream()
                        .map(seen -> seen - spread).findFirst() : OptionalDouble.empty());
    }

    private Change.Kind kind(double time, Levels before, Levels after) {
        double load = before.largestCurrent();
        boolean rises = rises(before, after);
        double sag = after.sag(before);
        boolean sags = sag > 1 - Pickup.SAG;
        if (after.hasBalancedCurrents(LOAD_UNBALANCE) && (detectors.stream().noneMatch(detector -> detector.stepsAt(time)) || !sags
                && drifts(time))) {
            return Change.Kind.SWING;
        }
        if (rises && sag < INRUSH_SAG && after.hasBalancedVoltages(INRUSH_SAG) && isInrush(time, before, after)) {
            return Change.Kind.INRUSH;
        }
        if (!sags && after.hasBalancedVoltages(VOLTAGE_UNBALANCE) && isClosing(before, after, rises)) {
            return Change.Kind.CLOSING;
        }
        if (!rises && isOpen(time, before)) {
            return sags ? Change.Kind.OPENING : Change.Kind.SLIGHT;
        }
        // On a grid with no solid earth, the sound phases fall back as the faulted one recovers.
        if (!rises && before.sag(after) > 1 - Pickup.SAG && (!sags || after.hasBalancedVoltages(VOLTAGE_UNBALANCE))) {
            return Change.Kind.CLEARING;
        }
        boolean uneven = after.unevenChange(before) > Pickup.UNBALANCE * load + detectors.get(0).resolution();
        return rises || sags || uneven ? Change.Kind.FAULT : Change.Kind.SLIGHT;
    }

    private boolean rises(Levels before, Levels after) {
        return after.rise(before) > (Pickup.CURRENT_RISE - 1) * before.largestCurrent() + detectors.get(0).resolution();
    }

    /** Whether balanced voltages go on rising, or on falling, long after a change would have settled. */
    private boolean drifts(double time) {
        if (run.voltages().isEmpty() || time + (3 * DRIFT_CYCLES + 1) * period > run.span().to()) {
            return false;
        }
        List<Levels> cycles = IntStream.rangeClosed(1, 3).mapToObj(k -> Levels.from(run, time + k * DRIFT_CYCLES * period, period)).toList();
        double first = cycles.get(1).largestVoltage() / cycles.get(0).largestVoltage() - 1;
        double second = cycles.get(2).largestVoltage() / cycles.get(1).largestVoltage() - 1;
        return first * second > 0 && Math.min(Math.abs(first), Math.abs(second)) > VOLTAGE_UNREST
                && Math.max(Math.abs(first), Math.abs(second)) < 1 - Pickup.SAG
                && cycles.stream().allMatch(cycle -> cycle.hasBalancedCurrents(LOAD_UNBALANCE));
    }

    /** Whether the current of a phase that carried its share of the load stops, with the change or within a cycle. */
    private boolean stops(double time, Levels before, Levels after) {
        double floor = detectors.get(0).resolution();
        return Levels.anyPhase(phase -> before.currents()[phase] > Math.max(floor, Openings.CARRYING * before.largestCurrent())
                && after.currents()[phase] < Openings.DEAD * before.currents()[phase])
                || Arrays.stream(openings).anyMatch(opening -> Math.abs(opening - time) < period);
    }

    /** Whether a pole has opened earlier and is open still. Its voltage then comes and goes with the far end's breaker. */
    private boolean isOpen(double time, Levels before) {
        double stopped = Openings.DEAD * before.largestCurrent() + detectors.get(0).resolution();
        double closed = entries.stream().filter(entry -> entry.kind() == Change.Kind.CLOSING || entry.kind() == Change.Kind.INRUSH)
                .mapToDouble(Entry::time).max().orElse(Double.NEGATIVE_INFINITY);
        return Arrays.stream(openings).anyMatch(opening -> opening > closed && opening < time)
                && Levels.anyPhase(phase -> before.currents()[phase] < stopped);
    }

    /** A fault's current has a second harmonic too if it saturates a core, but then a breaker soon stops it. */
    private boolean isInrush(double time, Levels before, Levels after) {
        return firstOpeningAfter(time) > time + Inrush.SHORTEST_CYCLES * period && Inrush.begins(run, time, period, before, after);
    }

    private boolean isClosing(Levels before, Levels after, boolean rises) {
        boolean energized = before.sag(after) > 1 - Pickup.LIVE;
        boolean loaded = rises && Levels.anyPhase(phase -> before.currents()[phase] < Openings.DEAD * after.currents()[phase]);
        return energized || loaded && after.hasBalancedCurrents(CLOSING_UNBALANCE);
    }
}
