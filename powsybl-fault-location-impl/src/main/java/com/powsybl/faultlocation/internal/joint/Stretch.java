package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.fit.Unknown;

/** A three-phase part of a leg, in the direction in which states are carried. */
interface Stretch {

    /** The state at its far end. */
    State carry(State near, Unknown.Period period);

    /** Its positive sequence, for a current that was not recorded. */
    Port positive();

    /** Its zero sequence, likewise. */
    Port zero();

    /** This stretch followed by the next one. */
    default Stretch then(Stretch next) {
        Stretch first = this;
        return new Stretch() {
            @Override
            public State carry(State near, Unknown.Period period) {
                return next.carry(first.carry(near, period), period);
            }

            @Override
            public Port positive() {
                return first.positive().then(next.positive());
            }

            @Override
            public Port zero() {
                return first.zero().then(next.zero());
            }
        };
    }
}
