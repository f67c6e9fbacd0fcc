package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.internal.analysis.CircuitAnalysis;
import com.powsybl.faultlocation.internal.analysis.CircuitCase;
import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.channel.WaveformReader;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.result.SkippedRecords;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.recording.RecordEntry;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** The work on one circuit. It holds nothing of the network, so any thread may run it. */
final class CircuitJob {

    private static final Logger LOGGER = LoggerFactory.getLogger(CircuitJob.class);

    /** What was found, and the fingerprint of each record that was read, by its name. */
    record Outcome(List<String> lineIds, CircuitAnalysis analysis, Map<String, String> fingerprints) {
    }

    private record Assigned(RecordEntry entry, String lineId, MeasurementPoint point) {
    }

    private final List<String> lineIds;
    private final Circuit circuit;
    private final String problem;
    private final List<Assigned> records = new ArrayList<>(2);
    private final List<EndPhasors> phasors = new ArrayList<>();

    private CircuitJob(List<String> lineIds, Circuit circuit, String problem) {
        this.lineIds = lineIds;
        this.circuit = circuit;
        this.problem = problem;
    }

    static CircuitJob of(Circuit circuit) {
        return new CircuitJob(circuit.lineIds(), circuit, null);
    }

    /** A job for lines on which no fault can be located, which gives the reason as its result. */
    static CircuitJob unusable(List<String> lineIds, String problem) {
        return new CircuitJob(lineIds, null, problem);
    }

    List<String> lineIds() {
        return lineIds;
    }

    void add(RecordEntry entry, String lineId, MeasurementPoint point) {
        records.add(new Assigned(entry, lineId, point));
    }

    void add(EndPhasors end) {
        phasors.add(end);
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
            List<TerminalRecord.Source> sources = records.stream().map(assigned -> new TerminalRecord.Source(assigned.entry.getName(),
                    circuit.terminalOf(assigned.lineId, assigned.point.getSide()).orElseThrow(), () -> read(assigned, fingerprints, cancelled)))
                    .toList();
            return new Outcome(lineIds, analyzer.apply(new CircuitCase(circuit, sources, List.copyOf(phasors))), fingerprints);
        } catch (RuntimeException e) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            LOGGER.debug("The analysis of {} failed", lineIds, e);
            return failed(SkippedRecords.unexpected(e));
        }
    }

    private Waveforms read(Assigned assigned, Map<String, String> fingerprints, BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        String name = assigned.entry.getName();
        ChannelNames channels = new ChannelNames(assigned.point.getVoltageChannels(), assigned.point.getCurrentChannels());
        Waveforms waveforms = WaveformReader.read(name, assigned.entry.open(), channels, circuit.nominalVoltage());
        fingerprints.computeIfAbsent(name, key -> Fingerprint.of(waveforms));
        return waveforms;
    }

    private Outcome failed(String reason) {
        List<String> names = records.stream().sorted(Comparator.comparing(assigned -> assigned.point.getSide()))
                .map(assigned -> assigned.entry.getName()).toList();
        FaultEvent event = FaultEvent.builder().setLineId(lineIds.get(0)).setCircuitLines(lineIds).setStatus(EventStatus.FAILED).setReason(reason)
                .setRecords(names).build();
        List<LineEstimate> estimates = lineIds.stream().map(lineId -> LineEstimate.builder().setLineId(lineId).setStatus(LineStatus.FAILED)
                .setReason(reason).setSource(EstimateSource.RECORDS).build()).toList();
        return new Outcome(lineIds, new CircuitAnalysis(List.of(event), estimates, List.of(), List.of()), Map.of());
    }
}
