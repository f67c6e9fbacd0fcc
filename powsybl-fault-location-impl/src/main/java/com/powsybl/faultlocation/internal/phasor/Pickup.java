package com.powsybl.faultlocation.internal.phasor;

import com.powsybl.faultlocation.recording.RecordException;

import java.util.function.Supplier;

/** The levels at which a measured phasor counts as there, as gone, or as impossible. */
public final class Pickup {

    /** A phasor of this many standard deviations is no noise. */
    public static final double ABOVE_NOISE = 5;

    /** At this many, its angle is good to a few degrees. */
    public static final double ANGLE_KNOWN = 15;

    /** At this many, it is known well enough to be compared with the other phases by itself. */
    public static final double MAGNITUDE_KNOWN = 20;

    /** An open pole leaves noise and induced current: less than this share of the load that it carried. */
    public static final double OPEN_POLE = 0.03;

    /** Switching sags no voltage below this share of what it was. */
    public static final double SAG = 0.9;

    /** A phase in service is above this share of the highest one's voltage. */
    public static final double LIVE = 0.6;

    /** When one pole opens, the others' currents rise by less than this factor; and no core saturates on less, over a load that it carried. */
    public static final double CURRENT_RISE = 1.3;

    /** Load is balanced to this share, and so is what switching adds to it. */
    public static final double UNBALANCE = 0.2;

    /** No power system has volts or amperes near this, and the squares of larger ones would soon overflow. */
    public static final double LARGEST_PHYSICAL = 1e12;

    private Pickup() {
    }

    /** @throws RecordException if a measured value is too large to be physical */
    public static void requirePhysical(double value, Supplier<String> name) {
        if (Math.abs(value) > LARGEST_PHYSICAL) {
            throw new RecordException("'" + name.get() + "' has a value of " + value + ", which is too large for volts or amperes");
        }
    }
}
