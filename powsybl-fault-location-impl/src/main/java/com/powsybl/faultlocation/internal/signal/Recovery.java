package com.powsybl.faultlocation.internal.signal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Finds when a fault ends without this end's breaker: others clear it, or it goes out, and the load returns. */
final class Recovery {
    /** The load after a fault differs from the load before it by less than this share of what the fault added. */
    private static final double RECOVERED = 0.3;
    /** The poles of the breaker that clears it open within these cycles of each other. */
    private static final double POLE_SPREAD_CYCLES = 0.5;
    /** A fault that goes out after its first cycle is taken whole, for there is nothing else to measure. */
    private static final double SHORTEST_CYCLES = 1;
    /** The change over this part of a cycle sees the alternating current, and not the offset that outlasts the fault. */
    private static final double LAPSE_CYCLES = 0.125;
    private static final int QUARTERS = 4;

    private Recovery() {
    }

    /**
     * Seconds from the inception until the fault begins to be cleared.
     *
     * @param preFault the fit of each current before the fault
     */
    static OptionalDouble find(Signals signals, List<SinusoidFit.Result> preFault, double frequency) {
        double[] times = signals.times();
        double[] added = new double[(int) (times[times.length - 1] * frequency * QUARTERS) + 1];
        int first = signals.index(0);
        double[] change = new double[times.length];
        int[] earlier = signals.earlier(LAPSE_CYCLES / frequency);
        for (int phase = 0; phase < 3; phase++) {
            for (int i = first; i < times.length; i++) {
                change[i] = signals.currents().get(phase).values()[i] - preFault.get(phase).predict(i);
                int quarter = (int) (times[i] * frequency * QUARTERS);
                double step = Math.abs(change[i] - change[Math.max(first, earlier[i])]);
                added[quarter] = step > added[quarter] ? step : added[quarter];
            }
        }
        for (int q = QUARTERS; q + QUARTERS <= added.length; q++) {
            if (Arrays.stream(added, q, q + QUARTERS).max().orElseThrow() < RECOVERED * Arrays.stream(added, q - QUARTERS, q).max().orElseThrow()) {
                return OptionalDouble.of(Math.max(SHORTEST_CYCLES, (double) q / QUARTERS - POLE_SPREAD_CYCLES) / frequency);
            }
        }
        return OptionalDouble.empty();
    }
}
