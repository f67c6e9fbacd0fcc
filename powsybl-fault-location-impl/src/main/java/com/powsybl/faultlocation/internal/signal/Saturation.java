package com.powsybl.faultlocation.internal.signal;

import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the samples that a saturated current transformer or a clipping input distorted. A core's flux is the integral of the current
 * that it delivers, and it saturates whenever that flux is near its highest or lowest value. The other samples are true.
 */
final class Saturation {
    /** A fault current is a sinusoid with an offset to better than this share of its RMS. */
    private static final double DISTORTED = 0.025;
    /** Leaving out the right samples takes away most of the misfit; leaving out arbitrary ones does not. */
    private static final double CURED = 0.35;
    /** Shares of the flux's range that may lie beyond the knee. */
    private static final double[] KNEES = {0, 0.1, 0.2, 0.35};
    /** A sinusoid's crest does not give this many equal samples in a row, a twelfth of a cycle long or more. */
    private static final int FLAT_SAMPLES = 3;
    private static final double FLAT_CYCLES = 1.0 / 12;
    /** An input's range is far above its noise, which alone may repeat a value. */
    private static final double FLAT_ABOVE_STEP = 50;

    private Saturation() {
    }

    /** The channel without its clipped samples, if it has any. */
    static Optional<double[]> unclipped(Signals signals, double[] values, double period) {
        double[] times = signals.times();
        double high = Double.NEGATIVE_INFINITY;
        double low = Double.POSITIVE_INFINITY;
        double step = Signals.resolution(values);
        for (int i = 1; i < values.length; i++) {
            high = values[i] > high ? values[i] : high;
            low = values[i] < low ? values[i] : low;
        }
        double[] kept = values;
        int flat = 0;
        for (int i = 1; i < values.length && high - low > FLAT_ABOVE_STEP * step; i++) {
            double rail = values[i];
            flat = rail == values[i - 1] && (rail == high || rail == low) && Math.abs(rail) > (high - low) / 4 ? flat + 1 : 0;
            if (flat >= FLAT_SAMPLES - 1 && times[i] - times[i - flat] >= FLAT_CYCLES * period) {
                kept = Arrays.stream(kept).map(value -> value == rail ? Double.NaN : value).toArray();
            }
        }
        return kept == values ? Optional.empty() : Optional.of(kept);
    }

    static boolean isDistorted(SinusoidFit.Result fit) {
        return fit.misfit() > DISTORTED * fit.value().abs();
    }

    /** The current without its saturated samples, if that is what makes it a sinusoid in a window. */
    static Optional<double[]> unsaturated(Signals signals, double[] current, SinusoidFit fit, Window window, double period) {
        Optional<SinusoidFit.Result> plain = fit.fit(current);
        if (plain.isEmpty() || !isDistorted(plain.get())) {
            return Optional.empty();
        }
        double[] flux = flux(signals, current, window);
        Optional<double[]> best = Optional.empty();
        double bestCost = CURED * plain.get().misfit();
        for (double upper : KNEES) {
            for (double lower : KNEES) {
                double[] kept = current.clone();
                for (int i = signals.index(0); i < kept.length; i++) {
                    kept[i] = upper > 0 && flux[i] > 1 - upper || lower > 0 && flux[i] < lower ? Double.NaN : kept[i];
                }
                // Fewer samples are easier to fit, so each one left out has its price.
                double cost = fit.fit(kept).map(SinusoidFit.Result::misfit).orElse(Double.NaN) / keptShare(signals, kept, window, period);
                if (cost < bestCost) {
                    bestCost = cost;
                    best = Optional.of(kept);
                }
            }
        }
        return best;
    }

    /** The flux since inception, scaled so that it spans 0 to 1 up to the window's end. */
    private static double[] flux(Signals signals, double[] current, Window window) {
        double[] times = signals.times();
        double[] flux = new double[times.length];
        double high = 0;
        double low = 0;
        for (int i = signals.index(0) + 1; i < times.length; i++) {
            double gain = (current[i] + current[i - 1]) / 2 * (times[i] - times[i - 1]);
            flux[i] = flux[i - 1] + (Double.isNaN(gain) ? 0 : gain);
            high = times[i] < window.to() ? Math.max(high, flux[i]) : high;
            low = times[i] < window.to() ? Math.min(low, flux[i]) : low;
        }
        for (int i = 0; i < flux.length; i++) {
            flux[i] = (flux[i] - low) / (high - low);
        }
        return flux;
    }

    /** The share of a window's samples that is left; none if a whole cycle is gone, since a core leaves saturation in each. */
    private static double keptShare(Signals signals, double[] kept, Window window, double period) {
        int from = signals.index(window.from());
        int to = signals.index(window.to());
        int count = 0;
        double last = 0;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(kept[i])) {
                count++;
                last = signals.times()[i];
            } else if (signals.times()[i] - last > period) {
                return 0;
            }
        }
        return (double) count / (to - from);
    }
}
