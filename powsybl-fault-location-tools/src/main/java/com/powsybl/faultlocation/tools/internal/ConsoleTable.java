package com.powsybl.faultlocation.tools.internal;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Aligned columns of inert text, which wraps to fit the console. PowSyBl's ASCII table is not used: it takes three more characters for each
 * column, misaligns Chinese names and follows the locale in numbers.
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
        int[] widths = widths(ConsoleText::width);
        narrow(widths, widths(ConsoleText::widestWord));
        narrow(widths, titles.stream().mapToInt(ConsoleText::widestWord).toArray());
        StringBuilder text = new StringBuilder();
        append(text, titles, widths);
        append(text, Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths);
        rows.forEach(row -> append(text, row, widths));
        out.print(text);
    }

    private int[] widths(ToIntFunction<String> ofCell) {
        int[] widths = titles.stream().mapToInt(ofCell).toArray();
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], ofCell.applyAsInt(row.get(i))));
        }
        return widths;
    }

    /** Takes from the widest columns of text until the table fits the console, or they are all at their least. */
    private void narrow(int[] widths, int[] least) {
        for (int excess = Arrays.stream(widths).sum() + GAP.length() * (widths.length - 1) - ConsoleText.WIDTH; excess > 0; excess--) {
            IntStream.range(0, widths.length).filter(i -> !rightAligned.get(i) && widths[i] > least[i]).boxed()
                    .max(Comparator.comparingInt(i -> widths[i])).ifPresent(widest -> widths[widest]--);
        }
    }

    private ConsoleTable column(String title, boolean right) {
        titles.add(title);
        rightAligned.add(right);
        return this;
    }

    private void append(StringBuilder text, List<String> cells, int[] widths) {
        List<List<String>> wrapped = IntStream.range(0, widths.length).mapToObj(i -> ConsoleText.wrap(cells.get(i), widths[i])).toList();
        int height = wrapped.stream().mapToInt(List::size).max().orElse(0);
        for (int at = 0; at < height; at++) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String cell = at < wrapped.get(i).size() ? wrapped.get(i).get(at) : "";
                String padding = " ".repeat(Math.max(0, widths[i] - ConsoleText.width(cell)));
                line.append(rightAligned.get(i) ? padding + cell : cell + padding).append(GAP);
            }
            text.append(line.toString().stripTrailing()).append(System.lineSeparator());
        }
    }
}
