package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.math.Cholesky;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The equations to first order: {@code w + J·Δ + G·u = 0}, where Δ is a step of the free unknowns and u are the errors in standard
 * deviations. The errors are eliminated, which leaves a least-squares problem in Δ alone, with the covariance {@code C = G·Gᵀ}.
 */
final class Linearization {
    /** A step of more than this in a logarithm leaves the range where the first order holds. */
    private static final double LONGEST_LOG_STEP = 0.5;

    private final Unknowns unknowns;
    private final Equations.Evaluation evaluation;
    private final List<Unknowns.Row> rows;
    private final Cholesky covariance;

    private Linearization(Unknowns unknowns, Equations.Evaluation evaluation, List<Unknowns.Row> rows, Cholesky covariance) {
        this.unknowns = unknowns;
        this.evaluation = evaluation;
        this.rows = rows;
        this.covariance = covariance;
    }

    /** Empty if the equations are degenerate here. */
    static Optional<Linearization> of(Unknowns unknowns, Equations.Evaluation evaluation) {
        List<Unknowns.Row> rows = new ArrayList<>();
        for (Term zero : evaluation.zeros()) {
            rows.addAll(unknowns.linearize(zero));
        }
        double[][] matrix = new double[rows.size()][rows.size()];
        for (int i = 0; i < matrix.length; i += 2) {
            for (int j = 0; j <= i; j += 2) {
                fillBlock(matrix, rows, i, j);
            }
        }
        return Cholesky.of(matrix).map(covariance -> new Linearization(unknowns, evaluation, rows, covariance));
    }

    /** The four covariances of two complex equations. This is the fit's hottest loop, and one pass reads each row half as often. */
    private static void fillBlock(double[][] matrix, List<Unknowns.Row> rows, int i, int j) {
        double[] oneRe = rows.get(i).errors();
        double[] oneIm = rows.get(i + 1).errors();
        double[] otherRe = rows.get(j).errors();
        double[] otherIm = rows.get(j + 1).errors();
        double reRe = 0;
        double reIm = 0;
        double imRe = 0;
        double imIm = 0;
        for (int k = 0; k < oneRe.length; k++) {
            double re = oneRe[k];
            double im = oneIm[k];
            double withRe = otherRe[k];
            double withIm = otherIm[k];
            reRe += re * withRe;
            reIm += re * withIm;
            imRe += im * withRe;
            imIm += im * withIm;
        }
        matrix[i][j] = reRe;
        matrix[i][j + 1] = reIm;
        matrix[i + 1][j] = imRe;
        matrix[i + 1][j + 1] = imIm;
    }

    int size() {
        return rows.size();
    }

    Unknowns unknowns() {
        return unknowns;
    }

    Equations.Evaluation evaluation() {
        return evaluation;
    }

    /** That of the covariance in the units of the records: a ratio that shrinks the measurements must not seem to explain them better. */
    double logDeterminant() {
        return covariance.logDeterminant() - 4 * evaluation.logScale();
    }

    private double[] whitened(ToDoubleFunction<Unknowns.Row> entry) {
        return covariance.whiten(column(entry));
    }

    private double[] column(ToDoubleFunction<Unknowns.Row> entry) {
        double[] column = new double[rows.size()];
        for (int i = 0; i < column.length; i++) {
            column[i] = entry.applyAsDouble(rows.get(i));
        }
        return column;
    }

    /** The residuals, made independent and of unit variance. */
    double[] residuals() {
        return whitened(Unknowns.Row::offset);
    }

    /** Their derivatives with respect to one free unknown. */
    double[] slopes(int free) {
        return whitened(row -> row.free()[free]);
    }

    /** Their covariances with another quantity. */
    double[] covariances(Unknowns.Row quantity) {
        return whitened(row -> Cholesky.dot(row.errors(), quantity.errors(), quantity.errors().length));
    }

    /**
     * The most probable errors that satisfy the equations at other values of the free unknowns.
     *
     * @param damping the share of the way from their present values to go
     */
    Errors errorsAt(double[] free, double damping) {
        double[] step = new double[unknowns.freeCount()];
        Arrays.setAll(step, k -> free[k] - unknowns.freeValue(k));
        double[] multipliers = covariance.solve(column(row -> row.offset() + Cholesky.dot(row.free(), step, step.length)));
        double[] errors = new double[unknowns.count()];
        for (int i = 0; i < multipliers.length; i++) {
            double[] row = rows.get(i).errors();
            for (int k = 0; k < errors.length; k++) {
                errors[k] -= multipliers[i] * row[k];
            }
        }
        for (int k = 0; k < errors.length; k++) {
            errors[k] = unknowns.value(k) + damping * (errors[k] * unknowns.sigma(k) - unknowns.value(k));
            if (unknowns.isLogarithmic(k)) {
                errors[k] = Math.max(unknowns.value(k) - LONGEST_LOG_STEP, Math.min(unknowns.value(k) + LONGEST_LOG_STEP, errors[k]));
            }
        }
        return unknowns.named(errors);
    }
}
