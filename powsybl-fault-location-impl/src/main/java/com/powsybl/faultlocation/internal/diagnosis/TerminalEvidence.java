package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import org.apache.commons.math3.complex.Complex;

import java.util.stream.IntStream;

/**
 * Whether one terminal's measurement bears out the type that it was given, and a fault ahead. With one terminal the fit has no equation to
 * spare, so these checks are all that can contradict it.
 */
public record TerminalEvidence(EndMeasurement end, FaultType type) {

    /** A grid answers a fault's two sequences alike. Loads and machines part the currents' proportion from the voltages' by less than this sine. */
    private static final double CONTRADICTING = 0.5;

    /** Within this sine, two different types are one fault at the border between them. */
    private static final double AGREEING = 0.2;

    /** Without voltages, only a current of this many times the load names the phases: a smaller one may be the load's answer to a sag. */
    private static final double OVER_LOAD = 2;

    /** Load and a fault's resistance can make its loop's voltage lag the added current, but by less than this. */
    private static final double MOST_LAG = Math.toRadians(30);

    /** Whether the currents cannot be those of the type, as when a fault joins two circuits. */
    public boolean isTypeContradicted() {
        Sequences currents = end.hasPreFault() ? end.currents().superimposed() : end.currents().faultSequences();
        if (type.getPhaseCount() == 3 && currents.zero().abs() > CONTRADICTING * currents.positive().abs() && isClear(end.currents())) {
            return true;
        }
        return disagreement() > CONTRADICTING;
    }

    /** Whether the type may be given. */
    public boolean isTypeSure() {
        if (isTypeContradicted()) {
            return false;
        }
        if (!end.hasPreFault()) {
            return !end.hasVoltages() || sagsInFaultedPhases();
        }
        return end.hasVoltages() ? disagreement() <= AGREEING && (isClear(end.voltages()) || isClear(end.currents()))
                : end.currents().superimposed().largestPhase() > OVER_LOAD * Phasor.largest(end.currents().preFault());
    }

    /** Whether the faulted loop is plainly capacitive, which no stretch of line ahead is. */
    public boolean hasNegativeReactance() {
        if (!end.hasVoltages()) {
            return false;
        }
        Complex voltage = loop(end.voltages().faultSequences());
        Complex current = loop(end.hasPreFault() ? end.currents().superimposed() : end.currents().faultSequences());
        return voltage.abs() > Pickup.ANGLE_KNOWN * end.voltages().noise() && current.abs() > Pickup.ANGLE_KNOWN * end.currents().noise()
                && Math.sin(voltage.divide(current).getArgument()) < -Math.sin(MOST_LAG);
    }

    /** The volts across the faulted loop, from a terminal that has voltages. */
    public double loopVoltage() {
        return loop(end.voltages().faultSequences()).abs();
    }

    private Complex loop(Sequences sequences) {
        ThreePhase phases = sequences.phases();
        int[] faulted = IntStream.range(0, 3).filter(type::involves).toArray();
        return faulted.length == 1 ? phases.get(faulted[0]) : phases.get(faulted[0]).subtract(phases.get(faulted[1]));
    }

    /** The sine between the currents' and the voltages' proportions of the sequences, if both are clear and they name different phases. */
    private double disagreement() {
        if (!end.hasPreFault() || !end.hasVoltages() || !isClear(end.voltages()) || !isClear(end.currents()) || Direction.hasZeroSequenceOnly(end)) {
            return 0;
        }
        Sequences v = end.voltages().superimposed();
        Sequences i = end.currents().superimposed();
        return FaultTyping.byLoops(v, false, false) == FaultTyping.byLoops(i, false, false) ? 0 : FaultTyping.sine(v, i);
    }

    private static boolean isClear(Channels channels) {
        Sequences added = channels.hasPreFault() ? channels.superimposed() : channels.faultSequences();
        return added.aerialNorm() > Pickup.ABOVE_NOISE * channels.noise();
    }

    private boolean sagsInFaultedPhases() {
        ThreePhase voltages = end.voltages().faultSequences().phases();
        double lowest = IntStream.range(0, 3).mapToDouble(phase -> voltages.get(phase).abs()).min().orElseThrow();
        return type.getPhaseCount() == 3 ? lowest > Pickup.LIVE * Phasor.largest(end.voltages().fault())
                : IntStream.range(0, 3).allMatch(phase -> type.involves(phase) || voltages.get(phase).abs() > lowest);
    }
}
