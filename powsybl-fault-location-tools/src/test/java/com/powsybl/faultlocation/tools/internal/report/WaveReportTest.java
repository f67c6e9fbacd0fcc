package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.tools.internal.Itools;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The example's fault with wave records. It is 47 km along a line of 127 km, on which a wave takes 3.393 µs for a km. */
class WaveReportTest {

    private static final Path EXAMPLES = Path.of("..", "examples");
    private static final double PER_KM = 3.393;

    private static double number(String before, String text) {
        Matcher matcher = Pattern.compile(before + "([0-9.]+)").matcher(text);
        assertTrue(matcher.find(), before + " is not in " + text);
        return Double.parseDouble(matcher.group(1));
    }

    @Test
    void theConsoleAndTheReportShowTheFrontsTheLatticeAndTheTravelTime(@TempDir Path folder) throws IOException {
        Path points = Files.write(folder.resolve("points.csv"), Files.readAllLines(EXAMPLES.resolve("measurement-points.csv")).stream()
                .filter(row -> row.startsWith("line_id") || row.startsWith("NORTHGATE-MILLBROOK")).toList());
        Itools run = Itools.run("fault-location", "--case-file", EXAMPLES.resolve("network.xiidm"), "--records-dir", EXAMPLES.resolve("records"),
                "--measurement-points", points, "--line-data", EXAMPLES.resolve("line-data.csv"), "--report-file", folder.resolve("report.html"));
        assertEquals(127 * PER_KM, number("(?s)travel_time_us.*?NORTHGATE-MILLBROOK +\\S+ \\S+ +", run.out()), 2);

        Element event = Jsoup.parse(folder.resolve("report.html").toFile()).selectFirst("details.event");
        assertEquals(127 * PER_KM, number("Travel time measured ", event.text()), 2);
        assertEquals(2, event.select(".fronts path.estimate").size());
        assertEquals(6, event.select(".fronts path.curve").size());
        assertEquals((80 - 47) * PER_KM, number("\\(\\+", event.select(".fronts").text()), 1);
        assertEquals(2, event.select(".lattice path.phase-2").size());
        assertEquals(List.of("Wave arrivals", "Wave echoes", "Joint estimate"),
                event.select(".methods tbody td:first-child").eachText().subList(0, 3));
        assertFalse(event.select(".waveforms").isEmpty());
    }
}
