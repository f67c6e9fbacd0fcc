package com.powsybl.faultlocation;

/** One of the readings that make a line's steady state. For the half of a tie line, the sides are those of the tie line. */
public enum LineReading {
    /** The voltage at side 1. */
    V1,
    /** The active power at side 1. */
    P1,
    /** The reactive power at side 1. */
    Q1,
    /** The voltage at side 2. */
    V2,
    /** The active power at side 2. */
    P2,
    /** The reactive power at side 2. */
    Q2
}
