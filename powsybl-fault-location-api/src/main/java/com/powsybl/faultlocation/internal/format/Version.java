package com.powsybl.faultlocation.internal.format;

/** The versions that a stored format may have, the oldest first. */
public enum Version {
    V1_0, V1_1,
    V1_2;

    /** As files state it, such as 1.0. */
    @Override
    public String toString() {
        return name().substring(1).replace('_', '.');
    }
}
