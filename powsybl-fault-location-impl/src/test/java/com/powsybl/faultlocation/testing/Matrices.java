package com.powsybl.faultlocation.testing;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldMatrix;

/** Small complex matrices. */
final class Matrices {

    private static final int TERMS = 24;

    @FunctionalInterface
    interface Entries {
        Complex at(int row, int column);
    }

    private Matrices() {
    }

    static FieldMatrix<Complex> of(int size, Entries entries) {
        Complex[][] data = new Complex[size][size];
        for (int k = 0; k < size * size; k++) {
            data[k / size][k % size] = entries.at(k / size, k % size);
        }
        return new Array2DRowFieldMatrix<>(data, false);
    }

    static FieldMatrix<Complex> identity(int size) {
        return of(size, (row, column) -> row == column ? Complex.ONE : Complex.ZERO);
    }

    /** The phase matrix that has these sequence values. */
    static FieldMatrix<Complex> balanced(Complex positive, Complex zero) {
        Complex mutual = zero.subtract(positive).divide(3);
        return of(3, (row, column) -> row == column ? mutual.add(positive) : mutual);
    }

    /** The block of 3 by 3 at a place that is counted in blocks. */
    static FieldMatrix<Complex> block(FieldMatrix<Complex> m, int row, int column) {
        return m.getSubMatrix(3 * row, 3 * row + 2, 3 * column, 3 * column + 2);
    }

    /** The matrix that takes (V, I) to (−Z·I, −Y·V). */
    static FieldMatrix<Complex> telegraph(FieldMatrix<Complex> z, FieldMatrix<Complex> y) {
        int n = z.getRowDimension();
        return of(2 * n, (row, column) -> row < n == column < n ? Complex.ZERO : (row < n ? z : y).getEntry(row % n, column % n).negate());
    }

    /** exp(m·factor), by its series. */
    static FieldMatrix<Complex> exp(FieldMatrix<Complex> m, double factor) {
        FieldMatrix<Complex> term = identity(m.getRowDimension());
        FieldMatrix<Complex> sum = term;
        for (int k = 1; k < TERMS; k++) {
            term = term.multiply(m).scalarMultiply(new Complex(factor / k));
            sum = sum.add(term);
        }
        return sum;
    }
}
