package com.powsybl.faultlocation.testing;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

import java.util.stream.IntStream;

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

    /** The matrix that takes (V, I) to (−Z·I, −Y·V). */
    static FieldMatrix<Complex> telegraph(FieldMatrix<Complex> z, FieldMatrix<Complex> y) {
        return of(6, (row, column) -> row < 3 == column < 3 ? Complex.ZERO : (row < 3 ? z : y).getEntry(row % 3, column % 3).negate());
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

    /** Solves m·x = right as a real system, because the library's complex decomposition does not pivot by size. */
    static Complex[] solve(FieldMatrix<Complex> m, Complex[] right) {
        int n = right.length;
        RealMatrix real = MatrixUtils.createRealMatrix(2 * n, 2 * n);
        double[] vector = new double[2 * n];
        for (int row = 0; row < n; row++) {
            vector[2 * row] = right[row].getReal();
            vector[2 * row + 1] = right[row].getImaginary();
            for (int column = 0; column < n; column++) {
                Complex x = m.getEntry(row, column);
                real.setSubMatrix(new double[][] {{x.getReal(), -x.getImaginary()}, {x.getImaginary(), x.getReal()}}, 2 * row, 2 * column);
            }
        }
        RealVector x = new LUDecomposition(real, 0).getSolver().solve(MatrixUtils.createRealVector(vector));
        return IntStream.range(0, n).mapToObj(k -> new Complex(x.getEntry(2 * k), x.getEntry(2 * k + 1))).toArray(Complex[]::new);
    }
}
