package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.tools.internal.ConsoleTable;
import com.powsybl.faultlocation.tools.internal.IncidentEvents;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The console's incidents: a row with each one's place, and under it where to go and what the neighbours saw. */
final class IncidentTable {

    private final ConsoleTable table = new ConsoleTable().text("Time").text("State").text("Type").text("Place");
    private final NetworkGeography geography;
    private final UnaryOperator<String> lineName;

    private IncidentTable(NetworkGeography geography, UnaryOperator<String> lineName) {
        this.geography = geography;
        this.lineName = lineName;
    }

    static ConsoleTable of(FaultLocationResult result, NetworkGeography geography, UnaryOperator<String> lineName) {
        IncidentTable rows = new IncidentTable(geography, lineName);
        IncidentEvents.of(result).forEach(rows::add);
        return rows.table;
    }

    private void add(IncidentEvents group) {
        Incident incident = group.incident();
        table.row(Cells.time(incident.getTime()), incident.getState().name(), Cells.name(incident.getFaultType()), incident.getSummary());
        List<String> details = new ArrayList<>();
        incident.getTimeUtc().ifPresent(time -> details.add(Cells.time(Optional.of(LocalDateTime.ofInstant(time, ZoneOffset.UTC))) + " UTC"));
        incident.getPlace().ifPresent(place -> details.add(whereToGo(place, group.placed().filter(event -> !event.getStretches().isEmpty()))));
        group.located().or(group::placedByNetwork).ifPresent(event -> details.add(measures(event)));
        group.restsOn().ifPresent(details::add);
        incident.getWarnings().forEach(warning -> details.add(warning.code() + ": " + warning.message()));
        incident.getRecordNeeded().ifPresent(needed -> details.add(needed + " would settle it"));
        if (group.restsOnEarlierRecords()) {
            details.add("This is the stored answer, from records that this run lacks");
        }
        details.addAll(neighbours(group.neighbours()));
        details.forEach(detail -> table.row("", "", "", "- " + detail));
    }

    private String measures(FaultEvent event) {
        List<String> parts = new ArrayList<>();
        event.getMethod().ifPresent(method -> parts.add("by " + method));
        event.getFaultResistance().ifPresent(ohms -> parts.add("Rf " + Cells.fixed(ohms, 1) + " ohm"));
        event.getSynchronizationAngle().ifPresent(degrees -> parts.add("angle " + Cells.fixed(degrees, 1) + " deg"));
        if (event.getCircuitLines().size() > 1) {
            parts.add("circuit of " + String.join(" + ", event.getCircuitLines()));
        }
        return "At " + Cells.fixed(100 * event.getDistance().orElseThrow(), 1) + " % of " + lineName.apply(event.getLineId()) + " from side 1"
                + parts.stream().map(part -> ", " + part).collect(Collectors.joining());
    }

    private String whereToGo(FaultPlace place, Optional<FaultEvent> event) {
        List<String> parts = new ArrayList<>();
        place.getPosition().ifPresent(point -> parts.add(Cells.fixed(point.latitude(), 5) + ", " + Cells.fixed(point.longitude(), 5)
                + (place.getSource().filter(PositionSource.SUBSTATIONS::equals).isPresent() ? " (rough)" : "")));
        List<String> span = Stream.concat(place.getTowerBefore().stream(), place.getTowerAfter().stream()).toList();
        if (!span.isEmpty()) {
            parts.add("span " + range(span));
        }
        if (!place.getTowersToPatrol().isEmpty()) {
            parts.add("patrol " + event.map(this::patrols).filter(text -> !text.isEmpty()).orElseGet(() -> range(place.getTowersToPatrol())));
        }
        return "Go to " + String.join("; ", parts);
    }

    /** The first and the last tower of each stretch. */
    private String patrols(FaultEvent event) {
        return geography.patrols(event).stream().filter(patrol -> !patrol.towers().isEmpty())
                .map(patrol -> range(patrol.towers().stream().map(Tower::name).toList())
                        + (patrol.lineId().equals(event.getLineId()) ? "" : " on " + patrol.lineId())).collect(Collectors.joining(", "));
    }

    private static String range(List<String> towers) {
        return Stream.of(towers.get(0), towers.get(towers.size() - 1)).distinct().collect(Collectors.joining(" to "));
    }

    /** The healthy circuits take one line together. Each of the others gives its reason. */
    private List<String> neighbours(List<FaultEvent> events) {
        List<String> lines = new ArrayList<>();
        Map<String, List<String>> healthy = new LinkedHashMap<>();
        for (FaultEvent event : events) {
            if (event.getStatus() == EventStatus.EXTERNAL || event.getStatus() == EventStatus.NO_FAULT) {
                healthy.computeIfAbsent(IncidentEvents.view(event), view -> new ArrayList<>()).add(lineName.apply(event.getLineId()));
            } else {
                lines.add(lineName.apply(event.getLineId()) + " is " + event.getStatus() + event.getReason().map(reason -> ": " + reason).orElse(""));
            }
        }
        if (!healthy.isEmpty()) {
            lines.add("Also seen on " + healthy.entrySet().stream().map(view -> String.join(", ", view.getValue()) + " (" + view.getKey() + ")")
                    .collect(Collectors.joining("; ")));
        }
        return lines;
    }
}
