package com.powsybl.faultlocation.internal.circuit;

/**
 * A point of a circuit.
 *
 * @param leg the leg's number
 * @param share of the leg's length from its node 1; outside 0 to 1, it lies beyond the leg
 */
public record Position(int leg, double share) {

    /** The nearest point of the leg. */
    public Position onLeg() {
        return new Position(leg, Math.max(0, Math.min(1, share)));
    }
}
