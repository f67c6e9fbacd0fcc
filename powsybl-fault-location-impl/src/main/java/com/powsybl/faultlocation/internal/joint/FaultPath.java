package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultType;

import java.util.Set;

/** The fault itself: what ties its voltages to its currents. */
final class FaultPath {
    /** A ladder of footings and shield wires has a few ohms of resistance, and a third of that as reactance; what is more is the arc's. */
    private static final double FOOTING_RESISTANCE = 3;
    private static final double FOOTING_REACTANCE = 1;
    /** That reactance differs by these ohms from one tower to another. */
    private static final double EARTH_REACTANCE_SIGMA = 0.7;
    /** An arc's voltage lags or leads its current by a degree or so; this is that angle in radians. */
    private static final double ARC_ANGLE_SIGMA = 0.01;
    /** The arms of a fault with three ends have arcs of different lengths. */
    private static final double UNEQUAL_ARMS_SIGMA = 0.15;
    /** Where the path is taken to be no resistance, its equation may miss by this share of the nominal voltage. */
    private static final double LOOP_MISMATCH = 0.5;

    private final Unknowns unknowns;
    private final FaultData data;
    private final double slack;
    private final Term resistance;

    FaultPath(Unknowns unknowns, FaultData data, Set<ErrorHypothesis> hypotheses) {
        this.unknowns = unknowns;
        this.data = data;
        slack = hypotheses.contains(ErrorHypothesis.Kind.FAULT_PATH.anywhere()) ? LOOP_MISMATCH * data.circuit().phaseVoltage() : 0;
        resistance = unknowns.free(Unknown.FAULT_RESISTANCE)
                .times(unknowns.constant(1).plusJ(unknowns.real(Unknown.Kind.ARC_ANGLE.of(0), ARC_ANGLE_SIGMA)));
    }

    /** The phase that a type is symmetrical about: the faulted one of one, the sound one of two. */
    static int specialPhase(FaultType type) {
        int phase = 0;
        while (phase < 2 && type.involves(phase) == (type.getPhaseCount() == 2)) {
            phase++;
        }
        return phase;
    }

    /** The loop from one phase to earth. */
    Term toEarth(Term voltage, Term current) {
        Term reactance = unknowns.real(Unknown.Kind.FOOTING_REACTANCE.of(0), EARTH_REACTANCE_SIGMA)
                .plus(FOOTING_REACTANCE * -Math.expm1(-Math.max(0, resistance.re()) / FOOTING_RESISTANCE));
        return voltage.minus(resistance.plusJ(reactance).times(current)).plus(unknowns.complex(Unknown.Kind.LOOP_MISMATCH.of(0), slack));
    }

    /** The loop between a phase and the next, from the voltage between them and the difference and the sum of their currents. */
    Term betweenPhases(int phase, Term voltage, Term difference, Term sum) {
        boolean arms = data.type().isGrounded() || data.type().getPhaseCount() == 3;
        Term current = arms ? difference.plus(sum.times(unknowns.real(Unknown.Kind.UNEQUAL_ARMS.of(0, phase), UNEQUAL_ARMS_SIGMA)))
                : difference.times(0.5);
        return voltage.minus(resistance.times(current)).plus(unknowns.complex(Unknown.Kind.LOOP_MISMATCH.of(0, phase), slack));
    }
}
