package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.commons.config.PlatformConfig;
import com.powsybl.commons.config.YamlModuleConfigRepository;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.TestNetworks;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.LineInputs;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.iidm.tables.FaultLocationTables;
import com.powsybl.faultlocation.testing.StoreLikeNetwork;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Measurement points and line data in the input, and networks that do not keep extensions. */
class DroppedExtensionsTest {

    private static final String NOT_ATTACHED = "The results could not be attached";
    private static final TestGrid GRID = new TestGrid().source("A", 1, 0).source("B", 2, 8).line(TestLine.paper(80), "A", "B");
    private static final LineInputs GIVEN = LineInputs.builder().setLineData(Map.of("L", List.of(km(80))))
            .setMeasurementPoints(Map.of("L", List.of(point(TwoSides.ONE, "A"), point(TwoSides.TWO, "B")))).build();

    private final Network plain = TestNetworks.of(GRID, List.of());
    private final Network store = StoreLikeNetwork.of(plain);
    private FaultLocationInput records;
    private Path points;
    private Path lineData;

    @TempDir
    private Path folder;

    @BeforeEach
    @SuppressWarnings("unchecked") // PowSyBl's removeExtension takes a raw class.
    void write() throws IOException {
        plain.getLine("L").removeExtension(LineData.class);
        records = TestNetworks.records(TestScenario.on(GRID).fault(TestShortCircuit.onLine("L", 0.25)), GRID.ends(),
                end -> new TestRecorder().noise(0.001), folder.resolve("records"));
        points = Files.writeString(folder.resolve("points.csv"), "line_id,side,station_name\nL,1,A\nL,2,B\n");
        lineData = Files.writeString(folder.resolve("lines.csv"), "line_id,length_km\nL,80\n");
    }

    @Test
    void theInputAloneLocatesAndTheResultSaysThatNothingWasAttached() {
        FaultLocationResult result = FaultLocation.run(store, with(GIVEN));
        assertLocated(result);
        assertEquals(1, result.getSkipped().size());
        assertTrue(result.getSkipped().get(0).reason().startsWith(NOT_ATTACHED));
        assertEquals(List.of(), List.copyOf(plain.getLine("L").getExtensions()));
    }

    @Test
    void nothingIsSaidIfNothingWasToBeAttached() {
        assertEquals(List.of(), FaultLocation.run(store, with(GIVEN), new FaultLocationParameters().setAttachResults(false)).getSkipped());
    }

    @Test
    void estimatesThatAreNotKeptAreReportedToo() {
        assertTrue(FaultLocation.run(store, FaultLocationInput.builder().build()).getSkipped().get(0).reason().startsWith(NOT_ATTACHED));
    }

    @Test
    void theInputTakesThePlaceOfTheExtensionsAndLeavesThem() throws IOException {
        MeasurementPointsAdder.on(plain.getLine("L")).withPoint(point(TwoSides.ONE, "B")).add();
        LineDataAdder.on(plain.getLine("L")).withSection(km(50)).add();
        FaultLocationTables tables = FaultLocationTables.of(plain).loadLineData(Files.writeString(lineData, "line_id,length_km\nL,eighty\n"));
        FaultLocationResult result = FaultLocation.run(plain, tables.addTo(with(GIVEN)));
        assertLocated(result);
        assertEquals(List.of(), result.getSkipped());
        assertEquals(List.of(km(50)), LineData.of(plain.getLine("L")));
        assertEquals(result.getEvents(), FaultHistory.of(plain.getLine("L")));
    }

    @Test
    void aTableThatReachesNeitherTheNetworkNorAnInputIsSkippedWithTheRemedy() {
        FaultLocationTables tables = FaultLocationTables.of(store).loadMeasurementPoints(points).loadLineData(lineData);
        assertEquals(2, tables.getSkipped().stream().filter(skipped -> skipped.reason().contains("FaultLocationTables.addTo")).count());
        assertLocated(FaultLocation.run(store, tables.addTo(records)));
        assertEquals(List.of(), tables.getSkipped());
    }

    @Test
    void aLineWithABadRowStillFailsUntilItGetsNewRows() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.csv"), "line_id,length_km\nL,60\nL,twenty\n");
        FaultLocationTables tables = FaultLocationTables.of(store).loadMeasurementPoints(points).loadLineData(lineData).loadLineData(bad);
        FaultEvent event = FaultLocation.run(store, tables.addTo(records)).getEvents().get(0);
        assertEquals(EventStatus.FAILED, event.getStatus());
        assertTrue(event.getReason().orElseThrow().contains("row 3 of"), event.toString());
        assertLocated(FaultLocation.run(store, tables.loadLineData(lineData).addTo(records)));
    }

    @Test
    void unknownLinesAndSectionsWithNoLengthAreNamed() {
        LineInputs unknown = LineInputs.builder().setMeasurementPoints(Map.of("M", List.of())).setLineData(Map.of("N", List.of())).build();
        assertEquals(List.of("measurement points of M", "line data of N"), FaultLocation.run(plain, FaultLocationInput.builder()
                .addExtension(LineInputs.class, unknown).build()).getSkipped().stream().map(SkippedInput::file).toList());
        LineInputs.Builder noLength = LineInputs.builder().setLineData(Map.of("L", List.of(km(1), SectionData.builder().build())));
        assertEquals("Line L has several sections, so each needs its length", assertThrows(IllegalArgumentException.class, noLength::build)
                .getMessage());
    }

    @Test
    void thePostProcessorLocatesAndReportsThatNothingWasAttached() throws IOException {
        Path file = Files.writeString(folder.resolve("config.yml"), """
                fault-location-post-processor:
                  records-dir: '%s'
                  measurement-points: '%s'
                  line-data: '%s'
                """.formatted(folder.resolve("records"), points, lineData));
        ReportNode report = Grids.newReport();
        new FaultLocationPostProcessor(() -> new PlatformConfig(new YamlModuleConfigRepository(file), folder))
                .process(store, LocalComputationManager.getDefault(), report);
        String messages = Grids.messages(report).toString();
        assertTrue(messages.contains("L: AG fault at 2") && messages.contains(NOT_ATTACHED) && !messages.contains("addTo"), messages);
    }

    private static void assertLocated(FaultLocationResult result) {
        assertEquals(1, result.getEvents().size());
        assertEquals(20, result.getEvents().get(0).getDistanceKm(TwoSides.ONE).orElseThrow(), 0.8);
    }

    private FaultLocationInput with(LineInputs inputs) {
        return records.toBuilder().addExtension(LineInputs.class, inputs).build();
    }

    private static SectionData km(double length) {
        return SectionData.builder().setLengthKm(length).build();
    }

    private static MeasurementPoint point(TwoSides side, String station) {
        return MeasurementPoint.builder().setSide(side).setStationName(station).build();
    }
}
