package com.powsybl.faultlocation.internal.line;

import org.apache.commons.math3.complex.Complex;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;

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

    /** Values for each km that differ by less than this share differ by their rounding alone. */
    private static final double SAME_BUILD = 1e-3;

    public LineSection(double share, Complex z1, Complex y1, Optional<Complex> z0, Optional<Complex> y0) {
        this(share, z1, y1, z0, y0, OptionalDouble.empty());
    }

    LineSection withShare(double otherShare) {
        return new LineSection(otherShare, z1, y1, z0, y0, travelTime);
    }

    /** Whether another section of the same line has the same values for each km. */
    boolean isSameBuild(LineSection other) {
        BiPredicate<Complex, Complex> alike = (own, its) -> own.divide(share).subtract(its.divide(other.share))
                .abs() <= SAME_BUILD * own.abs() / share;
        return alike.test(z1, other.z1) && alike.test(y1, other.y1) && z0.isPresent() == other.z0.isPresent()
                && y0.isPresent() == other.y0.isPresent()
                && alike.test(z0OrUsual(), other.z0OrUsual()) && alike.test(y0OrUsual(), other.y0OrUsual())
                && alike.test(new Complex(travelTime.orElse(0)), new Complex(other.travelTime.orElse(0)));
    }

    /** This section and the next of the same build, as one. */
    LineSection plus(LineSection next) {
        return new LineSection(share + next.share, z1.add(next.z1), y1.add(next.y1), z0.flatMap(own -> next.z0.map(own::add)),
                y0.flatMap(own -> next.y0.map(own::add)), travelTime.stream().map(own -> own + next.travelTime.orElseThrow()).findFirst());
    }

    /** With another positive-sequence shunt admittance. */
    public LineSection withShunt(Complex otherY1) {
        return new LineSection(share, z1, otherY1, z0, y0, travelTime);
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
