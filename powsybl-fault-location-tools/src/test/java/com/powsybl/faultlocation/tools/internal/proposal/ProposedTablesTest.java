package com.powsybl.faultlocation.tools.internal.proposal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trace;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecord;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.faultlocation.tools.internal.Itools;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.extensions.Coordinate;
import com.powsybl.iidm.network.extensions.LinePositionAdder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The command on records from the forward model: a fault at 30 % of the line from Alder to Birch, in a triangle with Cedar. */
class ProposedTablesTest {

    private static final TestLine ALDER_BIRCH = TestLine.of("e1", 225, 60, TestLine.OVERHEAD_225);
    private static final TestLine CEDAR_ALDER = TestLine.of("e2", 225, 40, TestLine.OVERHEAD_225);
    private static final TestLine BIRCH_CEDAR = TestLine.of("e3", 225, 90, TestLine.OVERHEAD_225);
    private static final TestScenario FAULT = TestScenario.on(new TestGrid().source("Alder", 1, 0).source("Birch", 2, 12).source("Cedar", 1.5, 4)
            .line(ALDER_BIRCH, "Alder", "Birch").line(CEDAR_ALDER, "Cedar", "Alder").line(BIRCH_CEDAR, "Birch", "Cedar"))
            .fault(TestShortCircuit.onLine("e1", 0.3).resistance(5)).trip("e1", TwoSides.ONE, 0.08).trip("e1", TwoSides.TWO, 0.08);

    @TempDir
    private Path folder;
    private final NamedGrid grid = new NamedGrid();

    /** Some currents of a record: those of a line's end, times a factor. */
    private record Input(String name, String line, TwoSides side, double factor) {
    }

    @BeforeEach
    void setUp() {
        grid.line(ALDER_BIRCH, "Alder", "Birch");
        grid.line(CEDAR_ALDER, "Cedar", "Alder");
        grid.line(BIRCH_CEDAR, "Birch", "Cedar");
    }

    /** A '?' in an input's name is the phase. The voltages are those of the last input's line. */
    private void record(String station, Input... inputs) {
        List<Trace> currents = new ArrayList<>();
        TestRecord taken = null;
        for (Input input : inputs) {
            taken = FAULT.record(input.line, input.side, new TestRecorder().station(station).device("DFR").noise(1e-4).seed(currents.size()));
            for (int phase = 0; phase < 3; phase++) {
                currents.add(new Trace(input.name.replace('?', (char) ('A' + phase)),
                        Arrays.stream(taken.waveforms().currents().get(phase).values()).map(value -> value * input.factor).toArray(), 0));
            }
        }
        Waveforms all = taken.waveforms();
        new TestRecord(station, "DFR", taken.rate(), taken.trigger(), new Waveforms(all.start(), all.nominalFrequency(), all.times(), all.voltages(),
                currents, List.of())).write(folder.resolve("records/" + station + " " + inputs[0].line + ".cff"));
    }

    private Itools run(String command, Object... options) {
        grid.network.write("XIIDM", null, folder.resolve("grid.xiidm"));
        Itools run = Itools.run(Stream.concat(Stream.of(command, "--case-file", folder.resolve("grid.xiidm"), "--records-dir",
                folder.resolve("records")), Stream.of(options)).toArray());
        assertEquals(0, run.status(), run.err());
        return run;
    }

    /** The rows of the proposed points, without the header. */
    private List<String> propose() throws IOException {
        Files.createDirectories(folder.resolve("records"));
        Itools run = run("fault-records", "--output-measurement-points", folder.resolve("points.csv"), "--output-line-data",
                folder.resolve("lines.csv"));
        assertTrue(run.out().lines().allMatch(line -> line.length() <= 120), run.out());
        return Files.readAllLines(folder.resolve("points.csv")).stream().skip(1).toList();
    }

    /** Each row's line, side and phase A current. */
    private static List<String> ends(List<String> rows) {
        return rows.stream().map(row -> row.split(",")).map(cells -> cells[0] + "/" + cells[1] + " " + cells[8]).toList();
    }

    private JsonNode locate() throws IOException {
        run("fault-location", "--measurement-points", folder.resolve("points.csv"), "--line-data", folder.resolve("lines.csv"),
                "--output-file", folder.resolve("result.json"));
        return new ObjectMapper().readTree(folder.resolve("result.json").toFile());
    }

    @Test
    void theProposedTablesLocateTheFaultUneditedAndWithNoMessage() throws IOException {
        record("SE_ALD", new Input("I? I_CDR_225kV", "e2", TwoSides.TWO, 1), new Input("I? SPARE", "e2", TwoSides.TWO, 1e-4),
                new Input("I? TRAFO 1", "e2", TwoSides.TWO, 0.2), new Input("I? I_BRC_225kV", "e1", TwoSides.ONE, 1));
        record("SE_BRC", new Input("I?W", "e1", TwoSides.TWO, 0.7), new Input("I?X", "e1", TwoSides.TWO, 0.3));
        List<String> rows = propose();
        assertEquals(List.of("e2/2 IA I_CDR_225kV", "/ IA TRAFO 1", "e1/1 IA I_BRC_225kV", "e1/2 IAW+IAX"), ends(rows));
        assertEquals(List.of(false, false, true, true), rows.stream().map(row -> row.contains("It saw the fault")).toList());
        assertTrue(rows.get(2).contains("names Birch") && rows.get(2).contains("Its records fit those of (SE_BRC"), rows.get(2));
        JsonNode result = locate();
        assertEquals(0, result.get("skipped").size(), result.get("skipped").toString());
        assertEquals("e1", result.at("/events/0/lineId").asText());
        assertEquals(0.3, result.at("/events/0/distance").asDouble(), 0.01);
    }

    @Test
    void feedersWithNoNameArePlacedByTheirRecordsWhereTheFarEndHasAny() throws IOException {
        record("Alder", new Input("I? F1", "e2", TwoSides.TWO, 1), new Input("I? F2", "e1", TwoSides.ONE, 1));
        record("Cedar", new Input("I? F1", "e3", TwoSides.TWO, 1), new Input("I? F2", "e2", TwoSides.ONE, 1));
        List<String> rows = propose();
        assertEquals(List.of("e2/2 IA F1", "/ IA F2", "/ IA F1", "e2/1 IA F2"), ends(rows));
        assertTrue(rows.get(1).contains("Candidates: e1 side 1 (Alder to Birch, 225 kV)."), rows.get(1));
    }

    @Test
    void aNameThatTheFarEndsRecordsContradictIsNotTrusted() throws IOException {
        record("Alder", new Input("I? BIRCH", "e2", TwoSides.TWO, 1));
        record("Birch", new Input("I? ALDER", "e1", TwoSides.TWO, 1));
        List<String> rows = propose();
        assertEquals(List.of("/ IA BIRCH", "/ IA ALDER"), ends(rows));
        assertTrue(rows.get(0).contains("Its records contradict those of (Birch"), rows.get(0));
    }

    @Test
    void aRecorderThatExportsAFileForEachFeederGetsARowForEach() throws IOException {
        record("Alder", new Input("I? BIRCH", "e1", TwoSides.ONE, 1));
        record("Alder", new Input("I? CEDAR", "e2", TwoSides.TWO, 1));
        assertEquals(List.of("e1/1 IA BIRCH", "e2/2 IA CEDAR"), ends(propose()));
        assertEquals(List.of("LOCATED", "EXTERNAL"), locate().get("events").findValuesAsText("status").stream()
                .filter(status -> status.matches("LOCATED|EXTERNAL")).toList());
    }

    @Test
    void aRecordedSumIsTakenInPlaceOfItsTwoBreakers() throws IOException {
        record("Alder", new Input("I? CB1 BIRCH", "e1", TwoSides.ONE, 1.2), new Input("I? CB2 BIRCH", "e1", TwoSides.ONE, -0.2),
                new Input("I? BIRCH", "e1", TwoSides.ONE, 1));
        assertEquals(List.of("e1/1 IA BIRCH"), ends(propose()));
    }

    @Test
    void aRouteGivesTheLengthOnlyIfItFitsTheLine() throws IOException {
        // A degree of latitude is 111.2 km.
        route(grid.network.getLine("e1"), 60 / 111.2);
        route(grid.network.getLine("e2"), 10 / 111.2);
        LineDataAdder.on(grid.network.getLine("e3")).withSection(SectionData.builder().setLengthKm(90).build()).add();
        propose();
        List<String> rows = Files.readAllLines(folder.resolve("lines.csv"));
        assertEquals(3, rows.size(), "a line that has line data keeps them");
        assertTrue(rows.get(1).startsWith("e1,,Alder,Birch,225.0,"), rows.get(1));
        assertEquals(60, Double.parseDouble(rows.get(1).split(",")[5]), 0.2);
        assertTrue(rows.get(2).matches("e2,,Cedar,Alder,225.0,,,,,,,,.* km from its route do not fit.*"), rows.get(2));
    }

    @SuppressWarnings("unchecked")
    private static void route(Line line, double degrees) {
        line.newExtension(LinePositionAdder.class).withCoordinates(List.of(new Coordinate(45, 3), new Coordinate(45 + degrees, 3))).add();
    }

    @Test
    void placeholdersOfCgmesAreNotTaken() throws IOException {
        List<Line> lines = grid.network.getLineStream().toList();
        // 60 km would fit the first line, but all three have it.
        lines.forEach(line -> line.setProperty(CgmesLineData.LENGTH.property(), "60"));
        lines.forEach(line -> line.setProperty(CgmesLineData.R0.property(), "14"));
        lines.get(0).setProperty(CgmesLineData.X0.property(), "72");
        lines.get(0).setProperty(CgmesLineData.B0.property(), "1.1e-4");
        lines.get(1).setProperty(CgmesLineData.X0.property(), Double.toString(lines.get(1).getX()));
        propose();
        assertEquals(List.of(",,,,14.0,72.0,1.1E-4", ",,,,,,", ",,,,,,"), Files.readAllLines(folder.resolve("lines.csv")).stream().skip(1)
                .map(row -> String.join(",", Arrays.asList(row.split(",", -1)).subList(5, 12))).toList());
    }
}
