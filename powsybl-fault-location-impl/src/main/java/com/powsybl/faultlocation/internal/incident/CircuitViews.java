package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Sag;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.faultlocation.internal.phasor.Signature;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reduces a circuit's location of a fault to its {@link CircuitView}. */
final class CircuitViews {

    /** The drop along a healthy line is known to this share, by its impedance and its current transformers. */
    private static final double DROP_ERROR = 0.08;

    /** What a fault adds to the voltages at a node, and to the currents that arrive there. */
    private record Flow(Sequences voltage, Sequences current, double preFaultVoltage, double tolerance) {

        Sag sag() {
            return new Sag(voltage.aerialNorm() / preFaultVoltage, tolerance / preFaultVoltage);
        }

        /** Where legs meet, the currents add up, and the better known voltage counts. */
        Flow plus(Flow other) {
            Flow better = tolerance <= other.tolerance ? this : other;
            return new Flow(better.voltage, current.plus(other.current), better.preFaultVoltage, better.tolerance);
        }
    }

    private final Circuit circuit;
    private final Map<Integer, EndMeasurement> measurements = new HashMap<>();

    private CircuitViews(Circuit circuit, Optional<Location> location) {
        this.circuit = circuit;
        location.ifPresent(found -> {
            List<Integer> terminals = found.diagnosis().terminals();
            for (int k = 0; k < terminals.size(); k++) {
                EndMeasurement measurement = found.diagnosis().measurements().get(k);
                // Only at a junction do the phasors of two terminals meet.
                measurements.put(terminals.get(k), circuit.legs().size() == 1 ? measurement : measurement.turned(found.angles().get(k)));
            }
        });
    }

    static CircuitView of(Fault fault) {
        return new CircuitViews(fault.circuit(), fault.location()).view(fault.location());
    }

    private CircuitView view(Optional<Location> location) {
        List<TerminalView> terminals = new ArrayList<>();
        boolean enclosed = true;
        for (int k = 0; k < circuit.terminals().size(); k++) {
            CircuitTerminal terminal = circuit.terminal(k);
            Optional<Flow> measured = measured(k);
            enclosed &= measurements.containsKey(k) || terminal.kind() == CircuitTerminal.Kind.LOAD || terminal.kind() == CircuitTerminal.Kind.OPEN;
            Optional<Flow> flow = measured.isPresent() ? measured : arriving(circuit.endsAt(terminal.node()));
            terminals.add(new TerminalView(terminal,
                    measurements.containsKey(k) ? Direction.of(measurements.get(k)) : Direction.UNKNOWN, flow.map(Flow::sag), measured.isPresent()));
        }
        // On a lightly loaded line, a polarity that was corrected by mistake makes a through current look internal. A trip confirms it.
        boolean internal = location.filter(found -> found.diagnosis().verdict() == Verdict.INTERNAL
                && (found.diagnosis().hasSoundCurrents() || found.context().tripped())).isPresent();
        return new CircuitView(List.copyOf(terminals), Signature.of(measurements.values()), enclosed && internal,
                location.filter(found -> found.context().tripped()).isPresent(), location.filter(found -> found.context().recovered()).isPresent());
    }

    private Optional<Flow> measured(int terminal) {
        return Optional.ofNullable(measurements.get(terminal)).flatMap(end -> Sag.of(end).map(sag -> {
            double before = end.voltages().preFaultSequences().positive().abs();
            return new Flow(end.voltages().superimposed(), end.currents().superimposed(), before, sag.tolerance() * before);
        }));
    }

    /** What arrives at a node through some of its legs from the measured terminals beyond them, if those legs are healthy. */
    private Optional<Flow> arriving(List<LegEnd> ends) {
        return ends.stream().flatMap(end -> {
            LegEnd far = end.opposite();
            Optional<Flow> entering = circuit.isJunction(far) ? arriving(circuit.neighbours(far))
                    : circuit.terminalsAt(circuit.node(far)).stream().flatMap(terminal -> measured(terminal).stream()).findFirst();
            return entering.map(flow -> carried(flow, circuit.seenFrom(far).positive().fromSide1(1))).stream();
        }).reduce(Flow::plus);
    }

    private static Flow carried(Flow flow, TwoPort leg) {
        Sequences drop = flow.current.times(leg.b());
        return new Flow(flow.voltage.times(leg.a()).minus(drop), flow.current.times(leg.d()).minus(flow.voltage.times(leg.c())), flow.preFaultVoltage,
                flow.tolerance + DROP_ERROR * drop.aerialNorm());
    }
}
