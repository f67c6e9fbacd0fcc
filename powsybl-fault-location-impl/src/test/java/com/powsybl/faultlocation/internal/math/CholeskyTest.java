package com.powsybl.faultlocation.internal.math;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

import java.util.Random;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class CholeskyTest {
    @Test
    void agreesWithAnLuDecomposition() {
        Random random = new Random(1);
        for (int size = 1; size < 28; size++) {
            int columns = size + 3;
            RealMatrix factor = MatrixUtils.createRealMatrix(Stream.generate(() -> random.doubles(columns, -1, 1).toArray()).limit(size)
                    .toArray(double[][]::new));
            RealMatrix matrix = factor.multiply(factor.transpose());
            double[] right = random.doubles(size, -1, 1).toArray();
            LUDecomposition reference = new LUDecomposition(matrix);
            double[] solution = reference.getSolver().solve(new ArrayRealVector(right)).toArray();

            Cholesky cholesky = Cholesky.of(matrix.getData()).orElseThrow();
            assertArrayEquals(solution, cholesky.solve(right), 1e-8);
            assertEquals(Math.log(reference.getDeterminant()), cholesky.logDeterminant(), 1e-8);
            assertEquals(new ArrayRealVector(right).dotProduct(new ArrayRealVector(solution)),
                    Math.pow(new ArrayRealVector(cholesky.whiten(right)).getNorm(), 2), 1e-8);
        }
    }

    @Test
    void refusesWhatIsNotPositiveDefinite() {
        assertTrue(Cholesky.of(new double[][] {{1}, {2, 4}}).isEmpty());
        assertTrue(Cholesky.of(new double[][] {{1}, {0, Double.NaN}}).isEmpty());
    }
}
