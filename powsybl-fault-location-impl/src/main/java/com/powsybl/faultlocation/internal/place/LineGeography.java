package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Tower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a share of a line's length into a place on the ground: coordinates, a span and the towers to patrol. */
public final class LineGeography {

    private final Set<String> dataWarnings = new LinkedHashSet<>();
    private final OptionalDouble lengthKm;
    private final Towers towers;
    private final List<RouteSegment> segments;

    public LineGeography(LineSurvey survey) {
        Optional<LineRoute> lineRoute = LineRoute.of(survey, dataWarnings::add);
        lengthKm = survey.lengthKm().isPresent() ? survey.lengthKm()
                : lineRoute.stream().filter(known -> !known.approximate()).mapToDouble(known -> known.route().length() / 1000 / known.reach())
                        .findAny();
        towers = new Towers(areUsable(survey.towers(), lineRoute) ? survey.towers() : List.of());
        segments = RouteSegment.chain(lineRoute, towers.withCoordinates(lineRoute, dataWarnings::add), lengthKm.orElse(0));
    }

    private boolean areUsable(List<Tower> given, Optional<LineRoute> lineRoute) {
        if (given.isEmpty()) {
            return false;
        }
        if (lengthKm.isEmpty()) {
            dataWarnings.add("The towers were not used, because the line's length is not known. Give it in the line data.");
            return false;
        }
        Optional<String> wrongScale = TowerScale.contradiction(given, lengthKm.getAsDouble());
        if (wrongScale.isPresent()) {
            dataWarnings.add("The towers were not used, because " + wrongScale.get() + ".");
            return false;
        }
        if (lineRoute.filter(known -> RouteOrientation.of(known.route(), given, known.reach() * lengthKm.getAsDouble()) == RouteOrientation.BACKWARD)
                .isPresent()) {
            dataWarnings.add("The towers were not used, because their coordinates show that their km count from side 2. Count them from side 1.");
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

    /** The line's route between two shares of its length, as far as it is known. */
    public List<GeoPoint> stretch(double low, double high) {
        List<GeoPoint> points = new ArrayList<>();
        Stream<RouteSegment> crossed = segments.stream().filter(segment -> segment.to() >= low && segment.from() <= high);
        crossed.flatMap(segment -> segment.stretch(low, high).stream()).forEach(point -> {
            if (points.isEmpty() || !point.equals(points.get(points.size() - 1))) {
                points.add(point);
            }
        });
        return points;
    }

    /** The coordinates and the span at a share of the line's length, as far as they are known. */
    FaultPlace placeAt(double distance) {
        double share = Math.max(0, Math.min(1, distance));
        FaultPlace.Builder builder = FaultPlace.builder();
        segmentAt(share).ifPresent(segment -> builder.setPosition(segment.pointAt(share)).setSource(segment.source()));
        lengthKm.ifPresent(km -> {
            towers.before(share * km).map(Tower::name).ifPresent(builder::setTowerBefore);
            towers.after(share * km).map(Tower::name).ifPresent(builder::setTowerAfter);
        });
        return builder.build();
    }

    List<Tower> towersAround(double low, double high) {
        return lengthKm.isEmpty() ? List.of() : towers.around(low * lengthKm.getAsDouble(), high * lengthKm.getAsDouble());
    }

    /** A sentence for each defect of the data. */
    Set<String> dataWarnings() {
        return dataWarnings;
    }

    /** Where a tower stands: at its own coordinates if they are in use, else on the line's route. */
    public Optional<GeoPoint> positionOf(Tower tower) {
        return pointAt(tower.km() / lengthKm.orElseThrow());
    }

    /** The point at a share of the line's length, if the line's route is known there. */
    public Optional<GeoPoint> pointAt(double share) {
        return segmentAt(share).map(segment -> segment.pointAt(share));
    }

    /** At a tower two segments meet, and the one from the more accurate data is used. */
    private Optional<RouteSegment> segmentAt(double share) {
        return segments.stream().filter(segment -> segment.contains(share)).min(Comparator.comparing(RouteSegment::source));
    }
}
