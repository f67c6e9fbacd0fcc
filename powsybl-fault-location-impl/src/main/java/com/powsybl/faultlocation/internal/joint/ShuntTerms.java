package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import org.apache.commons.math3.complex.Complex;

/**
 * A reactor, or another susceptance to earth.
 *
 * @param b1 its positive-sequence siemens
 * @param b0 its zero-sequence siemens
 */
record ShuntTerms(Unknowns unknowns, Term b1, Term b0) implements Stretch {

    /** A reactor's rating is known to this share. */
    static final double RATING_SIGMA = 0.05;

    /** A neutral reactor, or a three-limb core, changes its zero sequence by this share. */
    private static final double ZERO_SEQUENCE_SIGMA = 0.3;

    static ShuntTerms of(Unknowns unknowns, Term siemens, Unknown zeroSequence) {
        return new ShuntTerms(unknowns, siemens, siemens.times(unknowns.real(zeroSequence, ZERO_SEQUENCE_SIGMA).plus(1)));
    }

    @Override
    public State carry(State near, Unknown.Period period) {
        Term[] charging = drawn(near.voltages());
        State far = near.less(State.phases(p -> charging[p].times(Complex.I)));
        // A capacitance draws more as the frequency rises, and a reactor less, so the drift adds to both alike.
        return near.drift().map(drift -> {
            Term[] moving = drawn(drift.rates().voltages());
            return far.less(State.phases(p -> moving[p].times(Math.signum(b1.re()))));
        }).orElse(far);
    }

    private Term[] drawn(Term[] voltages) {
        Term earth = State.mean(voltages).times(b0.minus(b1));
        return State.phases(p -> voltages[p].times(b1).plus(earth));
    }

    @Override
    public Port positive() {
        return port(b1);
    }

    @Override
    public Port zero() {
        return port(b0);
    }

    private Port port(Term siemens) {
        return new Port(unknowns.constant(1), unknowns.constant(0), siemens.times(Complex.I), unknowns.constant(1));
    }
}
