package com.powsybl.faultlocation;

/** The kind of a {@link FaultWarning}. */
public enum WarningCode {
    /** A current transformer saturated, or a channel clipped. */
    CT_SATURATION,
    /** Current or voltage transformers are connected the wrong way round. */
    REVERSED_POLARITY,
    /** Phases are labelled differently between ends, or between voltages and currents. */
    SWAPPED_PHASES,
    /** The phases rotate A, C, B. */
    ACB_ROTATION,
    /** A transformer ratio does not agree with the line's nominal voltage or with the other end. */
    WRONG_RATIO,
    /** A voltage is missing or dead. */
    VOLTAGE_LOST,
    /** The records contradict the line's parameters. */
    MODEL_MISMATCH,
    /** A parameter of the line is not given, and was assumed or fitted. */
    MISSING_LINE_DATA,
    /** The fault changed its type or its resistance. */
    EVOLVING_FAULT,
    /** The state before the fault is missing or not healthy, and was allowed for or left out. */
    DISTURBED_PRE_FAULT,
    /** The records show signs of a series capacitor. */
    SERIES_CAPACITOR,
    /** The data fit no fault well, and the interval was widened. */
    POOR_FIT,
    /** More than one place fits the data. */
    AMBIGUOUS_LOCATION,
    /** Only one end has a usable record. */
    SINGLE_END,
    /** The fault was steady for too short a time for good phasors. */
    SHORT_WINDOW,
    /** Another record of the other end fits this fault almost as well. */
    UNCERTAIN_PAIRING,
    /** A record has a defect that was worked around. */
    RECORD_DEFECT,
    /** The file that the event was read from has a status, code or other value that this release does not know. */
    UNKNOWN_VALUE,
    /** A terminal of a tee has no record, and its infeed or a fault on its tap widens the interval. */
    UNRECORDED_TERMINAL,
    /** The records hold an earlier fault too, which other breakers cleared. */
    SEVERAL_FAULTS,
    /** The ends' currents do not balance before the fault, as with a tap that the model lacks. */
    POSSIBLE_TAP,
    /** The travelling waves and the phasors, or the waves' arrivals and their echoes, give different answers. */
    METHODS_DISAGREE,
    /** A recorder's clock is off, or cannot time a travelling wave. */
    WRONG_CLOCK,
    /** A travelling-wave record has no clear front. */
    NO_WAVE_FRONT,
    /** Travelling waves give the place, and no phasors check it. */
    WAVES_ONLY,
    /** A terminal's currents were added from two recorders, or its voltages come from a recorder with another clock. */
    JOINED_RECORDS,
    /** A record names the substation of another end than its measurement point's, and was taken at that end. */
    SIDES_EXCHANGED,
    /** The network's model does not agree with the records around the fault, or lacks something there. */
    NETWORK_MODEL
}
