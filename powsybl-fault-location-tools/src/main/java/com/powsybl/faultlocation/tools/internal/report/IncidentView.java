package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultDirection;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.tools.internal.IncidentEvents;
import org.apache.commons.lang3.StringUtils;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One incident on the page.
 *
 * @param number its place in the result, from 1
 * @param rows its events, the one that locates it first
 * @param sketch the lines around it and the recorders' directions
 */
record IncidentView(int number, IncidentEvents group, List<Row> rows, Optional<Figure> sketch) {

    /** One circuit's view. It is linked if its event has a section on the page. */
    record Row(int number, FaultEvent event, String circuit, boolean linked) {

        /** Which way each recorder pointed. */
        String directions() {
            return event.getTerminals().stream().map(end -> end.getName() + ": " + (end.isRecorded() ? end.getDirection()
                    .map(direction -> direction == FaultDirection.FORWARD ? "forward" : "reverse").orElse("unclear") : "no record"))
                    .collect(Collectors.joining(", "));
        }

        String finding() {
            return switch (event.getStatus()) {
                case LOCATED -> "On this circuit";
                case EXTERNAL, NO_FAULT -> StringUtils.capitalize(IncidentEvents.view(event));
                default -> event.getReason().orElse("");
            };
        }
    }

    Incident incident() {
        return group.incident();
    }

    String style() {
        return Words.style(incident().isLocated() ? EventStatus.LOCATED : EventStatus.UNDETERMINED);
    }

    String state() {
        return switch (incident().getState()) {
            case NEW -> "New";
            case CHANGED -> "Changed";
            case STORED -> "As stored";
        };
    }

    Optional<String> span() {
        return incident().getPlace().map(place -> Stream.concat(place.getTowerBefore().stream(), place.getTowerAfter().stream())
                .collect(Collectors.joining(" – "))).filter(towers -> !towers.isEmpty());
    }

    /** The coordinates and the towers, for an incident that has no event's section to give them. */
    Optional<String> whereToGo() {
        return incident().getPlace().map(place -> place.getPosition()
                .map(point -> String.format(Locale.ROOT, "Go to %.5f, %.5f. ", point.latitude(), point.longitude())).orElse("")
                + (place.getTowersToPatrol().isEmpty() ? "" : "Patrol " + String.join(", ", place.getTowersToPatrol()) + "."));
    }

    /** Those of the circuits that may hold the fault. */
    long warningCount() {
        return group.events().stream().filter(event -> event.getStatus() == EventStatus.LOCATED || event.getStatus() == EventStatus.UNDETERMINED)
                .mapToLong(event -> event.getWarnings().size()).sum();
    }
}
