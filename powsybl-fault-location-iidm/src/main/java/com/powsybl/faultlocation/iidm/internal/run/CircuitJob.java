package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.internal.match.StationNames;
import com.powsybl.faultlocation.iidm.internal.topology.FoundCircuit;
import com.powsybl.faultlocation.internal.analysis.CircuitCase;
import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.channel.WaveformReader;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.clock.ClockZone;
import com.powsybl.faultlocation.internal.fault.Failure;
import com.powsybl.faultlocation.internal.fault.Setup;
import com.powsybl.faultlocation.internal.terminal.Recorder;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.internal.wave.TravelTimes;
import com.powsybl.faultlocation.internal.wave.WaveReader;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.iidm.network.TwoSides;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Collects one circuit's records and phasors. It holds nothing of the network. */
final class CircuitJob {

    private record Assigned(RecordEntry entry, String lineId, MeasurementPoint point) {

        Recorder recorder(Optional<ZoneId> timeZone) {
            return new Recorder(entry.getStationName(), entry.getDeviceId(),
                    String.join(",", point.getStationName(), point.getDeviceId(), point.getFilePattern()),
                    new ClockZone(point.getTimeZone(), timeZone));
        }
    }

    private final List<String> lineIds;
    private final Circuit circuit;
    private final String problem;
    private final List<String> remarks;
    private final List<Assigned> records = new ArrayList<>(2);
    private final List<EndPhasors> phasors = new ArrayList<>();

    /** If no fault can be located on the lines, the job gives the reason as its result. */
    CircuitJob(FoundCircuit found) {
        lineIds = found.lineIds();
        circuit = found.circuit().orElse(null);
        problem = found.problem().orElse(null);
        remarks = found.remarks();
    }

    Optional<Circuit> circuit() {
        return Optional.ofNullable(circuit);
    }

    void add(RecordEntry entry, String lineId, MeasurementPoint point, Consumer<SkippedInput> skipped) {
        if (reaches(lineId, point.getSide(), entry.getName(), skipped)) {
            records.add(new Assigned(entry, lineId, point));
        }
    }

    void add(EndPhasors end, Consumer<SkippedInput> skipped) {
        if (reaches(end.getLineId(), end.getSide(), "phasors of " + end.getLineId(), skipped)) {
            phasors.add(end);
        }
    }

    /** The one measured end that a circuit may stop short of is the far substation of an interconnector. */
    private boolean reaches(String lineId, TwoSides side, String input, Consumer<SkippedInput> skipped) {
        if (circuit == null || circuit.terminal(circuit.terminalOf(lineId, side).orElseThrow()).kind() == CircuitTerminal.Kind.MEASURED) {
            return true;
        }
        skipped.accept(new SkippedInput(input, "It is of the far end of " + lineId + ", and the network holds that line only up to the boundary. "
                + "Describe the far half in a second row of the line data"));
        return false;
    }

    boolean hasWork() {
        return !records.isEmpty() || !phasors.isEmpty();
    }

    /** Why none of its records can be analyzed, if its lines make no circuit. */
    Optional<Failure> failure() {
        return Optional.ofNullable(problem).map(reason -> Failure.of(lineIds, records.stream()
                .sorted(Comparator.comparing((Assigned assigned) -> assigned.point.getSide()).thenComparing(assigned -> assigned.entry.getName()))
                .map(assigned -> assigned.entry.getName()).toList(), reason));
    }

    /** @param timeZone that of the clocks for which nothing else gives one */
    Optional<CircuitCase> toCase(Optional<ZoneId> timeZone, BooleanSupplier cancelled) {
        if (circuit == null) {
            return Optional.empty();
        }
        List<CircuitCase.Input> inputs = new ArrayList<>();
        Map<String, Setup.Exchange> exchanges = new HashMap<>();
        Map<String, Long> listings = records.stream().collect(Collectors.groupingBy(assigned -> assigned.entry.getName(), Collectors.counting()));
        for (Assigned assigned : records) {
            String name = assigned.entry.getName();
            int listed = circuit.terminalOf(assigned.lineId, assigned.point.getSide()).orElseThrow();
            // A differential relay's record has the far end's currents too, and is rightly listed at both.
            int terminal = listings.get(name) > 1 ? listed : StationNames.terminalOf(circuit, assigned.entry.getStationName(), listed);
            if (terminal != listed) {
                exchanges.put(name, new Setup.Exchange(listed, terminal));
            }
            ChannelNames channels = new ChannelNames(assigned.point.getVoltageChannels(), assigned.point.getCurrentChannels());
            OpenedRecord opened = new OpenedRecord(assigned.entry, cancelled);
            inputs.add(new CircuitCase.Input(new TerminalRecord.Source(name, terminal,
                    () -> WaveformReader.read(name, opened.take(), channels, circuit.nominalVoltage()), assigned.recorder(timeZone)),
                    () -> opened.is(WaveReader::isWaveRecord)
                            ? Optional.of(WaveReader.read(name, terminal, opened.take(), channels, TravelTimes.of(circuit))) : Optional.empty()));
        }
        return Optional.of(new CircuitCase(circuit, inputs, List.copyOf(phasors), remarks, exchanges));
    }
}
