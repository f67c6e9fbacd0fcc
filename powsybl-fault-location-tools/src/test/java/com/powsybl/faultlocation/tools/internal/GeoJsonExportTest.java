package com.powsybl.faultlocation.tools.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.internal.place.Ground;
import com.powsybl.faultlocation.testing.PlacedEvents;
import com.powsybl.faultlocation.tools.internal.report.Incident;
import org.junit.jupiter.api.Test;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class GeoJsonExportTest {

    private Incident incident = new Incident("");

    private String export(FaultEvent... events) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        NetworkGeography geography = incident.geography();
        GeoJsonExport.write(stream, FaultLocationResult.builder()
                .setEvents(Stream.of(events).map(event -> PlacedEvents.of(event, geography.linesOf(event))).toList()).build(), geography);
        return stream.toString(StandardCharsets.UTF_8);
    }

    private JsonNode features(FaultEvent... events) throws IOException {
        JsonNode collection = new ObjectMapper().readTree(export(events));
        assertEquals("FeatureCollection", collection.get("type").asText());
        return collection.get("features");
    }

    private static void assertAt(GeoPoint expected, JsonNode position) {
        assertEquals(0, Ground.metres(expected, new GeoPoint(position.get(1).asDouble(), position.get(0).asDouble())), 10);
    }

    @Test
    void faultIsAPointAndItsIntervalFollowsTheRoute() throws IOException {
        List<GeoPoint> corners = incident.survey(new GeoPoint(47, 2));
        JsonNode features = features(incident.bare(EventStatus.EXTERNAL).build(), incident.located().setDistanceLow(0.29).build());
        assertEquals(2, features.size());
        assertEquals("Point", features.at("/0/geometry/type").asText());
        assertAt(Ground.walk(corners.get(1), 0, 12.2), features.at("/0/geometry/coordinates"));
        assertEquals("LineString", features.at("/1/geometry/type").asText());
        assertAt(Ground.walk(corners.get(0), 90, 29), features.at("/1/geometry/coordinates/0"));
        assertAt(corners.get(1), features.at("/1/geometry/coordinates/1"));
        assertAt(Ground.walk(corners.get(1), 0, 12.8), features.at("/1/geometry/coordinates/2"));
    }

    @Test
    void propertiesKeepTheirNames() throws IOException {
        incident.survey(new GeoPoint(47, 2));
        assertEquals(new ObjectMapper().readTree("""
                {"kind": "fault", "event": 1, "lineId": "L1", "time": "2025-06-01T12:00:00", "faultType": "BCG", "distance": 0.421875,
                 "distanceLow": 0.416, "distanceHigh": 0.428, "lengthKm": 100.0, "distanceKm": 42.1875, "faultResistance": 5.0, "source": "ROUTE",
                 "rough": false, "towerBefore": "T84", "towerAfter": "T85", "towersToPatrol": "T83, T84, T85, T86", "warnings": "CT_SATURATION"}"""),
                features(incident.located().setDistance(0.421875).build()).at("/0/properties"));
    }

    @Test
    void intervalIsCutAtTheAntimeridian() throws IOException {
        incident.survey(new GeoPoint(-17, 179.9));
        JsonNode geometry = features(incident.located().setDistance(0.1).setDistanceLow(0.05).setDistanceHigh(0.2).build()).at("/1/geometry");
        assertEquals("MultiLineString", geometry.get("type").asText());
        assertEquals(180, geometry.at("/coordinates/0/1/0").asDouble());
        assertEquals(-180, geometry.at("/coordinates/1/0/0").asDouble());
        assertEquals(-17, geometry.at("/coordinates/1/0/1").asDouble(), 1e-3);
    }

    @Test
    void faultWithNoCoordinatesIsAFeatureWithNoGeometry() throws IOException {
        JsonNode features = features(incident.located().build());
        assertEquals(1, features.size());
        assertTrue(features.at("/0/geometry").isNull());
    }

    @Test
    void usersTextReadsBackWholeAndHasNoMarkupOrControlInTheFile() throws IOException {
        String prefix = Incident.HOSTILE + "\u001B\u009B\u202E\u2028線";
        incident = new Incident(prefix);
        incident.survey(new GeoPoint(47, 2));
        assertTrue(export(incident.located().build()).strip().chars().allMatch(c -> c >= ' ' && c <= '~' && "<>&'".indexOf(c) < 0));
        JsonNode properties = features(incident.located().build()).at("/0/properties");
        assertEquals(prefix + "L1", properties.get("lineId").asText());
        assertEquals(prefix + "T84", properties.get("towerBefore").asText());
    }
}
