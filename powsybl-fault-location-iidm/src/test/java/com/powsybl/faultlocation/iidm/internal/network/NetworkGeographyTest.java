package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.internal.place.Ground;
import com.powsybl.faultlocation.testing.PlacedEvents;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.extensions.Coordinate;
import com.powsybl.iidm.network.extensions.LinePositionAdder;
import com.powsybl.iidm.network.extensions.SubstationPositionAdder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** The faulted line runs 30 km east, 50 km north and 20 km north-east, and the fault is at km 42. */
class NetworkGeographyTest {

    private static final List<GeoPoint> BENT = Ground.corners(new GeoPoint(-33, -70), 90, 30, 0, 50, 45, 20);
    private static final GeoPoint FAULT = Ground.walk(BENT.get(1), 0, 12);

    private final Network network = Grids.chain();

    private static <T extends Identifiable<T>> void route(T line, List<GeoPoint> points, boolean backward) {
        List<Coordinate> coordinates = new ArrayList<>(points.stream().map(point -> new Coordinate(point.latitude(), point.longitude())).toList());
        if (backward) {
            Collections.reverse(coordinates);
        }
        @SuppressWarnings("unchecked")
        LinePositionAdder<T> adder = line.newExtension(LinePositionAdder.class);
        adder.withCoordinates(coordinates).add();
    }

    private void position(String substation, double latitude, double longitude) {
        network.getSubstation(substation).newExtension(SubstationPositionAdder.class).withCoordinate(new Coordinate(latitude, longitude)).add();
    }

    private Optional<FaultPlace> place(String lineId) {
        FaultEvent event = FaultEvent.builder().setLineId(lineId).setStatus(EventStatus.LOCATED).setDistance(0.42).setLengthKm(100).build();
        return PlacedEvents.of(event, new NetworkGeography(network, Map.of()).linesOf(event)).getPlace();
    }

    private void assertPlaced(String lineId, GeoPoint expected, PositionSource source) {
        FaultPlace place = place(lineId).orElseThrow();
        assertEquals(0, Ground.metres(expected, place.getPosition().orElseThrow()), 10);
        assertEquals(Optional.of(source), place.getSource());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void substationTellsWhichWayALinePositionRuns(boolean backward) {
        route(network.getLine("L1"), BENT, backward);
        position("SB", BENT.get(3).latitude() + 0.001, BENT.get(3).longitude());
        assertPlaced("L1", FAULT, PositionSource.ROUTE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nextLineTellsWhichWayALinePositionRuns(boolean backward) {
        route(network.getLine("L1"), BENT, backward);
        assertEquals(Optional.empty(), place("L1"));
        route(network.getLine("L2"), Ground.corners(BENT.get(3), 100, 25), !backward);
        assertPlaced("L1", FAULT, PositionSource.ROUTE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tieLineFollowsTheRoutesOfItsHalves(boolean backward) {
        route(network.getDanglingLine("H1"), BENT.subList(0, 2), backward);
        route(network.getDanglingLine("H2"), BENT.subList(1, 4), true);
        assertPlaced("TIE", FAULT, PositionSource.ROUTE);
    }

    @Test
    void legWithoutARouteRunsStraightToWhereAnotherLegsRouteEnds() {
        network.newVoltageLevel().setId("J").setFictitious(true).setNominalV(400).setTopologyKind(TopologyKind.BUS_BREAKER).add()
                .getBusBreakerView().newBus().setId("J_BUS").add();
        Grids.line(network, "JA", "J", "A");
        Grids.line(network, "JD", "J", "D");
        GeoPoint far = Ground.walk(BENT.get(3), 20, 100);
        position("SA", BENT.get(0).latitude(), BENT.get(0).longitude());
        position("SD", far.latitude(), far.longitude());
        assertEquals(Optional.empty(), place("JD"));
        route(network.getLine("JA"), BENT, true);
        assertPlaced("JD", Ground.walk(BENT.get(3), 20, 42), PositionSource.SUBSTATIONS);
    }

    @Test
    void routeOfADanglingLineCoversOnlyTheHalfThatTheNetworkHolds() {
        network.getTieLine("TIE").remove();
        route(network.getDanglingLine("H1"), BENT.subList(0, 3), true);
        position("SC", BENT.get(0).latitude(), BENT.get(0).longitude());
        LineDataAdder.on(network.getDanglingLine("H1")).withSection(SectionData.builder().setLengthKm(80).build())
                .withSection(SectionData.builder().setLengthKm(20).build()).add();
        assertPlaced("H1", FAULT, PositionSource.ROUTE);
        assertEquals(Optional.empty(), new NetworkGeography(network, Map.of()).of("H1", OptionalDouble.empty()).pointAt(0.9));
    }

    @Test
    void routeOfOnePointFallsBackOnTheSubstationsWhoseLongitudeMayPass180() {
        GeoPoint far = Ground.walk(BENT.get(0), 20, 100);
        route(network.getLine("L1"), List.of(FAULT, FAULT), false);
        position("SA", -33, 290);
        position("SB", far.latitude(), far.longitude());
        assertPlaced("L1", Ground.walk(BENT.get(0), 20, 42), PositionSource.SUBSTATIONS);
    }

    @Test
    void positionThatIsNotOnEarthGivesNoPlace() {
        position("SA", -33, -70);
        position("SB", 4_512_000, Double.NaN);
        assertEquals(Optional.empty(), place("L1"));
        assertEquals(Optional.empty(), place("no such line"));
    }
}
