package com.powsybl.faultlocation;

/** What a line estimate was made from. */
public enum EstimateSource {
    /** The records or phasors of a fault. */
    RECORDS,
    /** P, Q and V of the {@code Measurements} extension. */
    MEASUREMENTS,
    /** P, Q and V of the network's terminals and buses. */
    NETWORK_STATE
}
