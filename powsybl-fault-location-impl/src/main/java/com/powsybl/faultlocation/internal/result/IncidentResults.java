package com.powsybl.faultlocation.internal.result;

import com.google.common.hash.Hashing;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.internal.incident.CircuitFault;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.incident.Grid;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns findings into incidents, and gives each event its incident's id and explanation. */
public final class IncidentResults {

    /** In order of time; those without one come last. */
    public static final Comparator<Incident> BY_TIME = Comparator.comparing(incident -> incident.getTime().orElse(LocalDateTime.MAX));

    private static final DateTimeFormatter ID_TIME = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT);

    private IncidentResults() {
    }

    /** A result with the events in their given order, and with new incidents. */
    public static FaultLocationResult of(Grid grid, List<FaultEvent> events, List<Finding> findings) {
        IncidentWords words = new IncidentWords(grid);
        ExplainedEvents explained = new ExplainedEvents(words);
        Map<FaultEvent, FaultEvent> rewritten = new IdentityHashMap<>();
        List<Incident> incidents = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Finding finding : findings) {
            Incident incident = incident(finding, words, ids);
            incidents.add(incident);
            finding.members().forEach(member -> rewritten.put(member.fault().event(),
                    explained.of(finding, member).setIncidentId(incident.getId()).build()));
        }
        incidents.sort(BY_TIME);
        return FaultLocationResult.builder().setEvents(events.stream().map(event -> rewritten.getOrDefault(event, event)).toList())
                .setIncidents(incidents).build();
    }

    /** An id that is not among some yet, and is added to them. */
    public static String unique(String wanted, Set<String> taken) {
        String id = wanted;
        for (int count = 2; !taken.add(id); count++) {
            id = wanted + "-" + count;
        }
        return id;
    }

    private static Incident incident(Finding finding, IncidentWords words, Set<String> ids) {
        List<CircuitFault> faults = finding.faults();
        FaultEvent first = faults.get(0).event();
        Optional<LocalDateTime> time = finding.time();
        // A record's name changes with its folder, so it is used only where there is no time.
        String hash = Hashing.murmur3_32_fixed().hashUnencodedChars(first.getLineId() + " "
                + first.getTime().map(LocalDateTime::toString).orElse(first.getRecords().get(0))).toString();
        Incident.Builder incident = Incident.builder().setId(unique(time.map(ID_TIME::format).orElse("undated") + "-" + hash, ids))
                .setSummary(words.summary(finding)).setSuspects(finding.suspects().stream().map(Finding.Suspect::id).distinct().toList())
                .setRecords(faults.stream().flatMap(fault -> fault.event().getRecords().stream()).distinct().toList());
        time.ifPresent(incident::setTime);
        first.getFaultType().ifPresent(incident::setFaultType);
        words.recordNeeded(finding).ifPresent(incident::setRecordNeeded);
        if (finding.located().isPresent()) {
            incident.setDistance(first.getDistance().orElseThrow()).setDistanceLow(first.getDistanceLow().orElseThrow())
                    .setDistanceHigh(first.getDistanceHigh().orElseThrow());
        }
        return incident.build();
    }
}
