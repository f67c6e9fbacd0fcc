package com.powsybl.faultlocation.tools.internal;

import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordSource;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

import static org.junit.jupiter.api.Assertions.assertEquals;

class ProgressTest {

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final PrintStream stream = new PrintStream(bytes, true, StandardCharsets.UTF_8);

    @Test
    void countsEachRecordOnceAndWipesItsLine() {
        RecordSource records = Comtrade.folder(Path.of("../examples/records"));
        String line;
        try (Progress progress = new Progress(stream, Duration.ofDays(1))) {
            List<RecordEntry> entries = progress.watch(records).list(skipped -> Assertions.fail(skipped.reason()));
            entries.get(0).open();
            entries.get(0).open();
            progress.draw();
            line = "Reading the records: 1 of " + entries.size();
        }
        assertEquals(line + "\r" + " ".repeat(line.length()) + "\r", bytes.toString(StandardCharsets.UTF_8));
    }

    @Test
    void showsNothingOnAStreamThatIsNoTerminal() {
        try (Progress progress = Progress.on(stream)) {
            progress.stage("Working");
            progress.draw();
        }
        assertEquals(0, bytes.size());
    }
}
