package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.math.Cholesky;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.linear.RealMatrix;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One solution of the equations, under one set of doubts. */
final class Fit {
    /** Real errors have heavier tails than normal ones: the priors' scale is itself only known as well as from this many samples. */
    private static final double TAIL_DEGREES = 10;

    private final Set<Doubt> doubts;
    private final Linearization linearization;
    private final double[] free;
    private final double[] errors;
    private final double[][] slopes = new double[Unknowns.FREE][];
    private final Cholesky information;
    private final double chiSquare;
    private final int degrees;

    /**
     * A quantity as the priors and as the fit know it.
     *
     * @param value its fitted value
     * @param shift by how much the data moved it from its prior
     */
    record Quantity(double value, double shift, double variance, double priorVariance) {
    }

    Fit(Set<Doubt> doubts, Linearization linearization, LeastSquaresProblem.Evaluation optimum, int degrees) {
        this.doubts = doubts;
        this.linearization = linearization;
        this.degrees = degrees;
        RealMatrix jacobian = optimum.getJacobian();
        double[] residuals = optimum.getResiduals().toArray();
        Arrays.setAll(slopes, jacobian::getColumn);
        double[][] normal = new double[Unknowns.FREE][Unknowns.FREE];
        for (int k = 0; k < Unknowns.FREE; k++) {
            normal[k] = projected(slopes[k]);
        }
        information = Cholesky.of(normal).orElseThrow(MathIllegalStateException::new);
        // The optimizer stops before it takes the step that its last evaluation calls for.
        double[] step = information.solve(projected(residuals));
        free = optimum.getPoint().toArray();
        boolean small = Cholesky.dot(step, projected(residuals), Unknowns.FREE) < 1;
        Arrays.setAll(free, k -> free[k] + (small ? step[k] : 0));
        errors = linearization.errorsAt(free);
        chiSquare = Cholesky.dot(residuals, residuals, linearization.size());
    }

    private double[] projected(double[] vector) {
        double[] projections = new double[Unknowns.FREE];
        Arrays.setAll(projections, k -> Cholesky.dot(slopes[k], vector, vector.length));
        return projections;
    }

    Set<Doubt> doubts() {
        return doubts;
    }

    double value(int which) {
        return free[which];
    }

    double distance() {
        return free[Unknowns.DISTANCE];
    }

    /** A free unknown's standard deviation, widened by as much as the residuals exceed theirs. */
    double sigma(int which) {
        double[] unit = new double[Unknowns.FREE];
        unit[which] = 1;
        return Math.sqrt(information.solve(unit)[which] * excess());
    }

    /** How many times larger than expected the squared residuals are; never less than 1. */
    double excess() {
        return Math.max(1, chiSquare / Math.max(1, degrees));
    }

    /** The recorded value over the true one, for the doubted transformer that is furthest off. */
    double ratio() {
        return linearization.ratio();
    }

    double chiSquare() {
        return chiSquare;
    }

    /** Minus twice the logarithm of the probability of these doubts and these data, up to a constant. */
    double improbability() {
        double prior = doubts.stream().mapToDouble(doubt -> -2 * Math.log(doubt.probability())).sum();
        return (TAIL_DEGREES + degrees) * Math.log1p(chiSquare / TAIL_DEGREES) + linearization.logDeterminant() + information.logDeterminant()
                + prior;
    }

    /** Fits again from this solution, with one more doubt. */
    Optional<Fit> with(Doubt doubt, Equations equations) {
        Set<Doubt> more = EnumSet.of(doubt);
        more.addAll(doubts);
        // A bank brings errors of its own, and those that follow them change places.
        return Solver.solve(equations, more, free, doubt.isOfCapacitor() ? new double[0] : errors);
    }

    /** Fits again from this solution, under other equations with the same unknowns. */
    Optional<Fit> under(Equations equations) {
        return Solver.solve(equations, doubts, free, errors);
    }

    /** Fits again with the fault held at a place. */
    Optional<Fit> at(double distance, Equations equations) {
        double[] start = free.clone();
        start[Unknowns.DISTANCE] = distance;
        return Solver.solveInPlace(equations, doubts, start);
    }

    /** The fitted line's equivalent pi: r, x and b. */
    List<Quantity> equivalentPi() {
        Port whole = linearization.line().whole();
        Term shunt = whole.shunt();
        List<Unknowns.Row> series = linearization.unknowns().linearize(whole.b());
        return List.of(quantity(series.get(0)), quantity(series.get(1)), quantity(linearization.unknowns().linearize(shunt).get(1)));
    }

    private Quantity quantity(Unknowns.Row row) {
        double shift = 0;
        for (int k = 0; k < errors.length; k++) {
            double sigma = linearization.unknowns().sigma(k);
            shift += sigma > 0 ? row.errors()[k] * errors[k] / sigma : 0;
        }
        double prior = Cholesky.dot(row.errors(), row.errors(), errors.length);
        double[] covariances = linearization.covariances(row);
        double[] throughFree = information.whiten(projected(covariances));
        double variance = prior - Cholesky.dot(covariances, covariances, covariances.length) + Cholesky.dot(throughFree, throughFree, Unknowns.FREE);
        return new Quantity(row.offset() + shift, shift, variance, prior);
    }
}
