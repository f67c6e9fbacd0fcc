package com.powsybl.faultlocation.internal.signal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** How far three phases are from their own values one cycle earlier: nothing in any steady state, harmonics or not. */
final class CycleChange {
    /** Noise does not stay this many times above its own level for half a cycle. */
    private static final double ABOVE_NOISE = 6;
    /** A change has begun once it is this many times the noise just before it. */
    private static final double RISING = 3;
    /** A change has begun, too, only once it has this share of its full size. */
    private static final double BEGUN = 0.02;
    /** A change with less than this share of one that follows it is only that one's precursor. */
    static final double PRECURSOR = 0.15;

    /** A precursor is passed over if the main change follows within these cycles, before the precursor could be measured by itself. */
    private static final int PRECURSOR_CYCLES = 2;

    /** The noise and the last counts of a dead channel stay below this share of the largest value that it records. */
    private static final double RESOLUTION = 0.003;

    /** Signals are followed in quarters of a cycle. */
    static final int QUARTERS = 4;

    private final Signals signals;
    private final double origin;
    private final double quarterLength;
    private final double[] change;
    /** The mean change in each quarter cycle, from one cycle after the first sample. */
    private final double[] level;
    private final double resolution;
    private final double least;

    /**
     * Compares each sample with the cycle before.
     *
     * @param leastShare a change below this share of the signals' first cycle is the grid's ordinary unrest
     */
    CycleChange(Signals signals, List<Waveforms.Trace> traces, double period, double leastShare) {
        this.signals = signals;
        double[] times = signals.times();
        origin = times[0] + period;
        quarterLength = period / QUARTERS;
        change = new double[times.length];
        level = new double[Math.max(0, quarter(times[times.length - 1])) + 1];
        int[] counts = new int[level.length];
        double[][] phases = traces.stream().map(Waveforms.Trace::values).toArray(double[][]::new);
        int start = signals.index(origin);
        int j = 0;
        for (int i = start; i < times.length; i++) {
            while (j + 4 < times.length && times[j + 2] < times[i] - period) {
                j++;
            }
            change[i] = distance(phases, i, j, times[i] - period);
            if (!Double.isNaN(change[i])) {
                int q = quarter(times[i]);
                level[q] += change[i];
                counts[q]++;
            }
        }
        // Missing samples are no quiet: a quarter without any takes the level before it, or else the first there is.
        int firstMeasured = IntStream.range(0, level.length).filter(q -> counts[q] > 0).findFirst().orElse(0);
        double last = level[firstMeasured] / Math.max(1, counts[firstMeasured]);
        for (int q = 0; q < level.length; q++) {
            level[q] = counts[q] > 0 ? level[q] / counts[q] : last;
            last = level[q];
        }
        resolution = RESOLUTION * largest(phases, times.length);
        least = Math.max(resolution, leastShare * largest(phases, signals.index(origin + firstMeasured * quarterLength)));
    }

    private static double largest(double[][] phases, int samples) {
        double largest = 0;
        for (double[] x : phases) {
            for (int i = 0; i < samples; i++) {
                largest = Math.abs(x[i]) > largest ? Math.abs(x[i]) : largest;
            }
        }
        return largest;
    }

    /** The volts or amperes below which these channels show nothing. */
    double resolution() {
        return resolution;
    }

    /** The earlier values are interpolated by the cubic through four samples from j on, which is exact enough at 16 in a cycle. */
    private double distance(double[][] phases, int i, int j, double time) {
        double[] t = signals.times();
        double a = time - t[j];
        double b = time - t[j + 1];
        double c = time - t[j + 2];
        double d = time - t[j + 3];
        double wa = b * c * d / ((b - a) * (c - a) * (d - a));
        double wb = a * c * d / ((a - b) * (c - b) * (d - b));
        double wc = a * b * d / ((a - c) * (b - c) * (d - c));
        double sum = 0;
        int present = 0;
        for (double[] x : phases) {
            double difference = x[i] - wa * x[j] - wb * x[j + 1] - wc * x[j + 2] - (1 - wa - wb - wc) * x[j + 3];
            if (!Double.isNaN(difference)) {
                sum += difference * difference;
                present++;
            }
        }
        return Math.sqrt(sum * phases.length / present);
    }

    private int quarter(double time) {
        return (int) Math.floor((time - origin) / quarterLength);
    }

    /** The smaller of two quarters, so that a single bad sample is no change. */
    private double sustained(int quarter) {
        return Math.min(level[quarter], level[quarter + 1]);
    }

    /** When the next change begins that stands out from what came between a time and it. */
    OptionalDouble onsetAfter(double time) {
        int from = Math.max(0, quarter(time));
        int to = level.length - 1;
        double quietest = Double.POSITIVE_INFINITY;
        for (int q = from + 1; q < to; q++) {
            quietest = Math.min(quietest, Math.max(level[q - 1], level[Math.max(from, q - 2)]));
            if (sustained(q) > Math.max(least, ABOVE_NOISE * quietest) && !isPrecursor(q)) {
                return OptionalDouble.of(beginning(from, q));
            }
        }
        return OptionalDouble.empty();
    }

    /** Whether the change in the cycle after a time is far above that in the cycle before. */
    boolean stepsAt(double time) {
        int q = Math.max(1, Math.min(level.length - 1, quarter(time)));
        double before = Arrays.stream(level, Math.max(0, q - QUARTERS), q).min().orElseThrow();
        return Arrays.stream(level, q, Math.min(level.length, q + QUARTERS)).max().orElseThrow() > Math.max(least, RISING * before);
    }

    private boolean isPrecursor(int quarter) {
        double largest = 0;
        for (int later = quarter; later < Math.min(level.length - 1, quarter + PRECURSOR_CYCLES * QUARTERS); later++) {
            largest = Math.max(largest, sustained(later));
        }
        return sustained(quarter) < PRECURSOR * largest;
    }

    /** Walks back from a quarter in which the change is plain to the last sample before it. */
    private double beginning(int from, int plain) {
        double size = 0;
        for (int q = plain; q < Math.min(level.length, plain + QUARTERS); q++) {
            size = Math.max(size, level[q]);
        }
        double[] before = Arrays.copyOfRange(level, Math.max(from, plain - 3 * QUARTERS), Math.max(from + 1, plain - 2));
        Arrays.sort(before);
        double threshold = Math.max(RISING * before[before.length / 2], BEGUN * size);
        double[] times = signals.times();
        int i = Math.min(times.length - 1, signals.index(origin + (plain + 1) * quarterLength));
        int earliest = signals.index(origin + Math.max(from, plain - QUARTERS) * quarterLength);
        int begun = i;
        while (--i >= earliest && times[begun] - times[i] < 1.5 * quarterLength) {
            begun = change[i] > threshold ? i : begun;
        }
        return times[begun - 1];
    }
}
