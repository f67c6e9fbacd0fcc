package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.LinePlace;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.location.Fusion;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.matching.FaultWaves;
import com.powsybl.faultlocation.internal.wave.WaveLocation;
import com.powsybl.faultlocation.internal.wave.WaveOutcome;
import com.powsybl.faultlocation.internal.wave.WavePlace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds to an event what its travelling waves gave. */
public record WaveEvents(Circuit circuit) {

    /** These warnings say how weakly the phasors hold the place, which no longer matters once the waves bear it out. */
    private static final Set<WarningCode> OF_PHASORS_PLACE = Set.of(WarningCode.SINGLE_END, WarningCode.UNRECORDED_TERMINAL,
            WarningCode.AMBIGUOUS_LOCATION, WarningCode.MISSING_LINE_DATA);

    /** @param fused the event of the fused outcome, with all else that the phasors give */
    public FaultEvent add(FaultEvent fused, FaultWaves records, Fusion fusion) {
        WaveFindings findings = new WaveFindings(new Words(circuit), records, fusion);
        FaultEvent.Builder event = fused.toBuilder()
                .setRecords(Stream.concat(fused.getRecords().stream(), records.names().stream()).distinct().toList())
                .setTerminals(terminals(fused, records)).setMethodResults(methodResults(fused, fusion, findings));
        if (fused.getTime().isEmpty()) {
            records.time().ifPresent(event::setTime);
        }
        if (fusion.byWaves() && fused.getStatus() == EventStatus.LOCATED) {
            event.setMethod(fusion.waves().outcome() instanceof WaveOutcome.Located located && located.method() == WaveOutcome.Method.ECHOES
                    ? LocationMethod.WAVE_ECHOES : LocationMethod.WAVE_ARRIVALS);
        }
        if (fusion.byWaves() && fusion.waves().outcome() instanceof WaveOutcome.Undetermined undetermined) {
            event.setReason(fused.getReason().orElseThrow() + ": " + findings.whyNoPlace(undetermined.cause()));
        }
        fusion.waves().travelTime().ifPresent(measured -> event.setTravelTimeUs(measured.time()).setTravelTimeUsSigma(measured.sigma()));
        boolean borneOut = fusion.byWaves() && fusion.conflict().isEmpty();
        Stream<FaultWarning> ofPhasors = fused.getWarnings().stream().filter(warning -> !borneOut || !OF_PHASORS_PLACE.contains(warning.code()));
        return event.setWarnings(Stream.concat(findings.warnings().stream(), ofPhasors).distinct().toList()).build();
    }

    private static List<EventTerminal> terminals(FaultEvent fused, FaultWaves records) {
        return IntStream.range(0, fused.getTerminals().size()).mapToObj(k -> records.terminals().contains(k)
                ? fused.getTerminals().get(k).toBuilder().setRecorded(true).build() : fused.getTerminals().get(k)).toList();
    }

    private List<MethodResult> methodResults(FaultEvent fused, Fusion fusion, WaveFindings findings) {
        WaveLocation waves = fusion.waves();
        List<MethodResult> results = new ArrayList<>();
        results.add(result(LocationMethod.WAVE_ARRIVALS, waves.byArrivals(), fused)
                .orElseGet(() -> declined(LocationMethod.WAVE_ARRIVALS, findings.whyNoArrivals(waves.withoutArrivals().orElseThrow()))));
        if (!waves.fronts().isEmpty() && circuit.twoEnded().isPresent()) {
            results.add(result(LocationMethod.WAVE_ECHOES, waves.byEchoes(), fused)
                    .orElseGet(() -> declined(LocationMethod.WAVE_ECHOES, findings.whyNoEchoes())));
        }
        if (fusion.byWaves() && fusion.phasors().orElse(null) instanceof Outcome.Located located) {
            results.add(result(LocationMethod.JOINT, located.position(), located.region(), fused));
        } else if (fusion.byWaves() && fusion.phasors().orElse(null) instanceof Outcome.Undetermined undetermined) {
            results.add(declined(LocationMethod.JOINT, new Reasons(new Words(circuit)).of(undetermined, Optional.empty())));
        }
        results.addAll(fused.getMethodResults());
        return results;
    }

    private Optional<MethodResult> result(LocationMethod method, Optional<WavePlace> place, FaultEvent event) {
        return place.map(found -> result(method, found.position(), found.stretches(), event));
    }

    /** A method's distance is a share of the event's line, so a place on another line is given in words. */
    private MethodResult result(LocationMethod method, Position position, List<LegStretch> region, FaultEvent event) {
        LinePlace place = circuit.place(position);
        if (!place.lineId().equals(event.getLineId())) {
            return declined(method, "it gives " + new Words(circuit).place(position));
        }
        Map<String, Double> interval = new LinkedHashMap<>();
        region.stream().flatMap(stretch -> circuit.stretches(stretch).stream()).filter(stretch -> stretch.lineId().equals(place.lineId()))
                .forEach(stretch -> {
                    interval.put("distanceLow", stretch.distanceLow());
                    interval.put("distanceHigh", stretch.distanceHigh());
                });
        return MethodResult.builder().setMethod(method).setDistance(place.share()).setDetails(interval).build();
    }

    private static MethodResult declined(LocationMethod method, String reason) {
        return MethodResult.builder().setMethod(method).setReason(Character.toUpperCase(reason.charAt(0)) + reason.substring(1)).build();
    }
}
