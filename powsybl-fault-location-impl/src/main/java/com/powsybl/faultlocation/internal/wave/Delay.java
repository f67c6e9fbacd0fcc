package com.powsybl.faultlocation.internal.wave;

import java.util.Arrays;

/**
 * A travel time with its uncertainty. Two ways that share a section share its error, so the errors are kept apart by their sources.
 *
 * @param value in µs
 * @param errors for each independent source, the µs that one standard deviation of it adds
 */
record Delay(double value, double[] errors) {

    /** This delay plus a multiple of another. */
    Delay plus(double factor, Delay other) {
        double[] sums = new double[errors.length];
        Arrays.setAll(sums, source -> errors[source] + factor * other.errors[source]);
        return new Delay(value + factor * other.value, sums);
    }

    double covariance(Delay other) {
        double sum = 0;
        for (int source = 0; source < errors.length; source++) {
            sum += errors[source] * other.errors[source];
        }
        return sum;
    }

    double sigma() {
        return Math.sqrt(covariance(this));
    }
}
