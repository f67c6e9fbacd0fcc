package com.powsybl.faultlocation.internal.incident;

/**
 * How far a fault pulls the voltage down at one place: the change in the positive and the negative sequence, as a share of the voltage
 * before. It needs no clock. It is deepest at the fault, and shallower with every line that leads away from it.
 *
 * @param depth the share
 * @param tolerance by how much it may be wrong
 */
public record Sag(double depth, double tolerance) {

    boolean isDeeperThan(Sag other) {
        return depth - other.depth > Math.hypot(tolerance, other.tolerance);
    }

    boolean agreesWith(Sag other) {
        return !isDeeperThan(other) && !other.isDeeperThan(this);
    }
}
