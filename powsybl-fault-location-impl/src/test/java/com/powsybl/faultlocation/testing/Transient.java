package com.powsybl.faultlocation.testing;

import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A grid's channels in time. They are a chain of steady states. At each change, a decaying offset keeps the currents continuous, and a pole
 * opens at its first current zero after its trip. There are no travelling waves, and no offset in the voltages.
 */
final class Transient {

    /** In seconds: the step of the search for current zeros. */
    private static final double STEP = 5e-6;

    /** In cycles. A current that an offset keeps from zero for this long is chopped. */
    private static final double LONGEST_ARC = 5;

    /** A transmission grid's X/R, by which the offsets decay before any fault. After one, they decay by its loop's. */
    private static final double GRID_QUALITY = 10;

    private record Stage(double start, Complex[] phasors, double[] offsets, double timeConstant) {
    }

    private final GridSolver solver;
    private final Timeline timeline;
    private final double hertz;
    private final double omega;
    private final Set<Integer> open;
    private final Map<TestShortCircuit, Double> qualities = new HashMap<>();
    private final List<Stage> stages = new ArrayList<>();

    Transient(GridSolver solver, Timeline timeline, double hertz) {
        this.solver = solver;
        this.timeline = timeline;
        this.hertz = hertz;
        omega = 2 * Math.PI * hertz;
        open = timeline.openPolesAt(Double.NEGATIVE_INFINITY);
        change(Double.NEGATIVE_INFINITY);

        // Faults and closings come at their own times, and openings when the search finds a current zero.
        NavigableSet<Double> scheduled = new TreeSet<>();
        Stream.concat(timeline.faults().stream().flatMap(fault -> Stream.of(fault.start(), fault.end())),
                timeline.commands(false).stream().map(Timeline.Command::time)).filter(Double::isFinite).forEach(scheduled::add);
        List<Timeline.Command> trips = new ArrayList<>(timeline.commands(true));
        double first = trips.isEmpty() ? 0 : trips.get(0).time();
        trips.sort(Comparator.comparingInt(Timeline.Command::pole));
        for (double time = first; !trips.isEmpty(); time += STEP) {
            runUntil(scheduled, time);
            openAtCurrentZero(trips, time);
        }
        runUntil(scheduled, Double.POSITIVE_INFINITY);
    }

    double hertz() {
        return hertz;
    }

    double value(int channel, double time) {
        int k = stages.size() - 1;
        while (stages.get(k).start > time) {
            k--;
        }
        Stage stage = stages.get(k);
        double offset = stage.offsets[channel];
        return steady(stage.phasors[channel], time) + (offset == 0 ? 0 : offset * Math.exp((stage.start - time) / stage.timeConstant));
    }

    private void runUntil(NavigableSet<Double> scheduled, double end) {
        while (!scheduled.isEmpty() && scheduled.first() <= end) {
            double time = scheduled.pollFirst();
            timeline.commands(false).stream().filter(closing -> closing.time() == time).forEach(closing -> open.remove(closing.pole()));
            change(time);
        }
    }

    /** Carries out the trips whose currents pass zero in this step, and takes them off the list. */
    private void openAtCurrentZero(List<Timeline.Command> trips, double time) {
        for (Iterator<Timeline.Command> waiting = trips.iterator(); waiting.hasNext();) {
            Timeline.Command trip = waiting.next();
            int channel = GridSolver.currentChannel(trip.pole());
            if (time >= trip.time() && (open.contains(trip.pole()) || value(channel, time) * value(channel, time + STEP) <= 0
                    || time > trip.time() + LONGEST_ARC / hertz)) {
                waiting.remove();
                open.add(trip.pole());
                change(time);
            }
        }
    }

    private void change(double time) {
        Complex[] phasors = solver.solve(timeline.faultsAt(time), open);
        double[] offsets = new double[phasors.length];
        for (int pole = 0; pole < phasors.length / 2; pole++) {
            int channel = GridSolver.currentChannel(pole);
            offsets[channel] = stages.isEmpty() || open.contains(pole) ? 0 : value(channel, time) - steady(phasors[channel], time);
        }
        double quality = timeline.faults().stream().filter(fault -> fault.start() <= time).reduce((earlier, later) -> later)
                .map(fault -> qualities.computeIfAbsent(fault, solver::loopQuality)).orElse(GRID_QUALITY);
        stages.add(new Stage(time, phasors, offsets, quality / omega));
    }

    private double steady(Complex phasor, double time) {
        return Math.sqrt(2) * (phasor.getReal() * Math.cos(omega * time) - phasor.getImaginary() * Math.sin(omega * time));
    }
}
