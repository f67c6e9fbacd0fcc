package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Sequences;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Names the faulted phases. */
public final class FaultTyping {
    /** A sound phase shows a few per cent of the fault current, from transformer errors; a faulted one carries more than this share. */
    private static final double FAULTED_SHARE = 0.15;
    /** The errors of three current transformers add up to less than this share of the fault current. */
    private static final double EARTH_SHARE = 0.04;
    /** A fault of one phase adds nothing between the other two, and one of two phases at least half as much as between those. */
    private static final double SOUND_LOOP = 0.25;
    /** A three-phase fault adds less negative sequence than this share of the positive one; a two-phase one at least a third. */
    private static final double BALANCED = 0.2;
    /** Without a pre-fault state, load hides in every phase: only those with this share of the largest current count as faulted. */
    private static final double ABOVE_LOAD = 0.6;

    private FaultTyping() {
    }

    static FaultType of(boolean[] faulted, boolean grounded) {
        int count = (faulted[0] ? 1 : 0) + (faulted[1] ? 1 : 0) + (faulted[2] ? 1 : 0);
        return Arrays.stream(FaultType.values()).filter(type -> type.isGrounded() == (grounded || count == 1)
                && IntStream.range(0, 3).allMatch(phase -> type.involves(phase) == faulted[phase])).findFirst().orElseThrow();
    }

    /** From the current that leaves a circuit between its recorded terminals. */
    static FaultType ofDifferential(Sequences differential, Observation observation, Circuit circuit) {
        double noise = Math.sqrt(observation.measurements().stream().mapToDouble(measured -> Math.pow(measured.currents().noise(), 2)).sum());
        if (!observation.isPartial(circuit)) {
            return byMagnitude(differential, FAULTED_SHARE, noise);
        }
        // An unrecorded transformer takes its own share of the zero sequence, which leaves current in the sound phases.
        return observation.hasPreFault() ? byLoops(differential, isGrounded(differential, noise), isGroundedByVoltages(observation))
                : byMagnitude(differential, ABOVE_LOAD, noise);
    }

    private static FaultType byMagnitude(Sequences currents, double share, double noise) {
        ThreePhase phases = currents.phases();
        double largest = currents.largestPhase();
        boolean[] faulted = new boolean[3];
        for (int phase = 0; phase < 3; phase++) {
            faulted[phase] = phases.get(phase).abs() >= share * largest;
        }
        return of(faulted, isGrounded(currents, noise));
    }

    private static boolean isGrounded(Sequences added, double noise) {
        return 3 * added.zero().abs() > EARTH_SHARE * added.largestPhase() + 3 * noise;
    }

    /** From one terminal, where the sound phases carry part of the earth current. What the fault added between phases is free of that. */
    public static FaultType ofTerminal(EndMeasurement end) {
        if (!end.hasPreFault()) {
            return byMagnitude(end.currents().faultSequences(), ABOVE_LOAD, end.currents().noise());
        }
        return byLoops(clearest(end).superimposed(), isGrounded(end.currents().superimposed(), end.currents().noise()), isGroundedByVoltages(end));
    }

    /** The currents, unless the terminal is so weak that its voltages show the fault far more clearly. */
    static Channels clearest(EndMeasurement end) {
        boolean weak = end.hasVoltages() && (end.voltages().clarity() > 2 * end.currents().clarity() || Direction.hasZeroSequenceOnly(end));
        return weak ? end.voltages() : end.currents();
    }

    /** How far two sets are from having their positive and negative sequences in the same proportion: from 0 to 1, or NaN if one is nil. */
    static double sine(Sequences a, Sequences b) {
        return a.positive().multiply(b.negative()).subtract(a.negative().multiply(b.positive())).abs() / (a.aerialNorm() * b.aerialNorm());
    }

    /** An untransposed line gives a weak terminal some zero-sequence voltage in any fault. A fault to earth gives it to all. */
    private static boolean isGroundedByVoltages(Observation observation) {
        return observation.hasVoltages()
                && observation.measurements().stream().filter(EndMeasurement::hasVoltages).allMatch(FaultTyping::isGroundedByVoltages);
    }

    private static boolean isGroundedByVoltages(EndMeasurement end) {
        return end.hasVoltages() && isGrounded(end.voltages().superimposed(), 2 * end.voltages().noise());
    }

    static FaultType byLoops(Sequences added, boolean earthCurrent, boolean earthVoltage) {
        ThreePhase phases = added.phases();
        List<Integer> opposite = IntStream.range(0, 3).boxed().sorted(Comparator.comparingDouble(phase -> loop(phases, phase))).toList();
        boolean single = loop(phases, opposite.get(0)) < SOUND_LOOP * loop(phases, opposite.get(2));
        boolean balanced = added.negative().abs() < BALANCED * added.positive().abs();
        boolean[] faulted = new boolean[3];
        for (int phase = 0; phase < 3; phase++) {
            faulted[phase] = single ? phase == opposite.get(0) : balanced || phase != opposite.get(2);
        }
        return of(faulted, earthCurrent || earthVoltage && !balanced);
    }

    /** The modulus between the two phases other than a given one. */
    private static double loop(ThreePhase phases, int opposite) {
        return phases.get((opposite + 1) % 3).subtract(phases.get((opposite + 2) % 3)).abs();
    }
}
