package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One leg of a circuit with the {@link Infeed} of each of its ends, and the angle between their time bases. Side 2 is the reference, and
 * every angle turns side 1.
 */
final class LegFlows {

    /** A model's charging current may be wrong by half; this many times it, the load outweighs that. */
    private static final double LOAD_OVER_CHARGING = 2;

    /** Even a wrong model gives the voltages' angle to this; a load further off than that does not pass through the leg. */
    private static final double WIDEST_MISS = Math.toRadians(20);
    private static final int PLACES = 10;

    private final Circuit circuit;
    private final Observation observation;
    private final SequenceLine positive;
    private final SequenceLine zero;
    private final List<Infeed> infeeds;
    private final EndMeasurement one;
    private final EndMeasurement two;

    /** The sides meet in the middle, or at the end that has no voltages to carry its currents with. */
    private final double meeting;

    /** The voltages at a place, and the currents that arrive there from one side. */
    record Flow(Sequences voltage, Sequences current) {
    }

    /** The leg of a recorded terminal. At least one other terminal is recorded. */
    LegFlows(Circuit circuit, Observation observation, int terminal) {
        this.circuit = circuit;
        this.observation = observation;
        int leg = circuit.endOf(terminal).leg();
        positive = circuit.legs().get(leg).model().positive();
        zero = circuit.legs().get(leg).model().zero();
        infeeds = List.of(Infeed.at(circuit, observation, new LegEnd(leg, TwoSides.ONE)).orElseThrow(),
                Infeed.at(circuit, observation, new LegEnd(leg, TwoSides.TWO)).orElseThrow());
        one = infeeds.get(0).measurement();
        two = infeeds.get(1).measurement();
        meeting = one.hasVoltages() == two.hasVoltages() ? 0.5 : one.hasVoltages() ? 1 : 0;
    }

    EndMeasurement side(TwoSides side) {
        return side == TwoSides.ONE ? one : two;
    }

    Complex impedance() {
        return positive.totalZ();
    }

    Complex zeroSequenceImpedance() {
        return zero.totalZ();
    }

    /** One side's state, carried to a share of the leg. */
    Flow carry(TwoSides side, Function<Channels, Sequences> state, double place) {
        EndMeasurement end = side(side);
        Sequences i = state.apply(end.currents());
        if (!end.hasVoltages()) {
            return new Flow(i.times(Complex.ZERO), i);
        }
        Sequences v = state.apply(end.voltages());
        SequencePorts ports = side == TwoSides.ONE ? new SequencePorts(positive.fromSide1(place), zero.fromSide1(place))
                : new SequencePorts(positive.fromSide2(place), zero.fromSide2(place));
        return new Flow(ports.voltage(v, i), ports.current(v, i));
    }

    /** The voltages where the sides meet, and the current that leaves the circuit, on side 2's time base. */
    Flow sum(Function<Channels, Sequences> state, double angle) {
        Complex turn = ComplexUtils.polar2Complex(1, angle);
        Flow from1 = carry(TwoSides.ONE, state, meeting);
        Flow from2 = carry(TwoSides.TWO, state, meeting);
        return new Flow(two.hasVoltages() ? from2.voltage : from1.voltage.times(turn), from1.current.times(turn).plus(from2.current));
    }

    /** The angle at which the load that enters at one side leaves at the other, if there is enough of it and it has no other way. */
    OptionalDouble angleOfLoad() {
        if (!one.hasPreFault() || observation.isPartial(circuit)) {
            return OptionalDouble.empty();
        }
        Complex entering = carry(TwoSides.ONE, Channels::preFaultSequences, meeting).current.positive();
        Complex leaving = carry(TwoSides.TWO, Channels::preFaultSequences, meeting).current.positive().negate();
        double least = LOAD_OVER_CHARGING * CurrentDifferential.chargingCurrent(circuit) / 2
                + Pickup.ANGLE_KNOWN * Math.max(one.currents().preFault().get(0).sigma(), two.currents().preFault().get(0).sigma());
        return Math.min(entering.abs(), leaving.abs()) > least ? OptionalDouble.of(leaving.divide(entering).getArgument()) : OptionalDouble.empty();
    }

    /** The load at one side over the load at the other, if both can be measured and it has no other way. */
    OptionalDouble loadRatio(TwoSides side) {
        if (angleOfLoad().isEmpty()) {
            return OptionalDouble.empty();
        }
        // The charging current is reactive, so the active parts are equal if there are voltages to tell them.
        ToDoubleFunction<EndMeasurement> load = end -> {
            Complex current = end.currents().preFaultSequences().positive();
            return one.hasVoltages() && two.hasVoltages() ? Math.abs(current.multiply(end.voltages().preFaultSequences().positive().conjugate())
                    .getReal()) : current.abs();
        };
        double ratio = Math.pow(load.applyAsDouble(one) / load.applyAsDouble(two), side == TwoSides.ONE ? 1 : -1);
        return Double.isFinite(ratio) && ratio > 0 ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }

    /** The angle at which both sides give the same voltage: before the fault in the middle, or else during it where they agree best. */
    OptionalDouble angleOfVoltages() {
        if (!one.hasVoltages() || !two.hasVoltages()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(one.hasPreFault() ? meetingAt(meeting, Channels::preFaultSequences).angle
                : IntStream.rangeClosed(0, PLACES).mapToObj(k -> meetingAt((double) k / PLACES, Channels::faultSequences))
                        .min(Comparator.comparingDouble(Meeting::mismatch)).orElseThrow().angle);
    }

    private record Meeting(double mismatch, double angle) {
    }

    private Meeting meetingAt(double place, Function<Channels, Sequences> state) {
        Sequences from1 = carry(TwoSides.ONE, state, place).voltage;
        Sequences from2 = carry(TwoSides.TWO, state, place).voltage;
        double angle = from2.aerialProduct(from1).getArgument();
        return new Meeting(from1.times(ComplexUtils.polar2Complex(1, angle)).minus(from2).aerialNorm(), angle);
    }

    /** A first value of the angle: by the load, else by the voltages, else by the inception, else as if the fault were on the circuit. */
    double angle() {
        OptionalDouble voltages = angleOfVoltages();
        OptionalDouble load = angleOfLoad().stream().filter(angle -> Math.cos(angle - voltages.orElse(angle)) > Math.cos(WIDEST_MISS)).findFirst();
        return load.isPresent() ? load.getAsDouble() : voltages.orElseGet(
                () -> observation.aligned() ? 0 : two.currents().superimposed().aerialProduct(one.currents().superimposed()).getArgument());
    }

    /** Whether load seems to enter the leg at both ends, or to leave it at both: a current transformer is then reversed. */
    boolean isLoadOpposed() {
        double expected = angleOfVoltages().orElseGet(() -> observation.aligned() ? 0 : angle());
        return angleOfLoad().stream().anyMatch(load -> Math.cos(load - expected) < 0);
    }

    /** For each recorded terminal, the radians that turn its phasors onto the last one's time base. */
    List<Double> terminalAngles(double angle) {
        List<Double> onSide2 = observation.terminals().stream().map(terminal -> infeeds.get(0).angles().containsKey(terminal)
                ? infeeds.get(0).angles().get(terminal) + angle : infeeds.get(1).angles().get(terminal)).toList();
        return onSide2.stream().map(each -> each - onSide2.get(onSide2.size() - 1)).toList();
    }
}
