package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.math.Cholesky;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** One solution of the equations of one zone, under one set of hypotheses. */
final class Fit {

    /** Real errors have heavier tails than normal ones: the priors' scale is itself only known as well as from this many samples. */
    private static final double TAIL_DEGREES = 10;

    private final Equations equations;
    private final FreeUnknowns names;
    private final Set<ErrorHypothesis> hypotheses;
    private final Linearization linearization;
    private final boolean converged;
    private final double[] free;
    private final Errors errors;
    private final double[][] slopes;
    private final Cholesky information;
    private final double chiSquare;

    /**
     * A quantity as the priors and as the fit know it.
     *
     * @param value its fitted value
     * @param shift by how much the data moved it from its prior
     */
    record Quantity(double value, double shift, double variance, double priorVariance) {
    }

    /** @param level whether the step that led here gained nothing of note */
    Fit(Equations equations, FreeUnknowns names, Set<ErrorHypothesis> hypotheses, Linearization linearization,
        LeastSquaresProblem.Evaluation optimum, boolean level) {
        this.equations = equations;
        this.names = names;
        this.hypotheses = hypotheses;
        this.linearization = linearization;
        free = optimum.getPoint().toArray();
        slopes = new double[free.length][];
        Arrays.setAll(slopes, optimum.getJacobian()::getColumn);
        double[][] normal = new double[free.length][];
        Arrays.setAll(normal, k -> projected(slopes[k]));
        information = Cholesky.of(normal).orElseThrow(MathIllegalStateException::new);
        // The optimizer stops before it takes the step that its last evaluation calls for.
        double[] residuals = optimum.getResiduals().toArray();
        double[] step = information.solve(projected(residuals));
        double gain = Cholesky.dot(step, projected(residuals), free.length);
        Arrays.setAll(free, k -> free[k] + (gain < 1 ? step[k] : 0));
        errors = linearization.errorsAt(free, 1);
        converged = level || gain + linearization.unknowns().squaredWayTo(errors) < Solver.CONVERGED;
        chiSquare = Cholesky.dot(residuals, residuals, linearization.size());
    }

    private double[] projected(double[] vector) {
        double[] projections = new double[free.length];
        Arrays.setAll(projections, k -> Cholesky.dot(slopes[k], vector, vector.length));
        return projections;
    }

    Zone zone() {
        return equations.zone();
    }

    int leg() {
        return zone().leg();
    }

    Set<ErrorHypothesis> hypotheses() {
        return hypotheses;
    }

    /** Whether the last step changed nothing of note, or the next one would not. If not, the values are only where the solver gave up. */
    boolean isConverged() {
        return converged;
    }

    /** A free unknown's value. */
    double value(Unknown name) {
        return free[names.indexOf(name)];
    }

    /** The share of the leg from its node 1. */
    double distance() {
        return value(Unknown.DISTANCE);
    }

    /** A free unknown's standard deviation, widened by as much as the residuals exceed theirs. */
    double sigma(Unknown name) {
        double[] unit = new double[free.length];
        unit[names.indexOf(name)] = 1;
        return Math.sqrt(information.solve(unit)[names.indexOf(name)] * reducedChiSquare());
    }

    /** The real equations, less those that are spent on unknowns without a prior. */
    int degreesOfFreedom() {
        return linearization.size() - linearization.unknowns().spentEquations();
    }

    /** The chi-square for each degree of freedom, but never less than 1: a lucky fit narrows no interval. */
    double reducedChiSquare() {
        return Math.max(1, chiSquare / Math.max(1, degreesOfFreedom()));
    }

    /** What each hypothesis that has a size came to: see {@link JointEstimate.Quality#sizes}. */
    Map<ErrorHypothesis, Double> sizes() {
        Map<ErrorHypothesis, Double> sizes = new HashMap<>();
        for (ErrorHypothesis hypothesis : hypotheses) {
            OptionalDouble size = hypothesis.isOfRatio() ? OptionalDouble.of(linearization.evaluation().wrongRatio())
                    : UnlistedEquipment.size(equations.data().circuit(), hypothesis, errors);
            size.ifPresent(value -> sizes.put(hypothesis, value));
        }
        return sizes;
    }

    /** Minus twice the logarithm of the probability of these hypotheses and these data, up to a constant. */
    double deviance() {
        double prior = hypotheses.stream().mapToDouble(hypothesis -> -2 * Math.log(hypothesis.probability())).sum();
        return (TAIL_DEGREES + degreesOfFreedom()) * Math.log1p(chiSquare / TAIL_DEGREES) + linearization.logDeterminant()
                + information.logDeterminant() + prior;
    }

    /** Fits again from this solution, with one more hypothesis. */
    Optional<Fit> with(ErrorHypothesis hypothesis) {
        Set<ErrorHypothesis> more = new TreeSet<>(hypotheses);
        more.add(hypothesis);
        return Solver.solve(equations, more, free, errors);
    }

    /** Fits again with the fault held at a share of the leg. */
    Optional<Fit> at(double distance) {
        double[] start = free.clone();
        start[names.indexOf(Unknown.DISTANCE)] = distance;
        return Solver.solveInPlace(equations, hypotheses, start);
    }

    /** The fitted leg's equivalent pi: r, x and b. */
    List<Quantity> equivalentPi() {
        Port whole = linearization.evaluation().leg().positive();
        Term shunt = whole.shunt();
        List<Unknowns.Row> series = linearization.unknowns().linearize(whole.b());
        return List.of(quantity(series.get(0)), quantity(series.get(1)), quantity(linearization.unknowns().linearize(shunt).get(1)));
    }

    private Quantity quantity(Unknowns.Row row) {
        double[] values = errors.values();
        double shift = 0;
        for (int k = 0; k < values.length; k++) {
            shift += row.errors()[k] * values[k] / linearization.unknowns().sigma(k);
        }
        double prior = Cholesky.dot(row.errors(), row.errors(), values.length);
        double[] covariances = linearization.covariances(row);
        double[] throughFree = information.whiten(projected(covariances));
        double variance = prior - Cholesky.dot(covariances, covariances, covariances.length) + Cholesky.dot(throughFree, throughFree, free.length);
        return new Quantity(row.offset() + shift, shift, variance, prior);
    }
}
