package com.powsybl.faultlocation.internal.phasor;

import java.util.Optional;

/**
 * How far a fault pulls the voltage down at one place: the change in the positive and the negative sequence, as a share of the voltage
 * before. It needs no clock. It is deepest at the fault, and shallower with every line that leads away from it.
 *
 * @param depth the share
 * @param tolerance by how much it may be wrong
 */
public record Sag(double depth, double tolerance) {

    /** A sag is a ratio of two readings of one transformer, so only its transient and the choice of the window are left: this share of it. */
    private static final double ERROR = 0.04;

    /** Empty unless the voltages were measured before the fault too. */
    public static Optional<Sag> of(EndMeasurement end) {
        double before = end.voltages().hasPreFault() && end.hasPreFault() ? end.voltages().preFaultSequences().positive().abs() : 0;
        if (!(before > 0)) {
            return Optional.empty();
        }
        double depth = end.voltages().superimposed().aerialNorm() / before;
        return Optional.of(new Sag(depth, ERROR * depth + Pickup.ABOVE_NOISE * end.voltages().noise() / before));
    }

    public boolean isDeeperThan(Sag other) {
        return depth - other.depth > Math.hypot(tolerance, other.tolerance);
    }

    public boolean agreesWith(Sag other) {
        return !isDeeperThan(other) && !other.isDeeperThan(this);
    }
}
