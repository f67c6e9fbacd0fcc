package com.powsybl.faultlocation.iidm.internal.table;

import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Line;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The table of line data. A line takes all of its rows or none: with a section missing, every distance would be wrong. */
final class LineDataTable {

    private static final String LENGTH = SectionRow.LENGTH;
    /** Two sources of one line's reactance agree within this share. */
    private static final double REACTANCE_TOLERANCE = 0.1;
    /** Sections that add up to the network's reactance within its rounding leave no room for another. */
    private static final double EXACT = 0.005;

    private final Table table;
    private final Map<Identifiable<?>, List<SectionData>> sections = new LinkedHashMap<>();
    private final Map<Identifiable<?>, Integer> rowCounts = new HashMap<>();
    private final Set<Row> accepted = new HashSet<>();
    private final Map<Identifiable<?>, Row> lastRows = new LinkedHashMap<>();
    private final Map<Identifiable<?>, Row> spoiledBy = new LinkedHashMap<>();

    private LineDataTable(Table table) {
        this.table = table;
        table.rows().forEach(row -> table.lines().find(row).ifPresent(line -> rowCounts.merge(line, 1, Integer::sum)));
    }

    static void load(Table table, LoadedRows loaded) {
        LineDataTable data = new LineDataTable(table);
        table.forEachRow(data::add);
        data.sections.forEach(data::checkTogether);
        data.blameBadRows();
        data.sections.keySet().removeAll(data.spoiledBy.keySet());
        data.sections.forEach((line, ofLine) -> loaded.setSections(table, line, ofLine));
        data.spoiledBy.forEach((line, row) -> loaded.refuse(table, line,
                "Its line data are not whole: row " + row.number() + " of " + table.file() + " cannot be used"));
    }

    private void add(Row row, Identifiable<?> line) {
        SectionData section = SectionRow.read(row, rowCounts.get(line) == 1 ? new NetworkLine(line).impedance() : Complex.NaN);
        sections.computeIfAbsent(line, key -> new ArrayList<>()).add(section);
        lastRows.put(line, row);
        accepted.add(row);
    }

    private void checkTogether(Identifiable<?> line, List<SectionData> ofLine) {
        int half = ofLine.size() / 2;
        if (half > 0 && ofLine.stream().anyMatch(section -> section.getLengthKm().isEmpty())) {
            refuse(line, "line " + Row.quoted(line.getId()) + " has several sections, so each needs its " + LENGTH);
        } else if (ofLine.stream().flatMap(section -> section.getCircuitId().stream()).distinct().count() > 1) {
            refuse(line, "the rows of line " + Row.quoted(line.getId()) + " differ in their " + SectionRow.CIRCUIT);
        } else if (line instanceof Line && ofLine.subList(0, half).equals(ofLine.subList(half, ofLine.size()))
                && !(Math.abs(statedShare(line) - 1) <= REACTANCE_TOLERANCE)) {
            refuse(line, "the rows of line " + Row.quoted(line.getId()) + " are there twice, which would double its length. "
                    + "Delete the copy, or join equal sections into one row");
        }
    }

    private void refuse(Identifiable<?> line, String cause) {
        table.report(lastRows.get(line).number(), cause);
        spoiledBy.put(line, lastRows.get(line));
    }

    private void blameBadRows() {
        List<Row> rows = table.rows();
        Identifiable<?> previous = null;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Optional<Identifiable<?>> named = table.lines().find(row);
            if (named.isEmpty()) {
                Identifiable<?> next = i + 1 < rows.size() ? table.lines().find(rows.get(i + 1)).orElse(null) : null;
                blameStray(row, previous, next);
            } else if (!accepted.contains(row)) {
                spoiledBy.putIfAbsent(named.get(), row);
            }
            previous = named.orElse(null);
        }
    }

    /** A row that names no line may be a section of the line above or below it, in a merged cell or under a misspelt id. */
    private void blameStray(Row row, Identifiable<?> previous, Identifiable<?> next) {
        String id = row.text(Layout.LINE_ID);
        if (row.text(LENGTH).isEmpty() && row.text("x").isEmpty()) {
            return;
        }
        for (Identifiable<?> line : new Identifiable<?>[] {previous, next}) {
            if (line != null) {
                double share = statedShare(line);
                boolean continues = id.isEmpty() && line == previous && !(Math.abs(share - 1) <= EXACT);
                boolean misspelt = Layout.plain(id).equals(Layout.plain(line.getId())) || share < 1 - EXACT && NearestId.isSlip(id, line.getId());
                if (previous == next || continues || misspelt) {
                    spoiledBy.putIfAbsent(line, row);
                }
            }
        }
    }

    /** The reactance of the line's rows as a share of the network's, or NaN if a row states none. */
    private double statedShare(Identifiable<?> line) {
        double stated = sections.getOrDefault(line, List.of()).stream().mapToDouble(section -> section.getX().orElse(Double.NaN)).sum();
        return stated / new NetworkLine(line).impedance().getImaginary();
    }
}
