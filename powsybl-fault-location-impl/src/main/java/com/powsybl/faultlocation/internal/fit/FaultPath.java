package com.powsybl.faultlocation.internal.fit;

import com.powsybl.faultlocation.FaultType;

import java.util.Optional;
import java.util.OptionalDouble;

/** The fault itself: what ties its voltages to its currents. */
public final class FaultPath {
    /** An arc or a footing has at least these ohms of spread. Above them, each doubling of a fault's resistance is as likely as the last. */
    private static final double RESISTANCE_SPREAD = 2;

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
    private final FaultType type;
    private final double phaseVoltage;
    private final Optional<ErrorHypothesis> noResistance;
    private final Term resistance;

    /** @param noResistance the hypothesis under which the path is taken to be more than a resistance, if it is */
    public FaultPath(Unknowns unknowns, FaultType type, double phaseVoltage, Optional<ErrorHypothesis> noResistance) {
        this.unknowns = unknowns;
        this.type = type;
        this.phaseVoltage = phaseVoltage;
        this.noResistance = noResistance;
        resistance = unknowns.free(Unknown.FAULT_RESISTANCE)
                .times(unknowns.constant(1).plusJ(unknowns.real(Unknown.Kind.ARC_ANGLE.of(0), ARC_ANGLE_SIGMA)));
    }

    /** The phase that a type is symmetrical about: the faulted one of one, the sound one of two. */
    public static int specialPhase(FaultType type) {
        int phase = 0;
        while (phase < 2 && type.involves(phase) == (type.getPhaseCount() == 2)) {
            phase++;
        }
        return phase;
    }

    /** The loop from one phase to earth. */
    public Term toEarth(Term voltage, Term current) {
        Term reactance = unknowns.real(Unknown.Kind.FOOTING_REACTANCE.of(0), EARTH_REACTANCE_SIGMA)
                .plus(FOOTING_REACTANCE * -Math.expm1(-Math.max(0, resistance.re()) / FOOTING_RESISTANCE));
        return voltage.minus(resistance.plusJ(reactance).times(current)).plus(mismatch(0));
    }

    /** The loop between a phase and the next, from the voltage between them and the difference and the sum of their currents. */
    public Term betweenPhases(int phase, Term voltage, Term difference, Term sum) {
        boolean arms = type.isGrounded() || type.getPhaseCount() == 3;
        Term current = arms ? difference.plus(sum.times(unknowns.real(Unknown.Kind.UNEQUAL_ARMS.of(0, phase), UNEQUAL_ARMS_SIGMA)))
                : difference.times(0.5);
        return voltage.minus(resistance.times(current)).plus(mismatch(phase));
    }

    private Term mismatch(int phase) {
        return noResistance.map(hypothesis -> unknowns.under(hypothesis,
                () -> unknowns.complex(Unknown.Kind.LOOP_MISMATCH.of(0, phase), LOOP_MISMATCH * phaseVoltage))).orElse(unknowns.constant(0));
    }

    /** What a fitted resistance adds to the deviance: a negative one counts against its fit, and so does a large one. */
    public static double deviance(Solution<?> fit) {
        double ohms = fit.value(Unknown.FAULT_RESISTANCE);
        double negative = Math.max(0, -ohms) / Math.hypot(fit.sigma(Unknown.FAULT_RESISTANCE), RESISTANCE_SPREAD);
        return negative * negative + 2 * Math.log1p(Math.max(0, ohms) / RESISTANCE_SPREAD);
    }

    /** A fit's resistance in ohms, if the data determine it. */
    public static OptionalDouble resistance(double ohms, double sigma) {
        return sigma < Math.max(RESISTANCE_SPREAD, ohms) ? OptionalDouble.of(Math.max(0, ohms)) : OptionalDouble.empty();
    }
}
