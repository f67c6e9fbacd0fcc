package com.powsybl.faultlocation.internal.sequence;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The impedance matrix of one sequence network, row by row, from a sparse LU of its admittances. Any number of threads may ask at once. */
public final class Impedances {

    private final int[] places;
    private final LuUpLooking_DSCC factors = new LuUpLooking_DSCC(null);

    /** A term of the admittance matrix, in siemens. Those at one place add up. */
    record Entry(int row, int column, Complex siemens) {
    }

    /** The volts at one node for an ampere into each node. */
    public final class Row {

        private final double[] parts;

        private Row(double[] parts) {
            this.parts = parts;
        }

        public Complex get(int node) {
            return new Complex(parts[2 * places[node]], parts[2 * places[node] + 1]);
        }
    }

    /**
     * Factors j·Yᵀ as a real matrix of twice the size. The transpose gives rows of the inverse, and j puts the susceptances on the diagonal,
     * where the pivots keep to the order.
     *
     * @param places each node's place in the order of elimination
     */
    Impedances(int[] places, List<Entry> entries) {
        this.places = places;
        Map<List<Integer>, Complex> sums = new LinkedHashMap<>();
        entries.forEach(entry -> sums.merge(List.of(2 * places[entry.column], 2 * places[entry.row]), entry.siemens, Complex::add));
        DMatrixSparseTriplet matrix = new DMatrixSparseTriplet(2 * places.length, 2 * places.length, 4 * sums.size());
        sums.forEach((at, y) -> {
            matrix.addItem(at.get(0), at.get(1), -y.getImaginary());
            matrix.addItem(at.get(0), at.get(1) + 1, -y.getReal());
            matrix.addItem(at.get(0) + 1, at.get(1), y.getReal());
            matrix.addItem(at.get(0) + 1, at.get(1) + 1, -y.getImaginary());
        });
        if (!factors.decompose(DConvertMatrixStruct.convert(matrix, (DMatrixSparseCSC) null))) {
            throw new SingularMatrixException();
        }
    }

    public Row row(int node) {
        double[] parts = new double[2 * places.length];
        parts[factors.getPinv()[2 * places[node] + 1]] = 1;
        TriangularSolver_DSCC.solveL(factors.getL(), parts);
        TriangularSolver_DSCC.solveU(factors.getU(), parts);
        return new Row(parts);
    }
}
