package com.powsybl.faultlocation;

/** The symmetrical component that method B works in. */
public enum SequenceComponent {
    /** Negative, or superimposed positive for a three-phase fault. */
    AUTO,
    /** The negative sequence. */
    NEGATIVE,
    /** The positive sequence. */
    POSITIVE,
    /** The positive sequence of the fault less that before it. */
    SUPERIMPOSED_POSITIVE,
    /** The zero sequence, which is unreliable on real lines. */
    ZERO
}
