package com.powsybl.faultlocation.tools.internal.records;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.tools.internal.ConsoleTable;
import com.powsybl.faultlocation.tools.internal.CsvTableWriter;
import com.powsybl.faultlocation.tools.internal.InertText;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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

    static void print(Inventory inventory, PrintStream out) {
        if (!inventory.records().isEmpty()) {
            records(inventory.records()).print(out);
            out.println();
            feeders(inventory.records()).print(out);
            out.println();
        }
        section("Defects that were worked around:", inventory.records().stream()
                .flatMap(summary -> summary.defects().stream().map(defect -> summary.file() + ": " + defect)).toList(), out);
        section("Skipped:", inventory.skipped().stream().map(skipped -> skipped.file() + ": " + skipped.reason()).toList(), out);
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

    /** What was recognized, once for each feeder of each recorder. */
    private static ConsoleTable feeders(List<RecordSummary> records) {
        Set<List<String>> rows = new LinkedHashSet<>();
        for (RecordSummary summary : records) {
            for (ChannelNames feeder : summary.feeders().isEmpty() ? List.of(ChannelNames.NONE) : summary.feeders()) {
                int sets = summary.voltages().size();
                String unchosen = sets == 0 ? "none" : sets == 1 ? all(summary.voltages()) : "one of " + sets + " sets";
                rows.add(List.of(summary.stationName(), summary.deviceId(), named(feeder.currents(), "none"), named(feeder.voltages(), unchosen)));
            }
        }
        ConsoleTable table = new ConsoleTable().text("Station").text("Device").text("Currents").text("Voltages");
        rows.forEach(row -> table.row(row.toArray(String[]::new)));
        return table;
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

    private static String named(List<String> names, String otherwise) {
        return names.get(0).isEmpty() ? otherwise : String.join(", ", names);
    }

    static String all(List<List<String>> groups) {
        return groups.stream().map(group -> String.join(", ", group)).collect(Collectors.joining(" | "));
    }
}
