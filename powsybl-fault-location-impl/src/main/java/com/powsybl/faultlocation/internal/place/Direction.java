package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Tower;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether a route runs from side 1 to side 2. The network model does not say, so it is told from what lies around. */
enum Direction {
    FORWARD, BACKWARD, UNKNOWN;

    /** One way is taken only if the other misses the landmarks by twice as much, which a rough position does not do by chance. */
    private static final double CLEARLY_WORSE = 2;

    /** By the substations' positions, else by the neighbouring routes. */
    static Direction of(Route route, Terminus side1, Terminus side2) {
        Direction bySubstations = better(miss(side1, route.start()) + miss(side2, route.end()),
                miss(side1, route.end()) + miss(side2, route.start()));
        if (bySubstations != UNKNOWN) {
            return bySubstations;
        }
        Set<Direction> votes = Stream.concat(side1.neighbours().stream().map(neighbour -> meeting(neighbour, route.start(), route.end())),
                        side2.neighbours().stream().map(neighbour -> meeting(neighbour, route.end(), route.start())))
                .filter(vote -> vote != UNKNOWN).collect(Collectors.toSet());
        return votes.size() == 1 ? votes.iterator().next() : UNKNOWN;
    }

    /** By the towers that have coordinates, whose km count from side 1 of a line of the given length. */
    static Direction of(Route route, List<Tower> towers, double lengthKm) {
        double forward = 0;
        double backward = 0;
        for (Tower tower : towers) {
            if (tower.position().isPresent()) {
                double chainage = tower.km() / lengthKm * route.length();
                forward += Route.distance(tower.position().get(), route.pointAt(chainage));
                backward += Route.distance(tower.position().get(), route.pointAt(route.length() - chainage));
            }
        }
        // Towers at the middle fit either way, and which fits better is then chance.
        return Math.abs(forward - backward) < Towers.LONGEST_SPAN ? UNKNOWN : better(forward, backward);
    }

    /** The route from side 1, if the direction is known. */
    Optional<Route> orient(Route route) {
        return this == UNKNOWN ? Optional.empty() : Optional.of(this == FORWARD ? route : route.reversed());
    }

    private static double miss(Terminus terminus, GeoPoint point) {
        return terminus.position().map(position -> Route.distance(position, point)).orElse(0.0);
    }

    private static Direction meeting(Route neighbour, GeoPoint ifForward, GeoPoint ifBackward) {
        double forward = gap(neighbour, ifForward);
        double backward = gap(neighbour, ifBackward);
        // A parallel circuit meets both ends, and so tells nothing.
        boolean meetsOneEnd = Math.min(forward, backward) <= Terminus.REACH
                && Math.max(forward, backward) > Route.distance(ifForward, ifBackward) / 2;
        return meetsOneEnd ? better(forward, backward) : UNKNOWN;
    }

    private static double gap(Route neighbour, GeoPoint point) {
        return Math.min(Route.distance(neighbour.start(), point), Route.distance(neighbour.end(), point));
    }

    private static Direction better(double forwardMiss, double backwardMiss) {
        if (backwardMiss > CLEARLY_WORSE * forwardMiss) {
            return FORWARD;
        }
        return forwardMiss > CLEARLY_WORSE * backwardMiss ? BACKWARD : UNKNOWN;
    }
}
