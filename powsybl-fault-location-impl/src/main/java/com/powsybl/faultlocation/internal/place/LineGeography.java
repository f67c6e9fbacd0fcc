package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.WarningCode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Turns a share of a line's length into a place on the ground: coordinates, a span and the towers to patrol. */
public final class LineGeography {

    private final Set<String> doubts = new LinkedHashSet<>();
    private final OptionalDouble lengthKm;
    private final Towers towers;
    private final List<Leg> legs;

    public LineGeography(LineSurvey survey) {
        Optional<Course> course = Course.of(survey, doubts::add);
        lengthKm = survey.lengthKm().isPresent() ? survey.lengthKm()
                : course.stream().filter(known -> !known.rough()).mapToDouble(known -> known.route().length() / 1000).findAny();
        towers = new Towers(areUsable(survey.towers(), course) ? survey.towers() : List.of());
        legs = Leg.chain(course, towers.located(course, doubts::add), lengthKm.orElse(0));
    }

    private boolean areUsable(List<Tower> given, Optional<Course> course) {
        if (given.isEmpty()) {
            return false;
        }
        if (lengthKm.isEmpty()) {
            doubts.add("The towers were not used, because the line's length is not known. Give it in the line data.");
            return false;
        }
        if (course.isPresent() && Direction.of(course.get().route(), given, lengthKm.getAsDouble()) == Direction.BACKWARD) {
            doubts.add("The towers were not used, because their coordinates show that their km count from side 2. Count them from side 1.");
            return false;
        }
        return true;
    }

    /** The length that the towers' km refer to: the line's, else its route's. */
    public OptionalDouble lengthKm() {
        return lengthKm;
    }

    /** The towers that are in use, in order from side 1. */
    public List<Tower> towers() {
        return towers.all();
    }

    /** The line's way between two shares of its length, as far as it is known. */
    public List<GeoPoint> stretch(double low, double high) {
        List<GeoPoint> points = new ArrayList<>();
        legs.stream().filter(leg -> leg.to() >= low && leg.from() <= high).flatMap(leg -> leg.stretch(low, high).stream()).forEach(point -> {
            if (points.isEmpty() || !point.equals(points.get(points.size() - 1))) {
                points.add(point);
            }
        });
        return points;
    }

    /** The event with its place if it is located, and with a warning for each thing that puts the place in doubt. */
    public FaultEvent place(FaultEvent event) {
        if (event.getStatus() != EventStatus.LOCATED || event.getDistance().isEmpty()) {
            return event;
        }
        double share = onLine(event.getDistance().getAsDouble());
        FaultPlace.Builder builder = FaultPlace.builder();
        legAt(share).ifPresent(leg -> builder.setPosition(leg.pointAt(share)).setSource(leg.source()));
        event.getDistanceLow().ifPresent(low -> pointAt(onLine(low)).ifPresent(builder::setPositionLow));
        event.getDistanceHigh().ifPresent(high -> pointAt(onLine(high)).ifPresent(builder::setPositionHigh));
        lengthKm.ifPresent(km -> {
            towers.before(share * km).map(Tower::name).ifPresent(builder::setTowerBefore);
            towers.after(share * km).map(Tower::name).ifPresent(builder::setTowerAfter);
            builder.setTowersToPatrol(towers.around(event.getDistanceLow().orElse(share) * km, event.getDistanceHigh().orElse(share) * km)
                    .stream().map(Tower::name).toList());
        });
        List<FaultWarning> warnings = new ArrayList<>(event.getWarnings());
        doubts.forEach(doubt -> warnings.add(new FaultWarning(WarningCode.MISSING_LINE_DATA, doubt)));
        FaultEvent.Builder placed = event.toBuilder().setWarnings(warnings);
        FaultPlace place = builder.build();
        return (place.equals(FaultPlace.builder().build()) ? placed : placed.setPlace(place)).build();
    }

    /** Where a tower stands: at its own coordinates if they are in use, else on the line's way. */
    public Optional<GeoPoint> positionOf(Tower tower) {
        return pointAt(tower.km() / lengthKm.orElseThrow());
    }

    /** The point at a share of the line's length, if the line's way is known there. */
    public Optional<GeoPoint> pointAt(double share) {
        return legAt(share).map(leg -> leg.pointAt(share));
    }

    /** At a tower two legs meet, and the better source speaks for it. */
    private Optional<Leg> legAt(double share) {
        return legs.stream().filter(leg -> leg.contains(share)).min(Comparator.comparing(Leg::source));
    }

    private static double onLine(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
