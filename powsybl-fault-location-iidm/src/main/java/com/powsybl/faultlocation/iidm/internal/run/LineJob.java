package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.internal.analysis.LineAnalysis;
import com.powsybl.faultlocation.internal.analysis.LineCase;
import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.channel.WaveformReader;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.recording.RecordEntry;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** The work on one line. It holds nothing of the network, so any thread may run it. */
final class LineJob {

    private static final Logger LOGGER = LoggerFactory.getLogger(LineJob.class);

    /** What was found, and the fingerprint of each record that was read, by its name. */
    record Outcome(String lineId, LineAnalysis analysis, Map<String, String> fingerprints) {
    }

    private record Assigned(RecordEntry entry, MeasurementPoint point) {
    }

    private final String lineId;
    private final LineModel model;
    private final String problem;
    private final List<Assigned> records = new ArrayList<>(2);
    private final List<EndPhasors> phasors = new ArrayList<>();

    /** A job has a model, or the problem that keeps it from having one. */
    LineJob(String lineId, LineModel model, String problem) {
        this.lineId = lineId;
        this.model = model;
        this.problem = problem;
    }

    String lineId() {
        return lineId;
    }

    /** The model, or null if the line cannot be used. */
    LineModel model() {
        return model;
    }

    void add(RecordEntry entry, MeasurementPoint point) {
        records.add(new Assigned(entry, point));
    }

    void add(EndPhasors end) {
        phasors.add(end);
    }

    boolean hasWork() {
        return !records.isEmpty() || !phasors.isEmpty();
    }

    /** Analyzes the line. Whatever goes wrong becomes this line's result, unless the run was cancelled. */
    Outcome run(Function<LineCase, LineAnalysis> analyzer, BooleanSupplier cancelled) {
        if (model == null) {
            return failed(problem);
        }
        Map<String, String> fingerprints = new HashMap<>();
        List<LineCase.EndRecord> ends = records.stream().map(assigned -> new LineCase.EndRecord(assigned.entry.getName(), assigned.point.getSide(),
                () -> read(assigned, fingerprints, cancelled))).toList();
        try {
            return new Outcome(lineId, analyzer.apply(new LineCase(model, ends, List.copyOf(phasors))), fingerprints);
        } catch (RuntimeException e) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            LOGGER.debug("The analysis of line {} failed", lineId, e);
            return failed("The analysis stopped on an unexpected error: " + e);
        }
    }

    private Waveforms read(Assigned assigned, Map<String, String> fingerprints, BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        String name = assigned.entry.getName();
        ChannelNames channels = new ChannelNames(assigned.point.getVoltageChannels(), assigned.point.getCurrentChannels());
        Waveforms waveforms = WaveformReader.read(name, assigned.entry.open(), channels, model.nominalVoltage());
        fingerprints.computeIfAbsent(name, key -> Fingerprint.of(waveforms));
        return waveforms;
    }

    private Outcome failed(String reason) {
        List<String> names = records.stream().sorted(Comparator.comparing(assigned -> assigned.point.getSide()))
                .map(assigned -> assigned.entry.getName()).toList();
        FaultEvent event = FaultEvent.builder().setLineId(lineId).setStatus(EventStatus.FAILED).setReason(reason).setRecords(names).build();
        LineEstimate estimate = LineEstimate.builder().setLineId(lineId).setStatus(LineStatus.FAILED).setReason(reason)
                .setSource(EstimateSource.RECORDS).build();
        return new Outcome(lineId, new LineAnalysis(List.of(event), estimate, List.of(), List.of()), Map.of());
    }
}
