package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.WarningCode;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives a located event its place on the ground: coordinates and a span on its own line, and the towers to patrol on every line. */
public final class FaultPlaces {

    private FaultPlaces() {
    }

    /** The event with its place if it is located, and with a warning for each defect of the geographical data. */
    public static FaultEvent place(FaultEvent event, Function<String, LineGeography> geographies) {
        if (event.getStatus() != EventStatus.LOCATED || event.getDistance().isEmpty()) {
            return event;
        }
        LineGeography own = geographies.apply(event.getLineId());
        List<Patrol> patrols = Patrol.of(event, geographies);
        FaultPlace.Builder builder = own.placeAt(event.getDistance().getAsDouble()).toBuilder().setTowersToPatrol(towerNames(event, patrols));
        event.getDistanceLow().ifPresent(low -> own.placeAt(low).getPosition().ifPresent(builder::setPositionLow));
        event.getDistanceHigh().ifPresent(high -> own.placeAt(high).getPosition().ifPresent(builder::setPositionHigh));
        FaultPlace place = builder.build();
        Stream<FaultWarning> defects = patrols.stream().flatMap(patrol -> patrol.geography().dataWarnings().stream()
                        .map(text -> patrol.lineId().equals(event.getLineId()) ? text : "On " + patrol.lineId() + ": " + text))
                .distinct().map(text -> new FaultWarning(WarningCode.MISSING_LINE_DATA, text));
        FaultEvent.Builder placed = event.toBuilder().setWarnings(Stream.concat(event.getWarnings().stream(), defects).toList());
        return (place.equals(FaultPlace.builder().build()) ? placed : placed.setPlace(place)).build();
    }

    /** Many lines number their towers from 1, so a name that two of these lines have is followed by its line, unless that is the event's. */
    private static List<String> towerNames(FaultEvent event, List<Patrol> patrols) {
        return patrols.stream().flatMap(patrol -> patrol.towers().stream().map(Tower::name).map(name -> {
            boolean ambiguous = !patrol.lineId().equals(event.getLineId()) && patrols.stream()
                    .filter(other -> !other.lineId().equals(patrol.lineId())).flatMap(other -> other.geography().towers().stream())
                    .anyMatch(tower -> tower.name().equals(name));
            return ambiguous ? name + " (" + patrol.lineId() + ")" : name;
        })).distinct().toList();
    }
}
