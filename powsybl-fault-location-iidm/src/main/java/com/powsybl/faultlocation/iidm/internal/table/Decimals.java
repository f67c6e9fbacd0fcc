package com.powsybl.faultlocation.iidm.internal.table;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the numbers of one table, with a decimal point or a decimal comma. It refuses one that could mean two things. */
final class Decimals {

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    /** 1,234 is either a thousand and more, or one and a bit. */
    private static final Pattern TWO_READINGS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[+-]?\\d{1,3}([.,'\u2019\\h]\\d{2,3})+([.,]\\d*)?");
    /** Longer than any number that a program writes, and short enough for the patterns. */
    private static final int LONGEST = 64;

    private final Set<Character> marks = new HashSet<>();

    /** Learns the decimal mark from the cells that leave no doubt or, if there are none, from the separator. */
    Decimals(Stream<String> cells, char separator) {
        cells.filter(cell -> cell.length() <= LONGEST).map(Decimals::withPlainMinus)
                .filter(cell -> mark(cell) != 0 && NUMBER.matcher(cell).matches() && !TWO_READINGS.matcher(cell).matches())
                .forEach(cell -> marks.add(mark(cell)));
        if (marks.isEmpty() && (separator == ',' || separator == ';')) {
            // Spreadsheets separate by semicolons where the comma is the decimal mark.
            marks.add(separator == ';' ? ',' : '.');
        }
    }

    double parse(String column, String cell) {
        String text = withPlainMinus(cell);
        String subject = column + " " + Row.quoted(cell);
        if (text.length() > LONGEST || !NUMBER.matcher(text).matches()) {
            boolean grouped = text.length() <= LONGEST && GROUPED.matcher(text).matches();
            throw new BadRowException(subject + (grouped ? " has a thousands separator: write the number without it" : " is not a number"));
        }
        if (TWO_READINGS.matcher(text).matches() && !marks.equals(Set.of(mark(text)))) {
            throw new BadRowException(subject + " may have a thousands separator or a decimal mark: write "
                    + text.replaceAll("[.,]", "") + " or " + text + "0");
        }
        double value = Double.parseDouble(text.replace(',', '.'));
        if (!Double.isFinite(value)) {
            throw new BadRowException(subject + " is too large");
        }
        return value;
    }

    private static String withPlainMinus(String cell) {
        return cell.replace('\u2212', '-');
    }

    private static char mark(String cell) {
        if (cell.indexOf(',') >= 0) {
            return ',';
        }
        return cell.indexOf('.') >= 0 ? '.' : 0;
    }
}
