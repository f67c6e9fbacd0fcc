package com.powsybl.faultlocation.tools.internal;

import com.powsybl.faultlocation.SkippedInput;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** What a person meets at the terminal on a first run. */
class ConsoleTest {

    private static final Path NETWORK = Path.of("..", "examples", "network.xiidm");

    @TempDir
    private Path folder;

    private static List<String> printed(Consumer<PrintStream> printer) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        printer.accept(new PrintStream(out, true, StandardCharsets.UTF_8));
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }

    @Test
    void anyTableFitsAndLosesNoCharacter() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            String[] cells = Stream.of("xxxx ", "yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy/", "线线线线线线线线线 ").map(letters -> random.ints(random.nextInt(200), 0,
                    letters.length()).mapToObj(i -> letters.substring(i, i + 1)).collect(Collectors.joining())).toArray(String[]::new);
            List<String> lines = printed(new ConsoleTable().text("A").text("B").text("C").number("D")
                    .row(cells[0], cells[1], cells[2], "1.5")::print);
            assertTrue(lines.stream().allMatch(line -> ConsoleText.width(line) <= 120), lines.toString());
            for (char letter : "xy线".toCharArray()) {
                assertEquals(StringUtils.countMatches(String.join("", cells), letter), StringUtils.countMatches(String.join("", lines), letter));
            }
        }
    }

    @Test
    void repeatedMessagesAreSummedUpAndTheOthersStay() {
        List<SkippedInput> messages = new ArrayList<>();
        IntStream.range(0, 9).forEach(i -> messages.add(new SkippedInput(i + ".cfg", "the file is empty")));
        IntStream.range(2, 29).forEach(i -> messages.add(new SkippedInput("points.csv", "Row " + i + ": the network has no line 'L" + i + "'")));
        messages.add(new SkippedInput("towers.csv", "Row 2: km is empty"));
        List<String> lines = printed(out -> ConsoleMessages.print(out, "Skipped", messages));
        assertEquals(List.of("Skipped", "  0.cfg and 8 more: the file is empty", "  points.csv: Row 2: the network has no line 'L2'"),
                lines.subList(0, 3));
        assertEquals(List.of("  ... and 22 more like these, which --output-file lists", "  towers.csv: Row 2: km is empty", ""),
                lines.subList(7, 10));
    }

    @Test
    void anEmptyFolderOfRecordsGetsARemark() {
        Itools run = Itools.run("fault-location", "--case-file", NETWORK, "--records-dir", folder);
        assertEquals(0, run.status(), run.err());
        assertTrue(run.out().contains("It holds no COMTRADE record"), run.out());
    }

    @Test
    void anOutputThatIsNamedAsAWorkbookIsRefused() {
        Itools run = Itools.run("fault-location", "--case-file", NETWORK, "--output-file", folder.resolve("r.xlsx"));
        assertEquals(3, run.status());
        assertTrue(run.err().contains("Name it .csv"), run.err());
        assertFalse(Files.exists(folder.resolve("r.xlsx")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        new.xiidm    | <?xml version="1.0"?><iidm:network xmlns:iidm="http://www.powsybl.org/schema/iidm/1_99" id="n"/>
        new.xiidm.gz | <?xml version="1.0"?><network xmlns="http://www.powsybl.org/schema/iidm/equipment/1_99" id="n"/>
        new.jiidm    | { "version" : "1.99", "id" : "n" }
        new.biidm    | Binary IIDM\u0001\u00041.99
        """)
    void aNetworkOfALaterVersionIsToldHowToExportIt(String name, String content) throws IOException {
        Path file = folder.resolve(name);
        try (OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(Files.newOutputStream(file)) : Files.newOutputStream(file)) {
            out.write(content.getBytes(StandardCharsets.UTF_8));
        }
        String error = Itools.run("fault-location", "--case-file", file).err();
        assertTrue(error.contains("it is IIDM 1.99") && error.contains("iidm.export.xml.version=1."), error);
    }
}
