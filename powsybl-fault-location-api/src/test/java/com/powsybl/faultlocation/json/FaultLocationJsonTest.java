package com.powsybl.faultlocation.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.AngleEquation;
import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.ImpedanceConvention;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.SequenceComponent;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.ParameterShape;
import com.powsybl.faultlocation.internal.format.ResultShapes;
import com.powsybl.faultlocation.internal.format.Shape;
import com.powsybl.faultlocation.internal.format.Version;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

class FaultLocationJsonTest {

    private static final FaultLocationResult RESULT = FaultLocationResult.builder()
            .setEvents(List.of(FaultEvent.builder().setLineId("L1").setStatus(EventStatus.LOCATED)
                    .setTime(LocalDateTime.of(2025, 3, 14, 9, 26, 53, 589_793_000)).setRecords(List.of("north/a, b.cfg", "юг/b.zip/b.cfg"))
                    .setMethod(LocationMethod.JOINT).setFaultType(FaultType.BCG).setDistance(0.25).setDistanceLow(0.24).setDistanceHigh(0.27)
                    .setLengthKm(80).setFaultResistance(3.5).setSynchronizationAngle(-12.5).setClockOffset(3600.25).setFaultDuration(0.06)
                    .setWarnings(List.of(new FaultWarning(WarningCode.CT_SATURATION, "Check \"IA\" <side 1> & its burden")))
                    .setMethodResults(List.of(MethodResult.builder().setMethod(LocationMethod.TWO_END).setDistance(0.26).setFaultResistance(3.25)
                            .setSynchronizationAngle(-12.25).setDetails(Map.of("lumpedDistance", 0.23, "iterations", 3.0)).build(),
                            MethodResult.builder().setMethod(LocationMethod.SETTING_FREE).setReason("No root").build()))
                    .setLineEstimate(LineEstimate.builder().setLineId("L1").setStatus(LineStatus.UNOBSERVABLE).setReason("No load").build())
                    .setPlace(FaultPlace.builder().setPosition(new GeoPoint(48.5, 2.25)).setPositionLow(new GeoPoint(48.49, 2.24))
                            .setPositionHigh(new GeoPoint(48.52, 2.27)).setSource(PositionSource.ROUTE).setTowerBefore("T51").setTowerAfter("T52")
                            .setTowersToPatrol(List.of("T50", "T51", "T52")).build()).build(),
                    FaultEvent.builder().setLineId("L1").setStatus(EventStatus.EXTERNAL).setReason("The current passes through")
                            .setExternalSide(TwoSides.TWO).build()))
            .setLines(List.of(LineEstimate.builder().setLineId("L1").setStatus(LineStatus.ESTIMATED).setSource(EstimateSource.RECORDS)
                    .setR(2.9).setX(31.4).setB(4.1e-4).setSynchronizationAngle(4.2).setResistanceSigma(0.3).setReactanceSigma(0.6)
                    .setSusceptanceSigma(1e-5).setAngleSigma(0.1).setModelR(3).setModelX(28).setModelB(4e-4).setDisagreement(5.5).build()))
            .setSkipped(List.of(new SkippedInput("x.cfg", "Line 3: not a number"))).build();

    @TempDir
    Path folder;

    private static InputStream frozen(String name) {
        return FaultLocationJsonTest.class.getResourceAsStream("/frozen/" + name);
    }

    private static InputStream text(String json) {
        return new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8));
    }

    private static String json(FaultLocationResult result) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FaultLocationJson.write(result, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aResultOfVersion1OpensWhole() {
        assertEquals(RESULT, FaultLocationJson.readResult(frozen("result-1.0.json")));
    }

    @Test
    void aResultIsWrittenWithTheFieldsOfVersion1() throws IOException {
        JsonNode written = new ObjectMapper().readTree(json(RESULT));
        assertEquals("1.2", written.get("version").asText());
        keepVersion1(written, ResultShapes.RESULT);
        assertEquals(new ObjectMapper().readTree(frozen("result-1.0.json")), ((ObjectNode) written).put("version", "1.0"));
    }

    private static void keepVersion1(JsonNode node, Shape<?> shape) {
        if (node instanceof ObjectNode object) {
            object.retain(shape.fields(Version.V1_0).stream().map(Field::name).toList());
            shape.fields().stream().filter(field -> field.shape() != null).forEach(field -> keepVersion1(node.path(field.name()), field.shape()));
        } else {
            node.forEach(item -> keepVersion1(item, shape));
        }
    }

    @Test
    void aCircuitIsWrittenWithItsStretchesLinesAndTerminals() throws IOException {
        FaultEvent event = RESULT.getEvents().get(0).toBuilder().setStretches(List.of(new Stretch("L2", 0, 0.1))).setCircuitLines(List.of("L1", "L2"))
                .setTerminals(List.of(EventTerminal.builder().setName("Mill").setLineId("L2").setSide(TwoSides.TWO).setDistanceKm(7.5)
                        .setRecorded(true).build())).build();
        ObjectNode written = (ObjectNode) new ObjectMapper().readTree(json(RESULT.toBuilder().setEvents(List.of(event)).build())).at("/events/0");
        assertEquals(new ObjectMapper().readTree("""
                {"stretches": [{"lineId": "L2", "distanceLow": 0.0, "distanceHigh": 0.1}], "circuitLines": ["L1", "L2"],
                 "terminals": [{"name": "Mill", "lineId": "L2", "side": "TWO", "distanceKm": 7.5, "recorded": true, "externalFaultBehind": false}]}
                """), written.retain("stretches", "circuitLines", "terminals"));
    }

    @Test
    void anUnknownValueBecomesARemarkOnItsOwnEventOrLine() {
        FaultLocationResult read = FaultLocationJson.readResult(text(json(RESULT).replace("\"JOINT\"", "\"NOVEL\"")
                .replace("\"EXTERNAL\"", "\"NEARBY\"").replace("\"ESTIMATED\"", "\"POOLED\"")));
        FaultEvent located = read.getEvents().get(0);
        assertEquals(List.of(EventStatus.LOCATED, Optional.empty(), Optional.empty()),
                List.of(located.getStatus(), located.getMethod(), located.getReason()));
        assertEquals(new FaultWarning(WarningCode.UNKNOWN_VALUE, "The stored method 'NOVEL' is unknown to this release, and is left out."),
                located.getWarnings().get(1));
        assertEquals(EventStatus.UNDETERMINED, read.getEvents().get(1).getStatus());
        assertEquals("The stored status 'NEARBY' is unknown to this release, and is read as UNDETERMINED. The current passes through",
                read.getEvents().get(1).getReason().orElseThrow());
        assertEquals(LineStatus.FAILED, read.getLines().get(0).getStatus());
    }

    @Test
    void aNewerResultIsSaidToBeSoWhereverItStatesItsVersion() {
        String message = assertThrows(PowsyblException.class,
                () -> FaultLocationJson.readResult(text("{\"novel\": [1], \"version\": \"9.0\"}"))).getMessage();
        assertTrue(message.contains("version is '9.0', but this release reads 1.0, 1.1") && message.contains("newer release"), message);
    }

    @Test
    void parametersOfVersion1OpenWholeAndSurviveAFile() {
        Path file = folder.resolve("parameters.json");
        FaultLocationJson.write(FaultLocationJson.readParameters(frozen("parameters-1.0.json")), file);
        FaultLocationParameters p = FaultLocationJson.readParameters(file);
        assertEquals(List.of(LocationMethod.TWO_END, SequenceComponent.NEGATIVE, AngleEquation.UNIT_MODULUS, ImpedanceConvention.EQUIVALENT_PI),
                List.of(p.getMethod(), p.getSequence(), p.getAngleEquation(), p.getImpedanceConvention()));
        assertEquals(List.of(0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09),
                List.of(p.getVtRatioSigma(), p.getVtAngleSigma(), p.getCtRatioSigma(), p.getCtAngleSigma(), p.getReactanceSigma(),
                        p.getZeroSequenceSigma(), p.getNonUniformitySigma(), p.getSnapshotVoltageSigma(), p.getSnapshotPowerSigma()));
        assertFalse(p.isDistributedCompensation() || p.isSnapshotEstimation() || p.isAttachResults());
    }

    @Test
    void everyPropertyIsStored() {
        Map<Class<?>, Shape<?>> shapes = Map.of(FaultLocationParameters.class, ParameterShape.PARAMETERS,
                FaultLocationResult.Builder.class, ResultShapes.RESULT, FaultEvent.Builder.class, ResultShapes.EVENT,
                LineEstimate.Builder.class, ResultShapes.ESTIMATE, FaultPlace.Builder.class, ResultShapes.EVENT.field("place").shape(),
                MethodResult.Builder.class, ResultShapes.EVENT.field("methodResults").shape(),
                EventTerminal.Builder.class, ResultShapes.EVENT.field("terminals").shape());
        shapes.forEach((type, shape) -> assertEquals(
                Stream.of(type.getDeclaredMethods()).filter(method -> method.getName().startsWith("set")).count(),
                shape.fields().stream().filter(field -> !field.isDerived()).count(), "The shape lacks a property of " + type.getName()));
    }

    @Test
    void anyDoubleSurvivesExactly() {
        List<LineEstimate> lines = new Random(1).longs(500).mapToDouble(Double::longBitsToDouble).filter(Double::isFinite)
                .mapToObj(x -> RESULT.getLines().get(0).toBuilder().setX(x).build()).toList();
        assertEquals(lines, FaultLocationJson.readResult(text(json(RESULT.toBuilder().setLines(lines).build()))).getLines());
    }

    @Test
    void aNumberThatIsNotFiniteIsLeftOut() {
        LineEstimate line = RESULT.getLines().get(0).toBuilder().setR(Double.NaN).setResistanceSigma(Double.POSITIVE_INFINITY).build();
        LineEstimate read = FaultLocationJson.readResult(text(json(RESULT.toBuilder().setLines(List.of(line)).build()))).getLines().get(0);
        assertTrue(read.getR().isEmpty() && read.getResistanceSigma().isEmpty());
    }

    @Test
    void anUpdateChangesOnlyWhatItNamesAndNothingAfterAnError() {
        FaultLocationParameters parameters = new FaultLocationParameters().setCtRatioSigma(0.02);
        assertSame(parameters, FaultLocationJson.update(parameters, text("\uFEFF{\"method\": \"ONE_END\", \"vtRatioSigma\": 1}")));
        assertThrows(PowsyblException.class, () -> FaultLocationJson.update(parameters, text("{\"method\": \"MODAL\", \"ctRatioSigma\": -1}")));
        assertEquals(List.of(LocationMethod.ONE_END, 1.0, 0.02),
                List.of(parameters.getMethod(), parameters.getVtRatioSigma(), parameters.getCtRatioSigma()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {"version": "9.0", "novel": 1}  | column 13, at /version: the format's version is '9.0', but this release reads 1.0
        {"metod": "JOINT"}              | at /metod: no such field; the fields are [method,
        {"method": "BEST"}              | at /method: 'BEST' is not one of [JOINT,
        {"vtRatioSigma": "0,3"}         | expected a number, but found '0,3'
        {"zeroSequenceSigma": 10}       | zeroSequenceSigma is a share of at most 1
        {"vtRatioSigma": 0}             | vtRatioSigma must be above zero
        {"attachResults": 1}            | expected true or false
        {"method": "JOINT"              | the text ends before the document does
        {"method": null, "method": null}| Duplicate field 'method'
        {} {}                           | more text after the end
        ``                              | expected an object, but found nothing
        """)
    void badParametersAreRefusedWithTheFileThePlaceAndTheCause(String json, String expected) throws IOException {
        Path file = Files.writeString(folder.resolve("p.json"), json);
        String message = assertThrows(PowsyblException.class, () -> FaultLocationJson.readParameters(file)).getMessage();
        assertTrue(message.startsWith(file + ", line 1, column ") && message.contains(expected), message);
    }

    @Test
    void aMissingFieldIsNamedWithItsPlace() {
        String message = assertThrows(PowsyblException.class,
                () -> FaultLocationJson.readResult(text("{\"events\": [\n{\"lineId\": \"L1\"}]}"))).getMessage();
        assertTrue(message.contains("line 2") && message.contains("/events/0") && message.contains("status"), message);
    }

    @Test
    void aTruncatedResultIsNeverTakenForAWholeOne() {
        String json = json(RESULT).strip();
        for (int length = 0; length < json.length(); length += 7) {
            String part = json.substring(0, length);
            assertThrows(PowsyblException.class, () -> FaultLocationJson.readResult(text(part)), part);
        }
    }

    @Test
    void aFileIsReplacedWithNothingLeftBesideIt() throws IOException {
        Path file = Files.writeString(folder.resolve("result.json"), "old");
        FaultLocationJson.write(RESULT, file);
        assertEquals(RESULT, FaultLocationJson.readResult(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void aMissingFolderIsNamed() {
        Path file = folder.resolve("absent/result.json");
        assertEquals("Cannot write " + file + ": no such file or folder",
                assertThrows(PowsyblException.class, () -> FaultLocationJson.write(RESULT, file)).getMessage());
    }
}
