package com.powsybl.faultlocation.internal.line;

import org.apache.commons.math3.complex.Complex;

/**
 * The lumped circuit that behaves as a line does at its ends.
 *
 * @param z the series impedance in ohms
 * @param y the shunt admittance of both sides together, in siemens
 */
public record EquivalentPi(Complex z, Complex y) {

    /** Below this |γ/2|, γ / sinh γ is 1 within a double's rounding. */
    private static final double LUMPED = 1e-8;

    /** The uniform distributed line that has this equivalent pi, as its values for one km times the length. */
    public SequenceLine.Segment distributed() {
        Complex halfSinh = z.multiply(y).sqrt().divide(2);
        if (halfSinh.abs() < LUMPED) {
            return new SequenceLine.Segment(1, z, y);
        }
        Complex halfCosh = halfSinh.multiply(halfSinh).add(1).sqrt();
        Complex ratio = halfSinh.add(halfCosh).log().divide(halfSinh);
        return new SequenceLine.Segment(1, z.multiply(ratio).divide(halfCosh), y.multiply(ratio).multiply(halfCosh));
    }
}
