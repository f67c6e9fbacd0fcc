package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.tools.internal.Itools;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The overview of the example, whose last fault three circuits record. */
class IncidentReportTest {

    @Test
    void anIncidentFoldsItsCircuitsViewsAndDrawsAnArrowForEachRecorder(@TempDir Path folder) throws IOException {
        Path examples = Path.of("..", "examples");
        Itools.run("fault-location", "--case-file", examples.resolve("network.xiidm"), "--records-dir", examples.resolve("records"),
                "--measurement-points", examples.resolve("measurement-points.csv"), "--line-data", examples.resolve("line-data.csv"),
                "--from", "2026-03-14T16:30", "--report-file", folder.resolve("report.html"));
        Document page = Jsoup.parse(folder.resolve("report.html").toFile());
        assertEquals(1, page.select("details.incident").size());
        assertTrue(page.select(".incident summary").text().contains("km from RIVERTON"));
        assertEquals(List.of("On this circuit", "Behind RIVERTON", "Behind HARBOUR"), page.select(".incident td:eq(2)").eachText());
        assertEquals("STONEBRIDGE: forward, HARBOUR: no record", page.select(".incident td").last().text());
        for (String drawing : List.of(".sketch", "#map")) {
            assertEquals(5, page.select(drawing + " .pointer").attr("d").chars().filter(c -> c == 'z').count(), drawing);
        }
    }
}
