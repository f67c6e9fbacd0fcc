package com.powsybl.faultlocation;

import java.util.Objects;

/** The phases of a fault, with G for a path to earth. */
public enum FaultType {
    AG, BG, CG, AB, BC, CA, ABG, BCG, CAG, ABC, ABCG;

    /** Whether current flows to earth. */
    public boolean isGrounded() {
        return name().endsWith("G");
    }

    /** Whether a phase is faulted: 0 is A, 1 is B and 2 is C. */
    public boolean involves(int phase) {
        return name().indexOf('A' + Objects.checkIndex(phase, 3)) >= 0;
    }

    /** The number of faulted phases. */
    public int getPhaseCount() {
        return name().length() - (isGrounded() ? 1 : 0);
    }
}
