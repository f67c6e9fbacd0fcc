package com.powsybl.faultlocation.internal.fit;

import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.GaussNewtonOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/**
 * Minimizes the sum of the squared errors, each in its standard deviations, subject to the equations: the Gauss-Helmert method. The
 * optimizer sees only the few free unknowns; the hundred or more errors follow each of its steps in closed form.
 */
public final class Solver<T extends Equations.Evaluation> {

    /** Sound data take two or three steps. After this many, the fit has not converged. */
    private static final int MOST_STEPS = 30;

    /** A fit that is still moving after this many steps swings about a bend in the equations, such as a cable's joint. Half steps calm it. */
    private static final int FULL_STEPS = 8;

    /** A step that gains less chi-square than this moves no unknown by a fifth of its standard deviation. */
    static final double CONVERGED = 0.02;

    private final Equations<T> equations;
    private final FreeUnknowns names;
    private final Set<ErrorHypothesis> hypotheses;
    private final Tape tape = new Tape();
    private final double[] start;
    private final boolean heldInPlace;
    private double[] free;
    private Errors errors;
    private Linearization<T> last;
    private int steps;
    private Solution<T> fit;

    private Solver(Equations<T> equations, Set<ErrorHypothesis> hypotheses, double[] start, Errors errors, boolean heldInPlace) {
        this.equations = equations;
        this.hypotheses = hypotheses;
        this.start = start;
        this.errors = errors;
        this.heldInPlace = heldInPlace;
        names = equations.free();
        free = start;
    }

    /** Fits from a share of the leg, unless the equations are degenerate. */
    public static <T extends Equations.Evaluation> Optional<Solution<T>> solve(Equations<T> equations, Set<ErrorHypothesis> hypotheses,
            double distance) {
        return solve(equations, hypotheses, equations.free().start(distance), Errors.NONE);
    }

    /** Fits from given values of the free unknowns and the errors. */
    static <T extends Equations.Evaluation> Optional<Solution<T>> solve(Equations<T> equations, Set<ErrorHypothesis> hypotheses, double[] start,
            Errors errors) {
        return new Solver<>(equations, hypotheses, start, errors, false).solve(false);
    }

    /** Fits with the distance held where it starts. */
    static <T extends Equations.Evaluation> Optional<Solution<T>> solveInPlace(Equations<T> equations, Set<ErrorHypothesis> hypotheses,
            double[] start) {
        return new Solver<>(equations, hypotheses, start, Errors.NONE, true).solve(false);
    }

    /**
     * Takes the first step of a fit from the errors of another. That gives the deviance well enough to drop a hopeless fit, and
     * {@link Solution#refined} goes on from it.
     */
    public static <T extends Equations.Evaluation> Optional<Solution<T>> firstStep(Equations<T> equations, Set<ErrorHypothesis> hypotheses,
                                                                                   double distance, Errors errors) {
        return new Solver<>(equations, hypotheses, equations.free().start(distance), errors, false).solve(true);
    }

    private Optional<Solution<T>> solve(boolean oneStep) {
        try {
            linearize();
            LeastSquaresProblem problem = new LeastSquaresBuilder().start(start).model(this::model).parameterValidator(this::limit)
                    .target(new double[last.size() + start.length]).checker(this::isDone).maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE).build();
            if (oneStep) {
                fit = new Solution<>(equations, names, hypotheses, last, problem.evaluate(problem.getStart()), Solution.Stop.FIRST_STEP);
            } else {
                new GaussNewtonOptimizer(GaussNewtonOptimizer.Decomposition.QR).optimize(problem);
            }
            return Double.isFinite(fit.deviance()) ? Optional.of(fit) : Optional.empty();
        } catch (MathIllegalStateException | MathIllegalArgumentException degenerate) {
            return Optional.empty();
        }
    }

    private void linearize() {
        Unknowns unknowns = new Unknowns(tape, names.names(), free, errors);
        last = Linearization.of(unknowns, equations.evaluate(unknowns, hypotheses)).orElseThrow(MathIllegalStateException::new);
    }

    private boolean isDone(int iteration, LeastSquaresProblem.Evaluation previous, LeastSquaresProblem.Evaluation current) {
        double chiSquare = current.getCost() * current.getCost();
        boolean level = Math.abs(previous.getCost() * previous.getCost() - chiSquare) < CONVERGED * (1 + chiSquare / 10);
        fit = new Solution<>(equations, names, hypotheses, last, current, level ? Solution.Stop.LEVEL : Solution.Stop.MOVING);
        return fit.isConverged() || iteration >= MOST_STEPS;
    }

    private double damping() {
        return steps > FULL_STEPS ? 0.5 : 1;
    }

    private RealVector limit(RealVector proposed) {
        double[] point = proposed.toArray();
        double scale = damping();
        for (int k = 0; k < point.length; k++) {
            scale = Math.min(scale, names.longestStep(k) / Math.abs(point[k] - free[k]));
        }
        for (int k = 0; k < point.length; k++) {
            point[k] = free[k] + scale * (point[k] - free[k]);
        }
        int distance = names.indexOf(Unknown.DISTANCE);
        point[distance] = names.withinReach(point[distance]);
        return new ArrayRealVector(point, false);
    }

    private Pair<RealVector, RealMatrix> model(RealVector point) {
        if (steps > 0) {
            free = point.toArray();
            errors = last.errorsAt(free, damping());
            linearize();
        }
        steps++;
        int size = last.size();
        double[] values = Arrays.copyOf(last.residuals(), size + free.length);
        double[][] jacobian = new double[values.length][free.length];
        for (int k = 0; k < free.length; k++) {
            double[] slopes = last.slopes(k);
            for (int i = 0; i < size; i++) {
                jacobian[i][k] = slopes[i];
            }
            double sigma = names.priorSigma(k, heldInPlace);
            values[size + k] = (free[k] - start[k]) / sigma;
            jacobian[size + k][k] = 1 / sigma;
        }
        return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(jacobian, false));
    }
}
