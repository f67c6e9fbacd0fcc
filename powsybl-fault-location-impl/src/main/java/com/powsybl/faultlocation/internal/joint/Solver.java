package com.powsybl.faultlocation.internal.joint;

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
 * optimizer sees only the three free unknowns; the hundred or so errors follow each of its steps in closed form.
 */
final class Solver {
    /** Sound data take three or four steps. What has not settled after this many fits nothing. */
    private static final int MOST_STEPS = 20;
    /** A step that gains less chi-square than this moves no unknown by a fifth of its standard deviation. */
    private static final double SETTLED = 0.02;
    /** Priors far wider than any answer, in lengths, radians and ohms, which keep an unobservable unknown finite. */
    private static final double[] FREE_SIGMAS = {10, 3, 3000};
    /** A prior this narrow holds the distance in place. */
    private static final double HELD_SIGMA = 1e-4;
    /** The longest step of each, for the first order to hold. */
    private static final double[] LONGEST_STEPS = {0.4, 0.5, Double.POSITIVE_INFINITY};
    /** A fault is sought up to this many lengths beyond either end. */
    private static final double REACH = 2;

    private final Equations equations;
    private final Set<Doubt> doubts;
    private final Tape tape = new Tape();
    private final double[] start;
    private final double[] sigmas;
    private double[] free;
    private double[] errors;
    private Linearization last;
    private boolean started;

    private Solver(Equations equations, Set<Doubt> doubts, double[] start, double[] sigmas, double[] errors) {
        this.equations = equations;
        this.doubts = doubts;
        this.start = start;
        this.sigmas = sigmas;
        this.errors = errors;
        free = start;
    }

    /** Fits from given values of the free unknowns and the errors, unless the equations are degenerate. */
    static Optional<Fit> solve(Equations equations, Set<Doubt> doubts, double[] start, double[] errors) {
        return new Solver(equations, doubts, start, FREE_SIGMAS, errors).solve();
    }

    /** Fits with the distance held where it starts. */
    static Optional<Fit> solveInPlace(Equations equations, Set<Doubt> doubts, double[] start) {
        double[] sigmas = FREE_SIGMAS.clone();
        sigmas[Unknowns.DISTANCE] = HELD_SIGMA;
        return new Solver(equations, doubts, start, sigmas, new double[0]).solve();
    }

    private Optional<Fit> solve() {
        try {
            linearize();
            LeastSquaresProblem problem = new LeastSquaresBuilder().start(start).model(this::model).parameterValidator(this::limit)
                    .target(new double[last.size() + Unknowns.FREE]).checker(Solver::isSettled).maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE).build();
            LeastSquaresProblem.Evaluation optimum = new GaussNewtonOptimizer(GaussNewtonOptimizer.Decomposition.QR).optimize(problem);
            Fit fit = new Fit(doubts, last, optimum, last.size() - equations.spentEquations());
            return Double.isFinite(fit.improbability()) ? Optional.of(fit) : Optional.empty();
        } catch (MathIllegalStateException | MathIllegalArgumentException degenerate) {
            return Optional.empty();
        }
    }

    private void linearize() {
        Unknowns unknowns = new Unknowns(tape, free, errors);
        last = Linearization.of(unknowns, equations.evaluate(unknowns, doubts)).orElseThrow(MathIllegalStateException::new);
    }

    private static boolean isSettled(int iteration, LeastSquaresProblem.Evaluation previous, LeastSquaresProblem.Evaluation current) {
        double chiSquare = current.getCost() * current.getCost();
        double change = Math.abs(previous.getCost() * previous.getCost() - chiSquare);
        return iteration >= MOST_STEPS || change < SETTLED * (1 + chiSquare / 10);
    }

    private RealVector limit(RealVector proposed) {
        double[] point = proposed.toArray();
        double scale = 1;
        for (int k = 0; k < point.length; k++) {
            scale = Math.min(scale, LONGEST_STEPS[k] / Math.abs(point[k] - free[k]));
        }
        for (int k = 0; k < point.length; k++) {
            point[k] = free[k] + scale * (point[k] - free[k]);
        }
        point[Unknowns.DISTANCE] = Math.max(-REACH, Math.min(1 + REACH, point[Unknowns.DISTANCE]));
        return new ArrayRealVector(point, false);
    }

    private Pair<RealVector, RealMatrix> model(RealVector point) {
        if (started) {
            free = point.toArray();
            errors = last.errorsAt(free);
            linearize();
        }
        started = true;
        int size = last.size();
        double[] values = Arrays.copyOf(last.residuals(), size + Unknowns.FREE);
        double[][] jacobian = new double[values.length][Unknowns.FREE];
        for (int k = 0; k < Unknowns.FREE; k++) {
            double[] slopes = last.slopes(k);
            for (int i = 0; i < size; i++) {
                jacobian[i][k] = slopes[i];
            }
            values[size + k] = (free[k] - start[k]) / sigmas[k];
            jacobian[size + k][k] = 1 / sigmas[k];
        }
        return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(jacobian, false));
    }
}
