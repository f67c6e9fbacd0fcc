package com.powsybl.faultlocation.internal.method;

import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;

/** Solves one complex equation for the distance and one other real unknown. */
final class NewtonRaphson {

    /** In line lengths: a millimetre on a thousand kilometres. */
    private static final double SETTLED = 1e-9;

    /** The sine of the angle between the two derivatives below which only the distance can be told. */
    private static final double PARALLEL = 1e-9;

    /** In line lengths from the middle. Further off, the line's model says nothing about the network that is really there. */
    private static final double REACH = 5;

    private static final int MOST_STEPS = 30;
    private static final int MOST_HALVINGS = 12;

    private NewtonRaphson() {
    }

    /** The left side of an equation whose right side is zero, with its derivatives by the two unknowns. */
    record Tangent(Complex value, Complex byDistance, Complex byOther) {

        /** What is left of the equation, in line lengths. */
        double misfit() {
            return value.abs() / byDistance.abs();
        }
    }

    @FunctionalInterface
    interface Equation {
        Tangent at(double distance, double other);
    }

    /**
     * Where the steps ended: at a root, or at the nearest miss.
     *
     * @param misfit what is left of the equation, in line lengths
     * @param steps the distance after each step
     */
    record Solution(double distance, double other, double misfit, List<Double> steps) {

        boolean fitsWithin(double tolerance) {
            return misfit <= tolerance;
        }
    }

    /** A step that does not bring the equation nearer to zero is halved, which carries it over the joints between sections. */
    static Solution solve(Equation equation, double startDistance, double startOther) {
        double distance = Double.isFinite(startDistance) ? Math.max(0, Math.min(1, startDistance)) : 0.5;
        double other = Double.isFinite(startOther) ? startOther : 0;
        Tangent tangent = equation.at(distance, other);
        List<Double> steps = new ArrayList<>();
        boolean moving = true;
        while (moving && steps.size() < MOST_STEPS && tangent.misfit() > SETTLED) {
            double[] step = step(tangent);
            moving = false;
            for (int k = 0; k < MOST_HALVINGS && !moving; k++) {
                double nextDistance = distance + Math.scalb(step[0], -k);
                double nextOther = other + Math.scalb(step[1], -k);
                Tangent next = Math.abs(nextDistance - 0.5) < REACH ? equation.at(nextDistance, nextOther) : tangent;
                if (next.value().abs() < tangent.value().abs()) {
                    distance = nextDistance;
                    other = nextOther;
                    tangent = next;
                    steps.add(distance);
                    moving = true;
                }
            }
            moving &= Math.abs(step[0]) > SETTLED || step[1] != 0;
        }
        return new Solution(distance, other, tangent.misfit(), steps);
    }

    /** The changes of the distance and of the other unknown that bring the tangent to zero, or nearest to it. */
    static double[] step(Tangent tangent) {
        Complex a = tangent.byDistance();
        Complex b = tangent.byOther();
        double determinant = cross(a, b);
        if (!(Math.abs(determinant) > PARALLEL * a.abs() * b.abs())) {
            return new double[] {-tangent.value().divide(a).getReal(), 0};
        }
        return new double[] {-cross(tangent.value(), b) / determinant, cross(tangent.value(), a) / determinant};
    }

    /** Im(x·conj y). */
    static double cross(Complex x, Complex y) {
        return x.getImaginary() * y.getReal() - x.getReal() * y.getImaginary();
    }
}
