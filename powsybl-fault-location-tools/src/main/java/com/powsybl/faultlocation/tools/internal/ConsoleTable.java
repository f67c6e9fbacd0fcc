package com.powsybl.faultlocation.tools.internal;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Aligned columns of inert text. PowSyBl's ASCII table is not used: it takes three more characters for each column,
 * misaligns Chinese names and follows the locale in numbers.
 */
public final class ConsoleTable {

    private static final String GAP = "  ";

    private final List<Boolean> rightAligned = new ArrayList<>();
    private final List<String> titles = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a column that is aligned left. */
    public ConsoleTable text(String title) {
        return column(title, false);
    }

    /** Adds a column that is aligned right. */
    public ConsoleTable number(String title) {
        return column(title, true);
    }

    public ConsoleTable row(String... cells) {
        if (cells.length != titles.size()) {
            throw new IllegalArgumentException(cells.length + " cells for " + titles.size() + " columns");
        }
        rows.add(Arrays.stream(cells).map(InertText::forTerminal).toList());
        return this;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public void print(PrintStream out) {
        int[] widths = titles.stream().mapToInt(ConsoleTable::width).toArray();
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], width(row.get(i))));
        }
        StringBuilder text = new StringBuilder();
        append(text, titles, widths);
        append(text, Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths);
        rows.forEach(row -> append(text, row, widths));
        out.print(text);
    }

    private ConsoleTable column(String title, boolean right) {
        titles.add(title);
        rightAligned.add(right);
        return this;
    }

    private void append(StringBuilder text, List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(widths[i] - width(cells.get(i)));
            line.append(rightAligned.get(i) ? padding + cells.get(i) : cells.get(i) + padding).append(GAP);
        }
        text.append(line.toString().stripTrailing()).append(System.lineSeparator());
    }

    /** In a terminal's cells: East Asian characters take two, and combining marks none. */
    private static int width(String text) {
        return text.codePoints().map(c -> {
            if (Character.getType(c) == Character.NON_SPACING_MARK) {
                return 0;
            }
            boolean wide = Character.isIdeographic(c) || c >= 0x3000 && c <= 0x33FF || c >= 0xAC00 && c <= 0xD7A3 || c >= 0xFF01 && c <= 0xFF60;
            return wide ? 2 : 1;
        }).sum();
    }
}
