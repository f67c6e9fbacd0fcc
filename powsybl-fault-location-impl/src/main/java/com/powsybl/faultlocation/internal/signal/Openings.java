package com.powsybl.faultlocation.internal.signal;

import com.google.common.primitives.Doubles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import static com.powsybl.faultlocation.internal.signal.CycleChange.QUARTERS;

/** Finds the moments at which a phase's current stops. */
final class Openings {
    /** An open pole leaves noise and a current transformer's slow tail: far less than this share of what flowed before. */
    static final double DEAD = 0.08;
    /** A phase with less than this share of the strongest one's current may fall that much without being opened. */
    static final double CARRYING = 0.2;
    /** The change over this part of a cycle sees the alternating current, and not the offset that outlasts it. */
    static final double LAPSE_CYCLES = 0.125;

    private Openings() {
    }

    /** The times at which a pole opens, in order. A current must stay away for a cycle, longer than a saturated core can hide it. */
    static double[] find(Signals signals, double period) {
        double[] times = signals.times();
        int[] earlier = signals.earlier(LAPSE_CYCLES * period);
        int[] quarter = new int[times.length];
        for (int i = 1; i < times.length; i++) {
            quarter[i] = (int) ((times[i] - times[0]) / period * QUARTERS);
        }
        double[][] activity = new double[3][quarter[times.length - 1] + 1];
        for (int phase = 0; phase < 3; phase++) {
            double[] x = signals.currents().get(phase).values();
            for (int i = 1; i < times.length; i++) {
                double change = Math.abs(x[i] - x[earlier[i]]);
                // Across missing samples, the current is taken to go on as before.
                change = Double.isNaN(change) && quarter[i] > 0 ? activity[phase][quarter[i] - 1] : change;
                activity[phase][quarter[i]] = change > activity[phase][quarter[i]] ? change : activity[phase][quarter[i]];
            }
        }
        List<Double> strong = new ArrayList<>();
        List<Double> weak = new ArrayList<>();
        for (int phase = 0; phase < 3; phase++) {
            double[] x = signals.currents().get(phase).values();
            int q = QUARTERS;
            while (q + QUARTERS <= activity[phase].length) {
                double before = largest(activity[phase], q - QUARTERS, q);
                if (largest(activity[phase], q, q + QUARTERS) < DEAD * before) {
                    int i = signals.index(times[0] + q * period / QUARTERS) - 1;
                    while (i > 0 && !(Math.abs(x[i] - x[earlier[i]]) > DEAD * before)) {
                        i--;
                    }
                    (isCarrying(activity, q, before) ? strong : weak).add(times[earlier[i]]);
                    q += QUARTERS;
                }
                q++;
            }
        }
        // A sound phase's small current is interrupted first, up to a cycle before the faulted one's.
        List<Double> openings = new ArrayList<>(strong);
        for (double time : weak) {
            if (strong.stream().anyMatch(later -> later > time && later < time + period)) {
                openings.add(time);
            }
        }
        Collections.sort(openings);
        return Doubles.toArray(openings);
    }

    private static boolean isCarrying(double[][] activity, int quarter, double before) {
        return Arrays.stream(activity).allMatch(other -> before > CARRYING * largest(other, quarter - QUARTERS, quarter));
    }

    private static double largest(double[] values, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            largest = values[i] > largest ? values[i] : largest;
        }
        return largest;
    }
}
