package com.powsybl.faultlocation.internal.fit;

import org.apache.commons.math3.special.Erf;

/**
 * What is left of a normal distribution between two bounds.
 *
 * @param logProbability the logarithm of the share that is left
 * @param mean the mean of that share
 * @param sigma its standard deviation
 */
public record TruncatedNormal(double logProbability, double mean, double sigma) {

    /** Beyond this many standard deviations there is nothing to rounding; and a tail that starts there is an exponential. */
    private static final double FAR = 6;

    /** Either bound may be infinite. */
    public static TruncatedNormal of(double mean, double sigma, double low, double high) {
        double from = (low - mean) / sigma;
        double to = (high - mean) / sigma;
        if (from < -FAR && to > FAR) {
            return new TruncatedNormal(0, mean, sigma);
        }
        if (from > FAR || to < -FAR) {
            double gap = Math.max(from, -to);
            double kept = -Math.expm1(-gap * (to - from));
            double spread = Math.min(sigma / gap, (high - low) / 2);
            return new TruncatedNormal(Math.log(kept * density(0) / gap) - gap * gap / 2, from > 0 ? low + spread : high - spread, spread);
        }
        double probability = below(to) - below(from);
        double shift = (density(from) - density(to)) / probability;
        double variance = 1 + (moment(from) - moment(to)) / probability - shift * shift;
        return new TruncatedNormal(Math.log(probability), mean + sigma * shift, sigma * Math.sqrt(Math.max(0, variance)));
    }

    /** The share of the standard normal distribution that lies below a value. */
    public static double below(double x) {
        return Math.abs(x) > FAR + 2 ? Math.max(0, Math.signum(x)) : (1 + Erf.erf(x / Math.sqrt(2))) / 2;
    }

    private static double density(double x) {
        return Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }

    private static double moment(double x) {
        return Double.isInfinite(x) ? 0 : x * density(x);
    }
}
