package com.powsybl.faultlocation.internal.snapshot;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * r, x, b and the angle with their standard deviations, in the order of {@link PiEquations}.
 *
 * @param misclosure how far the readings had to move to meet the condition, in standard deviations; zero without a measured angle
 */
record PiFit(double[] values, double[] sigmas, double misclosure) {

    /** In standard deviations: an adjustment that moves less than this has converged. */
    private static final double CONVERGED = 1e-3;
    private static final int MOST_STEPS = 10;

    /** The fit at a root of the condition. Six readings give six unknowns, so none of them moves. */
    static PiFit atRoot(PiEquations equations, Readings readings, double angle) {
        Readings state = readings.with(Readings.ANGLE, angle);
        double[] values = equations.at(state);
        return propagate(values, slopes(equations, state, values), readings, 0);
    }

    /** The fit with a measured angle. That is one reading too many, so all move by least squares until they meet the condition. */
    static PiFit adjusted(PiEquations equations, Readings readings) {
        double[] sigmas = readings.sigmas();
        Readings state = readings;
        double[] values = equations.at(state);
        double[][] slopes;
        double misclosure;
        double moved;
        int steps = 0;
        do {
            slopes = slopes(equations, state, values);
            double gap = values[PiEquations.CONDITION];
            for (int k = 0; k < sigmas.length; k++) {
                gap += slopes[k][PiEquations.CONDITION] * (readings.values()[k] - state.values()[k]);
            }
            double variance = covariance(slopes, sigmas, PiEquations.CONDITION);
            misclosure = Math.abs(gap) / Math.sqrt(variance);
            double[] next = new double[sigmas.length];
            moved = 0;
            for (int k = 0; k < sigmas.length; k++) {
                next[k] = readings.values()[k] - sigmas[k] * sigmas[k] * slopes[k][PiEquations.CONDITION] * gap / variance;
                moved = Math.max(moved, Math.abs(next[k] - state.values()[k]) / sigmas[k]);
            }
            state = new Readings(next, sigmas);
            values = equations.at(state);
        } while (moved > CONVERGED && ++steps < MOST_STEPS);
        return propagate(values, slopes, readings, misclosure);
    }

    /** The same fit with standard deviations that are widened until two of them reach the other root. */
    PiFit widenedToReach(double[] otherRoot) {
        double[] widened = sigmas.clone();
        Arrays.setAll(widened, k -> Math.max(sigmas[k], Math.abs(otherRoot[k] - values[k]) / 2));
        return new PiFit(values, widened, misclosure);
    }

    boolean isFinite() {
        return DoubleStream.concat(Arrays.stream(values), Arrays.stream(sigmas)).allMatch(Double::isFinite);
    }

    private static double[][] slopes(PiEquations equations, Readings state, double[] values) {
        double[][] slopes = new double[state.values().length][];
        Arrays.setAll(slopes, k -> state.derivatives(equations::at, values, k));
        return slopes;
    }

    /** First-order propagation along the condition. An angle that was not measured takes up the whole of the condition's error. */
    private static PiFit propagate(double[] values, double[][] slopes, Readings readings, double misclosure) {
        double[] readingSigmas = readings.sigmas();
        int count = readings.hasAngle() ? readingSigmas.length : Readings.ANGLE;
        double[] sigmas = new double[PiEquations.CONDITION];
        for (int p = 0; p < sigmas.length; p++) {
            double multiplier = readings.hasAngle()
                    ? covariance(slopes, readingSigmas, p) / covariance(slopes, readingSigmas, PiEquations.CONDITION)
                    : slopes[Readings.ANGLE][p] / slopes[Readings.ANGLE][PiEquations.CONDITION];
            double variance = 0;
            for (int k = 0; k < count; k++) {
                double effect = readingSigmas[k] * (slopes[k][p] - multiplier * slopes[k][PiEquations.CONDITION]);
                variance += effect * effect;
            }
            sigmas[p] = Math.sqrt(variance);
        }
        return new PiFit(values, sigmas, misclosure);
    }

    /** The covariance of one function with the condition. */
    private static double covariance(double[][] slopes, double[] sigmas, int function) {
        double sum = 0;
        for (int k = 0; k < sigmas.length; k++) {
            sum += sigmas[k] * sigmas[k] * slopes[k][function] * slopes[k][PiEquations.CONDITION];
        }
        return sum;
    }
}
