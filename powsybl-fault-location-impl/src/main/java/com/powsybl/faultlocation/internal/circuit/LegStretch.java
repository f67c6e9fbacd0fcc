package com.powsybl.faultlocation.internal.circuit;

/**
 * A part of a leg, in shares of its length from node 1.
 *
 * @param leg the leg's number
 */
public record LegStretch(int leg, double low, double high) {

    /** The smallest stretch of the leg that holds this one and a given share. */
    public LegStretch reaching(double share) {
        double onLeg = new Position(leg, share).onLeg().share();
        return new LegStretch(leg, Math.min(low, onLeg), Math.max(high, onLeg));
    }

    public double width() {
        return high - low;
    }
}
