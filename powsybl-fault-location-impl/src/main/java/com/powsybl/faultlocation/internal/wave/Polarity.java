package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.circuit.Circuit;

import java.util.List;

/** What the signs of the fronts say of a fault. Currents are counted into the circuit. */
public enum Polarity {
    /** Every terminal's current has the same sign: the wave began inside. */
    INTERNAL,
    /** The currents of two terminals have opposite signs: the wave came in at one and left at the other. */
    THROUGH,
    /** At each terminal that saw it, the voltage and the current show a wave from behind. */
    BEHIND,
    UNKNOWN;

    static Polarity of(Circuit circuit, List<Front> fronts) {
        List<AerialStep> steps = fronts.stream().flatMap(front -> front.currentStep().stream()).toList();
        if (fronts.stream().allMatch(Front::fromBehind)) {
            return BEHIND;
        }
        if (steps.stream().anyMatch(step -> steps.stream().anyMatch(step::opposes))) {
            return THROUGH;
        }
        return steps.size() == circuit.terminals().size() && steps.stream().allMatch(steps.get(0)::hasSignOf) ? INTERNAL : UNKNOWN;
    }

    boolean isExternal() {
        return this == THROUGH || this == BEHIND;
    }
}
