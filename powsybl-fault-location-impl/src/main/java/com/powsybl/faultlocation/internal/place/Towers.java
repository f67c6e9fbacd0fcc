package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Tower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A line's towers in order from side 1. The table may cover only a part of the line, or only some of its towers. */
final class Towers {

    /** In metres. Spans are 200 to 600 m long, and only the crossing of a river or a valley passes a kilometre. */
    static final double LONGEST_SPAN = 1000;

    /** Two towers cannot stand farther apart than the line between them is long. This many times as far is a typing error, not a poor survey. */
    private static final double MAX_DISTANCE_RATIO = 2;

    private final List<Tower> all;

    Towers(List<Tower> towers) {
        all = towers.stream().sorted(Comparator.comparingDouble(Tower::km)).toList();
    }

    List<Tower> all() {
        return all;
    }

    /** The last tower at or before a place, unless the table stops more than a span short of it. */
    Optional<Tower> before(double km) {
        int count = (int) all.stream().filter(tower -> tower.km() <= km).count();
        // A fault at the very last tower is in the span that ends there.
        int index = count > 1 && count == all.size() && all.get(count - 1).km() == km ? count - 2 : count - 1;
        return index < 0 ? Optional.empty() : Optional.of(all.get(index)).filter(tower -> isCovered(km));
    }

    /** The next tower after {@link #before}, unless the table starts more than a span beyond the place. */
    Optional<Tower> after(double km) {
        int index = before(km).map(tower -> all.lastIndexOf(tower) + 1).orElse(0);
        return index < all.size() && isCovered(km) ? Optional.of(all.get(index)) : Optional.empty();
    }

    /** The towers within a stretch, and the one that bounds it on each side. */
    List<Tower> around(double fromKm, double toKm) {
        double first = before(fromKm).map(Tower::km).orElse(fromKm);
        double last = all.stream().anyMatch(tower -> tower.km() == toKm) ? toKm : after(toKm).map(Tower::km).orElse(toKm);
        return all.stream().filter(tower -> tower.km() >= first && tower.km() <= last).toList();
    }

    /** The towers whose coordinates are given and plausible. */
    List<Tower> withCoordinates(Optional<LineRoute> lineRoute, Consumer<String> warnings) {
        List<Tower> given = all.stream().filter(tower -> tower.position().isPresent()).toList();
        List<Tower> kept = new ArrayList<>();
        List<Tower> dropped = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Tower tower = given.get(i);
            boolean fits = fitsANeighbour(given, i) && lineRoute.map(known -> isNear(known.route(), tower.position().orElseThrow())).orElse(true);
            (fits ? kept : dropped).add(tower);
        }
        if (!dropped.isEmpty()) {
            warnings.accept("The coordinates of tower " + dropped.get(0).name() + (dropped.size() > 1 ? " and " + (dropped.size() - 1) + " more" : "")
                    + " are far from the rest of the line, and were not used. Check the tower table.");
        }
        return kept;
    }

    private boolean isCovered(double km) {
        double spanKm = LONGEST_SPAN / 1000;
        return !all.isEmpty() && km >= all.get(0).km() - spanKm && km <= all.get(all.size() - 1).km() + spanKm;
    }

    /** Compares with two towers on each side, so that a wrong second tower does not get the first one rejected too. */
    private static boolean fitsANeighbour(List<Tower> towers, int index) {
        Tower tower = towers.get(index);
        return towers.size() == 1 || IntStream.of(index - 1, index + 1, index - 2, index + 2).filter(i -> i >= 0 && i < towers.size())
                .mapToObj(towers::get).anyMatch(other -> Route.distance(tower.position().orElseThrow(), other.position().orElseThrow())
                        <= MAX_DISTANCE_RATIO * 1000 * Math.abs(tower.km() - other.km()) + LONGEST_SPAN);
    }

    private static boolean isNear(Route route, GeoPoint point) {
        return Route.distance(route.start(), point) <= MAX_DISTANCE_RATIO * route.length() + Terminus.MAX_ROUTE_GAP;
    }
}
