package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Tower;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether a route runs from side 1 to side 2. The network model does not say, so it is inferred from substations, other lines and towers. */
enum RouteOrientation {
    FORWARD, BACKWARD, UNKNOWN;

    /** An orientation is accepted only if the other's position error is this many times larger, which an imprecise position cannot cause. */
    private static final double MIN_ERROR_RATIO = 2;

    /** From the substations' positions, or else from the routes of the other lines that end there, if those all agree. */
    static RouteOrientation of(Route route, Terminus side1, Terminus side2) {
        RouteOrientation bySubstations = withSmallerError(distanceToSubstation(side1, route.start()) + distanceToSubstation(side2, route.end()),
                distanceToSubstation(side1, route.end()) + distanceToSubstation(side2, route.start()));
        if (bySubstations != UNKNOWN) {
            return bySubstations;
        }
        Set<RouteOrientation> byNeighbours = Stream.concat(
                        side1.neighbours().stream().map(neighbour -> fromNeighbour(neighbour, route.start(), route.end())),
                        side2.neighbours().stream().map(neighbour -> fromNeighbour(neighbour, route.end(), route.start())))
                .filter(orientation -> orientation != UNKNOWN).collect(Collectors.toSet());
        return byNeighbours.size() == 1 ? byNeighbours.iterator().next() : UNKNOWN;
    }

    /** From the towers that have coordinates, whose km count from side 1 of a line of the given length. */
    static RouteOrientation of(Route route, List<Tower> towers, double lengthKm) {
        double forward = 0;
        double backward = 0;
        for (Tower tower : towers) {
            if (tower.position().isPresent()) {
                double chainage = tower.km() / lengthKm * route.length();
                forward += Route.distance(tower.position().get(), route.pointAt(chainage));
                backward += Route.distance(tower.position().get(), route.pointAt(route.length() - chainage));
            }
        }
        // Towers near mid-line fit both orientations, so a difference of less than a span decides nothing.
        return Math.abs(forward - backward) < Towers.LONGEST_SPAN ? UNKNOWN : withSmallerError(forward, backward);
    }

    /** The route from side 1, if the orientation is known. */
    Optional<Route> orient(Route route) {
        return this == UNKNOWN ? Optional.empty() : Optional.of(this == FORWARD ? route : route.reversed());
    }

    private static double distanceToSubstation(Terminus terminus, GeoPoint point) {
        return terminus.position().map(position -> Route.distance(position, point)).orElse(0.0);
    }

    private static RouteOrientation fromNeighbour(Route neighbour, GeoPoint ifForward, GeoPoint ifBackward) {
        double forward = distanceToNearerEnd(neighbour, ifForward);
        double backward = distanceToNearerEnd(neighbour, ifBackward);
        // A parallel circuit ends at both substations, so it cannot show which is side 1.
        boolean meetsOneEnd = Math.min(forward, backward) <= Terminus.MAX_ROUTE_GAP
                && Math.max(forward, backward) > Route.distance(ifForward, ifBackward) / 2;
        return meetsOneEnd ? withSmallerError(forward, backward) : UNKNOWN;
    }

    private static double distanceToNearerEnd(Route neighbour, GeoPoint point) {
        return Math.min(Route.distance(neighbour.start(), point), Route.distance(neighbour.end(), point));
    }

    private static RouteOrientation withSmallerError(double forwardError, double backwardError) {
        if (backwardError > MIN_ERROR_RATIO * forwardError) {
            return FORWARD;
        }
        return forwardError > MIN_ERROR_RATIO * backwardError ? BACKWARD : UNKNOWN;
    }
}
