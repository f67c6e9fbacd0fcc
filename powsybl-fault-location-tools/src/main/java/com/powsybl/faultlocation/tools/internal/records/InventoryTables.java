package com.powsybl.faultlocation.tools.internal.records;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.tools.internal.ConsoleTable;
import com.powsybl.faultlocation.tools.internal.CsvTableWriter;
import com.powsybl.faultlocation.tools.internal.InertText;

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
    private static final List<String> COLUMNS = List.of("file", "station_name", "device_id", "start_time", "nominal_frequency", "sample_count",
            "sampling_rate", "duration", "pause_duration", "analog_channels", "voltages", "currents", "defects", "skipped");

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

    static void print(Inventory inventory, PrintStream out) {
        ConsoleTable table = new ConsoleTable().text("File").text("Station").text("Device").text("Start").number("Seconds").number("Rate Hz")
                .number("Channels").text("Voltages").text("Currents");
        List<String> defects = new ArrayList<>();
        for (RecordSummary summary : inventory.records()) {
            Timing timing = summary.timing();
            table.row(summary.file(), summary.stationName(), summary.deviceId(), summary.start().map(TIME::format).orElse("unknown"),
                    String.format(Locale.ROOT, "%.3f", timing.duration()),
                    Double.isNaN(timing.rate()) ? "" : Long.toString(Math.round(timing.rate())),
                    Integer.toString(summary.channels().size()), brief(summary.voltages()), brief(summary.currents()));
            summary.defects().forEach(defect -> defects.add(summary.file() + ": " + defect));
        }
        if (!inventory.records().isEmpty()) {
            table.print(out);
            out.println();
        }
        section("Defects that were worked around:", defects, out);
        section("Skipped:", inventory.skipped().stream().map(skipped -> skipped.file() + ": " + skipped.reason()).toList(), out);
        out.println(count(inventory.records().size(), "record") + ", " + count(inventory.skipped().size(), "file") + " skipped.");
        if (inventory.records().stream().anyMatch(summary -> summary.feeders().size() > 1 || summary.voltages().size() > 1)) {
            out.println("Where a record has several sets, --output-measurement-points writes their channels for you to choose from.");
        }
    }

    private static void section(String title, List<String> lines, PrintStream out) {
        if (!lines.isEmpty()) {
            out.println(title);
            lines.forEach(line -> out.println("  " + InertText.forTerminal(line)));
            out.println();
        }
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String brief(List<List<String>> groups) {
        return groups.isEmpty() ? "none" : groups.size() == 1 ? all(groups) : groups.size() + " sets";
    }

    static String all(List<List<String>> groups) {
        return groups.stream().map(group -> String.join(", ", group)).collect(Collectors.joining(" | "));
    }
}
