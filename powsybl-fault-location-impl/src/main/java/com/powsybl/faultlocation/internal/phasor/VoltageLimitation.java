package com.powsybl.faultlocation.internal.phasor;

/** What a terminal's voltages do not tell, because of the way in which they were recorded. */
public enum VoltageLimitation {
    /** They were rebuilt from those between phases, which have no zero sequence. */
    NO_ZERO_SEQUENCE,
    /** They come from another recorder than the currents, so the angle between the two is only roughly known. */
    UNSYNCHRONIZED
}
