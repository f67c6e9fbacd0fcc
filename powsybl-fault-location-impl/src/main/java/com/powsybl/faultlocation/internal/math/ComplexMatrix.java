package com.powsybl.faultlocation.internal.math;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A small square matrix of complex numbers. */
public final class ComplexMatrix {

    private final ZMatrixRMaj entries;

    public ComplexMatrix(int size) {
        this(new ZMatrixRMaj(size, size));
    }

    private ComplexMatrix(ZMatrixRMaj entries) {
        this.entries = entries;
    }

    public Complex get(int row, int column) {
        return new Complex(entries.getReal(row, column), entries.getImag(row, column));
    }

    public void add(int row, int column, Complex value) {
        entries.set(row, column, entries.getReal(row, column) + value.getReal(), entries.getImag(row, column) + value.getImaginary());
    }

    /** Adds an admittance between two nodes. */
    public void connect(int one, int other, Complex admittance) {
        add(one, one, admittance);
        add(other, other, admittance);
        add(one, other, admittance.negate());
        add(other, one, admittance.negate());
    }

    public ComplexMatrix copy() {
        return new ComplexMatrix(entries.copy());
    }

    /** @throws SingularMatrixException if it has none */
    public ComplexMatrix inverse() {
        ZMatrixRMaj inverse = entries.copy();
        if (!CommonOps_ZDRM.invert(inverse)) {
            throw new SingularMatrixException();
        }
        return new ComplexMatrix(inverse);
    }

    /** The product with a column. */
    public Complex[] times(IntFunction<Complex> column) {
        int size = entries.numRows;
        ZMatrixRMaj vector = new ZMatrixRMaj(size, 1);
        for (int row = 0; row < size; row++) {
            Complex value = column.apply(row);
            vector.set(row, 0, value.getReal(), value.getImaginary());
        }
        ZMatrixRMaj product = new ZMatrixRMaj(size, 1);
        CommonOps_ZDRM.mult(entries, vector, product);
        return IntStream.range(0, size).mapToObj(row -> new Complex(product.getReal(row, 0), product.getImag(row, 0))).toArray(Complex[]::new);
    }
}
