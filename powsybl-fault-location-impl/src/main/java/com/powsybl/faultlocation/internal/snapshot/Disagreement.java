package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import com.powsybl.faultlocation.internal.method.Port;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

import java.util.Arrays;

/**
 * How far a model is from a snapshot. Side 1's state is carried through the model and held against side 2's. This tests r, x and b
 * together, so it also finds a wrong model where none of them can be measured alone.
 */
final class Disagreement {

    /** Beyond this χ² the tail's probability nears a double's rounding, and its asymptote takes over. */
    private static final double FAR_TAIL = 50;

    private Disagreement() {
    }

    /** The number of standard deviations that one normal error exceeds as rarely as chance gives this mismatch. */
    static double of(PiCircuit model, Observations observed) {
        TwoPort line = model.twoPort();
        int count = observed.hasAngle() ? 4 : 3;
        double[] predicted = side2(line, observed);
        double[][] slopes = new double[Observations.SIDE_2][];
        Arrays.setAll(slopes, k -> observed.derivatives(o -> side2(line, o), k));

        // In units of side 2's standard deviations, the covariance of the mismatch is I + K·Kᵀ.
        double[] mismatch = new double[count];
        double[][] k = new double[count][slopes.length];
        for (int row = 0; row < count; row++) {
            int index = Observations.SIDE_2 + row;
            double difference = predicted[row] - observed.values()[index];
            mismatch[row] = (index == Observations.ANGLE ? Math.IEEEremainder(difference, 2 * Math.PI) : difference) / observed.sigmas()[index];
            for (int column = 0; column < slopes.length; column++) {
                k[row][column] = slopes[column][row] * observed.sigmas()[column] / observed.sigmas()[index];
            }
        }
        RealMatrix spread = MatrixUtils.createRealMatrix(k);
        RealMatrix covariance = spread.multiply(spread.transpose()).add(MatrixUtils.createRealIdentityMatrix(count));
        RealVector vector = MatrixUtils.createRealVector(mismatch);
        DecompositionSolver solver = new LUDecomposition(covariance).getSolver();
        return solver.isNonSingular() ? sigmas(vector.dotProduct(solver.solve(vector)), count) : Double.NaN;
    }

    private static double[] side2(TwoPort line, Observations observed) {
        Port far = observed.port(0).through(line);
        Complex power = far.power();
        return new double[] {far.v().abs(), -power.getReal(), -power.getImaginary(), -far.v().getArgument()};
    }

    private static double sigmas(double chiSquare, int freedom) {
        if (!(chiSquare >= 0)) {
            return Double.NaN;
        }
        if (chiSquare < FAR_TAIL) {
            return Math.sqrt(2) * Erf.erfcInv(Gamma.regularizedGammaQ(freedom / 2.0, chiSquare / 2));
        }
        // Equal tails: z²/2 + ln(z²/2)/2 + ln Γ(1/2) = χ²/2 − (k/2 − 1)·ln(χ²/2) + ln Γ(k/2).
        double right = chiSquare - (freedom - 2) * Math.log(chiSquare / 2) + 2 * (Gamma.logGamma(freedom / 2.0) - Gamma.logGamma(0.5));
        return Math.sqrt(right - Math.log((right - Math.log(right / 2)) / 2));
    }
}
