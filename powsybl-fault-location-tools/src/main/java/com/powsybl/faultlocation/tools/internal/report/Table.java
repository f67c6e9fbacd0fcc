package com.powsybl.faultlocation.tools.internal.report;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A table of plain text.
 *
 * @param columns the headings
 * @param rows each with a cell for every column, or with fewer if its last cell spans the rest
 */
record Table(List<Column> columns, List<List<Cell>> rows) {

    /** A heading, and the class of its cells. */
    record Column(String title, String style) {

        static Column text(String title) {
            return new Column(title, "text");
        }

        static Column number(String title) {
            return new Column(title, "number");
        }
    }

    /**
     * One cell.
     *
     * @param text what it shows
     * @param key what it sorts by, or null to sort by its text
     * @param style its class, or null for its column's
     */
    record Cell(String text, String key, String style) {

        static Cell of(String text) {
            return new Cell(text, null, null);
        }

        static Cell sorted(String text, OptionalDouble key) {
            return new Cell(text, key.isPresent() ? Float.toString((float) key.getAsDouble()) : null, null);
        }

        static Cell styled(String text, String style) {
            return new Cell(text, null, style);
        }

        String styleIn(Column column) {
            return style == null ? column.style : style;
        }
    }
}
