package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.internal.match.StationNames;
import com.powsybl.faultlocation.iidm.internal.topology.FoundCircuit;
import com.powsybl.faultlocation.internal.analysis.CircuitAnalysis;
import com.powsybl.faultlocation.internal.analysis.CircuitCase;
import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.channel.WaveformReader;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.result.SkippedRecords;
import com.powsybl.faultlocation.internal.result.TableErrors;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.Recorder;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.internal.wave.TravelTimes;
import com.powsybl.faultlocation.internal.wave.WaveReader;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.iidm.network.TwoSides;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The work on one circuit. It holds nothing of the network, so any thread may run it. */
final class CircuitJob {

    private static final Logger LOGGER = LoggerFactory.getLogger(CircuitJob.class);

    /** What was found, and the fingerprint of each record that was read, by its name. */
    record Outcome(List<String> lineIds, CircuitAnalysis analysis, Map<String, String> fingerprints) {

        Outcome withEvents(UnaryOperator<FaultEvent> change) {
            return new Outcome(lineIds, new CircuitAnalysis(analysis.events().stream().map(change).toList(), analysis.estimates(), analysis.skipped(),
                    analysis.evidence(), analysis.views(), analysis.throughFaults()), fingerprints);
        }
    }

    private record Assigned(RecordEntry entry, String lineId, MeasurementPoint point) {

        Recorder recorder() {
            return new Recorder(entry.getStationName(), entry.getDeviceId(),
                    String.join(",", point.getStationName(), point.getDeviceId(), point.getFilePattern()));
        }
    }

    private final List<String> lineIds;
    private final Circuit circuit;
    private final String problem;
    private final List<FaultWarning> remarks;
    private final List<Assigned> records = new ArrayList<>(2);
    /** By record, where the measurement points put it at the wrong end. */
    private final Map<String, FaultWarning> exchanged = new HashMap<>();
    private final List<EndPhasors> phasors = new ArrayList<>();

    /** If no fault can be located on the lines, the job gives the reason as its result. */
    CircuitJob(FoundCircuit found) {
        lineIds = found.lineIds();
        circuit = found.circuit().orElse(null);
        problem = found.problem().orElse(null);
        remarks = found.remarks().stream().map(remark -> new FaultWarning(WarningCode.MISSING_LINE_DATA, remark)).toList();
    }

    Optional<Circuit> circuit() {
        return Optional.ofNullable(circuit);
    }

    List<String> lineIds() {
        return lineIds;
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

    /** Analyzes the circuit. Whatever goes wrong becomes this circuit's result, unless the run was cancelled. */
    Outcome run(Function<CircuitCase, CircuitAnalysis> analyzer, BooleanSupplier cancelled) {
        if (circuit == null) {
            return failed(problem);
        }
        // The report reads records again, on other threads.
        Map<String, String> fingerprints = new ConcurrentHashMap<>(2);
        try {
            return new Outcome(lineIds, analyzer.apply(toCase(fingerprints, cancelled)), fingerprints).withEvents(this::withRemarks);
        } catch (RuntimeException e) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            LOGGER.debug("The analysis of {} failed", lineIds, e);
            return failed(SkippedRecords.unexpected(e));
        }
    }

    private FaultEvent withRemarks(FaultEvent event) {
        return event.toBuilder().setWarnings(Stream.of(event.getWarnings().stream(), remarks.stream(),
                event.getRecords().stream().map(exchanged::get).filter(Objects::nonNull)).flatMap(warnings -> warnings).toList()).build();
    }

    private CircuitCase toCase(Map<String, String> fingerprints, BooleanSupplier cancelled) {
        List<TerminalRecord.Source> sources = new ArrayList<>();
        List<CircuitCase.WaveSource> waves = new ArrayList<>();
        Map<String, Long> listings = records.stream().collect(Collectors.groupingBy(assigned -> assigned.entry.getName(), Collectors.counting()));
        for (Assigned assigned : records) {
            String name = assigned.entry.getName();
            int listed = circuit.terminalOf(assigned.lineId, assigned.point.getSide()).orElseThrow();
            // A differential relay's record has the far end's currents too, and is rightly listed at both.
            int terminal = listings.get(name) > 1 ? listed : StationNames.terminalOf(circuit, assigned.entry.getStationName(), listed);
            if (terminal != listed) {
                exchanged.put(name, TableErrors.sidesExchanged(circuit, name, listed, terminal));
            }
            ChannelNames channels = new ChannelNames(assigned.point.getVoltageChannels(), assigned.point.getCurrentChannels());
            OpenedRecord opened = new OpenedRecord(assigned.entry, cancelled);
            TerminalRecord.Source source = new TerminalRecord.Source(name, terminal, () -> {
                Waveforms waveforms = WaveformReader.read(name, opened.take(), channels, circuit.nominalVoltage());
                if (!waveforms.currents().isEmpty()) {
                    fingerprints.computeIfAbsent(name, key -> Fingerprint.of(waveforms));
                }
                return waveforms;
            }, assigned.recorder());
            if (opened.is(WaveReader::isWaveRecord)) {
                waves.add(new CircuitCase.WaveSource(source, () -> WaveReader.read(name, terminal, opened.take(), channels,
                        TravelTimes.of(circuit))));
            } else {
                sources.add(source);
            }
        }
        return new CircuitCase(circuit, sources, waves, List.copyOf(phasors));
    }

    private Outcome failed(String reason) {
        List<String> names = records.stream().sorted(Comparator.comparing(assigned -> assigned.point.getSide()))
                .map(assigned -> assigned.entry.getName()).toList();
        FaultEvent event = FaultEvent.builder().setLineId(lineIds.get(0)).setCircuitLines(lineIds).setStatus(EventStatus.FAILED).setReason(reason)
                .setRecords(names).build();
        List<LineEstimate> estimates = lineIds.stream().map(lineId -> LineEstimate.builder().setLineId(lineId).setStatus(LineStatus.FAILED)
                .setReason(reason).setSource(EstimateSource.RECORDS).build()).toList();
        return new Outcome(lineIds, new CircuitAnalysis(List.of(event), estimates, List.of(), List.of(), List.of(), Map.of()), Map.of());
    }
}
