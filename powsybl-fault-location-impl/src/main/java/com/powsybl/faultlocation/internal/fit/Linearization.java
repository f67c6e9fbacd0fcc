package com.powsybl.faultlocation.internal.fit;

import com.powsybl.faultlocation.internal.math.Cholesky;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The equations to first order: {@code w + J·Δ + G·u = 0}, where Δ is a step of the free unknowns and u are the errors in standard
 * deviations. The errors are eliminated, which leaves a least-squares problem in Δ alone, with the covariance {@code C = G·Gᵀ}.
 */
final class Linearization<T extends Equations.Evaluation> {
    /** A step of more than this in a logarithm leaves the range where the first order holds. */
    private static final double LONGEST_LOG_STEP = 0.5;

    private final Unknowns unknowns;
    private final T evaluation;
    private final List<Unknowns.Row> rows;
    private final Cholesky covariance;

    private Linearization(Unknowns unknowns, T evaluation, List<Unknowns.Row> rows, Cholesky covariance) {
        this.unknowns = unknowns;
        this.evaluation = evaluation;
        this.rows = rows;
        this.covariance = covariance;
    }

    /** Empty if the equations are degenerate here. */
    static <T extends Equations.Evaluation> Optional<Linearization<T>> of(Unknowns unknowns, T evaluation) {
        List<Unknowns.Row> rows = new ArrayList<>();
        for (Term zero : evaluation.zeros()) {
            rows.addAll(unknowns.linearize(zero));
        }
        long[] blocks = IntStream.range(0, rows.size() / 2).mapToLong(k -> blocks(rows.get(2 * k).errors()) | blocks(rows.get(2 * k + 1).errors()))
                .toArray();
        double[][] matrix = new double[rows.size()][rows.size()];
        for (int i = 0; i < matrix.length; i += 2) {
            for (int j = 0; j <= i; j += 2) {
                fillBlock(matrix, rows, i, j, blocks[i / 2] & blocks[j / 2]);
            }
        }
        return Cholesky.of(matrix).map(covariance -> new Linearization<>(unknowns, evaluation, rows, covariance));
    }

    /** The errors are cut into 64 runs of this length. */
    private static int run(double[] errors) {
        return errors.length / Long.SIZE + 1;
    }

    /** A bit for each run in which a row has an error. In a network, most equations share few. */
    private static long blocks(double[] errors) {
        long blocks = 0;
        int run = run(errors);
        for (int from = 0, bit = 0; from < errors.length; from += run, bit++) {
            int end = Math.min(errors.length, from + run);
            int k = from;
            while (k < end && errors[k] == 0) {
                k++;
            }
            blocks |= k < end ? 1L << bit : 0;
        }
        return blocks;
    }

    /** The four covariances of two complex equations. This is the fit's hottest loop, and one pass reads each row half as often. */
    private static void fillBlock(double[][] matrix, List<Unknowns.Row> rows, int i, int j, long shared) {
        double[] oneRe = rows.get(i).errors();
        double[] oneIm = rows.get(i + 1).errors();
        double[] otherRe = rows.get(j).errors();
        double[] otherIm = rows.get(j + 1).errors();
        double reRe = 0;
        double reIm = 0;
        double imRe = 0;
        double imIm = 0;
        int run = run(oneRe);
        // Adding the lowest bit carries through its unbroken row of bits, which are then summed in one pass.
        for (long left = shared; left != 0; left &= left + Long.lowestOneBit(left)) {
            int end = Math.min(oneRe.length, run * Long.numberOfTrailingZeros(left + Long.lowestOneBit(left)));
            for (int k = run * Long.numberOfTrailingZeros(left); k < end; k++) {
                double re = oneRe[k];
                double im = oneIm[k];
                double withRe = otherRe[k];
                double withIm = otherIm[k];
                reRe += re * withRe;
                reIm += re * withIm;
                imRe += im * withRe;
                imIm += im * withIm;
            }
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

    T evaluation() {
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

    /** What one standard deviation of an error does to them, given the rows of an evaluation that has that error. */
    double[] effect(List<Unknowns.Row> wider, int error) {
        double[] column = new double[wider.size()];
        Arrays.setAll(column, row -> wider.get(row).errors()[error]);
        return covariance.whiten(column);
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
        boolean cutShort = false;
        for (int k = 0; k < errors.length; k++) {
            errors[k] = unknowns.value(k) + damping * (errors[k] * unknowns.sigma(k) - unknowns.value(k));
            if (unknowns.isLogarithmic(k) && Math.abs(errors[k] - unknowns.value(k)) > LONGEST_LOG_STEP) {
                cutShort = true;
                errors[k] = unknowns.value(k) + Math.copySign(LONGEST_LOG_STEP, errors[k] - unknowns.value(k));
            }
        }
        return unknowns.named(errors, cutShort);
    }
}
