package com.powsybl.faultlocation.internal.fit;

import com.powsybl.faultlocation.internal.math.Cholesky;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** One solution of some equations, under one set of hypotheses. */
public final class Solution<T extends Equations.Evaluation> {

    private final Equations<T> equations;
    private final FreeUnknowns names;
    private final Set<ErrorHypothesis> hypotheses;
    private final Linearization<T> linearization;
    private final boolean converged;
    private final double[] free;
    private final Errors errors;
    private final double[][] slopes;
    private final Cholesky information;
    private final double[] residuals;
    private final double chiSquare;

    /**
     * A quantity as the priors and as the fit know it.
     *
     * @param value its fitted value
     * @param shift by how much the data moved it from its prior
     */
    public record Quantity(double value, double shift, double variance, double priorVariance) {
    }

    /** Why the solver has stopped here. */
    enum Stop {
        /** The step that led here gained nothing of note. */
        LEVEL,
        /** It did, and the next one may not. */
        MOVING,
        /** One step is all that was asked for, and it is taken to first order. */
        FIRST_STEP
    }

    Solution(Equations<T> equations, FreeUnknowns names, Set<ErrorHypothesis> hypotheses, Linearization<T> linearization,
             LeastSquaresProblem.Evaluation optimum, Stop stop) {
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
        residuals = optimum.getResiduals().toArray();
        double[] step = information.solve(projected(residuals));
        double gain = Cholesky.dot(step, projected(residuals), free.length);
        Arrays.setAll(free, k -> free[k] + (gain < 1 || stop == Stop.FIRST_STEP ? step[k] : 0));
        if (stop == Stop.FIRST_STEP) {
            Arrays.setAll(residuals, i -> residuals[i] - IntStream.range(0, step.length).mapToDouble(k -> slopes[k][i] * step[k]).sum());
        }
        errors = linearization.errorsAt(free, 1);
        converged = stop == Stop.LEVEL && !errors.cutShort() || gain + linearization.unknowns().squaredWayTo(errors) < Solver.CONVERGED;
        chiSquare = Cholesky.dot(residuals, residuals, linearization.size());
    }

    private double[] projected(double[] vector) {
        double[] projections = new double[free.length];
        Arrays.setAll(projections, k -> Cholesky.dot(slopes[k], vector, vector.length));
        return projections;
    }

    /** The equations as they were last evaluated. */
    public T evaluation() {
        return linearization.evaluation();
    }

    public Errors errors() {
        return errors;
    }

    public Set<ErrorHypothesis> hypotheses() {
        return hypotheses;
    }

    /** Whether the last step changed nothing of note, or the next one would not. If not, the values are only where the solver gave up. */
    public boolean isConverged() {
        return converged;
    }

    /** A free unknown's value. */
    public double value(Unknown name) {
        return free[names.indexOf(name)];
    }

    /** The share of the leg from its node 1. */
    public double distance() {
        return value(Unknown.DISTANCE);
    }

    /** A free unknown's standard deviation, widened by as much as the residuals exceed theirs. */
    public double sigma(Unknown name) {
        double[] unit = new double[free.length];
        unit[names.indexOf(name)] = 1;
        return Math.sqrt(information.solve(unit)[names.indexOf(name)] * reducedChiSquare());
    }

    /** The real equations, less those that are spent on unknowns without a prior. */
    public int degreesOfFreedom() {
        return linearization.size() - linearization.unknowns().spentEquations();
    }


    /** The chi-square for each degree of freedom, but never less than 1: a lucky fit narrows no interval. */
    public double reducedChiSquare() {
        return Math.max(1, chiSquare / Math.max(1, degreesOfFreedom()));
    }

    /** Minus twice the logarithm of the probability of these hypotheses and these data, up to a constant. */
    public double deviance() {
        return deviance(chiSquare);
    }

    /** The part of the deviance that the covariances add. It is sound only near the solution, since they grow with the fitted signals. */
    public double logDeterminant() {
        return linearization.logDeterminant() + information.logDeterminant();
    }

    private double deviance(double misfit) {
        double prior = hypotheses.stream().mapToDouble(hypothesis -> -2 * Math.log(hypothesis.probability())).sum();
        return equations.deviance(misfit, degreesOfFreedom()) + logDeterminant() + prior;
    }

    /** Goes on from here until the fit comes to rest. */
    public Optional<Solution<T>> refined() {
        return converged ? Optional.of(this) : Solver.solve(equations, hypotheses, free, errors);
    }

    /** Fits again from this solution, with one more hypothesis. */
    public Optional<Solution<T>> with(ErrorHypothesis hypothesis) {
        Set<ErrorHypothesis> more = new TreeSet<>(hypotheses);
        more.add(hypothesis);
        return Solver.solve(equations, more, free, errors);
    }

    /** Fits again with the fault held at a share of the leg. */
    public Optional<Solution<T>> at(double distance) {
        double[] start = free.clone();
        start[names.indexOf(Unknown.DISTANCE)] = distance;
        return Solver.solveInPlace(equations, hypotheses, start);
    }

    /** The real and the imaginary part of a term of the last evaluation. */
    public List<Quantity> quantities(Term term) {
        return linearization.unknowns().linearize(term).stream().map(this::quantity).toList();
    }

    /**
     * The deviance that each further hypothesis would give, to first order and without a fit. This is the score test, and it holds for
     * hypotheses that only add errors {@link Unknowns#under under} their name.
     */
    public Map<ErrorHypothesis, Double> prospects(Collection<ErrorHypothesis> further) {
        Set<ErrorHypothesis> all = new TreeSet<>(hypotheses);
        all.addAll(further);
        Unknowns unknowns = new Unknowns(new Tape(), names.names(), free, errors);
        List<Unknowns.Row> rows = equations.evaluate(unknowns, all).zeros().stream().flatMap(zero -> unknowns.linearize(zero).stream()).toList();
        Map<ErrorHypothesis, Double> deviances = new TreeMap<>();
        unknowns.errorsByHypothesis().forEach((hypothesis, added) -> {
            if (!hypotheses.contains(hypothesis)) {
                devianceWith(added.stream().mapToObj(error -> linearization.effect(rows, error)).toList())
                        .ifPresent(deviance -> deviances.put(hypothesis, deviance - 2 * Math.log(hypothesis.probability())));
            }
        });
        return deviances;
    }

    /** @param effects for each further error, what one standard deviation of it does to the residuals */
    private Optional<Double> devianceWith(List<double[]> effects) {
        List<double[]> absorbed = effects.stream().map(effect -> information.whiten(projected(effect))).toList();
        double[] absorbedResiduals = information.whiten(projected(residuals));
        double[][] normal = new double[effects.size()][effects.size()];
        double[] pull = new double[effects.size()];
        for (int i = 0; i < pull.length; i++) {
            pull[i] = Cholesky.dot(effects.get(i), residuals, linearization.size()) - Cholesky.dot(absorbed.get(i), absorbedResiduals, free.length);
            for (int j = 0; j <= i; j++) {
                normal[i][j] = (i == j ? 1 : 0) + Cholesky.dot(effects.get(i), effects.get(j), linearization.size())
                        - Cholesky.dot(absorbed.get(i), absorbed.get(j), free.length);
            }
        }
        return Cholesky.of(normal).map(factor -> {
            double[] gained = factor.whiten(pull);
            return deviance(Math.max(0, chiSquare - Cholesky.dot(gained, gained, gained.length))) + factor.logDeterminant();
        });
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
