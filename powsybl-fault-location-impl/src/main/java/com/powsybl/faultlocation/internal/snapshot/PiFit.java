package com.powsybl.faultlocation.internal.snapshot;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * r, x, b and the angle with their standard deviations, in the order of {@link PiEquations}.
 *
 * @param misclosure how far the readings had to move to meet the condition, in standard deviations; zero without a measured angle
 */
record PiFit(double[] values, double[] sigmas, double misclosure) {

    /** In standard deviations: an adjustment that moves less than this has settled. */
    private static final double SETTLED = 1e-3;
    private static final int MOST_STEPS = 10;

    /** The fit at a root of the condition. Six readings give six unknowns, so none of them moves. */
    static PiFit atRoot(PiEquations equations, Observations observed, double angle) {
        Observations state = observed.with(Observations.ANGLE, angle);
        return propagate(equations.at(state), slopes(equations, state), observed, 0);
    }

    /** The fit with a measured angle. That is one reading too many, so all move by least squares until they meet the condition. */
    static PiFit adjusted(PiEquations equations, Observations observed) {
        double[] sigmas = observed.sigmas();
        Observations state = observed;
        double[][] slopes;
        double misclosure;
        double moved;
        int steps = 0;
        do {
            slopes = slopes(equations, state);
            double gap = equations.at(state)[PiEquations.CONDITION];
            for (int k = 0; k < sigmas.length; k++) {
                gap += slopes[k][PiEquations.CONDITION] * (observed.values()[k] - state.values()[k]);
            }
            double variance = covariance(slopes, sigmas, PiEquations.CONDITION);
            misclosure = Math.abs(gap) / Math.sqrt(variance);
            double[] next = new double[sigmas.length];
            moved = 0;
            for (int k = 0; k < sigmas.length; k++) {
                next[k] = observed.values()[k] - sigmas[k] * sigmas[k] * slopes[k][PiEquations.CONDITION] * gap / variance;
                moved = Math.max(moved, Math.abs(next[k] - state.values()[k]) / sigmas[k]);
            }
            state = new Observations(next, sigmas);
        } while (moved > SETTLED && ++steps < MOST_STEPS);
        return propagate(equations.at(state), slopes, observed, misclosure);
    }

    /** The same fit with standard deviations that reach a rival root at two of them. */
    PiFit spanning(double[] rival) {
        double[] widened = sigmas.clone();
        Arrays.setAll(widened, k -> Math.max(sigmas[k], Math.abs(rival[k] - values[k]) / 2));
        return new PiFit(values, widened, misclosure);
    }

    boolean isFinite() {
        return DoubleStream.concat(Arrays.stream(values), Arrays.stream(sigmas)).allMatch(Double::isFinite);
    }

    private static double[][] slopes(PiEquations equations, Observations state) {
        double[][] slopes = new double[state.values().length][];
        Arrays.setAll(slopes, k -> state.derivatives(equations::at, k));
        return slopes;
    }

    /** First-order propagation along the condition. An angle that was not measured takes up the whole of the condition's error. */
    private static PiFit propagate(double[] values, double[][] slopes, Observations observed, double misclosure) {
        double[] readingSigmas = observed.sigmas();
        int readings = observed.hasAngle() ? readingSigmas.length : Observations.ANGLE;
        double[] sigmas = new double[PiEquations.CONDITION];
        for (int p = 0; p < sigmas.length; p++) {
            double multiplier = observed.hasAngle()
                    ? covariance(slopes, readingSigmas, p) / covariance(slopes, readingSigmas, PiEquations.CONDITION)
                    : slopes[Observations.ANGLE][p] / slopes[Observations.ANGLE][PiEquations.CONDITION];
            double variance = 0;
            for (int k = 0; k < readings; k++) {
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
