package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.internal.circuit.Placement;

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

    /** The patrols of a place, those on its own line first. */
    public static List<Patrol> of(Placement placement, Function<String, LineGeography> geographies) {
        return placement.stretches().stream().sorted(Comparator.comparing(stretch -> !stretch.lineId().equals(placement.lineId())))
                .map(stretch -> new Patrol(stretch, geographies.apply(stretch.lineId()))).toList();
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
