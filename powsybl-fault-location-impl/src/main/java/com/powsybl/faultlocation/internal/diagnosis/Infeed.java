package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Sequences;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What enters a leg at one of its ends: the recorded terminals behind that end, carried there through healthy legs and added up.
 * Branches are put on one time base by their voltages at the junction.
 *
 * @param measurement as if a recorder stood at that end
 * @param angles by terminal, the radians by which its phasors were turned
 * @param mismatch the volts by which the branches disagree at their junctions during the fault; near zero if they are healthy
 */
record Infeed(EndMeasurement measurement, Map<Integer, Double> angles, double mismatch) {

    /** Empty if no terminal behind that end has a record. */
    static Optional<Infeed> at(Circuit circuit, Observation observation, LegEnd end) {
        List<Infeed> branches = new ArrayList<>();
        for (int terminal : circuit.terminalsAt(circuit.node(end))) {
            if (observation.terminals().contains(terminal)) {
                branches.add(new Infeed(observation.at(terminal), Map.of(terminal, 0.0), 0));
            }
        }
        for (LegEnd next : circuit.neighbours(end)) {
            at(circuit, observation, next.opposite()).ifPresent(infeed -> branches.add(infeed.through(circuit.seenFrom(next.opposite()))));
        }
        return branches.stream().reduce((one, other) -> one.join(other, observation.aligned()));
    }

    /** The leg on which a fault leaves the least mismatch in the rest of the circuit. */
    static int likeliestLeg(Circuit circuit, Observation observation) {
        return circuit.twoEnded().isPresent() ? 0 : IntStream.range(0, circuit.legs().size()).boxed().min(Comparator.comparingDouble(
                leg -> LegEnd.both(leg).stream().flatMap(end -> at(circuit, observation, end).stream()).mapToDouble(Infeed::mismatch).sum()))
                .orElseThrow();
    }

    private Infeed through(LineModel line) {
        if (!measurement.hasVoltages()) {
            return this;
        }
        SequencePorts ports = new SequencePorts(line.positive().fromSide1(1), line.zero().fromSide1(1));
        return new Infeed(new EndMeasurement(carry(measurement.voltages(), ports::voltage), carry(measurement.currents(), ports::current)), angles,
                mismatch);
    }

    /** New values for some channels, from this infeed's voltages and currents. They keep their standard deviations. */
    private Channels carry(Channels channels, BinaryOperator<Sequences> port) {
        Channels v = measurement.voltages();
        Channels i = measurement.currents();
        return new Channels(channels.hasPreFault() ? with(channels.preFault(), port.apply(v.preFaultSequences(), i.preFaultSequences())) : List.of(),
                with(channels.fault(), port.apply(v.faultSequences(), i.faultSequences())));
    }

    private static List<Phasor> with(List<Phasor> phases, Sequences values) {
        ThreePhase phasors = values.phases();
        return IntStream.range(0, 3).mapToObj(p -> new Phasor(phasors.get(p), phases.get(p).sigma())).toList();
    }

    private Infeed join(Infeed other, boolean aligned) {
        double angle = angleOf(other.measurement, aligned);
        EndMeasurement turned = other.measurement.turned(angle);
        Map<Integer, Double> all = new HashMap<>(angles);
        other.angles.forEach((terminal, own) -> all.put(terminal, own + angle));
        double here = measurement.hasVoltages() && turned.hasVoltages()
                ? measurement.voltages().superimposed().minus(turned.voltages().superimposed()).aerialNorm() : 0;
        Channels currents = new Channels(sum(measurement.currents().preFault(), turned.currents().preFault()),
                sum(measurement.currents().fault(), turned.currents().fault()));
        return new Infeed(new EndMeasurement((measurement.hasVoltages() ? measurement : turned).voltages(), currents), all,
                mismatch + other.mismatch + here);
    }

    private double angleOf(EndMeasurement other, boolean aligned) {
        if (measurement.hasVoltages() && other.hasVoltages()) {
            Function<Channels, Sequences> state = other.hasPreFault() ? Channels::preFaultSequences : Channels::faultSequences;
            return state.apply(measurement.voltages()).aerialProduct(state.apply(other.voltages())).getArgument();
        }
        return aligned ? 0 : measurement.currents().superimposed().aerialProduct(other.currents().superimposed()).getArgument();
    }

    private static List<Phasor> sum(List<Phasor> some, List<Phasor> others) {
        return IntStream.range(0, some.size()).mapToObj(p -> new Phasor(some.get(p).value().add(others.get(p).value()),
                Math.hypot(some.get(p).sigma(), others.get(p).sigma()))).toList();
    }
}
