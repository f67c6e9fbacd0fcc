package com.powsybl.faultlocation;

/** What the r, x and b of the network's lines stand for. The two differ by 2 % at 300 km. */
public enum ImpedanceConvention {
    /** The values for one km times the length, as importers give them. */
    PER_KM_TIMES_LENGTH,
    /** The exact equivalent pi of the distributed line. */
    EQUIVALENT_PI
}
