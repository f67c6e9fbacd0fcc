package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.faultlocation.internal.math.Cholesky;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import com.powsybl.faultlocation.internal.method.Port;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Side 1's readings carried through a model, less side 2's. This tests r, x and b together, so it also finds a wrong model where none of
 * them can be measured alone.
 *
 * @param residuals of side 2's V, P and Q, and of the angle if it was measured
 * @param errors what one standard deviation of each independent error adds to the residuals
 */
record Mismatch(double[] residuals, List<double[]> errors) {

    /** The angle's place among the residuals, after V, P and Q. */
    static final int ANGLE = Readings.ANGLE - Readings.SIDE_2;

    static Mismatch of(PiCircuit model, Readings readings) {
        TwoPort line = model.twoPort();
        double[] residuals = residuals(line, readings);
        List<double[]> errors = new ArrayList<>();
        for (int k = Readings.SIDE_1; k < Readings.SIDE_2; k++) {
            double[] error = readings.derivatives(changed -> residuals(line, changed), residuals, k);
            for (int row = 0; row < error.length; row++) {
                error[row] *= readings.sigmas()[k];
            }
            errors.add(error);
        }
        errors.addAll(independent(Arrays.copyOfRange(readings.sigmas(), Readings.SIDE_2, Readings.SIDE_2 + residuals.length)));
        return new Mismatch(residuals, errors);
    }

    /** An error of its own for each residual. */
    static List<double[]> independent(double[] sigmas) {
        List<double[]> errors = new ArrayList<>();
        for (int row = 0; row < sigmas.length; row++) {
            double[] error = new double[sigmas.length];
            error[row] = sigmas[row];
            errors.add(error);
        }
        return errors;
    }

    static double[] residuals(TwoPort line, Readings readings) {
        Port far = readings.port(Readings.SIDE_1).through(line);
        Complex power = far.power();
        double[] values = readings.values();
        double[] residuals = new double[readings.hasAngle() ? ANGLE + 1 : ANGLE];
        residuals[Readings.V] = far.v().abs() - values[Readings.SIDE_2 + Readings.V];
        residuals[Readings.P] = -power.getReal() - values[Readings.SIDE_2 + Readings.P];
        residuals[Readings.Q] = -power.getImaginary() - values[Readings.SIDE_2 + Readings.Q];
        if (readings.hasAngle()) {
            residuals[ANGLE] = Math.IEEEremainder(-far.v().getArgument() - values[Readings.ANGLE], 2 * Math.PI);
        }
        return residuals;
    }

    /** The same residuals with further errors that may explain them. */
    Mismatch allowing(List<double[]> further) {
        List<double[]> all = new ArrayList<>(errors);
        all.addAll(further);
        return new Mismatch(residuals, all);
    }

    /** What is left when some of side 2's readings are disregarded. */
    Mismatch without(List<Integer> rows) {
        int[] kept = IntStream.range(0, residuals.length).filter(row -> !rows.contains(row)).toArray();
        return new Mismatch(select(residuals, kept), errors.stream().map(error -> select(error, kept)).toList());
    }

    private static double[] select(double[] x, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> x[row]).toArray();
    }

    /** The residuals' size in standard deviations; NaN if the readings allow no such figure. */
    double sigmas() {
        return weighted().map(weighted -> Significance.sigmas(Cholesky.dot(residuals, weighted, residuals.length), residuals.length))
                .orElse(Double.NaN);
    }

    /** The residuals times the inverse of their covariance. Its product with one error is that error's likeliest size. */
    Optional<double[]> weighted() {
        double[][] covariance = new double[residuals.length][residuals.length];
        for (double[] error : errors) {
            for (int row = 0; row < residuals.length; row++) {
                for (int column = 0; column <= row; column++) {
                    covariance[row][column] += error[row] * error[column];
                }
            }
        }
        return Cholesky.of(covariance).map(factor -> factor.solve(residuals));
    }
}
