package com.powsybl.faultlocation;

/** What a fault's coordinates come from. */
public enum PositionSource {
    /** The towers' coordinates. */
    TOWERS,
    /** The line's route. */
    ROUTE,
    /** A straight line between the substations, which is rough. */
    SUBSTATIONS
}
