package com.powsybl.faultlocation.iidm.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns of one kind of table.
 *
 * @param required those that the header must have
 * @param optional the others
 * @param numeric those that hold decimal numbers
 */
record Layout(List<String> required, List<String> optional, Set<String> numeric) {

    static final String LINE_ID = "line_id";

    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** A name without its letter case, spaces and punctuation, so that "Length (km)" is length_km. */
    static String plain(String name) {
        return DECORATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    List<String> columns() {
        return Stream.concat(required.stream(), optional.stream()).toList();
    }

    /** The column that a header's cell names. */
    Optional<String> column(String title) {
        String plain = plain(title);
        return columns().stream().filter(column -> plain(column).equals(plain)).findFirst();
    }

    boolean isHeader(List<String> cells) {
        // The first test only spares the second for nearly all rows.
        return cells.stream().anyMatch(cell -> cell.toLowerCase(Locale.ROOT).contains("line")) && missing(cells).isEmpty();
    }

    /** The required columns that these titles lack. */
    List<String> missing(List<String> titles) {
        List<String> present = titles.stream().map(Layout::plain).toList();
        return required.stream().filter(column -> !present.contains(plain(column))).toList();
    }
}
