package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.Tower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A line's way between two points whose place along it is known: its ends, and towers that have coordinates.
 *
 * @param from the share of the line's length at which it starts
 * @param to the share at which it ends, which is greater
 * @param route its way, along which the shares are spread evenly
 * @param source what the way comes from
 */
record Leg(double from, double to, Route route, PositionSource source) {

    /** Sag and slopes make a straight run of line up to about 2 % longer than the distance between its ends. */
    private static final double STRAIGHT = 0.98;

    private record Anchor(double share, GeoPoint position, boolean tower) {
    }

    /** The legs from side 1, end to end. Without a course they reach only from the first tower to the last. */
    static List<Leg> chain(Optional<Course> course, List<Tower> located, double lengthKm) {
        if (located.isEmpty()) {
            return course.map(whole -> new Leg(0, 1, whole.route(), whole.source())).stream().toList();
        }
        List<Anchor> anchors = new ArrayList<>();
        course.ifPresent(whole -> anchors.add(new Anchor(0, whole.route().start(), false)));
        located.forEach(tower -> anchors.add(new Anchor(tower.km() / lengthKm, tower.position().orElseThrow(), true)));
        course.ifPresent(whole -> anchors.add(new Anchor(1, whole.route().end(), false)));
        List<Leg> legs = new ArrayList<>();
        for (int i = 1; i < anchors.size(); i++) {
            if (anchors.get(i).share > anchors.get(i - 1).share) {
                legs.add(between(anchors.get(i - 1), anchors.get(i), course, lengthKm));
            }
        }
        return legs;
    }

    private static Leg between(Anchor a, Anchor b, Optional<Course> course, double lengthKm) {
        Route straight = new Route(List.of(a.position, b.position));
        double length = (b.share - a.share) * lengthKm * 1000;
        boolean towers = a.tower && b.tower;
        if (towers && (length <= Towers.LONGEST_SPAN || straight.length() >= STRAIGHT * length)) {
            return new Leg(a.share, b.share, straight, PositionSource.TOWERS);
        }
        if (course.isEmpty() || course.get().rough()) {
            return new Leg(a.share, b.share, straight, PositionSource.SUBSTATIONS);
        }
        Route whole = course.get().route();
        List<GeoPoint> points = new ArrayList<>(List.of(a.position));
        points.addAll(whole.bendsBetween(a.tower ? whole.chainageOf(a.position) : 0, b.tower ? whole.chainageOf(b.position) : whole.length()));
        points.add(b.position);
        return new Leg(a.share, b.share, new Route(points), PositionSource.ROUTE);
    }

    boolean contains(double share) {
        return share >= from && share <= to;
    }

    GeoPoint pointAt(double share) {
        return route.pointAt(chainage(share));
    }

    /** The way between two shares, as far as it is on this leg. */
    List<GeoPoint> stretch(double low, double high) {
        List<GeoPoint> points = new ArrayList<>(List.of(pointAt(low)));
        points.addAll(route.bendsBetween(Math.max(0, chainage(low)), Math.min(route.length(), chainage(high))));
        points.add(pointAt(high));
        return points;
    }

    private double chainage(double share) {
        return (share - from) / (to - from) * route.length();
    }
}
