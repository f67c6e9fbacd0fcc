package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.Leg;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.line.SurgeImpedance;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/**
 * Sets the currents of two or more terminals against each other, as a differential relay does. They are compared on the leg of one
 * terminal, the pivot: one that lacks voltages, since only the load can synchronize it, or else the one whose current changed most.
 */
final class CurrentDifferential {

    /** A saturated core still delivers a quarter of a through current. */
    private static final double MOST_LOST = 0.75;

    /** In a sag, a load's current changes by up to this many times what a constant impedance's would. */
    private static final double LOAD_RESPONSE = 2;

    /** Sound current transformers, and the losses that the model gets wrong, lose less than this share of the load. */
    private static final double LOAD_LOSS = 0.08;

    private final Circuit circuit;
    private final Observation observation;
    private final int pivot;
    private final LegFlows flows;
    private final double angle;

    private CurrentDifferential(Circuit circuit, Observation observation, ToDoubleFunction<LegFlows> synchronization) {
        this.circuit = circuit;
        this.observation = observation;
        pivot = observation.terminals().stream().filter(terminal -> !observation.at(terminal).hasVoltages()).findFirst()
                .orElseGet(() -> strongest(observation.terminals()));
        flows = new LegFlows(circuit, observation, pivot);
        angle = synchronization.applyAsDouble(flows);
    }

    /** Synchronized as well as the measurements allow. Either all terminals have a pre-fault state or none. */
    static CurrentDifferential of(Circuit circuit, Observation observation) {
        return new CurrentDifferential(circuit, observation, LegFlows::angle);
    }

    /** Synchronized by the voltages if there are any, so that the currents' polarity has no say. */
    static CurrentDifferential byVoltages(Circuit circuit, Observation observation) {
        return new CurrentDifferential(circuit, observation, flows -> flows.angleOfVoltages().orElseGet(flows::angle));
    }

    /** The most amperes that the circuit's capacitance may draw. A model that leaves it out is given the most that overhead lines have. */
    static double chargingCurrent(Circuit circuit) {
        double admittance = 0;
        for (Leg leg : circuit.legs()) {
            SequenceLine line = leg.model().positive();
            admittance += Math.max(line.totalY().abs(), SurgeImpedance.susceptance(line.totalZ().abs(), SurgeImpedance.LOWEST_OF_OVERHEAD));
        }
        return admittance * circuit.phaseVoltage();
    }

    private int strongest(List<Integer> terminals) {
        return Collections.max(terminals, Comparator.comparingDouble(terminal -> change(observation.at(terminal).currents()).largestPhase()));
    }

    /** What the fault added, if that is known. */
    private Sequences change(Channels channels) {
        return observation.hasPreFault() ? channels.superimposed() : channels.faultSequences();
    }

    /** For each terminal, the radians that turn its phasors onto the last one's time base. */
    List<Double> angles() {
        return flows.terminalAngles(angle);
    }

    /** Whether the voltages of both sides synchronize them. */
    boolean hasVoltagesOnBothSides() {
        return flows.angleOfVoltages().isPresent();
    }

    /** Whether enough load passes through to show the currents' polarity. */
    boolean hasThroughLoad() {
        return flows.angleOfLoad().isPresent();
    }

    /** The current that leaves the circuit between its recorded terminals; what the fault added to it, if that is known. */
    Sequences differential() {
        return flows.sum(this::change, angle).current();
    }

    /** The same without the zero sequence where an unrecorded terminal's transformer may have fed it. */
    private Sequences unexplained() {
        Sequences lost = differential();
        return observation.isPartial(circuit) ? new Sequences(Complex.ZERO, lost.positive(), lost.negative()) : lost;
    }

    /** Whether the differential current enters the circuit at an unrecorded source, where a fault would draw it. */
    private boolean isUnrecordedInfeed() {
        if (!observation.isPartial(circuit) || !observation.hasVoltages()) {
            return false;
        }
        LegFlows.Flow added = flows.sum(Channels::superimposed, angle);
        return Direction.of(added.voltage(), added.current()) == Direction.REVERSE;
    }

    /** The share of the terminals' currents that leaves the circuit, beyond what errors and taps explain: 1 if all, 0 if none. */
    double lostShare() {
        double tappedLoad = observation.isPartial(circuit) && observation.hasPreFault()
                ? LOAD_RESPONSE * flows.sum(Channels::preFaultSequences, angle).current().positive().abs() : 0;
        double restraint = 0;
        double allowance = 0;
        for (EndMeasurement measured : observation.measurements()) {
            restraint += change(measured.currents()).largestPhase();
            double sag = measured.hasVoltages() ? change(measured.voltages()).largestPhase() / circuit.phaseVoltage() : 1;
            allowance += (chargingCurrent(circuit) / 2 + tappedLoad) * sag / observation.size() + 3 * measured.currents().noise();
        }
        double lost = unexplained().largestPhase() - allowance;
        return lost > 0 && !isUnrecordedInfeed() ? lost / restraint : 0;
    }

    /** Whether most of the current that enters the circuit is seen to leave it, with no allowance for errors. */
    boolean passesThrough() {
        double largest = change(observation.at(strongest(observation.terminals())).currents()).largestPhase();
        return isUnrecordedInfeed() || unexplained().largestPhase() < MOST_LOST * largest;
    }

    /** The voltage that the fault added across the pivot's leg, over what the pivot's added current would drop there: 1 if it passes through. */
    double dropShare() {
        Complex turn = ComplexUtils.polar2Complex(1, angle);
        TwoSides side = circuit.endOf(pivot).side();
        Sequences drop = flows.side(side).currents().superimposed().times(flows.impedance().multiply(side == TwoSides.ONE ? turn : new Complex(-1)));
        Sequences across = flows.side(TwoSides.ONE).voltages().superimposed().times(turn).minus(flows.side(TwoSides.TWO).voltages().superimposed());
        if (hasZeroSequenceOnly()) {
            return across.zero().divide(drop.zero().multiply(flows.zeroSequenceImpedance().divide(flows.impedance()))).getReal();
        }
        return across.aerialProduct(drop).getReal() / Math.pow(drop.aerialNorm(), 2);
    }

    private boolean hasZeroSequenceOnly() {
        return Direction.hasZeroSequenceOnly(observation.at(pivot));
    }

    /** The terminal at which a through current leaves toward the fault. The voltage changes most there. */
    OptionalInt outlet() {
        if (!observation.hasVoltages()) {
            return OptionalInt.empty();
        }
        LegEnd own = circuit.endOf(pivot);
        TwoSides known = flows.side(own.side()).hasVoltages() ? own.side() : own.opposite().side();
        Sequences here = flows.carry(known, this::change, own.shareTo(0)).voltage();
        Sequences there = flows.carry(known, this::change, own.shareTo(1)).voltage();
        // Without a pre-fault state, the fault is where the positive sequence is lowest.
        boolean atPivot = hasZeroSequenceOnly() ? here.zero().abs() > there.zero().abs()
                : observation.hasPreFault() ? here.aerialNorm() > there.aerialNorm() : here.positive().abs() < there.positive().abs();
        return OptionalInt.of(atPivot ? pivot : strongest(observation.terminals().stream().filter(terminal -> terminal != pivot).toList()));
    }

    /** The watts that entered a wholly recorded circuit before the fault and did not leave it, if that is more than errors explain. */
    OptionalDouble missingLoad() {
        if (!observation.hasPreFault() || observation.isPartial(circuit) || !hasVoltagesOnBothSides()) {
            return OptionalDouble.empty();
        }
        LegFlows.Flow lost = flows.sum(Channels::preFaultSequences, flows.angleOfVoltages().orElseThrow());
        Complex voltage = lost.voltage().positive();
        double active = lost.current().positive().multiply(voltage.conjugate()).getReal() / voltage.abs();
        double allowance = observation.measurements().stream().map(measured -> measured.currents().preFault())
                .mapToDouble(load -> LOAD_LOSS * Phasor.largest(load) + Pickup.ANGLE_KNOWN * load.get(0).sigma()).max().orElseThrow();
        // A fault that is already there takes its power from one or two phases, and a load from all three alike.
        boolean balanced = lost.current().negative().abs() < Pickup.UNBALANCE * Math.abs(active);
        return Math.abs(active) > allowance && balanced ? OptionalDouble.of(3 * active * voltage.abs()) : OptionalDouble.empty();
    }
}
