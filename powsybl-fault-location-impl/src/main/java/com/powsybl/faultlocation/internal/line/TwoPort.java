package com.powsybl.faultlocation.internal.line;

import org.apache.commons.math3.complex.Complex;

/**
 * The chain matrix of a stretch of line in one sequence. With the current flowing on along the line, the far end has
 * {@code V' = a·V − b·I} and {@code I' = d·I − c·V}.
 */
public record TwoPort(Complex a, Complex b, Complex c, Complex d) {

    public static final TwoPort IDENTITY = new TwoPort(Complex.ONE, Complex.ZERO, Complex.ZERO, Complex.ONE);

    /** Below this share of the sum, a term of a series is lost in a double's rounding. */
    private static final double ROUNDING = 1e-17;
    private static final int MOST_TERMS = 40;

    /** A uniform stretch with totals z and y. The series in γ² = z·y need no root, and reach the lumped limit at y = 0. */
    public static TwoPort uniform(Complex z, Complex y) {
        Complex square = z.multiply(y);
        double re = 1;
        double im = 0;
        double coshRe = 1;
        double coshIm = 0;
        double sinhRe = 1;
        double sinhIm = 0;
        for (int k = 1; k < MOST_TERMS && Math.abs(re) + Math.abs(im) > ROUNDING; k++) {
            double scale = 1.0 / (2 * k * (2 * k - 1));
            double next = (re * square.getReal() - im * square.getImaginary()) * scale;
            im = (re * square.getImaginary() + im * square.getReal()) * scale;
            re = next;
            coshRe += re;
            coshIm += im;
            sinhRe += re / (2 * k + 1);
            sinhIm += im / (2 * k + 1);
        }
        Complex cosh = new Complex(coshRe, coshIm);
        Complex sinhOverGamma = new Complex(sinhRe, sinhIm);
        return new TwoPort(cosh, z.multiply(sinhOverGamma), y.multiply(sinhOverGamma), cosh);
    }

    /** This stretch followed by the next one. */
    public TwoPort then(TwoPort next) {
        return new TwoPort(next.a.multiply(a).add(next.b.multiply(c)), next.a.multiply(b).add(next.b.multiply(d)),
                next.c.multiply(a).add(next.d.multiply(c)), next.c.multiply(b).add(next.d.multiply(d)));
    }

    /** The voltage at the far end. */
    public Complex voltage(Complex v, Complex i) {
        return difference(a, v, b, i);
    }

    /** The current that flows on at the far end. */
    public Complex current(Complex v, Complex i) {
        return difference(d, i, c, v);
    }

    /** p·x − q·y, in real numbers, since every search along a line ends up here. */
    private static Complex difference(Complex p, Complex x, Complex q, Complex y) {
        return new Complex(
                p.getReal() * x.getReal() - p.getImaginary() * x.getImaginary() - (q.getReal() * y.getReal() - q.getImaginary() * y.getImaginary()),
                p.getReal() * x.getImaginary() + p.getImaginary() * x.getReal() - (q.getReal() * y.getImaginary() + q.getImaginary() * y.getReal()));
    }

    /** The equivalent pi, with both shunts together. */
    public EquivalentPi equivalentPi() {
        // (a + d − 2) / b, written with a·d − b·c = 1 so that nothing cancels on a short line.
        Complex skew = a.subtract(d);
        Complex shunt = c.multiply(4).add(b.equals(Complex.ZERO) ? Complex.ZERO : skew.multiply(skew).divide(b)).divide(a.add(d).add(2));
        return new EquivalentPi(b, shunt);
    }
}
