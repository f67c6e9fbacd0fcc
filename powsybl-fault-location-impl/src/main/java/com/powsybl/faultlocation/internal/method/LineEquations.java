package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

/** Computes the voltage and current at any place from one end's phasors. A place is a share of the line's length from side 1. */
interface LineEquations {

    /**
     * One sequence at one place.
     *
     * @param i the current, flowing away from that end
     * @param slope the derivative of the voltage with respect to the place
     */
    record Point(Complex v, Complex i, Complex slope) {
    }

    /** One sequence along the line, as one end computes it. */
    @FunctionalInterface
    interface Profile {
        Point at(double place);
    }

    /** The profile of a sequence (0, 1 or 2) from a state that has voltages. */
    Profile profile(EndState state, int sequence, TwoSides side);

    /** The whole line's series impedance in a sequence, as if it were lumped. */
    Complex impedance(int sequence);

    /** Converts a share of that impedance, from side 1, to a share of the length. They differ on a line of several sections. */
    double placeOf(double impedanceShare, int sequence);

    boolean hasZeroSequence();
}
