package com.powsybl.faultlocation.iidm.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of one kind of table. */
final class Layout {

    static final String LINE_ID = "line_id";

    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** What a header's cell says: the column, and the unit of its numbers. */
    record Title(String column, Unit unit) {
    }

    private final List<Column> required;
    private final List<Column> columns;
    private final Map<String, Title> titles = new HashMap<>();

    /** The header must have the required columns. */
    Layout(List<Column> required, List<Column> optional) {
        this.required = required;
        columns = Stream.concat(required.stream(), optional.stream()).toList();
        columns.forEach(column -> titles.put(Column.key(column.name()), new Title(column.name(), Unit.OWN)));
        columns.forEach(column -> column.titles().forEach((key, unit) -> titles.putIfAbsent(key, new Title(column.name(), unit))));
    }

    /** A name without its letter case, spaces and punctuation, so that "Length (km)" is length_km. */
    static String plain(String name) {
        return DECORATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    List<String> required() {
        return required.stream().map(Column::name).toList();
    }

    List<String> columns() {
        return columns.stream().map(Column::name).toList();
    }

    /** The columns that hold decimal numbers. */
    List<String> numeric() {
        return columns.stream().filter(Column::numeric).map(Column::name).toList();
    }

    Optional<Title> title(String cell) {
        return Optional.ofNullable(titles.get(Column.key(cell)));
    }

    boolean isHeader(List<String> cells) {
        // The first test only spares the second for nearly all rows.
        return cells.stream().anyMatch(cell -> cell.toLowerCase(Locale.ROOT).contains("line")) && missing(cells).isEmpty();
    }

    /** The required columns that these cells do not name. */
    List<String> missing(List<String> cells) {
        List<String> present = cells.stream().flatMap(cell -> title(cell).stream()).map(Title::column).toList();
        return required().stream().filter(column -> !present.contains(column)).toList();
    }
}
