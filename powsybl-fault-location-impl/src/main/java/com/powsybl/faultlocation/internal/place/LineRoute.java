package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.PositionSource;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A line's whole route, oriented from side 1 to side 2, before the towers' coordinates refine it.
 *
 * @param route from side 1
 * @param approximate whether some of it is only a straight line to a substation
 * @param reach the share of the line's length at which it ends
 */
record LineRoute(Route route, boolean approximate, double reach) {

    /** The share by which a route and its line may differ in length. Sag, slopes and a simplified survey explain only a few percent. */
    private static final double LENGTH_TOLERANCE = 0.1;

    /** The surveyed route, or else the straight line between the substations. Each defect of the data adds a sentence to {@code warnings}. */
    static Optional<LineRoute> of(LineSurvey survey, Consumer<String> warnings) {
        Optional<LineRoute> surveyed = survey.routes().size() == 1
                ? survey.routes().get(0).flatMap(route -> ofLine(route, survey, warnings)) : ofTieLine(survey, warnings);
        surveyed.filter(lineRoute -> !lineRoute.approximate).ifPresent(lineRoute -> lineRoute.checkLengthAndEnds(survey, warnings));
        return surveyed.or(() -> survey.side1().position().flatMap(from -> survey.side2().position()
                .map(to -> new LineRoute(new Route(List.of(from, to)), true, 1))));
    }

    PositionSource source() {
        return approximate ? PositionSource.SUBSTATIONS : PositionSource.ROUTE;
    }

    private static Optional<LineRoute> ofLine(Route route, LineSurvey survey, Consumer<String> warnings) {
        RouteOrientation orientation = RouteOrientation.of(route, survey.side1(), survey.side2());
        if (orientation == RouteOrientation.UNKNOWN) {
            orientation = RouteOrientation.of(route, survey.towers(), survey.reach() * survey.lengthKm().orElse(route.length() / 1000));
        }
        return orient(route, orientation, warnings).map(oriented -> new LineRoute(oriented, false, survey.reach()));
    }

    private static Optional<LineRoute> ofTieLine(LineSurvey survey, Consumer<String> warnings) {
        Optional<Route> half1 = survey.routes().get(0);
        Optional<Route> half2 = survey.routes().get(1);
        Optional<Route> first = half1.flatMap(route -> orient(route, RouteOrientation.of(route, survey.side1(), boundaryPoint(half2)), warnings));
        Optional<Route> second = half2.flatMap(route -> orient(route, RouteOrientation.of(route, boundaryPoint(half1), survey.side2()), warnings));
        if (first.isEmpty() && second.isEmpty()) {
            return Optional.empty();
        }
        boolean approximate = first.isEmpty() || second.isEmpty();
        Optional<LineRoute> joined = first.or(() -> point(survey.side1())).flatMap(from -> second.or(() -> point(survey.side2()))
                .map(to -> new LineRoute(from.then(to.points()), approximate, 1)));
        if (joined.isEmpty()) {
            warnings.accept("Only one half of the tie line has a route, which was not used. Give the other half's route, "
                    + "or its substation's position.");
        }
        return joined;
    }

    private static Terminus boundaryPoint(Optional<Route> otherHalf) {
        return new Terminus(Optional.empty(), otherHalf.stream().toList());
    }

    private static Optional<Route> point(Terminus terminus) {
        return terminus.position().map(position -> new Route(List.of(position)));
    }

    private static Optional<Route> orient(Route route, RouteOrientation orientation, Consumer<String> warnings) {
        if (orientation == RouteOrientation.UNKNOWN) {
            warnings.accept("The line's route was not used, because nothing tells which of its ends is side 1. "
                    + "Give or check the position of one of its substations, or the coordinates of a tower near one end.");
        }
        return orientation.orient(route);
    }

    private void checkLengthAndEnds(LineSurvey survey, Consumer<String> warnings) {
        double routeKm = route.length() / 1000;
        double lineKm = reach * survey.lengthKm().orElse(routeKm / reach);
        if (Math.abs(routeKm - lineKm) > LENGTH_TOLERANCE * lineKm) {
            warnings.accept(String.format(Locale.ROOT, "The route is %.1f km long and the line %.1f km, so coordinates taken from the route "
                    + "may be far off. Check both.", routeKm, lineKm));
        }
        checkEnd(1, route.start(), survey.side1(), warnings);
        checkEnd(2, route.end(), survey.side2(), warnings);
    }

    private void checkEnd(int side, GeoPoint end, Terminus terminus, Consumer<String> warnings) {
        double gap = terminus.position().map(position -> Route.distance(position, end)).orElse(0.0);
        if (gap > Terminus.MAX_ROUTE_GAP) {
            warnings.accept(String.format(Locale.ROOT, "The route stops %.1f km from side %d's substation, so coordinates taken from it "
                    + "may be off by as much. Check both.", gap / 1000, side));
        }
    }
}
