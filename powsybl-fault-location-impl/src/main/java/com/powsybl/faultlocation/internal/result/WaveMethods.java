package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.LinePlace;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.location.Fusion;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.wave.WaveLocation;
import com.powsybl.faultlocation.internal.wave.WavePlace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What each way of using a fault's travelling waves gives by itself, and what the phasors gave if the waves overruled them. */
record WaveMethods(Fault fault, Fusion fusion) {

    List<MethodResult> results() {
        WaveFindings findings = new WaveFindings(fault, fusion);
        WaveLocation waves = fusion.waves();
        List<MethodResult> results = new ArrayList<>();
        results.add(result(LocationMethod.WAVE_ARRIVALS, waves.byArrivals())
                .orElseGet(() -> declined(LocationMethod.WAVE_ARRIVALS, findings.whyNoArrivals(waves.withoutArrivals().orElseThrow()))));
        if (!waves.fronts().isEmpty() && fault.circuit().twoEnded().isPresent()) {
            results.add(result(LocationMethod.WAVE_ECHOES, waves.byEchoes())
                    .orElseGet(() -> declined(LocationMethod.WAVE_ECHOES, findings.whyNoEchoes())));
        }
        if (fusion.byWaves() && fusion.phasors().orElse(null) instanceof Outcome.Located located) {
            results.add(result(LocationMethod.JOINT, located.position(), located.region()));
        } else if (fusion.byWaves() && fusion.phasors().orElse(null) instanceof Outcome.Undetermined undetermined) {
            results.add(declined(LocationMethod.JOINT, new Reasons(new Words(fault.circuit())).of(undetermined, Optional.empty())));
        }
        return results;
    }

    private Optional<MethodResult> result(LocationMethod method, Optional<WavePlace> place) {
        return place.map(found -> result(method, found.position(), found.stretches()));
    }

    /** A method's distance is a share of the event's line, so a place on another line is given in words. */
    private MethodResult result(LocationMethod method, Position position, List<LegStretch> region) {
        Circuit circuit = fault.circuit();
        LinePlace place = circuit.place(position);
        if (!place.lineId().equals(fault.lineId())) {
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
