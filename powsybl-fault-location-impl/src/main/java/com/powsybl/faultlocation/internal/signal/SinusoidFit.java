package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.internal.math.Cholesky;
import org.apache.commons.math3.complex.Complex;

import java.util.Arrays;
import java.util.Optional;

/** Weighted least squares of a sinusoid and a decaying offset, over the samples of a window. Missing samples are passed over. */
final class SinusoidFit {
    /**
     * Time constants of the offset's terms, in cycles. The first is a constant; mixed with the others it follows the decay of any loop
     * from a resistive fault's to that of a fault next to a generator, and the subsidence of a capacitive voltage transformer.
     */
    private static final double[] DECAY = {Double.POSITIVE_INFINITY, 2, 0.6};
    /** The fit itself takes up the errors of about this many half cycles, which are then missing from its residuals. */
    private static final double ABSORBED_HALF_CYCLES = 2;
    /** A short window has few half cycles to judge by, so this share of the other residuals' power counts too. */
    private static final double LEAKAGE = 0.1;

    /** Seconds. Steps between samples that differ by less than this are equal, but for rounding. */
    private static final double SAME_STEP = 1e-13;

    /** The offset that is fitted beside the sinusoid. Each kind has one term more than the one before it. */
    enum Offset {
        /** None, as after a relay's full-cycle filter. */
        NONE,
        CONSTANT,
        DECAYING,
        /** With a second, faster decay, which only a longer window can tell from the sinusoid. */
        TWO_DECAYS
    }

    private final double[] times;
    private final double omega;
    private final Window window;
    private final int first;
    private final int count;
    /** For each term, its value at each sample; and the same times the sample's weight. */
    private final double[][] basis;
    private final double[][] weighted;
    private final Optional<Cholesky> complete;
    private double[][] completeInfluence;

    /**
     * Prepares a window for any number of channels.
     *
     * @param taper the share of the window at each end over which the weights fade, which keeps harmonics and ringing out
     */
    SinusoidFit(Signals signals, Window window, double frequency, Offset offset, double taper) {
        this.times = signals.times();
        this.omega = 2 * Math.PI * frequency;
        this.window = window;
        first = signals.index(window.from());
        count = Math.max(0, signals.index(window.to()) - first);
        basis = sampledTerms(2 + offset.ordinal());
        weighted = taper > 0 ? new double[basis.length][count] : basis;
        for (int i = 0; taper > 0 && i < count; i++) {
            double time = times[first + i];
            double edge = Math.min(time - window.from(), window.to() - time) / (taper * window.length());
            double weight = edge < 1 ? edge * edge * (3 - 2 * edge) : 1;
            for (int k = 0; k < basis.length; k++) {
                weighted[k][i] = basis[k][i] * weight;
            }
        }
        complete = factor(weighted, count);
    }

    /** While the samples are evenly spaced, each term follows from its last value by one product, which spares most of the functions. */
    private double[][] sampledTerms(int terms) {
        double[][] values = new double[terms][count];
        double[] perStep = new double[terms];
        double step = 0;
        for (int i = 0; i < count; i++) {
            double time = times[first + i];
            if (i > 0 && Math.abs(time - times[first + i - 1] - step) < SAME_STEP) {
                values[0][i] = values[0][i - 1] * perStep[0] - values[1][i - 1] * perStep[1];
                values[1][i] = values[1][i - 1] * perStep[0] + values[0][i - 1] * perStep[1];
                for (int k = 2; k < terms; k++) {
                    values[k][i] = values[k][i - 1] * perStep[k];
                }
            } else {
                step = i > 0 ? time - times[first + i - 1] : 0;
                for (int k = 0; k < terms; k++) {
                    values[k][i] = term(k, time);
                    perStep[k] = term(k, k < 2 ? step : window.from() + step);
                }
            }
        }
        return values;
    }

    private double term(int k, double time) {
        return switch (k) {
            case 0 -> Math.cos(omega * time);
            case 1 -> -Math.sin(omega * time);
            case 2 -> 1;
            default -> Math.exp((window.from() - time) * omega / (2 * Math.PI * DECAY[k - 2]));
        };
    }

    private Optional<Cholesky> factor(double[][] rows, int samples) {
        double[][] normal = new double[basis.length][basis.length];
        for (int k = 0; k < basis.length; k++) {
            for (int j = 0; j <= k; j++) {
                normal[k][j] = Cholesky.dot(rows[k], basis[j], count);
            }
        }
        return samples > basis.length ? Cholesky.of(normal) : Optional.empty();
    }

    /** Fits one channel, unless too few of its samples are there. */
    Optional<Result> fit(double[] channel) {
        double[] values = Arrays.copyOfRange(channel, first, first + count);
        double[][] rows = weighted;
        int present = count;
        for (int i = 0; i < count; i++) {
            if (Double.isNaN(values[i])) {
                rows = present-- == count ? Arrays.stream(weighted).map(double[]::clone).toArray(double[][]::new) : rows;
                values[i] = 0;
                for (double[] row : rows) {
                    row[i] = 0;
                }
            }
        }
        Optional<Cholesky> normal = present == count ? complete : factor(rows, present);
        return normal.isEmpty() ? Optional.empty() : Optional.of(new Result(channel, values, rows, normal.get(), present));
    }

    /** One channel's fit. */
    final class Result {
        private final double[] coefficients;
        private final double[] residuals;
        private final double[][] rows;
        private final Cholesky normal;
        private final int present;

        private Result(double[] channel, double[] values, double[][] rows, Cholesky normal, int present) {
            this.rows = rows;
            this.normal = normal;
            this.present = present;
            double[] projections = new double[basis.length];
            Arrays.setAll(projections, k -> Cholesky.dot(rows[k], values, count));
            coefficients = normal.solve(projections);
            residuals = values;
            for (int k = 0; k < basis.length; k++) {
                for (int i = 0; i < count; i++) {
                    residuals[i] -= coefficients[k] * basis[k][i];
                }
            }
            for (int i = 0; present < count && i < count; i++) {
                residuals[i] = Double.isNaN(channel[first + i]) ? 0 : residuals[i];
            }
        }

        /** The RMS phasor, with its angle at time zero. */
        Complex value() {
            return new Complex(coefficients[0] / Math.sqrt(2), coefficients[1] / Math.sqrt(2));
        }

        /**
         * The standard deviation of each part of the phasor, from each sample's residual and its influence. Their products are
         * summed over half cycles, in which harmonics and ringing cancel as they do in the phasor, and slow errors add up.
         */
        double sigma() {
            if (present == count && completeInfluence == null) {
                completeInfluence = influence();
            }
            double[][] influence = present == count ? completeInfluence : influence();
            int half = Math.max(1, (int) Math.round(count * Math.PI / (omega * window.length())));
            double summed = 0;
            double single = 0;
            for (double[] part : influence) {
                double sum = 0;
                for (int i = 0; i < count + half; i++) {
                    double entering = i < count ? part[i] * residuals[i] : 0;
                    sum += entering - (i < half ? 0 : part[i - half] * residuals[i - half]);
                    summed += sum * sum;
                    single += entering * entering;
                }
            }
            double halves = (double) count / half;
            double variance = summed / half * halves / Math.max(1, halves - ABSORBED_HALF_CYCLES) + LEAKAGE * single;
            return Math.sqrt(variance / 4 * present / (present - basis.length));
        }

        private double[][] influence() {
            double[][] influence = new double[2][count];
            for (int part = 0; part < 2; part++) {
                double[] unit = new double[basis.length];
                unit[part] = 1;
                double[] inverse = normal.solve(unit);
                for (int k = 0; k < basis.length; k++) {
                    for (int i = 0; i < count; i++) {
                        influence[part][i] += inverse[k] * rows[k][i];
                    }
                }
            }
            return influence;
        }

        /** The RMS of what the model leaves unexplained. */
        double misfit() {
            return Math.sqrt(Cholesky.dot(residuals, residuals, count) / (present - basis.length));
        }

        /** The largest RMS of the residuals over a number of consecutive samples. */
        double worstMisfit(int samples) {
            double sum = 0;
            double worst = 0;
            for (int i = 0; i < count; i++) {
                sum += residuals[i] * residuals[i] - (i < samples ? 0 : residuals[i - samples] * residuals[i - samples]);
                worst = Math.max(worst, sum);
            }
            return Math.sqrt(worst / samples);
        }

        /** The model's value at a sample, which may lie outside the window. */
        double predict(int sample) {
            double sum = 0;
            for (int k = 0; k < coefficients.length; k++) {
                sum += coefficients[k] * term(k, times[sample]);
            }
            return sum;
        }
    }
}
