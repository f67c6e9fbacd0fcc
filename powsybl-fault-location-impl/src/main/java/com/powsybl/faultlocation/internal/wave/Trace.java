package com.powsybl.faultlocation.internal.wave;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Evenly spaced samples of several channels: the three phases, or the two aerial modes. Times are in µs.
 *
 * @param start the time of the first sample
 * @param interval the time between two samples
 * @param channels the values; the arrays are shared, and never changed
 */
public record Trace(double start, double interval, double[][] channels) {

    private static final double OVER_ROOT_2 = 1 / Math.sqrt(2);
    private static final double OVER_ROOT_6 = 1 / Math.sqrt(6);

    public int length() {
        return channels[0].length;
    }

    /** The time of a sample, or of a point between two. */
    public double time(double index) {
        return start + index * interval;
    }

    /** How many samples a duration holds; at least one. */
    int count(double duration) {
        return (int) Math.max(1, Math.round(duration / interval));
    }

    /** The same samples, with their times counted from another origin. */
    Trace countedFrom(double origin) {
        return new Trace(start - origin, interval, channels);
    }

    /** The sum with other channels of the same record. */
    Trace plus(Trace other) {
        double[][] sums = map(double[]::clone);
        for (int channel = 0; channel < sums.length; channel++) {
            for (int k = 0; k < length(); k++) {
                sums[channel][k] += other.channels[channel][k];
            }
        }
        return new Trace(start, interval, sums);
    }

    /** The samples between two times, as far as there are any. */
    Trace cut(double from, double to) {
        int first = index(from);
        int end = index(to);
        return new Trace(time(first), interval, map(values -> Arrays.copyOfRange(values, first, end)));
    }

    private int index(double time) {
        return (int) Math.max(0, Math.min(length(), Math.round((time - start) / interval)));
    }

    /** One mean for each run of samples that lasts about so long. */
    Trace averaged(double duration) {
        int run = count(duration);
        return run == 1 ? this : new Trace(time((run - 1) / 2.0), run * interval, map(values -> {
            double[] means = new double[values.length / run];
            double weight = 1.0 / run;
            for (int k = 0; k < means.length; k++) {
                means[k] = sum(values, k * run, (k + 1) * run) * weight;
            }
            return means;
        }));
    }

    /** Clarke's alpha and beta of three phases. They leave out the earth mode, which is slower, and their norm does not depend on the labels. */
    Trace aerial() {
        double[] alpha = new double[length()];
        double[] beta = new double[length()];
        for (int k = 0; k < alpha.length; k++) {
            alpha[k] = (2 * channels[0][k] - channels[1][k] - channels[2][k]) * OVER_ROOT_6;
            beta[k] = (channels[1][k] - channels[2][k]) * OVER_ROOT_2;
        }
        return new Trace(start, interval, new double[][] {alpha, beta});
    }

    /** The differentiator-smoother: the mean over a width after each sample, less the mean over that before it. It is 0 near the edges. */
    Trace steps(double width) {
        int n = count(width);
        return new Trace(start, interval, map(values -> {
            double[] steps = new double[values.length];
            if (values.length > 2 * n) {
                double weight = 1.0 / n;
                double difference = sum(values, n + 1, 2 * n + 1) - sum(values, 0, n);
                steps[n] = difference * weight;
                for (int k = n + 1; k < values.length - n; k++) {
                    difference += values[k + n] - values[k] - values[k - 1] + values[k - n - 1];
                    steps[k] = difference * weight;
                }
            }
            return steps;
        }));
    }

    /** For each sample, the sum of the channels' squares. */
    double[] squares() {
        double[] squares = new double[length()];
        for (double[] values : channels) {
            for (int k = 0; k < squares.length; k++) {
                squares[k] += values[k] * values[k];
            }
        }
        return squares;
    }

    /** For each sample, the length of the vector that the channels make. */
    double[] norms() {
        double[] norms = squares();
        for (int k = 0; k < norms.length; k++) {
            norms[k] = Math.sqrt(norms[k]);
        }
        return norms;
    }

    /** The mean of one channel. */
    double mean(int channel) {
        return sum(channels[channel], 0, length()) / length();
    }

    private double[][] map(UnaryOperator<double[]> operation) {
        double[][] results = new double[channels.length][];
        Arrays.setAll(results, channel -> operation.apply(channels[channel]));
        return results;
    }

    static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += values[k];
        }
        return sum;
    }

    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        return largest;
    }
}
