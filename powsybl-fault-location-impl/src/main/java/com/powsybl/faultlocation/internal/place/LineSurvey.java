package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.Tower;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A line's geographical data as the user gave them, unchecked.
 *
 * @param routes one for a line, or two for a tie line's halves with side 1's first; each may be listed from either end
 * @param side1 where side 1 ends
 * @param side2 where side 2 ends
 * @param towers in any order
 * @param lengthKm the line's length, if it is known
 * @param reach the share of that length, from side 1, that the route covers: less than 1 on an interconnector whose far half has none
 */
public record LineSurvey(List<Optional<Route>> routes, Terminus side1, Terminus side2, List<Tower> towers, OptionalDouble lengthKm, double reach) {

    public LineSurvey(List<Optional<Route>> routes, Terminus side1, Terminus side2, List<Tower> towers, OptionalDouble lengthKm) {
        this(routes, side1, side2, towers, lengthKm, 1);
    }
}
