package com.powsybl.faultlocation.iidm.internal.table;

import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.internal.format.TimeZones;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.TwoSides;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The table of measurement points. */
final class PointTable {

    private static final String STATION = "station_name";
    private static final String DEVICE = "device_id";
    private static final String PATTERN = "file_pattern";

    private static final String SIDE = "side";
    private static final String ZONE = "time_zone";

    static final Layout LAYOUT = new Layout(List.of(Column.LINE_ID, Column.text(SIDE)),
            List.of(Column.text(STATION, "station"), Column.text(DEVICE, "device"), Column.text(PATTERN),
                    Column.text("va", "ua"), Column.text("vb", "ub"), Column.text("vc", "uc"),
                    Column.text("ia"), Column.text("ib"), Column.text("ic"), Column.text(ZONE, "zone", "tz")));

    private PointTable() {
    }

    static void load(Table table, LoadedRows loaded) {
        Map<Identifiable<?>, Set<MeasurementPoint>> points = new LinkedHashMap<>();
        if (!table.rows().isEmpty() && table.rows().stream().noneMatch(PointTable::isFilledIn)) {
            table.report(table.rows().get(0).number(), "neither this row nor any other has its line_id and side filled in");
        }
        table.forEachRow(PointTable::isFilledIn, (row, line) -> {
            MeasurementPoint.Builder draft = MeasurementPoint.builder().setSide(row.side())
                    .setStationName(row.text(STATION)).setDeviceId(row.text(DEVICE)).setFilePattern(row.text(PATTERN))
                    .setVoltageChannels(List.of(row.text("va"), row.text("vb"), row.text("vc")))
                    .setCurrentChannels(List.of(row.text("ia"), row.text("ib"), row.text("ic")));
            zone(row).ifPresent(draft::setTimeZone);
            MeasurementPoint point = draft.build();
            checkChannelsDiffer(row);
            Set<MeasurementPoint> ofLine = points.computeIfAbsent(line, key -> new LinkedHashSet<>());
            if (ofLine.contains(point.toBuilder().setSide(row.side() == TwoSides.ONE ? TwoSides.TWO : TwoSides.ONE).build())) {
                throw new BadRowException("an earlier row gives the same recorder and channels for the other side of this line");
            }
            ofLine.add(point);
        });
        points.forEach((line, ofLine) -> loaded.setPoints(table, line, ofLine));
    }

    /** A mistyped zone is reported, and does not cost the recorder its records. */
    private static Optional<ZoneId> zone(Row row) {
        try {
            return Optional.of(row.text(ZONE)).filter(text -> !text.isEmpty()).map(TimeZones::parse);
        } catch (IllegalArgumentException e) {
            row.remark(ZONE + " " + Row.quoted(row.text(ZONE)) + " is not " + TimeZones.EXPECTED + ". The row is used without it");
            return Optional.empty();
        }
    }

    /** A proposed table has a row for each feeder, and leaves the line and the side empty where they are not sure. */
    private static boolean isFilledIn(Row row) {
        return !row.text(Layout.LINE_ID).isEmpty() || !row.text(SIDE).isEmpty();
    }

    private static void checkChannelsDiffer(Row row) {
        Map<String, String> columnOfChannel = new HashMap<>();
        for (String column : List.of("va", "vb", "vc", "ia", "ib", "ic")) {
            String earlier = row.text(column).isEmpty() ? null : columnOfChannel.put(row.text(column), column);
            if (earlier != null) {
                throw new BadRowException(earlier + " and " + column + " both name the channel " + Row.quoted(row.text(column)));
            }
        }
    }
}
