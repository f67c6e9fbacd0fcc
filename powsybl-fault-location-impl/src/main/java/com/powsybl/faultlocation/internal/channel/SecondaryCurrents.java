package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.internal.channel.Cycles.Cycle;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trace;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Recognizes a fault that was recorded in secondary amperes under a ratio of 1:1. Taken for primary ones, its few amperes would
 * pass for noise. A weak infeed has as few, but no recorder resolves them as finely.
 */
final class SecondaryCurrents {

    /** Current transformers give 1 A or 5 A at their rated current, and carry at most 1.2 times that for good. */
    private static final double MOST_LOAD = 6;
    /** A fault is at least half of 1 A, and at most the 40 times 5 A that a relay's inputs measure. */
    private static final double LEAST_FAULT = 0.5;
    private static final double MOST_FAULT = 200;
    /** Load does not double within a record. */
    private static final double OVERCURRENT = 2;
    /** Amperes. A recorder's noise is below this on the secondary side, and hundreds of times more on the primary side. */
    private static final double MOST_NOISE = 0.05;
    /** A cycle is seldom a whole number of samples, which leaves up to this share of the load in the change from one to the next. */
    private static final double LEAK = 0.2;

    private SecondaryCurrents() {
    }

    /** The fault's RMS amperes, if they are secondary ones. */
    static OptionalDouble faultCurrent(List<Trace> currents, List<Cycle> cycles) {
        double load = Double.POSITIVE_INFINITY;
        double fault = 0;
        for (Cycle cycle : cycles) {
            double highest = 0;
            for (Trace current : currents) {
                highest = Math.max(highest, cycle.alternatingRms(current.values()));
            }
            load = cycle == cycles.get(0) ? highest : load;
            fault = Math.max(fault, highest);
            if (load > MOST_LOAD || fault > MOST_FAULT) {
                return OptionalDouble.empty();
            }
        }
        return fault > Math.max(LEAST_FAULT, OVERCURRENT * load) && isFinelyResolved(currents, cycles)
                ? OptionalDouble.of(fault) : OptionalDouble.empty();
    }

    /** Whether the first cycle repeats in the second to within a secondary noise, but not exactly, as a dead or coarse channel does. */
    private static boolean isFinelyResolved(List<Trace> currents, List<Cycle> cycles) {
        Cycle first = cycles.get(0);
        double noise = 0;
        for (Trace current : currents) {
            double[] values = current.values();
            double[] change = new double[first.to()];
            Arrays.setAll(change, i -> values[Math.min(i + first.length(), values.length - 1)] - values[i]);
            if (first.alternatingRms(change) > MOST_NOISE + LEAK * first.alternatingRms(values)) {
                return false;
            }
            noise = Math.max(noise, first.alternatingRms(change));
        }
        return noise > 0;
    }
}
