package com.powsybl.faultlocation.internal.joint;

/** An assumption that the fit can let go of when the data reject it. */
public enum Doubt {
    /** The model's impedances are wrong by tens of per cent or more. */
    IMPEDANCE(0.05),
    /** The model's susceptance is wrong by its own size, as when a reactor lies inside the current transformers. */
    SHUNT(0.02),
    /** The fault was already there, with a high resistance, as when a tree grows into the line. */
    EARLIER_FAULT(0.03),
    /** The line was not healthy before the fault in some other way. */
    PRE_FAULT(0.01),
    /** The fault is not of the type that it seems, or its path is not a resistance. */
    FAULT_PATH(0.02),
    /** A series capacitor lies between side 1's voltage transformers and the line. */
    CAPACITOR_1(0.01),
    /** The same at side 2. */
    CAPACITOR_2(0.01),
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

    /** Whether this supposes a series capacitor. */
    public boolean isOfCapacitor() {
        return this == CAPACITOR_1 || this == CAPACITOR_2;
    }

    /** Whether this leaves the sum of the ends' currents in doubt, which is what tells a fault on the line from one just behind it. */
    public boolean isOfCurrents() {
        return this == CURRENTS_1 || this == CURRENTS_2 || this == EARLIER_FAULT || this == PRE_FAULT || this == FAULT_PATH;
    }

    /** How often it is justified, before the data are seen. */
    double probability() {
        return probability;
    }
}
