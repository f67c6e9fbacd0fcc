package com.powsybl.faultlocation.internal;

/** When a line's model is in doubt. */
public final class ModelDoubt {

    /** Chance puts a right model more than this many standard deviations from its measurements on one line in 370. */
    public static final double SIGMAS = 3;

    private ModelDoubt() {
    }
}
