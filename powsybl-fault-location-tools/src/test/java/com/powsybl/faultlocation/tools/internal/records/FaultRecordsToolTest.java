package com.powsybl.faultlocation.tools.internal.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.powsybl.faultlocation.tools.internal.Itools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

class FaultRecordsToolTest {

    private static final String RELAY = "VA VB VC IA IB IC";
    private static final Path EXAMPLES = Path.of("..", "examples");

    @TempDir
    Path folder;

    private Path records;

    @BeforeEach
    void makeFolder() throws IOException {
        records = Files.createDirectory(folder.resolve("records"));
    }

    /** Five samples, of which the last is missing. Each channel swings between 7 and -1, so its RMS is 5. */
    private static String text(String identity, String channels) {
        String[] names = channels.split(" ");
        StringBuilder text = new StringBuilder("--- file type: CFG ---\n" + identity + ",2013\n" + names.length + "," + names.length + "A,0D\n");
        for (int c = 0; c < names.length; c++) {
            text.append(c + 1 + "," + names[c] + ",,," + (names[c].contains("V") ? "V" : "A") + ",2,3,0,-32767,32767,400,1,S\n");
        }
        text.append("50\n1\n1000,5\n" + "14/03/2026,01:02:03.250000\n".repeat(2) + "ASCII\n1\n--- file type: DAT ASCII ---\n");
        for (int i = 0; i < 5; i++) {
            text.append(i + 1 + "," + 1000 * i + (i == 4 ? ",99999" : i % 2 == 0 ? ",2" : ",-2").repeat(names.length) + "\n");
        }
        return text.toString();
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(records.resolve(file).getParent());
        Files.writeString(records.resolve(file), text);
    }

    private Itools run(Object... options) {
        return Itools.run(Stream.concat(Stream.of("fault-records", "--records-dir", records), Stream.of(options)).toArray());
    }

    private Path output(String option, String name) {
        Itools run = run(option, folder.resolve(name));
        assertEquals(0, run.status(), run.err());
        return folder.resolve(name);
    }

    @Test
    void theJsonOfVersionOneStaysAsItIs() throws IOException {
        write("north/a.cff", text("North,DFR 1", "IA IB IC").replace("1000,5", "1000,50"));
        write("north/b.cff", text("North,DFR 1", RELAY).replace("ASCII\n1", "FLOAT64\n1"));
        write("notes.txt", "");
        ObjectMapper mapper = new ObjectMapper();
        assertEquals(mapper.readTree(getClass().getResource("/records/1.0/records.json")),
                mapper.readTree(output("--output-file", "list.json").toFile()));
    }

    @Test
    void aCsvFileHasARowForEachRecordAndEachSkippedFile() throws IOException {
        write("a.cff", text("=North,DFR 1", RELAY));
        write("notes.txt", "");
        assertEquals(List.of("file,stationName,deviceId,startTime,nominalFrequency,sampleCount,samplingRate,duration,pauseDuration,"
                + "analogChannels,voltages,currents,defects,skipped",
                "a.cff,'=North,DFR 1,2026-03-14T01:02:03.25,50.0,5,1000.0,0.004,0.0,6,\"VA, VB, VC\",\"IA, IB, IC\",,",
                "notes.txt,,,,,,,,,,,,,\"not a COMTRADE record (.cfg with .dat, .cff, or a zip archive of them)\""),
                Files.readAllLines(output("--output-file", "list.csv")));
    }

    @Test
    void theTerminalShowsRecordsFeedersAndSkippedFiles() throws IOException {
        write("a.cff", text("North\u001B[2J,DFR 1", RELAY));
        write("b.cff", text("South,DFR 2", "VAY VBY VCY VAZ VBZ VCZ IAW IBW ICW"));
        write("c.cff", "");
        List<String> lines = run().out().lines().map(line -> line.strip().replaceAll(" {2,}", "|")).toList();
        assertTrue(lines.containsAll(List.of("North\\u001B[2J|DFR 1|2026-03-14 01:02:03.250|0.004|1000|6|a.cff",
                "North\\u001B[2J|DFR 1|IA, IB, IC|VA, VB, VC", "South|DFR 2|IAW, IBW, ICW|one of 2 sets", "c.cff: the file is empty",
                "2 records, 1 file skipped.")), lines.toString());
    }

    @Test
    void theTemplateHasARowForEachFeederOfEachRecorder() throws IOException {
        write("a1.cff", text("North,DFR 1", RELAY));
        write("a2.cff", text("North,DFR 1", RELAY));
        write("b.cff", text("South,DFR 2", "VAY VBY VCY VAZ VBZ VCZ IA IB IC IA IB IC"));
        write("c.cff", text("West,DFR 3", "X Y Z"));
        write("d[1]/e.cff", text(",", RELAY));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(records.resolve("d[1]/f.zip")))) {
            zip.putNextEntry(new ZipEntry("g.cff"));
            zip.write(text("East,", RELAY).getBytes(StandardCharsets.UTF_8));
        }
        assertEquals(List.of("line_id,side,station_name,device_id,file_pattern,va,vb,vc,ia,ib,ic,note",
                ",,North,DFR 1,,VA,VB,VC,IA,IB,IC,",
                ",,South,DFR 2,,,,,#7,#8,#9,\"Choose the voltages: VAY, VBY, VCY | VAZ, VBZ, VCZ\"",
                ",,South,DFR 2,,,,,#10,#11,#12,\"Choose the voltages: VAY, VBY, VCY | VAZ, VBZ, VCZ\"",
                ",,West,DFR 3,,,,,,,,No three phase currents are recognized: name the channels.",
                ",,,,d[[]1]/*,VA,VB,VC,IA,IB,IC,",
                ",,East,,d[[]1]/*/**,VA,VB,VC,IA,IB,IC,"), Files.readAllLines(output("--output-measurement-points", "points.csv")));
    }

    @Test
    void aCompletedTemplateLocatesWhatTheExamplesOwnTableDoes() throws IOException {
        records = EXAMPLES.resolve("records");
        Path template = output("--output-measurement-points", "points.csv");
        Files.write(template, complete(Files.readAllLines(template), Files.readAllLines(EXAMPLES.resolve("measurement-points.csv"))));
        List<JsonNode> expected = locate(EXAMPLES.resolve("measurement-points.csv")).findValues("distance");
        assertFalse(expected.isEmpty());
        assertEquals(expected, locate(template).findValues("distance"));
    }

    /** Fills in the line and the side of each row from the table's row of the same station and device. */
    private static List<String> complete(List<String> template, List<String> table) {
        List<String> completed = new ArrayList<>(template.subList(0, 1));
        for (String point : table.subList(1, table.size())) {
            String[] cells = point.split(",");
            template.stream().filter(row -> row.startsWith(",," + cells[2] + "," + cells[3] + ","))
                    .forEach(row -> completed.add(cells[0] + "," + cells[1] + row.substring(1)));
        }
        return completed;
    }

    private JsonNode locate(Path points) throws IOException {
        Path result = folder.resolve("result.json");
        Itools run = Itools.run("fault-location", "--case-file", EXAMPLES.resolve("network.xiidm"), "--records-dir", records,
                "--measurement-points", points, "--line-data", EXAMPLES.resolve("line-data.csv"), "--output-file", result);
        assertEquals(0, run.status(), run.err());
        return new ObjectMapper().readTree(result.toFile()).get("events");
    }

    @Test
    void everyRowThatIsProposedForTheExampleIsSureAndInItsOwnTable() throws IOException {
        records = EXAMPLES.resolve("records");
        Path proposed = folder.resolve("points.csv");
        assertEquals(0, run("--case-file", EXAMPLES.resolve("network.xiidm"), "--output-measurement-points", proposed).status());
        List<String> own = Files.readAllLines(EXAMPLES.resolve("measurement-points.csv"));
        List<String> rows = Files.readAllLines(proposed).stream().map(row -> String.join(",", List.of(row.split(",")).subList(0, 4))).toList();
        assertTrue(rows.size() > 1 && own.containsAll(rows), rows.toString());
    }

    @Test
    void aTableThatExistsIsNotReplaced() throws IOException {
        Path table = Files.writeString(folder.resolve("points.csv"), "completed");
        Itools run = run("--output-measurement-points", table);
        assertEquals(3, run.status());
        assertTrue(run.err().contains("exists, and is not replaced"), run.err());
        assertEquals("completed", Files.readString(table));
    }

    @Test
    void theEncodingCanBeGiven() throws IOException {
        Files.writeString(records.resolve("a.cff"), text("Αθήνα,1", RELAY), Charset.forName("ISO-8859-7"));
        assertTrue(run("--encoding", "ISO-8859-7").out().contains("Αθήνα"));
        assertTrue(run("--encoding", "runes").err().contains("runes"));
    }

    @Test
    void anEmptyFolderIsListedAndAMissingOneIsAnError() throws IOException {
        assertTrue(run().out().matches("(?s)0 records, 0 files skipped.*It holds no COMTRADE record.*"));
        Files.delete(records);
        Itools run = run();
        assertEquals(3, run.status());
        assertTrue(run.err().startsWith("error: ") && run.err().contains(records.toString()), run.err());
    }

    @Test
    void aPauseIsNotPartOfTheDurationButASlowerRateIs() {
        assertEquals(new Timing(200, 0.199, 3, 1000), Timing.of(IntStream.range(0, 200).mapToDouble(i -> i / 1000.0 + i / 100 * 3).toArray()));
        assertEquals(new Timing(200, 2.08, 0, 1000),
                Timing.of(IntStream.range(0, 200).mapToDouble(i -> i <= 100 ? i / 1000.0 : 0.1 + (i - 100) * 0.02).toArray()));
    }
}
