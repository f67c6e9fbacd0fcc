package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.Suspect;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.history.Standing;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.network.NetworkEstimate;

import java.util.List;
import java.util.Optional;

/** Words a finding as its incident. */
final class Incidents {

    private Incidents() {
    }

    static Incident of(Finding finding, Standing standing, Optional<FaultPlace> place, IncidentWords words) {
        Incident.Builder incident = Incident.builder().setId(standing.id()).setState(standing.state()).setSummary(words.summary(finding))
                .setSuspects(finding.suspectIds()).setRanking(finding.suspects().stream().map(suspect -> suspect(suspect, finding)).toList())
                .setRecords(finding.records()).setWarnings(new NetworkWarnings(words).of(finding));
        finding.time().shown().ifPresent(incident::setTime);
        finding.time().utc().ifPresent(incident::setTimeUtc);
        finding.type().ifPresent(incident::setFaultType);
        words.recordNeeded(finding).ifPresent(incident::setRecordNeeded);
        finding.placement().ifPresent(found -> incident.setDistance(found.distance()).setDistanceLow(found.low()).setDistanceHigh(found.high())
                .setStretches(found.stretches()));
        place.ifPresent(incident::setPlace);
        Optional<Fault> own = finding.members().stream().filter(member -> member.role() == Finding.Role.AS_FOUND && member.placement().isPresent())
                .map(member -> member.fault().fault()).findFirst();
        Optional<NetworkEstimate> network = finding.network().filter(NetworkEstimate::fits);
        own.map(fault -> ((Outcome.Located) fault.outcome()).resistance())
                .or(() -> network.filter(any -> finding.placement().isPresent()).map(NetworkEstimate::resistance))
                .ifPresent(ohms -> ohms.ifPresent(known -> incident.setFaultResistance(Math.max(0, known))));
        return incident.setFittedRecords(own.map(fault -> fault.basis().names()).or(() -> network.map(NetworkEstimate::records)).orElse(List.of()))
                .build();
    }

    private static Suspect suspect(Finding.Suspect found, Finding finding) {
        Suspect.Builder suspect = Suspect.builder().setId(found.id()).setBusbar(found instanceof Finding.OnBusbar);
        found.probability().ifPresent(probability -> suspect.setProbability(Math.min(1, probability)));
        if (found instanceof Finding.OnLine on) {
            on.lengthKm().ifPresent(km -> {
                suspect.setLengthKm(km);
                finding.placement().stream().flatMap(place -> place.stretches().stream()).filter(stretch -> stretch.lineId().equals(on.id()))
                        .forEach(stretch -> suspect.setKmLow(km * stretch.distanceLow()).setKmHigh(km * stretch.distanceHigh()));
            });
        }
        return suspect.build();
    }
}
