package com.powsybl.faultlocation.internal.math;

import java.util.Optional;

/**
 * The factor L of a small symmetric matrix {@code L·Lᵀ}. An incident takes some hundred of these; the library's class checks and copies
 * its input each time, and does not offer the half solution that whitens a residual.
 */
public final class Cholesky {
    /** A pivot below this share of its diagonal entry is rounding noise. */
    private static final double SINGULAR = 1e-14;

    private final double[][] lower;

    private Cholesky(double[][] lower) {
        this.lower = lower;
    }

    /** Factors a matrix in place, from its lower triangle, unless it is not positive definite. */
    public static Optional<Cholesky> of(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - dot(row, matrix[j], j)) / matrix[j][j];
            }
            double pivot = row[i] - dot(row, row, i);
            if (!(pivot > SINGULAR * row[i])) {
                return Optional.empty();
            }
            row[i] = Math.sqrt(pivot);
        }
        return Optional.of(new Cholesky(matrix));
    }

    /** The scalar product of the first entries of two vectors. */
    public static double dot(double[] a, double[] b, int count) {
        double even = 0;
        double odd = 0;
        for (int k = 1; k < count; k += 2) {
            even += a[k - 1] * b[k - 1];
            odd += a[k] * b[k];
        }
        return even + odd + (count % 2 == 1 ? a[count - 1] * b[count - 1] : 0);
    }

    /** Solves {@code L·x = b}. */
    public double[] whiten(double[] b) {
        double[] x = new double[b.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = (b[i] - dot(lower[i], x, i)) / lower[i][i];
        }
        return x;
    }

    /** Solves {@code L·Lᵀ·x = b}. */
    public double[] solve(double[] b) {
        double[] x = whiten(b);
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= lower[i][i];
            for (int k = 0; k < i; k++) {
                x[k] -= lower[i][k] * x[i];
            }
        }
        return x;
    }

    /** The logarithm of the matrix's determinant. */
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < lower.length; i++) {
            sum += 2 * Math.log(lower[i][i]);
        }
        return sum;
    }
}
