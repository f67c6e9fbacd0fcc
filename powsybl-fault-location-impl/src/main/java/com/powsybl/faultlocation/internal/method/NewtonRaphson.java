package com.powsybl.faultlocation.internal.method;

import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;

/** Solves one complex equation for the distance and one other real unknown. */
final class NewtonRaphson {

    /** Newton's method converges in a few iterations or not at all. */
    static final int MAX_ITERATIONS = 30;

    /** In line lengths: the largest residual of a root. One complex equation in two real unknowns can be met exactly. */
    private static final double ROOT_TOLERANCE = 1e-6;

    /** In line lengths: the iterations stop at this residual, which is a millimetre on a thousand kilometres. */
    private static final double DISTANCE_TOLERANCE = 1e-9;

    /** If the sine of the angle between the two derivatives is below this, the Jacobian is singular and only the distance is solved for. */
    private static final double SINGULAR_SINE = 1e-9;

    /** In line lengths from mid-line: the limit of the search. Further out, the line's model no longer describes the real network. */
    private static final double MAX_DISTANCE = 5;

    /** A step that is still no better at 1/2048 of its length starts from a minimum of the residual. */
    private static final int MAX_HALVINGS = 12;

    private NewtonRaphson() {
    }

    /** The value of f in an equation f = 0, and its derivatives with respect to the two unknowns. */
    record Linearization(Complex value, Complex byDistance, Complex byOther) {

        /** The mismatch |f|, in line lengths. */
        double residual() {
            return value.abs() / byDistance.abs();
        }
    }

    @FunctionalInterface
    interface Equation {
        Linearization at(double distance, double other);
    }

    /**
     * Where the iterations ended: at a root, or at the smallest residual.
     *
     * @param residual the mismatch that remains, in line lengths
     * @param steps the distance after each step
     */
    record Solution(double distance, double other, double residual, List<Double> steps) {

        boolean fitsWithin(double tolerance) {
            return residual <= tolerance;
        }

        boolean isRoot() {
            return fitsWithin(ROOT_TOLERANCE);
        }
    }

    /** A step that does not reduce the residual is halved. This keeps it converging where the slope jumps, between two sections. */
    static Solution solve(Equation equation, double startDistance, double startOther) {
        double distance = Double.isFinite(startDistance) ? Math.max(0, Math.min(1, startDistance)) : 0.5;
        double other = Double.isFinite(startOther) ? startOther : 0;
        Linearization linear = equation.at(distance, other);
        List<Double> steps = new ArrayList<>();
        boolean moving = true;
        while (moving && steps.size() < MAX_ITERATIONS && linear.residual() > DISTANCE_TOLERANCE) {
            double[] step = step(linear);
            moving = false;
            for (int k = 0; k < MAX_HALVINGS && !moving; k++) {
                double nextDistance = distance + Math.scalb(step[0], -k);
                double nextOther = other + Math.scalb(step[1], -k);
                Linearization next = Math.abs(nextDistance - 0.5) < MAX_DISTANCE ? equation.at(nextDistance, nextOther) : linear;
                if (next.value().abs() < linear.value().abs()) {
                    distance = nextDistance;
                    other = nextOther;
                    linear = next;
                    steps.add(distance);
                    moving = true;
                }
            }
            moving &= Math.abs(step[0]) > DISTANCE_TOLERANCE || step[1] != 0;
        }
        return new Solution(distance, other, linear.residual(), steps);
    }

    /** The changes of the distance and of the other unknown that solve the linearized equation, or come nearest to it. */
    static double[] step(Linearization linear) {
        Complex a = linear.byDistance();
        Complex b = linear.byOther();
        double determinant = cross(a, b);
        if (!(Math.abs(determinant) > SINGULAR_SINE * a.abs() * b.abs())) {
            return new double[] {-linear.value().divide(a).getReal(), 0};
        }
        return new double[] {-cross(linear.value(), b) / determinant, cross(linear.value(), a) / determinant};
    }

    /** Im(x·conj y). */
    static double cross(Complex x, Complex y) {
        return x.getImaginary() * y.getReal() - x.getReal() * y.getImaginary();
    }
}
