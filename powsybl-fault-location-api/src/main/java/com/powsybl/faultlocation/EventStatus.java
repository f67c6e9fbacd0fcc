package com.powsybl.faultlocation;

/** What became of an event. */
public enum EventStatus {
    /** The fault is on the line, and the event has its distance and interval. */
    LOCATED,
    /** The fault is elsewhere. */
    EXTERNAL,
    /** The records show a switching operation, or nothing. */
    NO_FAULT,
    /** There is a fault, but the data do not say where. */
    UNDETERMINED,
    /** The line or its data cannot be used. */
    FAILED
}
