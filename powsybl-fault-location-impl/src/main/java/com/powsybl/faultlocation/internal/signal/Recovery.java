package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.internal.phasor.Pickup;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

import static com.powsybl.faultlocation.internal.signal.CycleChange.QUARTERS;

/** Finds when a fault ends without this end's breaker: others clear it, or it goes out, and the load returns. */
final class Recovery {
    /** The load after a fault differs from the load before it by less than this share of what the fault added. */
    private static final double RECOVERED = 0.3;
    /** The poles of the breaker that clears it open within these cycles of each other. */
    private static final double POLE_SPREAD_CYCLES = 0.5;
    /** A fault that goes out after its first cycle is taken whole, for there is nothing else to measure. */
    private static final double SHORTEST_CYCLES = 1;
    /** A sag of less than this share is too slight to follow. */
    private static final double LEAST_SAG = 0.04;

    private Recovery() {
    }

    /**
     * The start of the first cycle, in a window of any length, whose currents and voltages are both back near those before a fault. It is good
     * to half a cycle.
     */
    static OptionalDouble byLevels(Signals signals, Levels before, Window window, double period) {
        double rise = 0;
        double sag = 0;
        for (double time = window.from(); time + period <= Math.min(window.to(), signals.span().to()); time += period / 2) {
            Levels now = Levels.from(signals, time, period);
            double added = Math.max(now.rise(before), now.unevenChange(before));
            rise = added > rise ? added : rise;
            sag = Math.max(sag, now.sag(before));
            boolean inCurrents = rise > Pickup.UNBALANCE * before.largestCurrent();
            boolean inVoltages = sag > LEAST_SAG;
            if ((inCurrents || inVoltages) && (!inCurrents || added < RECOVERED * rise) && (!inVoltages || now.sag(before) < RECOVERED * sag)) {
                return OptionalDouble.of(time);
            }
        }
        return OptionalDouble.empty();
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
        int[] earlier = signals.earlier(Openings.LAPSE_CYCLES / frequency);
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
