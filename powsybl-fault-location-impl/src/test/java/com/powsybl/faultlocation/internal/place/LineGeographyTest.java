package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.testing.PlacedEvents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The line of most tests runs 30 km east, 50 km north and 20 km north-east. */
class LineGeographyTest {

    private static final List<GeoPoint> BENT = Ground.corners(new GeoPoint(47, 2), 90, 30, 0, 50, 45, 20);
    private static final Route ROUTE = new Route(BENT);
    private static final Terminus UNKNOWN = new Terminus(Optional.empty(), List.of());
    private static final Terminus SIDE_1 = at(BENT.get(0));
    private static final Terminus SIDE_2 = at(BENT.get(3));
    private static final OptionalDouble LENGTH = OptionalDouble.of(100);
    private static final GeoPoint KM_42 = Ground.walk(BENT.get(1), 0, 12);

    private static Terminus at(GeoPoint point) {
        return new Terminus(Optional.of(point), List.of());
    }

    private static FaultEvent fault(double distance, double margin) {
        return FaultEvent.builder().setLineId("L").setStatus(EventStatus.LOCATED).setDistance(distance).setDistanceLow(distance - margin)
                .setDistanceHigh(distance + margin).build();
    }

    private static LineGeography line(Route route, Terminus side1, Terminus side2, List<Tower> towers) {
        return new LineGeography(new LineSurvey(List.of(Optional.ofNullable(route)), side1, side2, towers, LENGTH));
    }

    private static FaultPlace place(LineGeography line, double distance, double margin) {
        return placed(line, fault(distance, margin)).getPlace().orElseThrow();
    }

    private static Tower tower(double km, GeoPoint position) {
        return new Tower("T" + km, km, Optional.ofNullable(position));
    }

    private static List<Tower> towersEveryHalfKm(int from, int to) {
        return IntStream.rangeClosed(from, to).mapToObj(i -> new Tower("T" + i, i * 0.5, Optional.empty())).toList();
    }

    private static void assertNear(GeoPoint expected, Optional<GeoPoint> actual) {
        assertEquals(0, Ground.metres(expected, actual.orElseThrow()), 10);
    }

    private static void assertWarns(String words, FaultEvent event) {
        assertTrue(event.getWarnings().stream().anyMatch(warning -> warning.message().contains(words)), event.getWarnings()::toString);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void faultOnABentRouteLandsWithinTenMetresWhicheverWayItRuns(boolean backward) {
        FaultEvent event = placed(line(backward ? ROUTE.reversed() : ROUTE, SIDE_1, SIDE_2, List.of()), fault(0.42, 0.15));
        FaultPlace place = event.getPlace().orElseThrow();
        assertNear(KM_42, place.getPosition());
        assertNear(Ground.walk(BENT.get(0), 90, 27), place.getPositionLow());
        assertNear(Ground.walk(BENT.get(1), 0, 27), place.getPositionHigh());
        assertEquals(Optional.of(PositionSource.ROUTE), place.getSource());
        assertEquals(List.of(), event.getWarnings());
    }

    @Test
    void faultLandsWithinTenMetresAtAnyLatitudeAndAcrossTheAntimeridian() {
        Random random = new Random(7);
        for (int i = 0; i < 40; i++) {
            GeoPoint start = new GeoPoint(150 * random.nextDouble() - 75, i % 2 == 0 ? 179.8 : 360 * random.nextDouble() - 180);
            double bearing = 30 + 120 * random.nextDouble();
            List<GeoPoint> corners = Ground.corners(start, 70, 40, bearing, 160);
            Route route = random.nextBoolean() ? new Route(corners) : new Route(corners).reversed();
            double km = 160 * random.nextDouble();
            assertNear(Ground.walk(corners.get(1), bearing, km), place(line(route, at(start), UNKNOWN, List.of()), (40 + km) / 200, 0).getPosition());
        }
    }

    @Test
    void repeatedPointsOfARouteChangeNothing() {
        Route route = new Route(List.of(BENT.get(0), BENT.get(0), BENT.get(1), BENT.get(1), BENT.get(2), BENT.get(3), BENT.get(3)));
        assertNear(KM_42, place(line(route, UNKNOWN, SIDE_2, List.of()), 0.42, 0).getPosition());
    }

    @Test
    void intervalFollowsTheRouteRoundItsBend() {
        List<GeoPoint> stretch = line(ROUTE, SIDE_1, SIDE_2, List.of()).stretch(0.2, 0.42);
        assertEquals(3, stretch.size());
        assertEquals(BENT.get(1), stretch.get(1));
        assertNear(KM_42, Optional.of(stretch.get(2)));
    }

    @Test
    void neighbouringRouteTellsTheDirection() {
        Route neighbour = new Route(Ground.corners(Ground.walk(BENT.get(3), 10, 0.2), 10, 40)).reversed();
        Terminus side2 = new Terminus(Optional.empty(), List.of(neighbour));
        assertNear(KM_42, place(line(ROUTE.reversed(), UNKNOWN, side2, List.of()), 0.42, 0).getPosition());
    }

    @Test
    void parallelCircuitDoesNotTellTheDirection() {
        Route parallel = new Route(List.of(Ground.walk(BENT.get(0), 0, 0.02), Ground.walk(BENT.get(3), 0, 0.3)));
        Terminus side1 = new Terminus(Optional.empty(), List.of(parallel));
        assertEquals(Optional.empty(), placed(line(ROUTE, side1, UNKNOWN, List.of()), fault(0.42, 0)).getPlace());
    }

    @Test
    void towerTellsTheDirection() {
        List<Tower> towers = List.of(tower(5, Ground.walk(BENT.get(0), 90, 5)));
        assertNear(KM_42, place(line(ROUTE.reversed(), UNKNOWN, UNKNOWN, towers), 0.42, 0).getPosition());
    }

    @Test
    void routeOfUnknownDirectionGivesAWarningAndNoCoordinates() {
        FaultEvent event = placed(line(ROUTE, UNKNOWN, UNKNOWN, List.of()), fault(0.42, 0.01));
        assertEquals(Optional.empty(), event.getPlace());
        assertWarns("which of its ends is side 1", event);
    }

    @Test
    void substationsAloneGiveARoughPlace() {
        FaultPlace place = place(line(null, SIDE_1, at(Ground.walk(BENT.get(0), 60, 80)), List.of()), 0.25, 0);
        assertNear(Ground.walk(BENT.get(0), 60, 20), place.getPosition());
        assertEquals(Optional.of(PositionSource.SUBSTATIONS), place.getSource());
    }

    @Test
    void routeThatCoversPartOfTheLineIsWarnedOf() {
        FaultEvent event = placed(line(new Route(BENT.subList(0, 3)), SIDE_1, SIDE_2, List.of()), fault(0.42, 0));
        assertWarns("The route is 80.0 km long and the line 100.0 km", event);
        assertWarns("stops 20.0 km from side 2", event);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void halvesOfATieLineAreJoinedWhereTheyMeet(int flips) {
        Route first = new Route(BENT.subList(0, 2));
        Route second = new Route(BENT.subList(1, 4));
        List<Optional<Route>> halves = List.of(Optional.of(flips % 2 == 0 ? first : first.reversed()),
                Optional.of(flips < 2 ? second : second.reversed()));
        assertNear(KM_42, place(new LineGeography(new LineSurvey(halves, UNKNOWN, UNKNOWN, List.of(), LENGTH)), 0.42, 0).getPosition());
    }

    @Test
    void tieLineWithOneSurveyedHalfIsRough() {
        List<Optional<Route>> halves = List.of(Optional.of(new Route(BENT.subList(0, 3)).reversed()), Optional.empty());
        FaultPlace place = place(new LineGeography(new LineSurvey(halves, SIDE_1, SIDE_2, List.of(), LENGTH)), 0.42, 0);
        assertNear(KM_42, place.getPosition());
        assertEquals(Optional.of(PositionSource.SUBSTATIONS), place.getSource());
        assertWarns("Only one half", placed(new LineGeography(new LineSurvey(halves, SIDE_1, UNKNOWN, List.of(), LENGTH)), fault(0.42, 0)));
    }

    @Test
    void towersGiveTheSpanAndThePatrol() {
        FaultPlace place = place(line(null, UNKNOWN, UNKNOWN, towersEveryHalfKm(0, 200)), 0.422, 0.006);
        assertEquals(Optional.of("T84"), place.getTowerBefore());
        assertEquals(Optional.of("T85"), place.getTowerAfter());
        assertEquals(List.of("T83", "T84", "T85", "T86"), place.getTowersToPatrol());
        assertEquals(Optional.empty(), place.getPosition());
    }

    @Test
    void faultAtAnEndIsInTheEndSpan() {
        LineGeography line = line(null, UNKNOWN, UNKNOWN, towersEveryHalfKm(0, 200));
        assertEquals(Optional.of("T0"), place(line, 0, 0.001).getTowerBefore());
        assertEquals(Optional.of("T1"), place(line, 0, 0.001).getTowerAfter());
        assertEquals(Optional.of("T199"), place(line, 1, 0.001).getTowerBefore());
        assertEquals(List.of("T199", "T200"), place(line, 1, 0.001).getTowersToPatrol());
    }

    @Test
    void towersFarFromTheFaultAreNotNamed() {
        LineGeography line = line(null, UNKNOWN, UNKNOWN, towersEveryHalfKm(20, 40));
        assertEquals(Optional.empty(), placed(line, fault(0.6, 0.01)).getPlace());
        assertEquals(Optional.empty(), placed(line, fault(0.03, 0.01)).getPlace());
        assertEquals(List.of("T39", "T40"), place(line, 0.25, 0.052).getTowersToPatrol());
    }

    @Test
    void towerCoordinatesWinOverTheRoute() {
        GeoPoint beside = Ground.walk(KM_42, 90, 0.3);
        List<Tower> towers = List.of(tower(42.4, Ground.walk(beside, 0, 0.4)), tower(42, beside));
        FaultPlace place = place(line(ROUTE, SIDE_1, SIDE_2, towers), 0.421, 0);
        assertNear(Ground.walk(beside, 0, 0.1), place.getPosition());
        assertEquals(Optional.of(PositionSource.TOWERS), place.getSource());
    }

    @Test
    void betweenDistantTowersThePlaceFollowsTheRouteOrIsRough() {
        List<Tower> towers = List.of(tower(10, Ground.walk(BENT.get(0), 90, 10)), tower(70, Ground.walk(BENT.get(1), 0, 40)));
        assertNear(KM_42, place(line(ROUTE, SIDE_1, SIDE_2, towers), 0.42, 0).getPosition());
        assertEquals(Optional.of(PositionSource.SUBSTATIONS), place(line(null, UNKNOWN, UNKNOWN, towers), 0.42, 0).getSource());
    }

    @Test
    void towerWithSwappedCoordinatesIsPassedOverAndNamed() {
        List<Tower> towers = new ArrayList<>(IntStream.range(0, 5).mapToObj(i -> tower(41 + i * 0.5, Ground.walk(BENT.get(1), 0, 11 + i * 0.5)))
                .toList());
        towers.set(2, tower(42, new GeoPoint(KM_42.longitude(), KM_42.latitude())));
        FaultEvent event = placed(line(null, UNKNOWN, UNKNOWN, towers), fault(0.42, 0));
        assertNear(KM_42, event.getPlace().orElseThrow().getPosition());
        assertWarns("tower T42.0 are far", event);
    }

    @Test
    void towersCountedFromSideTwoAreRefused() {
        List<Tower> towers = List.of(tower(0, BENT.get(3)), tower(20, BENT.get(2)), tower(70, BENT.get(1)));
        FaultEvent event = placed(line(ROUTE, SIDE_1, SIDE_2, towers), fault(0.42, 0));
        assertNear(KM_42, event.getPlace().orElseThrow().getPosition());
        assertEquals(List.of(), event.getPlace().orElseThrow().getTowersToPatrol());
        assertWarns("count from side 2", event);
    }

    @Test
    void towersNeedTheLengthOfTheLineOrOfItsRoute() {
        List<Tower> towers = towersEveryHalfKm(0, 200);
        LineSurvey routed = new LineSurvey(List.of(Optional.of(ROUTE)), SIDE_1, SIDE_2, towers, OptionalDouble.empty());
        assertEquals(Optional.of("T84"), place(new LineGeography(routed), 0.422, 0).getTowerBefore());
        LineSurvey bare = new LineSurvey(List.of(Optional.empty()), SIDE_1, SIDE_2, towers, OptionalDouble.empty());
        assertWarns("length is not known", placed(new LineGeography(bare), fault(0.422, 0)));
    }

    private static FaultEvent placed(LineGeography line, FaultEvent event) {
        return PlacedEvents.of(event, id -> line);
    }
}
