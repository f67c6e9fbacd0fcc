package com.powsybl.faultlocation;

/** The equation from which method A takes the synchronization angle. */
public enum AngleEquation {
    /** The shunt takes no active power. */
    ACTIVE_POWER,
    /** The synchronization operator has a modulus of one. */
    UNIT_MODULUS
}
