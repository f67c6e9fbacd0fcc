package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.tools.internal.Itools;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The command on the papers' line of 100 km, with the phasors of a fault at 30 km. In the options, @ stands for the test's folder. */
class FaultLocationToolTest {

    private static final String INPUTS = "--case-file @grid.xiidm --phasors-file @phasors.csv --line-data @lines.csv ";

    @TempDir
    private Path folder;

    @BeforeEach
    void layOut() throws IOException {
        Network network = Network.create("grid", "test");
        Stream.of("one", "two").forEach(id -> network.newVoltageLevel().setId(id).setNominalV(400).setTopologyKind(TopologyKind.BUS_BREAKER).add()
                .getBusBreakerView().newBus().setId(id + "-bus").add());
        network.newLine().setId("L").setVoltageLevel1("one").setBus1("one-bus").setVoltageLevel2("two").setBus2("two-bus")
                .setR(2.76).setX(31.51).setB1(2.042e-4).setB2(2.042e-4).add();
        network.write("XIIDM", null, folder.resolve("grid.xiidm"));
        Files.writeString(folder.resolve("lines.csv"), "line_id,length_km\nL,100\n");
        writePhasors(TestFault.on(TestLine.paper(100)).type(FaultType.BC).at(0.3).angle(40));
    }

    private void writePhasors(TestFault fault) throws IOException {
        Files.writeString(folder.resolve("phasors.csv"), Arrays.stream(TwoSides.values()).map(fault::endPhasors).map(end ->
                "L," + end.getSide() + ",pre-fault" + polar(end.getPreFaultVoltage().orElseThrow()) + polar(end.getPreFaultCurrent().orElseThrow())
                        + "\nL," + end.getSide() + ",fault" + polar(end.getFaultVoltage().orElseThrow()) + polar(end.getFaultCurrent()))
                .collect(Collectors.joining("\n", "line_id,side,state,va,va_deg,vb,vb_deg,vc,vc_deg,ia,ia_deg,ib,ib_deg,ic,ic_deg\n", "\n")));
    }

    @Test
    void locatesFromPhasorsAndNamesTheSpan() throws IOException {
        Files.writeString(folder.resolve("towers.csv"), "line_id,tower,km\nL,T1,0\nL,T2,29\nL,T3,31\nL,T4,100\nM,T1,0\n");
        Itools run = run(INPUTS + "--towers-file @towers.csv --output-file @result");

        assertEquals(0, run.status(), run.err());
        FaultEvent event = result().getEvents().get(0);
        assertEquals(0.3, event.getDistance().orElseThrow(), 0.002);
        assertEquals(FaultType.BC, event.getFaultType().orElseThrow());
        assertTrue(run.out().contains("T2 to T3"), run.out());
        assertEquals("Row 6: the network has no line 'M'. The nearest id is 'L'", result().getSkipped().get(0).reason());
    }

    @Test
    void aThroughFaultMeasuresTheZeroSequenceInEveryOutputAndItsTableIsReadBack() throws IOException {
        writePhasors(TestFault.on(TestLine.paper(100)).behind(TwoSides.TWO).angle(40));
        Files.writeString(folder.resolve("lines.csv"), "line_id,length_km,r0,x0,b0\nL,75,15,54,2e-4\nL,25,5,18,6.7e-5\n");
        Itools run = run(INPUTS + "--output-line-data @measured.csv --report-file @report.html --output-file @result.csv");

        assertEquals(0, run.status(), run.err());
        assertTrue(run.out().contains("RECORDS, zero sequence") && run.out().contains("Lines measured by through faults"), run.out());
        assertTrue(Files.readString(folder.resolve("report.html")).contains("Model X0"));
        assertTrue(Files.readString(folder.resolve("result-lines.csv")).contains(",r0,x0,r0Sigma,x0Sigma,k0,"));
        List<String> rows = Files.readAllLines(folder.resolve("measured.csv"));
        assertEquals(3, rows.size());
        assertEquals(75 * 1.0265, Double.parseDouble(rows.get(1).split(",")[6]), 0.1);

        run("--case-file @grid.xiidm --phasors-file @phasors.csv --line-data @measured.csv --output-file @result");
        assertEquals(List.of(), result().getSkipped());
        assertEquals(0, result().getLines().get(0).getDisagreement().orElseThrow(), 0.1);
        assertEquals(Math.hypot(0.275 - 0.0276, 1.0265 - 0.3151) / (3 * Math.hypot(0.0276, 0.3151)),
                result().getLines().get(0).getModelK0().orElseThrow(), 0.002);
    }

    @Test
    void theMethodOptionOverridesTheParametersFile() throws IOException {
        Files.writeString(folder.resolve("parameters.json"), "{\"version\": \"1.0\", \"method\": \"SETTING_FREE\"}");
        run(INPUTS + "--parameters-file @parameters.json --output-file @result");
        assertEquals(LocationMethod.SETTING_FREE, result().getEvents().get(0).getMethod().orElseThrow());
        run(INPUTS + "--parameters-file @parameters.json --method two-end --output-file @result");
        assertEquals(LocationMethod.TWO_END, result().getEvents().get(0).getMethod().orElseThrow());
    }

    /** The synchronized form needs an angle of zero, and one end alone is misled by what the other feeds into the fault's resistance. */
    @ParameterizedTest
    @CsvSource({"JOINT, 40, 0.001", "SETTING_FREE, 40, 0.001", "TWO_END, 40, 0.001", "SYNCHRONIZED, 0, 0.001", "ONE_VOLTAGE, 40, 0.0025",
        "ONE_END, 40, 0.02"})
    void eachMethodLocatesFromRecordsAndFromPhasors(LocationMethod method, double angle, double tolerance) throws IOException {
        TestFault fault = TestFault.on(TestLine.paper(100)).type(FaultType.AG).resistance(10).at(0.3).angle(angle);
        writePhasors(fault);
        for (TwoSides side : TwoSides.values()) {
            fault.record(side, new TestRecorder().station(side.name()).rate(1600 * side.getNum()))
                    .write(Files.createDirectories(folder.resolve("records")).resolve(side + ".cfg"));
        }
        Files.writeString(folder.resolve("points.csv"), "line_id,side,station_name\nL,1,ONE\nL,2,TWO\n");
        Files.writeString(folder.resolve("lines.csv"), "line_id,length_km,r0,x0,b0\nL,100,27.5,102.65,2.67e-4\n");
        Itools run = run(INPUTS + "--records-dir @records --measurement-points @points.csv --output-file @result --method " + method);

        assertEquals(2, result().getEvents().size(), run.out());
        for (FaultEvent event : result().getEvents()) {
            assertEquals(method, event.getMethod().orElseThrow());
            assertEquals(0.3, event.getDistance().orElseThrow(), tolerance, event.toString());
            assertTrue(event.getDistanceLow().orElseThrow() < 0.3 && event.getDistanceHigh().orElseThrow() > 0.3, event.toString());
            assertTrue(method == LocationMethod.JOINT
                    || event.getMethodResults().stream().anyMatch(own -> own.getMethod() == method && !own.getDetails().isEmpty()));
        }
    }

    @Test
    void theModalMethodSaysThatItLacksThePhaseMatrices() {
        Itools run = run(INPUTS + "--method modal --output-file @result");
        assertEquals(EventStatus.UNDETERMINED, result().getEvents().get(0).getStatus());
        assertTrue(run.out().contains("no phase matrices"), run.out());
    }

    @ParameterizedTest
    @CsvSource({"--case-file @grid.xiidm --best, Unrecognized option: --best", "--method JOINT, Missing required option: case-file",
        "--case-file, Missing argument for option: case-file"})
    void anUnknownOrMissingOptionIsNamedAboveTheUsage(String options, String message) {
        Itools run = run(options);
        assertEquals(2, run.status());
        assertEquals("error: " + message, run.err().lines().findFirst().orElseThrow());
        assertTrue(run.err().contains("usage:") && !run.err().contains("Exception"), run.err());
    }

    @Test
    void aLineWithABadSectionIsNotLocated() throws IOException {
        Files.writeString(folder.resolve("lines.csv"), "line_id,length_km\nL,60\nL,4O\n");
        assertEquals(0, run(INPUTS + "--output-file @result").status());
        FaultEvent event = result().getEvents().get(0);
        assertEquals(EventStatus.FAILED, event.getStatus());
        assertTrue(event.getReason().orElseThrow().contains("row 3 of " + folder.resolve("lines.csv")), event.toString());
    }

    @ParameterizedTest
    @CsvSource({"saved.xiidm, saved.xiidm", "saved.v2.xml, saved.v2.xml", "saved.jiidm, saved.jiidm", "saved.biidm, saved.biidm",
        "saved.xiidm.gz, saved.xiidm.gz", "saved, saved.xiidm", "saved --output-case-format biidm, saved.biidm", "grid.xiidm, grid.xiidm",
        "saved.bin, saved.bin", "saved.zip, saved.zip", "saved.tar.gz, saved.tar.gz"})
    void theSavedNetworkHoldsTheResult(String option, String written) {
        Itools run = run(INPUTS + "--output-file @result --output-case-file @" + option);
        assertTrue(run.out().contains("Wrote " + folder.resolve(written) + System.lineSeparator()), run.out() + run.err());
        assertEquals(2, run.out().lines().filter(line -> line.startsWith("Wrote")).count(), run.out());
        assertEquals("", run.err());
        assertEquals(result().getEvents(), FaultHistory.of(Network.read(folder.resolve(written)).getLine("L")));
    }

    @ParameterizedTest
    @CsvSource({"SAVED.XIIDM, ends in .xiidm", "saved.v2, ends in .xiidm", "saved.xml --output-case-format JIIDM, ends in .jiidm",
        "saved.xiidm --parameters-file @detached.json, attachResults is false"})
    void aSavedNetworkThatWouldNotGiveTheResultBackIsWarnedOf(String option, String words) throws IOException {
        Files.writeString(folder.resolve("detached.json"), "{\"attachResults\": false}");
        Itools run = run(INPUTS + "--output-case-file @" + option);
        assertEquals(0, run.status());
        assertTrue(run.err().startsWith("warning: ") && run.err().contains(words), run.err());
    }

    @ParameterizedTest
    @CsvSource({"--records-dir @ --output-file @a.cfg", "--records-dir @ --report-file @a.dat", "--records-dir @a.cfg --geojson-file @a.dat"})
    void noOutputReplacesARecord(String options) throws IOException {
        TestFault.on(TestLine.paper(100)).record(TwoSides.ONE, new TestRecorder()).write(folder.resolve("a.cfg"));
        long size = Files.size(folder.resolve("a.cfg")) + Files.size(folder.resolve("a.dat"));
        Itools run = run(INPUTS + options);
        assertEquals(3, run.status());
        assertTrue(run.err().contains("may be one of the records"), run.err());
        assertEquals(3, Itools.run("fault-records", "--records-dir", folder, "--output-file", folder.resolve("a.cfg")).status());
        assertEquals(size, Files.size(folder.resolve("a.cfg")) + Files.size(folder.resolve("a.dat")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --case-file @grid.xiidm --parameters-file @bad.json | {"method": "JOINT", "method": 1} | at /method: Duplicate field 'method'
        --case-file @bad.json                               | {                                | (start marker at [line: 1, column: 1])
        """)
    void badJsonIsExplainedOnceAndWithItsPlace(String options, String content, String ending) throws IOException {
        Files.writeString(folder.resolve("bad.json"), content);
        String error = run(options).err().strip();
        assertTrue(error.endsWith(ending) && error.contains("line 1, column") && !error.contains("REDACTED"), error);
    }

    @ParameterizedTest
    @CsvSource({"a.CSV, a.CSV, event", "a.txt --output-format csv, a.txt, event", "a.csv --output-format JSON, a.csv, {"})
    void theFormatFollowsTheOptionAndThenTheName(String option, String written, String start) throws IOException {
        run(INPUTS + "--output-file @" + option);
        assertTrue(Files.readString(folder.resolve(written)).startsWith(start));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        --case-file @none.xiidm                                  | none.xiidm does not exist
        --case-file @lines.csv                                   | lines.csv: by its name and its content it is in none of the formats
        --case-file @grid.xiidm --records-dir @none              | none does not exist
        --case-file @grid.xiidm --line-data @                    | is a folder, not a file
        --case-file @grid.xiidm --towers-file @lines.csv         | lines.csv: its header lacks tower, km
        --case-file @grid.xiidm --parameters-file @lines.csv     | lines.csv
        --case-file @grid.xiidm --import-parameters @none        | none does not exist
        --case-file @grid.xiidm --method best                    | --method: 'best' is not one of [JOINT,
        --case-file @grid.xiidm --encoding runic                 | --encoding: 'runic' is not a known encoding
        --case-file @grid.xiidm --case-file @grid.xiidm          | --case-file is given more than once
        --case-file @grid.xiidm stray                            | 'stray' belongs to no option
        --case-file @grid.xiidm -E a=b                           | -E needs --output-case-file
        --case-file @grid.xiidm --output-format JSON             | --output-format needs --output-file
        --case-file @grid.xiidm --output-file @a --output-format XML | 'XML' is not one of [JSON, CSV]
        --case-file @lines.csv --output-file @none/result.json   | there is no folder
        --case-file @grid.xiidm --output-file @                  | it is a folder
        --case-file @grid.xiidm --output-file @grid.xiidm        | which is the file of --case-file
        --case-file @grid.xiidm --line-data @lines.csv --output-file @lines.csv                 | which is the file of --line-data
        --case-file @grid.xiidm --output-file @a --report-file @./a                             | which is the file of --output-file
        --case-file @grid.xiidm --output-case-file @a --output-case-format DXF                  | 'DXF' is not one of
        --case-file @grid.xiidm --output-case-file @a.xiidm --output-case-format JIIDM          | a.xiidm for XIIDM
        """)
    void aWrongOptionGivesOneLineAndWritesNothing(String options, String message) throws IOException {
        Itools run = run(options);
        assertEquals(3, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().matches("error: [^\n]*\\R") && run.err().contains(message) && !run.err().contains("Exception"), run.err());
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of("grid.xiidm", "lines.csv", "phasors.csv"), files.map(file -> file.getFileName().toString()).sorted().toList());
        }
    }

    @Test
    void anOutputThatFailsDoesNotCostTheOthers() {
        Itools run = run(INPUTS + "--output-file @result --output-case-file @saved.xiidm -E iidm.export.xml.version=0.1");
        assertEquals(3, run.status());
        assertTrue(run.err().startsWith("error: Cannot write " + folder.resolve("saved.xiidm")), run.err());
        assertTrue(Files.notExists(folder.resolve("saved.xiidm")));
        assertEquals(1, result().getEvents().size());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsReportedWithTheFilesName() {
        Itools run = run(INPUTS + "--output-file /dev/full");
        assertEquals(3, run.status());
        assertTrue(run.err().startsWith("error: Cannot write /dev/full: "), run.err());
    }

    private Itools run(String options) {
        return Itools.run(Arrays.stream(("fault-location " + options).split(" ")).map(word -> word.replace("@", folder + "/")).toArray());
    }

    private FaultLocationResult result() {
        return FaultLocationJson.readResult(folder.resolve("result"));
    }

    private static String polar(ThreePhase phases) {
        return IntStream.range(0, 3).mapToObj(phases::get).map(value -> "," + value.abs() + "," + Math.toDegrees(value.getArgument()))
                .collect(Collectors.joining());
    }
}
