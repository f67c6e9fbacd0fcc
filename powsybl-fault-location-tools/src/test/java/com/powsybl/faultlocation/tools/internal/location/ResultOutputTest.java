package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.LearnedAccuracy;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineReading;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.iidm.network.Network;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class ResultOutputTest {

    private static final FaultEvent LOCATED = FaultEvent.builder().setLineId("=L1").setStatus(EventStatus.LOCATED)
            .setTime(LocalDateTime.of(2024, 3, 1, 12, 30, 15)).setRecords(List.of("a.cfg", "b,c.cfg")).setFaultType(FaultType.BCG)
            .setDistance(0.25).setDistanceLow(0.24).setDistanceHigh(0.27).setLengthKm(80).setFaultResistance(12.34).setSynchronizationAngle(-30)
            .setMethod(LocationMethod.JOINT).setWarnings(List.of(new FaultWarning(WarningCode.CT_SATURATION, "Check the CTs")))
            .setMethodResults(List.of(MethodResult.builder().setMethod(LocationMethod.TWO_END).setDistance(0.26)
                    .setDetails(Map.of("iterations", 3.0)).build()))
            .setPlace(FaultPlace.builder().setPosition(new GeoPoint(48.5, -2.25)).setSource(PositionSource.SUBSTATIONS)
                    .setTowerBefore("T4").setTowerAfter("T5").setTowersToPatrol(List.of("T3", "T4", "T5")).build())
            .setLineEstimate(estimate("=L1", 1)).setIncidentId("one").build();
    private static final Incident INCIDENT = Incident.builder().setId("one").setTime(LOCATED.getTime().orElseThrow()).setFaultType(FaultType.BCG)
            .setSummary("Line =L1, 20.0 km from Mill").setSuspects(List.of("=L1", "L2")).setDistance(0.25).setPlace(LOCATED.getPlace().orElseThrow())
            .setRecords(LOCATED.getRecords()).setRecordNeeded("A record at River").build();
    private static final FaultLocationResult RESULT = FaultLocationResult.builder().setIncidents(List.of(INCIDENT))
            .setEvents(List.of(LOCATED,
                    FaultEvent.builder().setLineId("L2").setStatus(EventStatus.LOCATED).setDistance(0.5)
                            .setDistanceLow(0.4).setDistanceHigh(0.6).build(),
                    FaultEvent.builder().setLineId("L3").setStatus(EventStatus.EXTERNAL).setReason("Behind side 2").setIncidentId("one").build()))
            .setLines(List.of(estimate("=L1", 1), estimate("L2", 4), estimate("L3", 9),
                    LineEstimate.builder().setLineId("L4").setStatus(LineStatus.OPEN).setReason("Open at side 1").build()))
            .setSkipped(List.of(new SkippedInput("bad\u001B.cfg", "Line 2 is cut"))).build();

    @Test
    void theConsoleShowsEveryPartOfTheResult() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ResultPrinter(new PrintStream(bytes, true, StandardCharsets.UTF_8),
                new Run(Network.create("grid", "test"), FaultLocationInput.builder().build(), new FaultLocationParameters(), RESULT)).print();
        List<String> lines = bytes.toString(StandardCharsets.UTF_8).lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
        for (String expected : List.of(
                "2024-03-01 12:30:15.000 NEW BCG Line =L1, 20.0 km from Mill",
                "- Go to 48.50000, -2.25000 (rough); span T4 to T5; patrol T3 to T5",
                "- At 25.0 % of =L1 from side 1, by JOINT, Rf 12.3 ohm, angle -30.0 deg",
                "- A record at River would settle it",
                "- Also seen on L3 (outside)",
                "L2 - - LOCATED At 50.0 % from side 1",
                "=L1 2024-03-01 12:30:15.000 CT_SATURATION Check the CTs",
                "1 L3 9.0 - - 31.500 0.500 30.000 250.0 - MEASUREMENTS",
                "2 L2 4.0 - - 31.500 0.500 30.000 250.0 - MEASUREMENTS",
                "L4 OPEN Open at side 1",
                "bad\\u001B.cfg: Line 2 is cut",
                "Lines: 3 ESTIMATED, 1 OPEN; models in doubt: 2")) {
            assertTrue(lines.contains(expected), expected + " is not in " + String.join("\n", lines));
        }
    }

    @Test
    void csvHoldsEveryPartOfTheResult(@TempDir Path folder) throws IOException {
        assertEquals(6, ResultCsv.write(RESULT, folder.resolve("run.csv")).size());

        List<NamedCsvRecord> events = read(folder.resolve("run.csv"));
        assertEquals(3, events.size());
        Map.of("event", "1", "lineId", "'=L1", "records", "a.cfg | b,c.cfg", "distanceKmFromSide2", "60.0", "synchronizationAngle", "-30.0",
                "warnings.code", "CT_SATURATION", "warnings.message", "Check the CTs", "place.position.longitude", "-2.25",
                "place.towersToPatrol", "T3 | T4 | T5", "lineEstimate.x", "31.5")
                .forEach((column, value) -> assertEquals(value, events.get(0).getField(column)));
        assertEquals("one", events.get(2).getField("incidentId"));
        assertEquals("'=L1 | L2", read(folder.resolve("run-incidents.csv")).get(0).getField("suspects"));
        assertEquals("Behind side 2", events.get(2).getField("reason"));
        assertEquals(List.of("false", "true", "true", "false"),
                read(folder.resolve("run-lines.csv")).stream().map(line -> line.getField("modelInDoubt")).toList());
        assertEquals("""
                event,lineId,method,distance,faultResistance,synchronizationAngle,reason,details
                1,'=L1,TWO_END,0.26,,,,iterations=3.0
                """, Files.readString(folder.resolve("run-methods.csv")));
        assertEquals("file,reason\nbad\\u001B.cfg,Line 2 is cut\n", Files.readString(folder.resolve("run-skipped.csv")));
    }

    @Test
    void aBadReadingAndALearnedAccuracyAreShown(@TempDir Path folder) throws IOException {
        FaultLocationResult result = FaultLocationResult.builder().setLines(List.of(LineEstimate.builder().setLineId("L").setStatus(LineStatus.FAILED)
                .setReason("Check P at side 2").setSuspectReadings(List.of(LineReading.P2)).build()))
                .setLearnedAccuracies(List.of(LearnedAccuracy.builder().setSource(EstimateSource.MEASUREMENTS)
                        .setQuantity(LearnedAccuracy.Quantity.POWER).setSigma(2.08).setUnit("%").setLineCount(25).build())).build();
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        LineSections.print(result, id -> id, (title, table) -> table.print(new PrintStream(console, true, StandardCharsets.UTF_8)));
        String text = console.toString(StandardCharsets.UTF_8).replaceAll(" +", " ");
        assertTrue(text.contains("L Check P at side 2") && text.contains("Measured P and Q 2.1 % 25"), text);

        ResultCsv.write(result, folder.resolve("run.csv"));
        assertEquals("P2", read(folder.resolve("run-lines.csv")).get(0).getField("suspectReadings.name"));
        assertEquals("2.08", read(folder.resolve("run-accuracies.csv")).get(0).getField("sigma"));
    }

    private static List<NamedCsvRecord> read(Path file) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(Files.readString(file)).stream().toList();
    }

    private static LineEstimate estimate(String lineId, double disagreement) {
        return LineEstimate.builder().setLineId(lineId).setStatus(LineStatus.ESTIMATED).setSource(EstimateSource.MEASUREMENTS).setX(31.5)
                .setReactanceSigma(0.5).setModelX(30).setB(2.5e-4).setDisagreement(disagreement).build();
    }
}
