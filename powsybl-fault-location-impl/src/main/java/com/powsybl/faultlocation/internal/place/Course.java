package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.PositionSource;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A line's whole way from side 1 to side 2, before towers refine it.
 *
 * @param route from side 1
 * @param rough whether some of it is only a straight line to a substation
 */
record Course(Route route, boolean rough) {

    /** Sag, slopes and a simplified survey make a route and its line differ in length by a few percent, but not by this share. */
    private static final double LENGTH_TOLERANCE = 0.1;

    /** The best course that the survey supports. What is wrong with it goes to {@code doubts}, a sentence each. */
    static Optional<Course> of(LineSurvey survey, Consumer<String> doubts) {
        Optional<Course> surveyed = survey.routes().size() == 1
                ? survey.routes().get(0).flatMap(route -> ofLine(route, survey, doubts)) : ofHalves(survey, doubts);
        surveyed.filter(course -> !course.rough).ifPresent(course -> course.check(survey, doubts));
        return surveyed.or(() -> survey.side1().position().flatMap(from -> survey.side2().position()
                .map(to -> new Course(new Route(List.of(from, to)), true))));
    }

    PositionSource source() {
        return rough ? PositionSource.SUBSTATIONS : PositionSource.ROUTE;
    }

    private static Optional<Course> ofLine(Route route, LineSurvey survey, Consumer<String> doubts) {
        Direction direction = Direction.of(route, survey.side1(), survey.side2());
        if (direction == Direction.UNKNOWN) {
            direction = Direction.of(route, survey.towers(), survey.lengthKm().orElse(route.length() / 1000));
        }
        return orient(route, direction, doubts).map(oriented -> new Course(oriented, false));
    }

    private static Optional<Course> ofHalves(LineSurvey survey, Consumer<String> doubts) {
        Optional<Route> half1 = survey.routes().get(0);
        Optional<Route> half2 = survey.routes().get(1);
        Optional<Route> first = half1.flatMap(route -> orient(route, Direction.of(route, survey.side1(), boundary(half2)), doubts));
        Optional<Route> second = half2.flatMap(route -> orient(route, Direction.of(route, boundary(half1), survey.side2()), doubts));
        if (first.isEmpty() && second.isEmpty()) {
            return Optional.empty();
        }
        boolean rough = first.isEmpty() || second.isEmpty();
        Optional<Course> joined = first.or(() -> point(survey.side1())).flatMap(from -> second.or(() -> point(survey.side2()))
                .map(to -> new Course(from.then(to.points()), rough)));
        if (joined.isEmpty()) {
            doubts.accept("Only one half of the tie line has a route, which was not used. Give the other half's route, "
                    + "or its substation's position.");
        }
        return joined;
    }

    private static Terminus boundary(Optional<Route> otherHalf) {
        return new Terminus(Optional.empty(), otherHalf.stream().toList());
    }

    private static Optional<Route> point(Terminus terminus) {
        return terminus.position().map(position -> new Route(List.of(position)));
    }

    private static Optional<Route> orient(Route route, Direction direction, Consumer<String> doubts) {
        if (direction == Direction.UNKNOWN) {
            doubts.accept("The line's route was not used, because nothing tells which of its ends is side 1. "
                    + "Give or check the position of one of its substations, or the coordinates of a tower near one end.");
        }
        return direction.orient(route);
    }

    private void check(LineSurvey survey, Consumer<String> doubts) {
        double routeKm = route.length() / 1000;
        double lineKm = survey.lengthKm().orElse(routeKm);
        if (Math.abs(routeKm - lineKm) > LENGTH_TOLERANCE * lineKm) {
            doubts.accept(String.format(Locale.ROOT, "The route is %.1f km long and the line %.1f km, so coordinates taken from the route "
                    + "may be far off. Check both.", routeKm, lineKm));
        }
        checkEnd(1, route.start(), survey.side1(), doubts);
        checkEnd(2, route.end(), survey.side2(), doubts);
    }

    private void checkEnd(int side, GeoPoint end, Terminus terminus, Consumer<String> doubts) {
        double gap = terminus.position().map(position -> Route.distance(position, end)).orElse(0.0);
        if (gap > Terminus.REACH) {
            doubts.accept(String.format(Locale.ROOT, "The route stops %.1f km from side %d's substation, so coordinates taken from it "
                    + "may be off by as much. Check both.", gap / 1000, side));
        }
    }
}
