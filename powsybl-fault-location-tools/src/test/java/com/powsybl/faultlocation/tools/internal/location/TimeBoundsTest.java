package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.faultlocation.tools.internal.Itools;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class TimeBoundsTest {

    private static final Path EXAMPLES = Path.of("..", "examples");

    @TempDir
    private Path folder;

    private Itools run(Path records, String... bounds) {
        return Itools.run(Stream.concat(Stream.of("fault-location", "--case-file", EXAMPLES.resolve("network.xiidm"), "--records-dir", records,
                "--measurement-points", EXAMPLES.resolve("measurement-points.csv"), "--phasors-file", EXAMPLES.resolve("phasors.csv"),
                "--output-file", folder.resolve("result.json")), Stream.of(bounds)).toArray());
    }

    private FaultLocationResult result() {
        return FaultLocationJson.readResult(folder.resolve("result.json"));
    }

    @Test
    void onlyTheRecordsAndPhasorsWithinTheBoundsAreDecoded() throws IOException {
        Path records = folder.resolve("records");
        PathUtils.copyDirectory(EXAMPLES.resolve("records"), records);
        // Decoding this record, of 14:32, would list it as skipped.
        Files.writeString(records.resolve("highfell/20260314-143205.dat"), "x", StandardOpenOption.TRUNCATE_EXISTING);
        run(records, "--from", "2026-03-14 15:20", "--to", "2026-03-14T15:50:00");
        assertEquals(List.of("RIVERTON-HARBOUR", "STONEBRIDGE-HARBOUR"), result().getEvents().stream().map(FaultEvent::getLineId).toList());
        assertEquals(List.of(), result().getSkipped());
    }

    @Test
    void aDateBoundsTheRunAtItsEnd() {
        run(EXAMPLES.resolve("records"), "--from", "2026-03-14T16:30", "--to", "2026-03-14");
        assertEquals(1, result().getIncidents().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', value = {"yesterday;2026-03-14;is neither a date", "2026-03-14T09:30Z;2026-03-15;without a zone",
        "2026-03-15;2026-03-14;is not before --to"})
    void wrongBoundsAreRefused(String from, String to, String message) {
        Itools refused = run(EXAMPLES.resolve("records"), "--from", from, "--to", to);
        assertEquals(3, refused.status());
        assertTrue(refused.err().contains(message), refused.err());
    }
}
