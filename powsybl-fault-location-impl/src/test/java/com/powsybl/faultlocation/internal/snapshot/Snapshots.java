package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;

/** Steady states of lines, from the circuit's own laws. */
final class Snapshots {

    static final FaultLocationParameters DEFAULTS = new FaultLocationParameters();
    static final PiCircuit MODEL = pi(3, 30, 0, 1e-4, 0, 1e-4);

    private Snapshots() {
    }

    /** A line's true equivalent pi, and the voltages at its ends. */
    record State(PiCircuit pi, double v1, double v2, double degrees) {

        /** V, P and Q of both ends, by Kirchhoff's laws on the pi. */
        double[] readings() {
            Complex u1 = ComplexUtils.polar2Complex(v1, Math.toRadians(degrees));
            Complex u2 = new Complex(v2);
            Complex series = u1.subtract(u2).divide(pi.z());
            Complex s1 = u1.multiply(series.add(pi.y1().multiply(u1)).conjugate());
            Complex s2 = u2.multiply(series.negate().add(pi.y2().multiply(u2)).conjugate());
            return new double[] {v1, s1.getReal(), s1.getImaginary(), v2, s2.getReal(), s2.getImaginary()};
        }
    }

    /** A drawn distributed line: its totals, and a state of its equivalent pi by the textbook's hyperbolic functions. */
    record Draw(PiCircuit totals, State state) {

        static Draw of(Random random) {
            double km = random.nextDouble(10, 300);
            Complex z = new Complex(random.nextDouble(0.02, 0.1), random.nextDouble(0.28, 0.42)).multiply(km);
            Complex y = new Complex(0, random.nextDouble(2.6e-6, 4.2e-6) * km);
            Complex gamma = z.multiply(y).sqrt();
            Complex half = y.multiply(gamma.divide(2).tanh()).divide(gamma);
            double degrees = random.nextDouble(0.01, 0.09) * km * (random.nextBoolean() ? 1 : -1);
            double v1 = random.nextDouble(395, 410);
            return new Draw(new PiCircuit(z, y.divide(2), y.divide(2)), new State(new PiCircuit(z.multiply(gamma.sinh()).divide(gamma), half, half),
                    v1, v1 * (1 + random.nextDouble(-2e-4, 2e-4) * km), degrees));
        }
    }

    static LineEstimate estimate(LineSnapshot snapshot, FaultLocationParameters parameters) {
        return SnapshotEstimator.estimate(snapshot, parameters, Accuracy.defaults(parameters));
    }

    static PiCircuit pi(double r, double x, double g1, double b1, double g2, double b2) {
        return new PiCircuit(new Complex(r, x), new Complex(g1, b1), new Complex(g2, b2));
    }

    static PiCircuit scaled(PiCircuit pi, double xFactor, double bFactor) {
        return new PiCircuit(new Complex(pi.z().getReal(), pi.z().getImaginary() * xFactor), pi.y1().multiply(bFactor), pi.y2().multiply(bFactor));
    }

    /** Measurements that state an error as a share of S, and half of it for V; with a source of noise, they have it too. */
    static LineSnapshot measured(State state, PiCircuit model, double share, double angleSigma, Random noise) {
        double[] x = state.readings();
        BinaryOperator<Double> noisy = (value, sigma) -> value + (noise == null ? 0 : sigma * noise.nextGaussian());
        IntFunction<LineSnapshot.End> end = k -> {
            double sigma = share * Math.hypot(x[k + 1], x[k + 2]);
            return new LineSnapshot.End(new LineSnapshot.Reading(noisy.apply(x[k], x[k] * share / 2), x[k] * share / 2),
                    new LineSnapshot.Reading(noisy.apply(x[k + 1], sigma), sigma), new LineSnapshot.Reading(noisy.apply(x[k + 2], sigma), sigma),
                    angleSigma > 0 ? new LineSnapshot.Reading(noisy.apply(k == 0 ? state.degrees : 0, angleSigma), angleSigma)
                            : LineSnapshot.Reading.MISSING);
        };
        return new LineSnapshot("L", EstimateSource.MEASUREMENTS, end.apply(0), end.apply(3), model);
    }
}
