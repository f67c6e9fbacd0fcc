package com.powsybl.faultlocation.internal.phasor;

import com.powsybl.faultlocation.ThreePhase;
import org.apache.commons.math3.complex.Complex;

/** The symmetrical components of three phasors. */
public record Sequences(Complex zero, Complex positive, Complex negative) {

    /** The operator exp(j2π/3). */
    public static final Complex A = new Complex(-0.5, Math.sqrt(3) / 2);
    public static final Complex A2 = A.conjugate();

    public static Sequences of(ThreePhase x) {
        return new Sequences(component(x, Complex.ONE), component(x, A), component(x, A2));
    }

    /** (a + turn·b + turn*·c) / 3, in real numbers, since an incident takes hundreds of these. */
    private static Complex component(ThreePhase x, Complex turn) {
        Complex b = x.b();
        Complex c = x.c();
        double re = turn.getReal() * (b.getReal() + c.getReal()) - turn.getImaginary() * (b.getImaginary() - c.getImaginary());
        double im = turn.getReal() * (b.getImaginary() + c.getImaginary()) + turn.getImaginary() * (b.getReal() - c.getReal());
        return new Complex((x.a().getReal() + re) / 3, (x.a().getImaginary() + im) / 3);
    }

    /** The component of a sequence: 0, 1 or 2. */
    public Complex get(int sequence) {
        return sequence == 0 ? zero : sequence == 1 ? positive : negative;
    }

    public Sequences minus(Sequences other) {
        return new Sequences(zero.subtract(other.zero), positive.subtract(other.positive), negative.subtract(other.negative));
    }

    public Sequences plus(Sequences other) {
        return new Sequences(zero.add(other.zero), positive.add(other.positive), negative.add(other.negative));
    }

    public Sequences times(Complex factor) {
        return new Sequences(zero.multiply(factor), positive.multiply(factor), negative.multiply(factor));
    }

    /** The scalar product with another set, over the positive and the negative sequence, whose paths do not depend on the earth. */
    public Complex aerialProduct(Sequences other) {
        return positive.multiply(other.positive.conjugate()).add(negative.multiply(other.negative.conjugate()));
    }

    /** The length that goes with {@link #aerialProduct}. */
    public double aerialNorm() {
        return Math.sqrt(aerialProduct(this).getReal());
    }

    /** The largest modulus among the three phases. */
    public double largestPhase() {
        ThreePhase phases = phases();
        return Math.max(phases.a().abs(), Math.max(phases.b().abs(), phases.c().abs()));
    }

    public ThreePhase phases() {
        return new ThreePhase(zero.add(positive).add(negative), zero.add(A2.multiply(positive)).add(A.multiply(negative)),
                zero.add(A.multiply(positive)).add(A2.multiply(negative)));
    }
}
