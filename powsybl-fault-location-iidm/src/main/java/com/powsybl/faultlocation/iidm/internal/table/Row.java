package com.powsybl.faultlocation.iidm.internal.table;

import com.google.common.base.CharMatcher;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.lang3.StringUtils;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** A row under its header. What cannot be read is a {@link BadRowException}. */
final class Row {

    private static final CharMatcher PADDING = CharMatcher.whitespace().or(CharMatcher.is('\uFEFF'));
    /** The apostrophe with which a CSV output keeps a spreadsheet from running the cell. */
    private static final Pattern GUARDED_FORMULA = Pattern.compile("'\\s*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20]");
    private static final Pattern WHOLE_PART = Pattern.compile("[+-]?\\d+");
    private static final Pattern FRACTION = Pattern.compile("\\d+([eE][+-]?\\d+)?");
    private static final Pattern SIDE_1 = Pattern.compile("(?i)1([.,]0+)?(e[+-]?0+)?|one");
    private static final Pattern SIDE_2 = Pattern.compile("(?i)2([.,]0+)?(e[+-]?0+)?|two");
    private static final int LONGEST_QUOTED = 80;

    private final Cells cells;
    private final Header header;
    private final Table table;

    Row(Cells cells, Header header, Table table) {
        this.cells = cells;
        this.header = header;
        this.table = table;
    }

    static String trim(String cell) {
        return PADDING.trimFrom(cell);
    }

    /** A user's text for a message. */
    static String quoted(String text) {
        return "'" + StringUtils.abbreviate(text, LONGEST_QUOTED) + "'";
    }

    int number() {
        return cells.number();
    }

    /** The cell with its padding. */
    String raw(String column) {
        Integer index = header.indexes().get(column);
        return index == null ? "" : cells.get(index);
    }

    /** The cell, or an empty string if it is empty or the table lacks the column. */
    String text(String column) {
        String text = trim(raw(column));
        return text.startsWith("'") && GUARDED_FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
    }

    /** A sentence for a message about a cell that a wrongly detected encoding could have spoiled, or an empty string. */
    String encodingHint(String column) {
        return table.isEncodingGuessed() && !CharMatcher.ascii().matchesAllOf(text(column))
                ? ". The file's encoding was guessed: if the text looks wrong, name the encoding or save the table as UTF-8" : "";
    }

    String requiredText(String column) {
        String text = text(column);
        if (text.isEmpty()) {
            throw new BadRowException(column + " is empty");
        }
        return text;
    }

    OptionalDouble decimal(String column) {
        return text(column).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(requiredDecimal(column));
    }

    /** In the column's own unit, whichever the title names. */
    double requiredDecimal(String column) {
        return table.decimals().parse(column, requiredText(column)) * header.unit(column).factor();
    }

    /** Whether the title makes the number a value per km, and not a total. */
    boolean isPerLength(String column) {
        return header.unit(column).perLength();
    }

    /** Reports something about a row that is used all the same. */
    void remark(String text) {
        table.report(number(), text);
    }

    TwoSides side() {
        String side = requiredText("side");
        if (SIDE_1.matcher(side).matches()) {
            return TwoSides.ONE;
        }
        if (SIDE_2.matcher(side).matches()) {
            return TwoSides.TWO;
        }
        throw new BadRowException("side " + quoted(side) + " is neither 1 nor 2");
    }

    /** Fails unless each cell is surely under its own column. */
    void checkShape() {
        if (number() < header.number()) {
            throw new BadRowException("it stands above the header, which is in row " + header.number());
        }
        if (cells.brokenQuotes()) {
            throw new BadRowException("its quotes do not pair up");
        }
        int count = cells.values().size();
        String counts = "it has " + count + " cells under a header of " + header.width();
        if (count != header.width() && table.separator() == ',') {
            checkNoNumberIsSplit(counts);
        }
        if (cells.values().stream().skip(header.width()).anyMatch(cell -> !trim(cell).isEmpty())) {
            throw new BadRowException(counts + ". Put quotes around a cell that contains the separator");
        }
        header.indexes().forEach((column, index) -> {
            if (Cells.lineBreaks(trim(cells.get(index))) > 0) {
                throw new BadRowException(column + " runs over several lines. A quote may be missing");
            }
            if (table.hasUndecodableBytes() && cells.get(index).indexOf(TextDecoder.UNDECODABLE) >= 0) {
                throw new BadRowException(column + " " + quoted(text(column)) + " has a byte that is no character in the file's encoding. "
                        + "Type the cell again, and save the table as UTF-8");
            }
        });
    }

    private void checkNoNumberIsSplit(String counts) {
        for (String column : table.layout().numeric()) {
            Integer index = header.indexes().get(column);
            if (index != null
                    && WHOLE_PART.matcher(trim(cells.get(index))).matches() && FRACTION.matcher(cells.get(index + 1).stripTrailing()).matches()) {
                throw new BadRowException(counts + ", so " + quoted(cells.get(index) + "," + cells.get(index + 1))
                        + " may be one number with a comma in it. Use a decimal point, and give the row a cell for each column");
            }
        }
    }
}
