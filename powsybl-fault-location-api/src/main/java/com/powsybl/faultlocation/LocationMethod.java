package com.powsybl.faultlocation;

/** A way to locate a fault. */
public enum LocationMethod {
    /** One weighted least-squares fit of everything that was recorded. */
    JOINT,
    /** Method A: the angle and the line from the pre-fault state, with no line data. */
    SETTING_FREE,
    /** Method B: a known line and unsynchronized fault phasors of both ends. */
    TWO_END,
    /** Method B for ends whose clocks are exact. */
    SYNCHRONIZED,
    /** Method B in the modes of an untransposed line. */
    MODAL,
    /** Method C: currents of both ends and voltages of one. */
    ONE_VOLTAGE,
    /** Takagi's method, from one end alone. */
    ONE_END,
    /** The times at which a travelling wave reached two or more ends. */
    WAVE_ARRIVALS,
    /** The delays of a travelling wave's echoes, which need no clock. */
    WAVE_ECHOES
}
