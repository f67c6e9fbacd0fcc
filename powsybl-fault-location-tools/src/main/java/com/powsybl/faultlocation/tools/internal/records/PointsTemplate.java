package com.powsybl.faultlocation.tools.internal.records;

import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.tools.internal.CsvTableWriter;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A table of measurement points with a row for each feeder of each recorder. The user adds the line and the side. */
final class PointsTemplate {

    private static final List<String> COLUMNS = List.of("line_id", "side", "station_name", "device_id", "file_pattern",
            "va", "vb", "vc", "ia", "ib", "ic", "note");
    private static final Pattern ARCHIVE = Pattern.compile("(?i)[^/]*\\.zi[pc]/.*");
    private static final Pattern GLOB_OPERATOR = Pattern.compile("[*?\\[{]");

    private PointsTemplate() {
    }

    static void write(List<RecordSummary> records, Writer writer) throws IOException {
        Set<List<String>> rows = new LinkedHashSet<>();
        for (RecordSummary summary : records) {
            for (ChannelNames feeder : summary.feeders().isEmpty() ? List.of(ChannelNames.NONE) : summary.feeders()) {
                List<String> row = new ArrayList<>(List.of("", "", summary.stationName(), summary.deviceId(), pattern(summary)));
                row.addAll(feeder.voltages());
                row.addAll(feeder.currents());
                row.add(note(summary, feeder));
                rows.add(row);
            }
        }
        CsvTableWriter csv = new CsvTableWriter(writer);
        csv.row(COLUMNS);
        for (List<String> row : rows) {
            csv.row(row);
        }
    }

    /** A recorder that does not give both its station and its identifier is told by its folder as well. */
    private static String pattern(RecordSummary summary) {
        if (!summary.stationName().isEmpty() && !summary.deviceId().isEmpty()) {
            return "";
        }
        String file = summary.file();
        Matcher archive = ARCHIVE.matcher(file);
        boolean archived = archive.find();
        String folder = file.substring(0, archived ? archive.start() : file.lastIndexOf('/') + 1);
        return GLOB_OPERATOR.matcher(folder).replaceAll("[$0]") + (archived ? "*/**" : "*");
    }

    private static String note(RecordSummary summary, ChannelNames feeder) {
        if (summary.feeders().isEmpty()) {
            return "No three phase currents are recognized: name the channels.";
        }
        boolean open = feeder.voltages().get(0).isEmpty() && !summary.voltages().isEmpty();
        return open ? "Choose the voltages: " + InventoryTables.all(summary.voltages()) : "";
    }
}
