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

    /** In the result's order. */
    public static List<IncidentEvents> of(FaultLocationResult result) {
        Map<String, List<FaultEvent>> byId = new HashMap<>();
        result.getEvents().forEach(event -> event.getIncidentId().ifPresent(id -> byId.computeIfAbsent(id, key -> new ArrayList<>(1)).add(event)));
        return result.getIncidents().stream().map(incident -> new IncidentEvents(incident, byId.getOrDefault(incident.getId(), List.of()))).toList();
    }

    /** The event that gave the incident its place, unless an earlier run did. */
    public Optional<FaultEvent> located() {
        return events.stream().filter(event -> incident.isLocated() && event.getDistance().equals(incident.getDistance())).findFirst();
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
