package com.powsybl.faultlocation.internal.joint;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The unknowns of one evaluation of the equations. Three are free: the distance, the angle and the fault resistance. The others are
 * errors with a normal prior around zero, which the equations ask for one by one, in the same order each time.
 */
final class Unknowns {
    static final int DISTANCE = 0;
    static final int ANGLE = 1;
    static final int RESISTANCE = 2;
    static final int FREE = 3;

    private final Tape tape;
    private final double[] free;
    private final double[] values;
    private final Term[] freeTerms = new Term[FREE];
    private int count;
    private double[] sigmas = new double[160];
    /** For each error, twice its step on the tape, and one more if it is the imaginary part of that step. */
    private int[] slots = new int[160];
    private final BitSet logarithmic = new BitSet();

    /**
     * Starts an evaluation.
     *
     * @param values the errors' present values; those beyond its end are zero
     */
    Unknowns(Tape tape, double[] free, double[] values) {
        this.tape = tape;
        this.free = free;
        this.values = values;
        tape.clear();
        for (int k = 0; k < FREE; k++) {
            freeTerms[k] = leaf(free[k], 0);
        }
    }

    private Term leaf(double re, double im) {
        return new Term(tape, tape.record(Tape.CONSTANT, 0, 0, Tape.CONSTANT, 0, 0), re, im);
    }

    Term free(int which) {
        return freeTerms[which];
    }

    Term constant(double value) {
        return new Term(tape, Tape.CONSTANT, value, 0);
    }

    /** A real error. */
    Term real(double sigma) {
        Term term = leaf(value(count), 0);
        register(2 * term.step(), sigma);
        return term;
    }

    /** A complex error, with the same standard deviation in both parts. */
    Term complex(double sigma) {
        return complex(sigma, sigma);
    }

    private Term complex(double realSigma, double imaginarySigma) {
        Term term = leaf(value(count), value(count + 1));
        register(2 * term.step(), realSigma);
        register(2 * term.step() + 1, imaginarySigma);
        return term;
    }

    /** A positive factor near 1, whose logarithm has a standard deviation. */
    Term factor(double sigma) {
        logarithmic.set(count);
        return real(sigma).exp();
    }

    /** A complex factor near 1, with the standard deviations of its modulus as a share and of its angle in radians. */
    Term gain(double modulusSigma, double angleSigma) {
        logarithmic.set(count, count + 2);
        return complex(modulusSigma, angleSigma).exp();
    }

    private void register(int slot, double sigma) {
        if (count == slots.length) {
            slots = Arrays.copyOf(slots, 2 * count);
            sigmas = Arrays.copyOf(sigmas, 2 * count);
        }
        slots[count] = slot;
        sigmas[count++] = sigma;
    }

    int count() {
        return count;
    }

    double freeValue(int which) {
        return free[which];
    }

    double value(int error) {
        return error < values.length ? values[error] : 0;
    }

    double sigma(int error) {
        return sigmas[error];
    }

    boolean isLogarithmic(int error) {
        return logarithmic.get(error);
    }

    /** A term's real and imaginary part, to first order in the unknowns. */
    List<Row> linearize(Term term) {
        double[] adjoints = tape.sweep(term.step());
        double[] re = new double[count];
        double[] im = new double[count];
        double offsetRe = term.re();
        double offsetIm = term.im();
        for (int k = 0; k < count; k++) {
            int slot = slots[k];
            double slopeRe = (slot & 1) == 0 ? adjoints[slot] : -adjoints[slot];
            double slopeIm = adjoints[slot ^ 1];
            offsetRe -= slopeRe * value(k);
            offsetIm -= slopeIm * value(k);
            re[k] = slopeRe * sigmas[k];
            im[k] = slopeIm * sigmas[k];
        }
        return List.of(new Row(offsetRe, new double[] {adjoints[0], adjoints[2], adjoints[4]}, re),
                new Row(offsetIm, new double[] {adjoints[1], adjoints[3], adjoints[5]}, im));
    }

    /**
     * A real quantity to first order.
     *
     * @param offset its value at the present free unknowns, with every error at zero
     * @param free its derivative with respect to each free unknown
     * @param errors its change for one standard deviation of each error
     */
    record Row(double offset, double[] free, double[] errors) {
    }
}
