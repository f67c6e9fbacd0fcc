package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.Tower;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Checks that the towers' distances are in km, against their coordinates and the line's length. The table may cover only a part of the line. */
final class TowerScale {

    private static final double KM_PER_MILE = 1.609344;
    /** A survey and a line's stated length agree within a few per cent. */
    private static final double SURVEY_TOLERANCE = 0.03;
    /** A distance this many times another is nearer to being in another unit, miles being the nearest, than to being the same. */
    private static final double OTHER_UNIT = Math.sqrt(KM_PER_MILE);

    private TowerScale() {
    }

    /** Why the towers' km cannot be right, if they cannot. */
    static Optional<String> contradiction(List<Tower> towers, double lengthKm) {
        List<Tower> ordered = new Towers(towers).all();
        double last = ordered.get(ordered.size() - 1).km();
        // One tower beyond the end is a slip in typing, and harms no other.
        if (ordered.stream().filter(tower -> tower.km() > OTHER_UNIT * lengthKm + Towers.LONGEST_SPAN / 1000).limit(2).count() == 2) {
            return Optional.of(String.format(Locale.ROOT, "they reach km %.1f on a line of %.1f km. "
                    + "Their distances may be in metres or feet, or the line's length in miles", last, lengthKm));
        }
        OptionalDouble onGround = groundPerKm(ordered);
        if (onGround.orElse(0) > OTHER_UNIT && onGround.getAsDouble() < OTHER_UNIT * KM_PER_MILE) {
            return Optional.of(String.format(Locale.ROOT, "their coordinates are %.2f times as far apart as their km say. "
                    + "If the distances are in miles, title the column 'distance (mi)'", onGround.getAsDouble()));
        }
        boolean confirmed = Math.abs(onGround.orElse(0) - 1) <= SURVEY_TOLERANCE;
        boolean fromSide1 = ordered.get(0).km() <= Towers.LONGEST_SPAN / 1000;
        if (!confirmed && fromSide1 && Math.abs(last * KM_PER_MILE / lengthKm - 1) <= SURVEY_TOLERANCE) {
            return Optional.of(String.format(Locale.ROOT, "they end at %.1f, which is the line's %.1f km in miles. "
                    + "Title the column 'distance (mi)' or, if they are km, add a row for the line's far end", last, lengthKm));
        }
        return Optional.empty();
    }

    /** The straight way between neighbouring towers for each of their km, which cannot be above 1. The median spares it a few wrong towers. */
    private static OptionalDouble groundPerKm(List<Tower> ordered) {
        List<Tower> located = ordered.stream().filter(tower -> tower.position().isPresent()).toList();
        double[] ratios = IntStream.range(1, located.size()).mapToDouble(i -> groundPerKm(located.get(i - 1), located.get(i)))
                .filter(Double::isFinite).sorted().toArray();
        return ratios.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(ratios[(ratios.length - 1) / 2]);
    }

    private static double groundPerKm(Tower from, Tower to) {
        return Route.distance(from.position().orElseThrow(), to.position().orElseThrow()) / 1000 / (to.km() - from.km());
    }
}
