package com.powsybl.faultlocation.iidm.extensions;

import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.serde.NetworkSerDe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

class ExtensionsTest {

    private static final List<String> LINES = List.of("L1", "TIE");

    private static final List<MeasurementPoint> POINTS = List.of(
            MeasurementPoint.builder().setSide(TwoSides.ONE).setStationName("Север <1>").setDeviceId("DFR, \"7\"").setFilePattern("north/*.cfg")
                    .setVoltageChannels(List.of("UA", "UB", "UC")).setCurrentChannels(List.of("IA", "", "IC")).build(),
            MeasurementPoint.builder().setSide(TwoSides.ONE).setDeviceId("relay").build(),
            MeasurementPoint.builder().setSide(TwoSides.TWO).setStationName("South").build());

    private static final List<SectionData> SECTIONS = List.of(
            SectionData.builder().setLengthKm(60).setR(2).setX(24).setB(1.8e-4).setR0(12).setX0(70).setB0(1.2e-4).build(),
            SectionData.builder().setLengthKm(20).build());

    @TempDir
    Path folder;

    private static LineEstimate estimate(String id) {
        return LineEstimate.builder().setLineId(id).setStatus(LineStatus.ESTIMATED).setReason("none").setSource(EstimateSource.RECORDS).setR(2.9)
                .setX(31.4).setB(4.1e-4).setSynchronizationAngle(0).setResistanceSigma(0.3).setReactanceSigma(0.6).setSusceptanceSigma(1e-5)
                .setAngleSigma(0.1).setModelR(3).setModelX(30).setModelB(4e-4).setDisagreement(2.5).build();
    }

    private static List<FaultEvent> events(String id) {
        FaultPlace place = FaultPlace.builder().setPosition(new GeoPoint(45.5, 0)).setPositionLow(new GeoPoint(45.4, -0.1))
                .setPositionHigh(new GeoPoint(45.6, 0.1)).setSource(PositionSource.ROUTE).setTowerBefore("7").setTowerAfter("8, bis")
                .setTowersToPatrol(List.of("6", "7", "8, bis")).build();
        MethodResult answer = MethodResult.builder().setMethod(LocationMethod.TWO_END).setDistance(0.41).setFaultResistance(9)
                .setSynchronizationAngle(17).setDetails(Map.of("iterations", 3.0)).build();
        return List.of(FaultEvent.builder().setLineId(id).setStatus(EventStatus.LOCATED).setTime(LocalDateTime.of(2024, 2, 29, 23, 59, 0, 1))
                .setRecords(List.of("north/a, 1.cfg", "b.zip/故障.cfg")).setMethod(LocationMethod.JOINT).setFaultType(FaultType.CAG)
                .setDistance(0.4).setDistanceLow(0.39).setDistanceHigh(0.42).setLengthKm(80).setFaultResistance(10).setSynchronizationAngle(18)
                .setClockOffset(-2.5).setFaultDuration(0.07).setWarnings(List.of(new FaultWarning(WarningCode.POOR_FIT, "a < b & \"c\"")))
                .setMethodResults(List.of(answer, MethodResult.builder().setMethod(LocationMethod.SETTING_FREE).setReason("No root").build()))
                .setLineEstimate(estimate(id)).setPlace(place).build(),
                FaultEvent.builder().setLineId(id).setStatus(EventStatus.EXTERNAL).setReason("Through").setExternalSide(TwoSides.TWO).build());
    }

    private static Network extended(TopologyKind topology) {
        Network network = Grids.chain(topology);
        for (String id : LINES) {
            Identifiable<?> line = network.getIdentifiable(id);
            MeasurementPointsAdder.on(line).withPoint(POINTS.get(0)).withPoint(POINTS.get(1)).withPoint(POINTS.get(2)).add();
            LineDataAdder.on(line).withSection(SECTIONS.get(0)).withSection(SECTIONS.get(1)).add();
            FaultHistoryAdder.on(line).withEvent(events(id).get(1)).withEvent(events(id).get(0)).add();
            EstimatedParametersAdder.on(line).withEstimate(estimate(id)).add();
        }
        EstimatedParametersAdder.on(network.getIdentifiable("H1")).withEstimate(estimate("H1")).add();
        MeasurementPointsAdder.on(network.getLine("L2")).add();
        return network;
    }

    private static void checkWhole(Network network) {
        for (String id : LINES) {
            Identifiable<?> line = network.getIdentifiable(id);
            assertEquals(POINTS, MeasurementPoints.of(line));
            assertEquals(SECTIONS, LineData.of(line));
            assertEquals(events(id), FaultHistory.of(line));
            assertEquals(Optional.of(estimate(id)), EstimatedParameters.of(line));
        }
        assertEquals(Optional.of(estimate("H1")), EstimatedParameters.of(network.getIdentifiable("H1")));
        FaultHistory<Line> byInterface = network.getLine("L1").getExtension(FaultHistory.class);
        assertEquals(events("L1"), byInterface.getEvents());
        assertEquals(List.of(), MeasurementPoints.of(network.getLine("L2")));
    }

    private Network saveAndRead(Network network, String format) {
        Path file = folder.resolve("network." + format.toLowerCase(Locale.ROOT));
        network.write(format, new Properties(), file);
        if ("XIIDM".equals(format)) {
            NetworkSerDe.validate(file);
        }
        return Network.read(file);
    }

    @ParameterizedTest
    @CsvSource({"XIIDM,BUS_BREAKER", "JIIDM,BUS_BREAKER", "BIIDM,BUS_BREAKER", "XIIDM,NODE_BREAKER", "JIIDM,NODE_BREAKER", "BIIDM,NODE_BREAKER"})
    void everyFieldSurvivesAFile(String format, TopologyKind topology) {
        checkWhole(saveAndRead(extended(topology), format));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xiidm", "jiidm", "biidm"})
    void aNetworkWithVersion1OfTheExtensionsOpensWhole(String suffix) {
        String name = "extensions-1.0." + suffix;
        checkWhole(Network.read(name, getClass().getResourceAsStream("/frozen/" + name)));
    }

    @ParameterizedTest
    @EnumSource(TopologyKind.class)
    void theySurviveCopyMergeAndDetach(TopologyKind topology) {
        Network copy = NetworkSerDe.copy(extended(topology));
        checkWhole(copy);
        Network merged = Network.merge(copy, Network.create("other", "test"));
        checkWhole(merged);
        checkWhole(saveAndRead(merged, "XIIDM"));
        checkWhole(merged.getSubnetwork("chain").detach());
    }

    @ParameterizedTest
    @ValueSource(strings = {"XIIDM", "JIIDM", "BIIDM"})
    void textThatAFormatCannotHoldDoesNotSpoilTheFile(String format) {
        Network network = Grids.chain();
        FaultEvent event = FaultEvent.builder().setLineId("L1").setStatus(EventStatus.FAILED).setReason("ж".repeat(20_000))
                .setRecords(List.of("a\0b\uD800c😀")).setDistance(Double.POSITIVE_INFINITY).build();
        FaultHistoryAdder.on(network.getLine("L1")).withEvent(event).add();
        FaultEvent read = FaultHistory.of(saveAndRead(network, format).getLine("L1")).get(0);
        assertEquals(List.of("a b c😀"), read.getRecords());
        assertEquals(Optional.of("ж".repeat(8000)), read.getReason());
        assertTrue(read.getDistance().isEmpty());
    }

    @Test
    @SuppressWarnings("unchecked") // PowSyBl's newExtension takes a raw class.
    void newExtensionFindsEachAdder() {
        Line line = Grids.chain().getLine("L1");
        line.newExtension(MeasurementPointsAdder.class).withPoint(POINTS.get(1)).add();
        line.newExtension(LineDataAdder.class).withSection(SECTIONS.get(1)).add();
        line.newExtension(FaultHistoryAdder.class).withEvent(events("L1").get(0)).add();
        line.newExtension(EstimatedParametersAdder.class).withEstimate(estimate("L1")).add();
        assertEquals(4, line.getExtensions().size());
    }

    @Test
    void resultsTakeTheIdentifierOfTheirLine() {
        Line line = Grids.chain().getLine("L2");
        assertEquals(events("L2").subList(0, 1), FaultHistoryAdder.on(line).withEvent(events("L1").get(0)).add().getEvents());
        assertEquals(estimate("L2"), EstimatedParametersAdder.on(line).withEstimate(estimate("L1")).add().getEstimate());
    }

    @Test
    void aDamagedExtensionNamesItsLineAndTheCause() throws IOException {
        String xml = new String(getClass().getResourceAsStream("/frozen/extensions-1.0.xiidm").readAllBytes(), StandardCharsets.UTF_8);
        Path file = Files.writeString(folder.resolve("bad.xiidm"), xml.replace("lengthKm=\"60.0\"", "lengthKm=\"-60\""));
        String message = assertThrows(PowsyblException.class, () -> Network.read(file)).getMessage();
        assertTrue(message.contains("faultLineData of ") && message.contains("length must be finite and not negative"), message);
    }

    @Test
    void senselessInputIsRefused() {
        Network network = Grids.chain();
        assertThrows(IllegalArgumentException.class, () -> MeasurementPoint.builder().setSide(TwoSides.ONE).build());
        assertThrows(IllegalArgumentException.class, () -> POINTS.get(0).toBuilder().setFilePattern("a{b").build());
        assertThrows(IllegalArgumentException.class, () -> POINTS.get(0).toBuilder().setCurrentChannels(List.of("IA")).build());
        assertThrows(IllegalArgumentException.class, () -> SectionData.builder().setX(Double.NaN).build());
        assertThrows(IllegalArgumentException.class, () -> SectionData.builder().setLengthKm(0).build());
        assertThrows(IllegalArgumentException.class, () -> LineDataAdder.on(network.getVoltageLevel("A")).add());
        assertThrows(IllegalArgumentException.class,
                () -> LineDataAdder.on(network.getLine("L1")).withSection(SECTIONS.get(0)).withSection(SectionData.builder().build()).add());
    }
}
