package com.powsybl.faultlocation.tools.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.powsybl.commons.json.JsonUtil;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.internal.place.Patrol;
import com.powsybl.faultlocation.internal.place.Route;
import com.powsybl.iidm.network.TwoSides;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Writes the located faults as GeoJSON (RFC 7946): a point for each, and a line along the route for each stretch of its 95 % region. */
public final class GeoJsonExport {

    /** A millionth of a degree is about 10 cm. */
    private static final int DECIMALS = 6;

    private final JsonGenerator json;

    private GeoJsonExport(JsonGenerator json) {
        this.json = json;
    }

    public static void write(OutputStream stream, FaultLocationResult result, NetworkGeography geography) throws IOException {
        List<FaultEvent> events = result.getEvents();
        try (JsonGenerator json = new JsonFactory().createGenerator(stream).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .setCharacterEscapes(new MarkupEscapes()).setHighestNonEscapedChar(Byte.MAX_VALUE)) {
            GeoJsonExport export = new GeoJsonExport(json);
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            for (int i = 0; i < events.size(); i++) {
                if (events.get(i).getStatus() == EventStatus.LOCATED) {
                    export.writeEvent(OptionalInt.of(i + 1), events.get(i), geography);
                }
            }
            for (FaultEvent placed : IncidentEvents.of(result).stream().flatMap(group -> group.placedByNetwork().stream()).toList()) {
                export.writeEvent(OptionalInt.empty(), placed, geography);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void writeEvent(OptionalInt number, FaultEvent event, NetworkGeography geography) throws IOException {
        Optional<GeoPoint> position = event.getPlace().flatMap(FaultPlace::getPosition);
        startFeature("fault", number, event, Optional.empty());
        if (position.isEmpty()) {
            json.writeNull();
        } else {
            startGeometry("Point");
            writePoint(position.get());
            json.writeEndObject();
        }
        json.writeEndObject();
        if (event.getPlace().isEmpty() || event.getDistanceLow().isEmpty() || event.getDistanceHigh().isEmpty()) {
            return;
        }
        for (Patrol patrol : geography.patrols(event)) {
            List<GeoPoint> route = patrol.route();
            if (route.size() > 1) {
                startFeature("interval", number, event, Optional.of(patrol.stretch()));
                writeLines(cutAtAntimeridian(route));
                json.writeEndObject();
            }
        }
    }

    /** Writes a feature up to its geometry. The properties are flat, because GIS programs make columns of them. */
    private void startFeature(String kind, OptionalInt number, FaultEvent event, Optional<Stretch> stretch) throws IOException {
        FaultPlace place = event.getPlace().orElse(FaultPlace.builder().build());
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeStringField("kind", kind);
        if (number.isPresent()) {
            json.writeNumberField("event", number.getAsInt());
        }
        writeText("incidentId", event.getIncidentId());
        json.writeStringField("lineId", event.getLineId());
        writeText("time", event.getTime().map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format));
        writeText("timeUtc", event.getTimeUtc().map(Instant::toString));
        writeText("faultType", event.getFaultType().map(Enum::name));
        writeNumber("distance", event.getDistance());
        writeNumber("distanceLow", event.getDistanceLow());
        writeNumber("distanceHigh", event.getDistanceHigh());
        writeNumber("lengthKm", event.getLengthKm());
        writeNumber("distanceKm", event.getDistanceKm(TwoSides.ONE));
        writeNumber("faultResistance", event.getFaultResistance());
        writeText("source", place.getSource().map(Enum::name));
        if (place.getSource().isPresent()) {
            json.writeBooleanField("rough", place.getSource().get() == PositionSource.SUBSTATIONS);
        }
        writeText("towerBefore", place.getTowerBefore());
        writeText("towerAfter", place.getTowerAfter());
        writeText("towersToPatrol", Optional.of(String.join(", ", place.getTowersToPatrol())).filter(names -> !names.isEmpty()));
        json.writeStringField("warnings", event.getWarnings().stream().map(warning -> warning.code().name()).distinct()
                .collect(Collectors.joining(", ")));
        writeText("circuitLines", Optional.of(String.join(", ", event.getCircuitLines())).filter(ids -> !ids.isEmpty()));
        writeText("kmFromTerminals", Optional.of(kmFromTerminals(event)).filter(text -> !text.isEmpty()));
        if (stretch.isPresent()) {
            json.writeStringField("stretchLineId", stretch.get().lineId());
            json.writeNumberField("stretchLow", stretch.get().distanceLow());
            json.writeNumberField("stretchHigh", stretch.get().distanceHigh());
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
    }

    private static String kmFromTerminals(FaultEvent event) {
        return event.getTerminals().stream().flatMap(end -> end.getDistanceKm().stream()
                .mapToObj(km -> String.format(Locale.ROOT, "%s %.2f", end.getName(), km))).collect(Collectors.joining(", "));
    }

    private void writeText(String name, Optional<String> text) throws IOException {
        JsonUtil.writeOptionalStringField(json, name, text.orElse(null));
    }

    private void writeNumber(String name, OptionalDouble value) throws IOException {
        JsonUtil.writeOptionalDoubleField(json, name, value.orElse(Double.NaN));
    }

    private void startGeometry(String type) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", type);
        json.writeFieldName("coordinates");
    }

    private void writeLines(List<List<GeoPoint>> lines) throws IOException {
        if (lines.size() == 1) {
            startGeometry("LineString");
            writeLine(lines.get(0));
        } else {
            startGeometry("MultiLineString");
            json.writeStartArray();
            for (List<GeoPoint> line : lines) {
                writeLine(line);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void writeLine(List<GeoPoint> line) throws IOException {
        json.writeStartArray();
        for (GeoPoint point : line) {
            writePoint(point);
        }
        json.writeEndArray();
    }

    private void writePoint(GeoPoint point) throws IOException {
        json.writeStartArray();
        for (double degrees : new double[] {point.longitude(), point.latitude()}) {
            json.writeNumber(BigDecimal.valueOf(degrees).setScale(DECIMALS, RoundingMode.HALF_EVEN));
        }
        json.writeEndArray();
    }

    /** GeoJSON joins points without regard to the antimeridian, so a line that crosses it is cut there. */
    private static List<List<GeoPoint>> cutAtAntimeridian(List<GeoPoint> points) {
        List<List<GeoPoint>> lines = new ArrayList<>();
        List<GeoPoint> line = new ArrayList<>(List.of(points.get(0)));
        for (int i = 1; i < points.size(); i++) {
            GeoPoint from = points.get(i - 1);
            GeoPoint to = points.get(i);
            if (Math.abs(to.longitude() - from.longitude()) > 180) {
                double edge = Math.copySign(180, from.longitude());
                double step = Route.eastward(from.longitude(), to.longitude());
                double latitude = from.latitude() + (step == 0 ? 0 : (edge - from.longitude()) / step * (to.latitude() - from.latitude()));
                line.add(new GeoPoint(latitude, edge));
                lines.add(line);
                line = new ArrayList<>(List.of(new GeoPoint(latitude, -edge)));
            }
            line.add(to);
        }
        lines.add(line);
        return lines;
    }

    /** Escapes markup and all but ASCII, so that the file does nothing when it is pasted into a page or shown in a terminal. */
    private static final class MarkupEscapes extends CharacterEscapes {

        private static final long serialVersionUID = 1L;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            "<>&'\u007F".chars().forEach(c -> codes[c] = ESCAPE_STANDARD);
            return codes;
        }

        @Override
        public SerializableString getEscapeSequence(int c) {
            return null;
        }
    }
}
