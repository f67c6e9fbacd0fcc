package com.powsybl.faultlocation.internal.line;

import org.apache.commons.math3.complex.Complex;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A uniform stretch of a line. Impedances are ohms and admittances siemens, for the whole stretch.
 *
 * @param share its share of the line's length
 * @param z1 the positive-sequence series impedance
 * @param y1 the positive-sequence shunt admittance, zero if the model gives none
 * @param z0 the zero-sequence series impedance, if it is known
 * @param y0 the zero-sequence shunt admittance, if it is known
 * @param travelTime the µs that a wave front takes through it, if the user gave them
 */
public record LineSection(double share, Complex z1, Complex y1, Optional<Complex> z0, Optional<Complex> y0, OptionalDouble travelTime) {

    /** An overhead line's zero-sequence capacitance is about two thirds of its positive-sequence one. */
    private static final double USUAL_Y0_OVER_Y1 = 0.65;

    /** The return through earth makes an overhead line's zero-sequence impedance about three times its positive-sequence one. */
    private static final double USUAL_Z0_OVER_Z1 = 3;

    public LineSection(double share, Complex z1, Complex y1, Optional<Complex> z0, Optional<Complex> y0) {
        this(share, z1, y1, z0, y0, OptionalDouble.empty());
    }

    public boolean isCable() {
        return SurgeImpedance.isCable(this);
    }

    /** The zero-sequence impedance, or the usual one for this kind of section. A cable's sheath is a near return path. */
    public Complex z0OrUsual() {
        return z0.orElseGet(() -> isCable() ? z1 : z1.multiply(USUAL_Z0_OVER_Z1));
    }

    /** The zero-sequence admittance, or the usual one for this kind of section. A cable's phases are screened from each other. */
    public Complex y0OrUsual() {
        return y0.orElseGet(() -> isCable() ? y1 : y1.multiply(USUAL_Y0_OVER_Y1));
    }
}
