package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.pairing.Incident;
import com.powsybl.faultlocation.internal.pairing.Pairing;
import com.powsybl.faultlocation.internal.pairing.Sighting;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.recording.RecordException;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Takes one line from its records to its events. It keeps no state, so one serves every thread. */
public final class LineAnalyzer {
    /** The cycles around the fault are held for up to this many records of a line; more are read twice, so that memory stays bounded. */
    private static final int MOST_KEPT_RECORDS = 16;

    private final FaultLocationParameters parameters;

    public LineAnalyzer(FaultLocationParameters parameters) {
        this.parameters = parameters;
    }

    /** Analyzes a line. A record that cannot be used is listed in the result, and the others go on. */
    public LineAnalysis analyze(LineCase lineCase, boolean withEvidence) {
        LineModel line = lineCase.line();
        List<SkippedInput> skipped = new ArrayList<>();
        List<FaultEvent> events = new ArrayList<>();
        List<Evidence> evidence = new ArrayList<>();
        for (Incident incident : Pairing.of(line, parameters, read(lineCase, skipped), skipped::add)) {
            try {
                IncidentAnalyzer analyzer = new IncidentAnalyzer(line, parameters, incident).withoutBlindEnd(skipped::add);
                events.add(analyzer.event());
                if (withEvidence) {
                    evidence.add(analyzer.evidence());
                }
            } catch (RecordException e) {
                incident.ends().forEach(end -> skipped.add(new SkippedInput(end.name(), "A second reading failed: " + e.getMessage())));
            }
        }
        for (List<EndPhasors> ends : PhasorFaults.group(lineCase.phasors(), skipped::add)) {
            Observation observation = new Observation(ends.stream().map(EndPhasors::getSide).toList(),
                    ends.stream().map(EndMeasurement::of).toList(), false, false);
            Finding finding = Inquiry.into(line, parameters, observation, Circumstances.UNKNOWN);
            List<String> names = ends.stream().map(PhasorFaults::name).toList();
            FaultEvent.Builder event = finding.event().toBuilder().setRecords(names);
            ends.stream().flatMap(end -> end.getTime().stream()).findFirst().ifPresent(event::setTime);
            events.add(event.build());
            if (withEvidence) {
                evidence.add(Evidences.of(line, names, finding));
            }
        }
        events.sort(Comparator.comparing(event -> event.getTime().orElse(LocalDateTime.MIN)));
        return new LineAnalysis(events, LineEstimates.best(line, events), skipped, evidence);
    }

    private static List<Sighting> read(LineCase lineCase, List<SkippedInput> skipped) {
        List<Sighting> sightings = new ArrayList<>();
        boolean keep = lineCase.records().size() <= MOST_KEPT_RECORDS;
        for (LineCase.EndRecord endRecord : lineCase.records()) {
            try {
                sightings.add(new Sighting(endRecord.name(), endRecord.side(), endRecord.waveforms(), keep));
            } catch (RecordException e) {
                skipped.add(new SkippedInput(endRecord.name(),
                        "For side " + endRecord.side().getNum() + " of " + lineCase.line().id() + ": " + e.getMessage()));
            }
        }
        return sightings;
    }
}
