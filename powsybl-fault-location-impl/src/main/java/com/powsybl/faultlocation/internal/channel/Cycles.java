package com.powsybl.faultlocation.internal.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A record cut into successive cycles of the nominal frequency, for rough RMS values that need no phasor. */
final class Cycles {

    /** Below this the samples are not a waveform: recorders keep one magnitude per cycle between events. */
    static final int LEAST_SAMPLES = 4;
    /** Rounded times may leave a whole cycle this much short. */
    private static final double NEARLY_WHOLE = 0.999;

    /** The samples from one position up to another. */
    record Cycle(int from, int to) {

        int length() {
            return to - from;
        }

        double mean(double[] values) {
            return Arrays.stream(values, from, to).filter(value -> !Double.isNaN(value)).average().orElse(0);
        }

        /** Without the mean, which is an offset or the charge trapped on an open line. */
        double alternatingRms(double[] values) {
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
    }

    private Cycles() {
    }

    /** The cycles that are sampled fast enough to be waveforms. */
    static List<Cycle> of(double[] times, double frequency) {
        List<Cycle> cycles = new ArrayList<>();
        int from = 0;
        for (int to = 1; to < times.length; to++) {
            if (times[to] - times[from] > NEARLY_WHOLE / frequency) {
                if (to - from >= LEAST_SAMPLES) {
                    cycles.add(new Cycle(from, to));
                }
                from = to;
            }
        }
        return cycles;
    }
}
