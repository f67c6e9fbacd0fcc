package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.internal.circuit.Placement;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A place on the ground: coordinates and a span on its own line, and the towers to patrol on every line.
 *
 * @param place empty if the lines have neither a route nor towers
 * @param defects of the geographical data, a sentence each
 */
public record FaultPlaces(Optional<FaultPlace> place, List<String> defects) {

    public static final FaultPlaces NONE = new FaultPlaces(Optional.empty(), List.of());

    public static FaultPlaces of(Placement placement, Function<String, LineGeography> geographies) {
        LineGeography own = geographies.apply(placement.lineId());
        List<Patrol> patrols = Patrol.of(placement, geographies);
        FaultPlace.Builder builder = own.placeAt(placement.distance()).toBuilder().setTowersToPatrol(towerNames(placement.lineId(), patrols));
        own.placeAt(placement.low()).getPosition().ifPresent(builder::setPositionLow);
        own.placeAt(placement.high()).getPosition().ifPresent(builder::setPositionHigh);
        return new FaultPlaces(Optional.of(builder.build()).filter(place -> !place.equals(FaultPlace.builder().build())),
                patrols.stream().flatMap(patrol -> patrol.geography().dataWarnings().stream()
                        .map(text -> patrol.lineId().equals(placement.lineId()) ? text : "On " + patrol.lineId() + ": " + text)).distinct().toList());
    }

    /** Many lines number their towers from 1, so a name that two of these lines have is followed by its line, unless that has the place. */
    private static List<String> towerNames(String lineId, List<Patrol> patrols) {
        return patrols.stream().flatMap(patrol -> patrol.towers().stream().map(Tower::name).map(name -> {
            boolean ambiguous = !patrol.lineId().equals(lineId) && patrols.stream()
                    .filter(other -> !other.lineId().equals(patrol.lineId())).flatMap(other -> other.geography().towers().stream())
                    .anyMatch(tower -> tower.name().equals(name));
            return ambiguous ? name + " (" + patrol.lineId() + ")" : name;
        })).distinct().toList();
    }
}
