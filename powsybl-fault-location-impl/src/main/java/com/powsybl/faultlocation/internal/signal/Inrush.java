package com.powsybl.faultlocation.internal.signal;

import org.apache.commons.math3.complex.Complex;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Recognizes a transformer's magnetizing inrush by its second harmonic, as a transformer's differential relay does. */
final class Inrush {

    /** The usual setting of a second-harmonic restraint. A fault's decaying offset gives less than half of it. */
    private static final double SECOND_HARMONIC = 0.15;

    /** Inrush lasts for more than these cycles, by which time a fault has been cleared or its offset has decayed. */
    static final double SHORTEST_CYCLES = 25;

    /** A saturated current transformer recovers as the offset decays, so the mark must be there from the second cycle to the fifth. */
    private static final int FIRST_CYCLE = 1;
    private static final int LAST_CYCLE = 4;

    /** The second harmonic cannot be measured with fewer samples in a cycle. */
    private static final double LEAST_SAMPLES = 7;

    private Inrush() {
    }

    /** Whether the current that rises most at an onset has the mark of inrush, cycle after cycle. */
    static boolean begins(Signals signals, double onset, double period, Levels before, Levels after) {
        int phase = IntStream.range(0, 3).boxed().max(Comparator.comparingDouble(p -> after.currents()[p] - before.currents()[p])).orElseThrow();
        double[] current = signals.currents().get(phase).values();
        int last = Math.min(LAST_CYCLE, (int) ((signals.span().to() - onset) / period) - 1);
        if (last <= FIRST_CYCLE || period < LEAST_SAMPLES * signals.step(onset)) {
            return false;
        }
        Complex load = harmonic(signals, current, onset - period, period, 1);
        return IntStream.rangeClosed(FIRST_CYCLE, last).mapToDouble(cycle -> onset + cycle * period).allMatch(from -> {
            double added = harmonic(signals, current, from, period, 1).subtract(load).abs();
            double second = harmonic(signals, current, from, period, 2).abs();
            return second > SECOND_HARMONIC * added && added > SECOND_HARMONIC * after.rise(before);
        });
    }

    private static Complex harmonic(Signals signals, double[] values, double from, double period, int order) {
        return new SinusoidFit(signals, new Window(from, from + period), order / period, SinusoidFit.Offset.CONSTANT, 0).fit(values)
                .map(SinusoidFit.Result::value).orElse(Complex.ZERO);
    }
}
