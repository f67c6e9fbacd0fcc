package com.powsybl.faultlocation.internal.sequence;

import com.powsybl.faultlocation.internal.phasor.Sequences;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * What joins a bus to earth in the three sequences, in siemens.
 *
 * @param fixed loads, capacitors and reactors
 * @param stated machines whose reactances the network states
 * @param guessed sources and earthing that are only guessed
 * @param unmodelled the most that converters and the taps of phase shifters may add
 */
public record Shunts(Sequences fixed, Sequences stated, Sequences guessed, double unmodelled) {

    static final Sequences OPEN = new Sequences(Complex.ZERO, Complex.ZERO, Complex.ZERO);
    static final Shunts NONE = new Shunts(OPEN, OPEN, OPEN, 0);

    /** The admittance of a source lags by about this. */
    public static final Complex LAGGING = ComplexUtils.polar2Complex(1, Math.toRadians(-83));

    /** A guess at a source, by its siemens in the positive and negative sequences and in the zero sequence. */
    static Shunts guess(double aerial, double zero) {
        return new Shunts(OPEN, OPEN, new Sequences(LAGGING.multiply(zero), LAGGING.multiply(aerial), LAGGING.multiply(aerial)), 0);
    }

    static Shunts unmodelled(double siemens) {
        return new Shunts(OPEN, OPEN, OPEN, siemens);
    }

    Shunts plus(Shunts other) {
        return new Shunts(fixed.plus(other.fixed), stated.plus(other.stated), guessed.plus(other.guessed), unmodelled + other.unmodelled);
    }

    public Complex total(int sequence) {
        return fixed.get(sequence).add(stated.get(sequence)).add(guessed.get(sequence));
    }
}
