package com.powsybl.faultlocation.internal.fit;

import org.apache.commons.math3.complex.Complex;

/**
 * A complex value that knows how it depends on the unknowns.
 *
 * @param tape where its history is
 * @param step its position there
 */
public record Term(Tape tape, int step, double re, double im) {
    /** With |γ| below 2, which is a third of a wavelength, the series have converged to rounding by this term. */
    private static final int SERIES_TERMS = 11;

    private Term unary(double valueRe, double valueIm, double slopeRe, double slopeIm) {
        return new Term(tape, tape.record(step, slopeRe, slopeIm, Tape.CONSTANT, 0, 0), valueRe, valueIm);
    }

    /** The square of the modulus. */
    public double norm() {
        return re * re + im * im;
    }

    public Term plus(Term other) {
        return plus(other, 1);
    }

    public Term minus(Term other) {
        return plus(other, -1);
    }

    /** This and a multiple of another. */
    public Term plus(Term other, double factor) {
        return new Term(tape, tape.record(step, 1, 0, other.step, factor, 0), re + factor * other.re, im + factor * other.im);
    }

    /** This and a complex multiple of another. */
    public Term plus(Term other, Complex factor) {
        double a = factor.getReal();
        double b = factor.getImaginary();
        return new Term(tape, tape.record(step, 1, 0, other.step, a, b), re + a * other.re - b * other.im, im + a * other.im + b * other.re);
    }

    public Complex value() {
        return new Complex(re, im);
    }

    /** Zero, with this term's derivatives. */
    public Term variation() {
        return new Term(tape, step, 0, 0);
    }

    /** This and j times another. */
    public Term plusJ(Term other) {
        return new Term(tape, tape.record(step, 1, 0, other.step, 0, 1), re - other.im, im + other.re);
    }

    public Term plus(double constant) {
        return new Term(tape, step, re + constant, im);
    }

    public Term plus(Complex constant) {
        return new Term(tape, step, re + constant.getReal(), im + constant.getImaginary());
    }

    public Term times(Term other) {
        return new Term(tape, tape.record(step, other.re, other.im, other.step, re, im), re * other.re - im * other.im,
                re * other.im + im * other.re);
    }

    public Term times(double factor) {
        return unary(re * factor, im * factor, factor, 0);
    }

    public Term times(Complex factor) {
        return unary(re * factor.getReal() - im * factor.getImaginary(), re * factor.getImaginary() + im * factor.getReal(), factor.getReal(),
                factor.getImaginary());
    }

    public Term over(Term other) {
        double norm = other.norm();
        double inverseRe = other.re / norm;
        double inverseIm = -other.im / norm;
        return times(other.unary(inverseRe, inverseIm, inverseIm * inverseIm - inverseRe * inverseRe, -2 * inverseRe * inverseIm));
    }

    public Term exp() {
        double modulus = Math.exp(re);
        double valueRe = modulus * Math.cos(im);
        double valueIm = modulus * Math.sin(im);
        return unary(valueRe, valueIm, valueRe, valueIm);
    }

    /** Taking this as γ², cosh γ. */
    public Term coshOfRoot() {
        return series(0);
    }

    /** Taking this as γ², sinh γ / γ, which is 1 on a line without capacitance. */
    public Term sinhOfRootOverRoot() {
        return series(1);
    }

    /** The sum of {@code xᵏ / (2k + shift)!} and its derivative, by Horner's rule. */
    private Term series(int shift) {
        double valueRe = 1;
        double valueIm = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        for (int k = SERIES_TERMS; k > 0; k--) {
            double scale = 1.0 / ((2 * k + shift) * (2 * k + shift - 1));
            double next = (valueRe + slopeRe * re - slopeIm * im) * scale;
            slopeIm = (valueIm + slopeRe * im + slopeIm * re) * scale;
            slopeRe = next;
            next = 1 + (valueRe * re - valueIm * im) * scale;
            valueIm = (valueRe * im + valueIm * re) * scale;
            valueRe = next;
        }
        return unary(valueRe, valueIm, slopeRe, slopeIm);
    }
}
