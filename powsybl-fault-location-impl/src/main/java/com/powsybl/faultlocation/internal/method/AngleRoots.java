package com.powsybl.faultlocation.internal.method;

import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** The synchronization angles, in radians, at which the shunt of a line in steady state is a pure susceptance. */
public final class AngleRoots {

    /** A coefficient below this share of the apparent power is only rounding error. The load state then fits every angle. */
    private static final double ROUNDING_ERROR = 1e-11;

    /** The step in radians for derivatives: far above rounding, far below the angle across a loaded line. */
    private static final double ANGLE_STEP = 1e-5;

    /** In radians: how far from its start a root is sought. The load angle across a line is normally smaller. */
    private static final double SEARCH_RANGE = 0.7;

    /** In radians. Newton's method converges quadratically, so the step after one of this size is below the rounding error. */
    private static final double ANGLE_TOLERANCE = 1e-9;

    private AngleRoots() {
    }

    /**
     * The paper's first equation: the shunt takes no active power, {@code Re{(IS·e + IR)·conj(VS·e + VR)} = 0}.
     *
     * @return both roots; the angle of the smallest residual alone if there is no root; nothing if every angle fits
     */
    public static List<Double> byActivePower(Port s, Port r, double share) {
        Port weightedS = weighted(s, share);
        Port weightedR = weighted(r, 1 - share);
        Complex cross = weightedR.v().multiply(s.i().conjugate()).add(r.i().multiply(weightedS.v().conjugate()));
        double a1 = cross.getImaginary();
        double a2 = cross.getReal();
        double a3 = weightedS.power().getReal() + weightedR.power().getReal();
        double amplitude = cross.abs();
        if (!(amplitude > ROUNDING_ERROR * (s.power().abs() + r.power().abs()))) {
            return List.of();
        }
        // A1·sin δ + A2·cos δ + A3 = 0 in amplitude and phase, which also holds at 180°.
        double phase = Math.atan2(a1, a2);
        if (Math.abs(a3) > amplitude) {
            return List.of(a3 < 0 ? phase : phase + Math.PI);
        }
        double spread = Math.acos(-a3 / amplitude);
        return List.of(phase + spread, phase - spread);
    }

    /**
     * The paper's second equation: {@code e = (−IR + j·x·VR) / (IS − j·x·VS)} has a modulus of one, which is a quadratic in {@code x = Im Y / 2}.
     *
     * @return as {@link #byActivePower}
     */
    public static List<Double> byUnitModulus(Port s, Port r, double share) {
        Port weightedS = weighted(s, share);
        Port weightedR = weighted(r, 1 - share);
        double a = norm(weightedS.v()) - norm(weightedR.v());
        double halfB = weightedS.power().getImaginary() - weightedR.power().getImaginary();
        double c = norm(s.i()) - norm(r.i());
        if (!(Math.abs(a) > ROUNDING_ERROR * norm(s.v()) || Math.abs(halfB) > ROUNDING_ERROR * s.power().abs())) {
            return List.of();
        }
        double discriminant = halfB * halfB - a * c;
        if (discriminant < 0) {
            return List.of(angle(weightedS, weightedR, -halfB, a));
        }
        // The roots are c/q and q/a. They stay fractions, because a vanishes when the two voltages are equal.
        double q = -(halfB + Math.copySign(Math.sqrt(discriminant), halfB));
        return List.of(angle(weightedS, weightedR, c, q), angle(weightedS, weightedR, q, a));
    }

    /**
     * The roots of the distributed line's equation near an angle that the lumped line's equation gave. A parabola fitted at that angle
     * separates two roots that are close together, which Newton's method alone would not.
     */
    public static List<Double> near(DoubleUnaryOperator equation, double start) {
        double value = equation.applyAsDouble(start);
        double above = equation.applyAsDouble(start + ANGLE_STEP);
        double below = equation.applyAsDouble(start - ANGLE_STEP);
        double slope = (above - below) / (2 * ANGLE_STEP);
        double curvature = (above + below - 2 * value) / (ANGLE_STEP * ANGLE_STEP);
        double q = -(slope + Math.copySign(Math.sqrt(Math.abs(slope * slope - 2 * curvature * value)), slope));
        List<Double> roots = new ArrayList<>();
        for (double offset : new double[] {2 * value / q, q / curvature}) {
            if (Math.abs(offset) < SEARCH_RANGE) {
                refine(equation, start + offset).ifPresent(roots::add);
            }
        }
        return roots;
    }

    private static OptionalDouble refine(DoubleUnaryOperator equation, double start) {
        double angle = start;
        for (int k = 0; k < NewtonRaphson.MAX_ITERATIONS && Math.abs(angle - start) < SEARCH_RANGE; k++) {
            double value = equation.applyAsDouble(angle);
            double step = -value * ANGLE_STEP / (equation.applyAsDouble(angle + ANGLE_STEP) - value);
            angle += step;
            if (Math.abs(step) < ANGLE_TOLERANCE) {
                return OptionalDouble.of(angle);
            }
        }
        return OptionalDouble.empty();
    }

    /** Scales an end's voltage by its share of the shunt, so that the equations for equal shunts also hold for unequal ones. */
    private static Port weighted(Port end, double share) {
        return new Port(end.v().multiply(2 * share), end.i());
    }

    /** The angle of e for x = numerator / denominator. */
    private static double angle(Port s, Port r, double numerator, double denominator) {
        Complex jx = new Complex(0, numerator);
        Complex above = jx.multiply(r.v()).subtract(r.i().multiply(denominator));
        Complex below = s.i().multiply(denominator).subtract(jx.multiply(s.v()));
        return above.multiply(below.conjugate()).getArgument();
    }

    private static double norm(Complex x) {
        return x.getReal() * x.getReal() + x.getImaginary() * x.getImaginary();
    }
}
