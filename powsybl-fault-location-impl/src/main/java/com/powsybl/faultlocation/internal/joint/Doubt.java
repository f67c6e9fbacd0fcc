package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.signal.Tune;

/** An assumption that the fit can let go of when the data reject it. */
public enum Doubt {
    /** The model's impedances are wrong by tens of per cent or more. */
    IMPEDANCE(Tune.get("pImp", 0.05)),
    /** The model's susceptance is wrong by its own size, as when a reactor lies inside the current transformers. */
    SHUNT(0.02),
    /** The fault was already there, with a high resistance, as when a tree grows into the line. */
    EARLIER_FAULT(0.03),
    /** The line was not healthy before the fault in some other way. */
    PRE_FAULT(0.01),
    /** The fault is not of the type that it seems, or its path is not a resistance. */
    FAULT_PATH(0.02),
    /** A ratio of side 1's current transformers is wrong. */
    CURRENTS_1(0.003),
    /** A ratio of side 2's current transformers is wrong. */
    CURRENTS_2(0.003),
    /** A ratio of side 1's voltage transformers is wrong. */
    VOLTAGES_1(0.003),
    /** A ratio of side 2's voltage transformers is wrong. */
    VOLTAGES_2(0.003);

    private final double probability;

    Doubt(double probability) {
        this.probability = probability;
    }

    /** Whether this doubts an instrument transformer's ratio. */
    public boolean isOfRatio() {
        return this == CURRENTS_1 || this == CURRENTS_2 || this == VOLTAGES_1 || this == VOLTAGES_2;
    }

    /** How often it is justified, before the data are seen. */
    double probability() {
        return probability;
    }
}
