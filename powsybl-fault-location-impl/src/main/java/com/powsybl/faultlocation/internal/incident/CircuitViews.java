package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.location.RecordedFault;
import com.powsybl.faultlocation.internal.matching.PhasorFault;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reduces a circuit's location of a fault to its {@link CircuitView}. */
public final class CircuitViews {

    /** A sag is a ratio of two readings of one transformer, so only its transient and the choice of the window are left: this share of it. */
    private static final double SAG_ERROR = 0.04;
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

    public static CircuitView of(Circuit circuit, RecordedFault fault) {
        Map<Integer, Reading> readings = new HashMap<>();
        List<TerminalRecord> records = fault.records().records();
        for (int k = 0; k < records.size(); k++) {
            readings.put(records.get(k).terminal(), new Reading(records.get(k).name(), fault.inception(k)));
        }
        return new CircuitViews(circuit, fault.location()).view(readings, fault.location());
    }

    public static CircuitView of(Circuit circuit, PhasorFault fault, Location location) {
        Map<Integer, Reading> readings = new HashMap<>();
        for (int k = 0; k < fault.sets().size(); k++) {
            readings.put(fault.terminals().get(k), new Reading(fault.names().get(k), fault.sets().get(k).getTime()));
        }
        return new CircuitViews(circuit, Optional.of(location)).view(readings, Optional.of(location));
    }

    private CircuitView view(Map<Integer, Reading> readings, Optional<Location> location) {
        List<TerminalView> terminals = new ArrayList<>();
        boolean enclosed = true;
        for (int k = 0; k < circuit.terminals().size(); k++) {
            CircuitTerminal terminal = circuit.terminal(k);
            Optional<Flow> measured = measured(k);
            enclosed &= measurements.containsKey(k) || terminal.kind() == CircuitTerminal.Kind.LOAD || terminal.kind() == CircuitTerminal.Kind.OPEN;
            Optional<Flow> flow = measured.isPresent() ? measured : arriving(circuit.endsAt(terminal.node()));
            terminals.add(new TerminalView(terminal.lineId(), terminal.side(), Optional.ofNullable(readings.get(k)),
                    measurements.containsKey(k) ? Direction.of(measurements.get(k)) : Direction.UNKNOWN, flow.map(Flow::sag), measured.isPresent()));
        }
        // On a lightly loaded line, a polarity that was corrected by mistake makes a through current look internal. A trip confirms it.
        boolean internal = location.filter(found -> found.diagnosis().verdict() == Verdict.INTERNAL
                && (found.diagnosis().hasSoundCurrents() || found.context().tripped())).isPresent();
        return new CircuitView(List.copyOf(terminals), signature(), enclosed && internal,
                location.filter(found -> found.context().tripped()).isPresent(), location.filter(found -> found.context().recovered()).isPresent());
    }

    private Optional<Flow> measured(int terminal) {
        return Optional.ofNullable(measurements.get(terminal)).filter(end -> end.voltages().hasPreFault() && end.hasPreFault()).map(end -> {
            Sequences voltage = end.voltages().superimposed();
            return new Flow(voltage, end.currents().superimposed(), end.voltages().preFaultSequences().positive().abs(),
                    SAG_ERROR * voltage.aerialNorm() + Pickup.ABOVE_NOISE * end.voltages().noise());
        }).filter(flow -> flow.preFaultVoltage > 0);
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

    /** From the channels that stand highest above their noise. */
    private Optional<Signature> signature() {
        Sequences clearest = null;
        double best = Pickup.ANGLE_KNOWN;
        for (EndMeasurement end : measurements.values()) {
            Channels channels = end.hasVoltages() ? end.voltages() : end.currents();
            if (channels.hasPreFault()) {
                Sequences added = channels.superimposed();
                if (added.aerialNorm() > best * channels.noise()) {
                    best = added.aerialNorm() / channels.noise();
                    clearest = added;
                }
            }
        }
        return Optional.ofNullable(clearest).map(Signature::new);
    }
}
