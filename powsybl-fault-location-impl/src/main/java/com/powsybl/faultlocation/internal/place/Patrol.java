package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.Tower;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * The part of a fault's 95 % region that is on one line, on the ground.
 *
 * @param stretch that part
 * @param geography the whole line's
 */
public record Patrol(Stretch stretch, LineGeography geography) {

    /** The patrols of a located event, those on its own line first. An event stored by release 1.0 has only its interval. */
    public static List<Patrol> of(FaultEvent event, Function<String, LineGeography> geographies) {
        return region(event).stream().sorted(Comparator.comparing(stretch -> !stretch.lineId().equals(event.getLineId())))
                .map(stretch -> new Patrol(stretch, geographies.apply(stretch.lineId()))).toList();
    }

    /** An event's stretches; failing those, its interval or its distance; failing that, nothing. */
    public static List<Stretch> region(FaultEvent event) {
        return !event.getStretches().isEmpty() ? event.getStretches() : event.getDistance().stream().mapToObj(distance ->
                new Stretch(event.getLineId(), event.getDistanceLow().orElse(distance), event.getDistanceHigh().orElse(distance))).toList();
    }

    public String lineId() {
        return stretch.lineId();
    }

    /** The towers that bound and lie within it, in order from side 1. */
    public List<Tower> towers() {
        return geography.towersAround(stretch.distanceLow(), stretch.distanceHigh());
    }

    /** Its route, as far as that is known. */
    public List<GeoPoint> route() {
        return geography.stretch(stretch.distanceLow(), stretch.distanceHigh());
    }
}
