package com.powsybl.faultlocation;

/** Where a recorder at the end of a line saw a fault. */
public enum FaultDirection {
    /** Into the line, or beyond it. */
    FORWARD,
    /** Toward its own busbar, or behind it. */
    REVERSE
}
