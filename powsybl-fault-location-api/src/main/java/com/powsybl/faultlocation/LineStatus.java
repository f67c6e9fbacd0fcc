package com.powsybl.faultlocation;

/** Whether a line's parameters could be measured. */
public enum LineStatus {
    /** They were. */
    ESTIMATED,
    /** The line is open at one end or both. */
    OPEN,
    /** The line carries no current to measure it by. */
    IDLE,
    /** The line has no impedance to measure. */
    ZERO_IMPEDANCE,
    /** The state is ill-conditioned: the estimate would mean nothing. */
    UNOBSERVABLE,
    /** A measurement that is needed is missing. */
    NO_DATA,
    /** The line or its measurements are not physical. */
    FAILED
}
