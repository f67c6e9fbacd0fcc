package com.powsybl.faultlocation.tools.internal;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.Incident;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** An incident with this run's events of it, as the console and the report show them. */
public record IncidentEvents(Incident incident, List<FaultEvent> events) {

    /** An event's distance is by way of its circuit's legs, which leaves it this far from its incident's. */
    private static final double ROUNDING = 1e-9;

    /** In the result's order. */
    public static List<IncidentEvents> of(FaultLocationResult result) {
        Map<String, List<FaultEvent>> byId = new HashMap<>();
        result.getEvents().forEach(event -> event.getIncidentId().ifPresent(id -> byId.computeIfAbsent(id, key -> new ArrayList<>(1)).add(event)));
        return result.getIncidents().stream().map(incident -> new IncidentEvents(incident, byId.getOrDefault(incident.getId(), List.of()))).toList();
    }

    /** The event that gave the incident its place, unless an earlier run did. */
    public Optional<FaultEvent> located() {
        return events.stream().filter(event -> incident.isLocated() && event.getStatus() == EventStatus.LOCATED
                && event.getLineId().equals(incident.getSuspects().get(0))
                && Math.abs(event.getDistance().orElse(Double.NaN) - incident.getDistance().orElseThrow()) < ROUNDING).findFirst();
    }

    /** The incident's place in the form of an event, for what draws one. It is empty unless the incident is located. */
    public Optional<FaultEvent> placed() {
        if (!incident.isLocated() || incident.getSuspects().isEmpty()) {
            return Optional.empty();
        }
        FaultEvent.Builder event = FaultEvent.builder().setLineId(incident.getSuspects().get(0)).setStatus(EventStatus.LOCATED)
                .setIncidentId(incident.getId()).setDistance(incident.getDistance().orElseThrow()).setStretches(incident.getStretches())
                .setRecords(incident.getFittedRecords()).setWarnings(incident.getWarnings());
        incident.getDistanceLow().ifPresent(event::setDistanceLow);
        incident.getDistanceHigh().ifPresent(event::setDistanceHigh);
        incident.getRanking().stream().limit(1).forEach(first -> first.getLengthKm().ifPresent(event::setLengthKm));
        incident.getTime().ifPresent(event::setTime);
        incident.getTimeUtc().ifPresent(event::setTimeUtc);
        incident.getFaultType().ifPresent(event::setFaultType);
        incident.getFaultResistance().ifPresent(event::setFaultResistance);
        incident.getPlace().ifPresent(event::setPlace);
        return Optional.of(event.build());
    }

    /** The same, where the network fit placed it and no event of this run has that place. */
    public Optional<FaultEvent> placedByNetwork() {
        return placed().filter(any -> located().isEmpty() && !restsOnEarlierRecords());
    }

    /** Which recorders the answer rests on, where those are not just its own circuit's. */
    public Optional<String> restsOn() {
        return Optional.of(incident.getFittedRecords()).filter(names -> !names.isEmpty()
                && located().filter(event -> event.getRecords().containsAll(names)).isEmpty()).map(names -> "Fitted to " + String.join(", ", names));
    }

    /** All the other events. */
    public List<FaultEvent> neighbours() {
        FaultEvent located = located().orElse(null);
        return events.stream().filter(event -> event != located).toList();
    }

    public boolean restsOnEarlierRecords() {
        return !events.stream().flatMap(event -> event.getRecords().stream()).collect(Collectors.toSet()).containsAll(incident.getRecords());
    }

    /** What a healthy circuit says of the fault, in a few words. */
    public static String view(FaultEvent event) {
        return event.getStatus() == EventStatus.NO_FAULT ? "no fault current" : event.getTerminals().stream()
                .filter(EventTerminal::isExternalFaultBehind).findFirst().map(end -> "behind " + end.getName()).orElse("outside");
    }
}
