package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.Tower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The part of a line's route between two reference points, whose distance along the line is known: its ends, and towers with coordinates.
 *
 * @param from the share of the line's length at which it starts
 * @param to the share at which it ends, which is greater
 * @param route its path on the ground, along which the shares are spread evenly
 * @param source the data that the path comes from
 */
record RouteSegment(double from, double to, Route route, PositionSource source) {

    /** Sag and slopes make a straight run of line up to about 2 % longer than the distance between its ends. */
    private static final double MIN_STRAIGHTNESS = 0.98;

    private record ReferencePoint(double share, GeoPoint position, boolean tower) {
    }

    /** The segments in order from side 1. Without a route they reach only from the first tower to the last. */
    static List<RouteSegment> chain(Optional<LineRoute> lineRoute, List<Tower> withCoordinates, double lengthKm) {
        if (withCoordinates.isEmpty()) {
            return lineRoute.map(whole -> new RouteSegment(0, whole.reach(), whole.route(), whole.source())).stream().toList();
        }
        List<ReferencePoint> references = new ArrayList<>();
        lineRoute.ifPresent(whole -> references.add(new ReferencePoint(0, whole.route().start(), false)));
        withCoordinates.forEach(tower -> references.add(new ReferencePoint(tower.km() / lengthKm, tower.position().orElseThrow(), true)));
        lineRoute.ifPresent(whole -> references.add(new ReferencePoint(whole.reach(), whole.route().end(), false)));
        List<RouteSegment> segments = new ArrayList<>();
        for (int i = 1; i < references.size(); i++) {
            if (references.get(i).share > references.get(i - 1).share) {
                segments.add(between(references.get(i - 1), references.get(i), lineRoute, lengthKm));
            }
        }
        return segments;
    }

    private static RouteSegment between(ReferencePoint a, ReferencePoint b, Optional<LineRoute> lineRoute, double lengthKm) {
        Route straight = new Route(List.of(a.position, b.position));
        double length = (b.share - a.share) * lengthKm * 1000;
        boolean towers = a.tower && b.tower;
        if (towers && (length <= Towers.LONGEST_SPAN || straight.length() >= MIN_STRAIGHTNESS * length)) {
            return new RouteSegment(a.share, b.share, straight, PositionSource.TOWERS);
        }
        if (lineRoute.isEmpty() || lineRoute.get().approximate()) {
            return new RouteSegment(a.share, b.share, straight, PositionSource.SUBSTATIONS);
        }
        Route whole = lineRoute.get().route();
        List<GeoPoint> points = new ArrayList<>(List.of(a.position));
        points.addAll(whole.bendsBetween(a.tower ? whole.chainageOf(a.position) : 0, b.tower ? whole.chainageOf(b.position) : whole.length()));
        points.add(b.position);
        return new RouteSegment(a.share, b.share, new Route(points), PositionSource.ROUTE);
    }

    boolean contains(double share) {
        return share >= from && share <= to;
    }

    GeoPoint pointAt(double share) {
        return route.pointAt(chainage(share));
    }

    /** The path between two shares of the line's length, cut to this segment. */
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
