package com.powsybl.faultlocation.internal.signal;

import java.util.OptionalDouble;

/**
 * How a disturbance ends at one terminal, however long after its inception. Times are seconds from that inception.
 *
 * @param stop when a current first stops, which a fault's current also seems to do when others clear it from a lightly loaded line
 * @param clearing when the magnitudes were back to those before it, if that came first
 */
public record Ending(Kind kind, OptionalDouble stop, OptionalDouble clearing) {

    static final Ending UNSEEN = new Ending(Kind.UNSEEN, OptionalDouble.empty(), OptionalDouble.empty());

    /** What ended it. */
    public enum Kind {
        /** This terminal's breaker opened. */
        TRIPPED,
        /** Other breakers cleared it, or it went out, and the line stayed in service. */
        CLEARED,
        /** The record ends first. */
        UNSEEN
    }
}
