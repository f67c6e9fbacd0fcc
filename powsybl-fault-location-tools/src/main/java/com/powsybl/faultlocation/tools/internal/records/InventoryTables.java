package com.powsybl.faultlocation.tools.internal.records;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.tools.internal.ConsoleMessages;
import com.powsybl.faultlocation.tools.internal.ConsoleTable;
import com.powsybl.faultlocation.tools.internal.CsvTableWriter;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The list of records as a table, for the terminal and as CSV. */
final class InventoryTables {

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);
    private static final List<String> COLUMNS = List.of("file", "stationName", "deviceId", "startTime", "nominalFrequency", "sampleCount",
            "samplingRate", "duration", "pauseDuration", "analogChannels", "voltages", "currents", "defects", "skipped");

    private InventoryTables() {
    }

    static void writeCsv(Inventory inventory, Writer writer) throws IOException {
        CsvTableWriter csv = new CsvTableWriter(writer);
        csv.row(COLUMNS);
        for (RecordSummary summary : inventory.records()) {
            Timing timing = summary.timing();
            csv.row(List.of(summary.file(), summary.stationName(), summary.deviceId(),
                    summary.start().map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format), summary.frequency(), timing.sampleCount(), timing.rate(),
                    timing.duration(), timing.pauses(), summary.channels().size(), all(summary.voltages()), all(summary.currents()),
                    String.join(" ", summary.defects()), ""));
        }
        for (SkippedInput skipped : inventory.skipped()) {
            List<String> row = new ArrayList<>(Collections.nCopies(COLUMNS.size(), ""));
            row.set(0, skipped.file());
            row.set(COLUMNS.size() - 1, skipped.reason());
            csv.row(row);
        }
    }

    static void print(Inventory inventory, PointsTable points, PrintStream out) {
        if (!inventory.records().isEmpty()) {
            records(inventory.records()).print(out);
            out.println();
        }
        points.print(out);
        ConsoleMessages.print(out, "Currents that were left out:", inventory.survey().leftOut().entrySet().stream()
                .map(set -> new SkippedInput(set.getKey().recorder() + ", " + set.getKey().names().get(0), set.getValue())).toList());
        ConsoleMessages.print(out, "Defects that were worked around:", inventory.records().stream()
                .flatMap(summary -> summary.defects().stream().map(defect -> new SkippedInput(summary.file(), defect))).toList());
        ConsoleMessages.print(out, "Skipped:", inventory.skipped());
        out.println(count(inventory.records().size(), "record") + ", " + count(inventory.skipped().size(), "file") + " skipped.");
    }

    /** The file comes last, because some names are very long. */
    private static ConsoleTable records(List<RecordSummary> records) {
        ConsoleTable table = new ConsoleTable().text("Station").text("Device").text("Start").number("Seconds").number("Rate Hz")
                .number("Channels").text("File");
        for (RecordSummary summary : records) {
            Timing timing = summary.timing();
            table.row(summary.stationName(), summary.deviceId(), summary.start().map(TIME::format).orElse("unknown"),
                    String.format(Locale.ROOT, "%.3f", timing.duration()),
                    Double.isNaN(timing.rate()) ? "" : Long.toString(Math.round(timing.rate())),
                    Integer.toString(summary.channels().size()), summary.file());
        }
        return table;
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String all(List<List<String>> groups) {
        return groups.stream().map(group -> String.join(", ", group)).collect(Collectors.joining(" | "));
    }
}
