package com.powsybl.faultlocation;

/** How an incident compares with what the network held of it before the run. */
public enum IncidentState {
    /** No earlier run stored this fault. */
    NEW,
    /** An earlier run stored it with another answer: other suspects, another type or another place. */
    CHANGED,
    /** The stored answer stands. */
    STORED
}
