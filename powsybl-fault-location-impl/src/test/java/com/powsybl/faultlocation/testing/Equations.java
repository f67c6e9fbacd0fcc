package com.powsybl.faultlocation.testing;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldMatrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Linear complex equations, whose unknowns come in threes, one for each phase. They are solved here, because the library's complex decomposition
 * does not pivot by size, and its real one spends its time on a grid's many zeros.
 */
final class Equations {

    /** The column of the right-hand side. */
    private static final int RIGHT = -1;

    private record Entry(int row, int column, Complex value) {
    }

    private final List<Entry> entries = new ArrayList<>();
    private int size;

    Equations copy() {
        Equations copy = new Equations();
        copy.entries.addAll(entries);
        copy.size = size;
        return copy;
    }

    /** Adds three unknowns and their three rows, and returns the first one's index. */
    int newPhases() {
        size += 3;
        return size - 3;
    }

    void add(int row, int column, Complex value) {
        entries.add(new Entry(row, column, value));
    }

    /** Adds a block of 3 by 3. */
    void add(int row, int column, FieldMatrix<Complex> block) {
        for (int k = 0; k < 9; k++) {
            add(row + k / 3, column + k % 3, block.getEntry(k / 3, k % 3));
        }
    }

    /** Adds the same factor for each phase. */
    void addDiagonal(int row, int column, double factor) {
        for (int phase = 0; phase < 3; phase++) {
            add(row + phase, column + phase, new Complex(factor));
        }
    }

    void addRight(int row, Complex value) {
        add(row, RIGHT, value);
    }

    /** Gaussian elimination with partial pivoting. A row holds real and imaginary parts in turn, and ends with its right-hand side. */
    Complex[] solve() {
        double[][] rows = new double[size][2 * size + 2];
        for (Entry entry : entries) {
            int column = entry.column == RIGHT ? size : entry.column;
            rows[entry.row][2 * column] += entry.value.getReal();
            rows[entry.row][2 * column + 1] += entry.value.getImaginary();
        }
        for (int k = 0; k < size; k++) {
            int best = k;
            for (int row = k + 1; row < size; row++) {
                best = magnitude(rows[row], k) > magnitude(rows[best], k) ? row : best;
            }
            double[] pivot = rows[best];
            if (!(magnitude(pivot, k) > 0)) {
                throw new IllegalStateException("The grid's equations have no single solution");
            }
            rows[best] = rows[k];
            rows[k] = pivot;
            for (int row = k + 1; row < size; row++) {
                eliminate(rows[row], pivot, k, k + 1);
            }
        }
        for (int k = size - 1; k > 0; k--) {
            for (int row = 0; row < k; row++) {
                eliminate(rows[row], rows[k], k, size);
            }
        }
        Complex[] x = new Complex[size];
        Arrays.setAll(x, k -> entry(rows[k], size).divide(entry(rows[k], k)));
        return x;
    }

    /** Subtracts the multiple of the pivot row that would clear a column, from the column {@code from} on. */
    private static void eliminate(double[] row, double[] pivot, int column, int from) {
        if (magnitude(row, column) > 0) {
            Complex factor = entry(row, column).divide(entry(pivot, column));
            for (int k = 2 * from; k < row.length; k += 2) {
                row[k] -= factor.getReal() * pivot[k] - factor.getImaginary() * pivot[k + 1];
                row[k + 1] -= factor.getReal() * pivot[k + 1] + factor.getImaginary() * pivot[k];
            }
        }
    }

    private static Complex entry(double[] row, int column) {
        return new Complex(row[2 * column], row[2 * column + 1]);
    }

    private static double magnitude(double[] row, int column) {
        return Math.abs(row[2 * column]) + Math.abs(row[2 * column + 1]);
    }
}
