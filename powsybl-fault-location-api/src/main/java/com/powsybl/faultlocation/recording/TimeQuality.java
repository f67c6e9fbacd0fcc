package com.powsybl.faultlocation.recording;

/**
 * What a recorder says of its own clock. Many claim to be locked whatever their state, so only an admitted error can be relied on.
 *
 * @param maxError seconds by which the clock may be off: 0 while it is locked to its time source, infinite if it has failed
 */
public record TimeQuality(double maxError) {

    public static final TimeQuality LOCKED = new TimeQuality(0);
    public static final TimeQuality FAILED = new TimeQuality(Double.POSITIVE_INFINITY);

    public TimeQuality {
        if (!(maxError >= 0)) {
            throw new IllegalArgumentException("A clock's greatest error must be 0 or more, not " + maxError);
        }
    }
}
