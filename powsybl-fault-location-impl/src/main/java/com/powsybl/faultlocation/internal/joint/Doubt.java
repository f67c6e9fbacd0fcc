package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.signal.Tune;

/** An assumption that the fit can let go of when the data reject it. */
public enum Doubt {
    /** The model's impedances are wrong by tens of per cent or more. */
    IMPEDANCE(Tune.get("pImp", 0.03)),
    /** The model's susceptance is wrong by its own size, as when a reactor lies inside the current transformers. */
    SHUNT(0.02),
    /** The line was not healthy before the fault. */
    PRE_FAULT(0.02),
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

    /** How often it is justified, before the data are seen. */
    double probability() {
        return probability;
    }
}
