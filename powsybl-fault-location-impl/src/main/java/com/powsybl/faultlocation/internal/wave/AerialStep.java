package com.powsybl.faultlocation.internal.wave;

/** By how much a front moves Clarke's two aerial modes. Its direction tells the faulted phases and the wave's sign. */
public record AerialStep(double alpha, double beta) {

    /**
     * Two steps have one sign above this cosine, and opposite signs below its negative. Phases that are labelled differently turn a step by
     * 120°, and so give a cosine of 0.5, which must count as neither.
     */
    private static final double ALIGNED = 0.6;

    /**
     * The mean over some µs after a front, less that before its precursors.
     *
     * @param phases with the front at time 0
     */
    static AerialStep of(Trace phases, double duration) {
        Trace before = phases.cut(-FrontPicker.LEAD, -FrontPicker.LEAD / 2).aerial();
        Trace after = phases.cut(0, duration).aerial();
        return new AerialStep(after.mean(0) - before.mean(0), after.mean(1) - before.mean(1));
    }

    boolean hasSignOf(AerialStep other) {
        return cosine(other) > ALIGNED;
    }

    boolean opposes(AerialStep other) {
        return cosine(other) < -ALIGNED;
    }

    /** NaN, which is neither aligned nor opposed, if a step is nil. */
    private double cosine(AerialStep other) {
        return (alpha * other.alpha + beta * other.beta) / Math.hypot(alpha, beta) / Math.hypot(other.alpha, other.beta);
    }
}
