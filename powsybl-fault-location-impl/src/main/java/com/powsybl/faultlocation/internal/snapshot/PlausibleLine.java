package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.internal.math.Cholesky;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The lines that a wrong model may stand for. All of r, x and b may be somewhat off, as with a wrong length or conductor. Besides, one of
 * them, or the whole impedance, may be off by any factor, as with a slip of the pen, a wrong unit or a cable that was left out.
 */
final class PlausibleLine {

    /** The standard deviation of each of r, x and b, as a share. Three of them reach a model that is wrong by three quarters. */
    private static final double SOMEWHAT_OFF = 0.25;

    /** The standard deviation of the one that may be anything, as a multiple of the model's value. */
    private static final double ANY_FACTOR = 100;

    /** The factors on that one from which the search starts: the model's value, and its decimal point slipped either way. */
    private static final List<Double> STARTS = List.of(1.0, 0.1, 10.0);

    /** Even the heaviest bundle has this much resistance for each ohm of impedance, whatever the model says. */
    private static final double LEAST_R_OVER_Z = 0.03;

    /** In ohms. An overhead line has at least the susceptance that this surge impedance gives, whatever the model says. */
    private static final double LARGEST_SURGE_IMPEDANCE = 450;

    /** The mismatch is all but linear in r, x and b, so Gauss-Newton settles in these steps. */
    private static final int STEPS = 6;

    /** The share of the mismatch that the linearization may leave, however fine the readings are. */
    private static final double LINEARIZATION_ERROR = 0.02;

    /** A change of the series impedance and of the shunt susceptance. */
    private record Change(Complex z, double b) {

        PiCircuit applied(PiCircuit line, double times) {
            Complex half = new Complex(0, b * times / 2);
            return new PiCircuit(line.z().add(z.multiply(times)), line.y1().add(half), line.y2().add(half));
        }

        Change times(double factor) {
            return new Change(z.multiply(factor), b * factor);
        }

        /** What it adds to the residuals. */
        double[] effect(PiCircuit line, Readings readings) {
            double[] above = Mismatch.residuals(applied(line, Readings.DERIVATIVE_STEP).twoPort(), readings);
            double[] here = Mismatch.residuals(line.twoPort(), readings);
            for (int row = 0; row < above.length; row++) {
                above[row] = (above[row] - here[row]) / Readings.DERIVATIVE_STEP;
            }
            return above;
        }
    }

    private PlausibleLine() {
    }

    /** The mismatch with a model that may be somewhat off. */
    static Mismatch mismatch(PiCircuit model, Readings readings) {
        return Mismatch.of(model, readings).allowing(somewhatOff(model).stream().map(change -> change.effect(model, readings)).toList());
    }

    /** Whether one of these lines agrees with the readings. */
    static boolean exists(PiCircuit model, Readings readings) {
        return existsNear(model, readings) || Stream.concat(parameters(model).stream(), Stream.of(new Change(model.z(), 0)))
                .anyMatch(free -> STARTS.stream().map(factor -> free.applied(model, factor - 1))
                        .anyMatch(start -> agrees(start, readings,
                                Stream.concat(somewhatOff(start).stream(), Stream.of(free.times(ANY_FACTOR))).toList())));
    }

    /** Whether a line that is only somewhat off does. */
    static boolean existsNear(PiCircuit model, Readings readings) {
        return agrees(model, readings, somewhatOff(model));
    }

    private static List<Change> parameters(PiCircuit model) {
        double impedance = model.z().abs();
        return List.of(new Change(new Complex(Math.max(Math.abs(model.z().getReal()), LEAST_R_OVER_Z * impedance)), 0),
                new Change(new Complex(0, model.z().getImaginary()), 0),
                new Change(Complex.ZERO, Math.max(Math.abs(model.y().getImaginary()), impedance / Math.pow(LARGEST_SURGE_IMPEDANCE, 2))));
    }

    private static List<Change> somewhatOff(PiCircuit model) {
        return parameters(model).stream().map(change -> change.times(SOMEWHAT_OFF)).toList();
    }

    /** Fits the changes, each of which is one standard deviation, and tests what remains. */
    private static boolean agrees(PiCircuit model, Readings readings, List<Change> changes) {
        List<double[]> slack = Mismatch.independent(Arrays.stream(Mismatch.residuals(model.twoPort(), readings))
                .map(residual -> LINEARIZATION_ERROR * residual).toArray());
        double[] sizes = new double[changes.size()];
        PiCircuit line = model;
        double sigmas = Double.NaN;
        for (int step = 0; step < STEPS; step++) {
            Mismatch here = Mismatch.of(line, readings);
            double[] atModel = here.residuals().clone();
            List<double[]> effects = new ArrayList<>();
            for (int k = 0; k < sizes.length; k++) {
                effects.add(changes.get(k).effect(line, readings));
                for (int row = 0; row < atModel.length; row++) {
                    atModel[row] -= effects.get(k)[row] * sizes[k];
                }
            }
            Mismatch linearized = new Mismatch(atModel, here.errors()).allowing(effects).allowing(slack);
            Optional<double[]> weighted = linearized.weighted();
            if (weighted.isEmpty()) {
                // Readings too fine to be weighed say nothing against the line.
                return true;
            }
            sigmas = linearized.sigmas();
            line = model;
            for (int k = 0; k < sizes.length; k++) {
                sizes[k] = -Cholesky.dot(effects.get(k), weighted.get(), atModel.length);
                line = changes.get(k).applied(line, sizes[k]);
            }
        }
        return Significance.isChance(sigmas) && Significance.isChance(mismatch(clipped(model, line), readings).allowing(slack).sigmas());
    }

    /** The line with zero for each of r, x and b that is negative, unless the model's is too. */
    private static PiCircuit clipped(PiCircuit model, PiCircuit line) {
        double r = shortfall(model.z().getReal(), line.z().getReal());
        double x = shortfall(model.z().getImaginary(), line.z().getImaginary());
        double b = shortfall(model.y().getImaginary(), line.y().getImaginary());
        return new Change(new Complex(r, x), b).applied(line, 1);
    }

    private static double shortfall(double model, double fitted) {
        return model < 0 ? 0 : Math.max(0, -fitted);
    }
}
