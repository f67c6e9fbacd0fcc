package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;

import java.util.Optional;

/**
 * A stretch of line with nothing lumped in it.
 *
 * @param positive its positive sequence
 * @param zero its zero sequence
 * @param mutuals for each phase, the mutual impedance of the other two less the mean of all three
 * @param totals its reactances and susceptances
 */
record Conductors(Port positive, Port zero, Term[] mutuals, Totals totals) implements Stretch {

    /** Positive- and zero-sequence ohms and siemens. */
    record Totals(Term x1, Term x0, Term b1, Term b0) {

        Totals plus(Totals other, Term share) {
            return new Totals(x1.plus(other.x1.times(share)), x0.plus(other.x0.times(share)), b1.plus(other.b1.times(share)),
                    b0.plus(other.b0.times(share)));
        }
    }

    @Override
    public State carry(State near, Unknown.Period period) {
        State far = steady(near);
        return near.drift().map(drift -> {
            State moving = drift.rates();
            Term[] voltages = less(far.voltages(), totals.x1, totals.x0, moving.currents(), moving.voltages());
            Term[] currents = less(far.currents(), totals.b1, totals.b0, moving.voltages(), moving.currents());
            return new State(voltages, currents, near.measured(), Optional.of(drift.with(steady(moving))));
        }).orElse(far);
    }

    /**
     * Takes off what a drift adds to the drop across the inductance, or to the current into the capacitance: its derivative with respect
     * to the frequency.
     *
     * @param across the drift that the inductance or the capacitance acts on
     * @param along that of the quantity itself, which acts through both in turn
     */
    private Term[] less(Term[] steady, Term positiveValue, Term zeroValue, Term[] across, Term[] along) {
        Term both = totals.x1.times(totals.b1);
        Term earth = State.mean(across).times(zeroValue.minus(positiveValue));
        Term earthBoth = State.mean(along).times(totals.x0.times(totals.b0).minus(both));
        return State.phases(p -> steady[p].minus(across[p].times(positiveValue).plus(earth)).plusJ(along[p].times(both).plus(earthBoth)));
    }

    private State steady(State near) {
        Term v0 = State.mean(near.voltages());
        Term i0 = State.mean(near.currents());
        Port earth = zero.minus(positive);
        Term earthVoltage = earth.voltage(v0, i0);
        Term earthCurrent = earth.current(v0, i0);
        Term[] voltages = new Term[3];
        Term[] currents = new Term[3];
        for (int p = 0; p < 3; p++) {
            int q = (p + 1) % 3;
            int r = (p + 2) % 3;
            Term coupled = mutuals[r].times(near.currents()[q]).plus(mutuals[q].times(near.currents()[r]));
            voltages[p] = positive.voltage(near.voltages()[p], near.currents()[p]).plus(earthVoltage).minus(coupled);
            currents[p] = positive.current(near.voltages()[p], near.currents()[p]).plus(earthCurrent);
        }
        return new State(voltages, currents, near.measured());
    }
}
