package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.files.FormatException;

/** The comma-separated fields of one line of a configuration, trimmed. Empty fields at the end are dropped. */
final class Fields {

    /** A long holds this many digits exactly, and so does a double. */
    static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

    private final String line;
    private final int lineNumber;
    private final String[] fields;
    private final int count;

    Fields(String line, int lineNumber) {
        this.line = line;
        this.lineNumber = lineNumber;
        fields = line.split(",");
        int used = 0;
        for (int i = 0; i < fields.length; i++) {
            fields[i] = fields[i].trim().strip();
            used = fields[i].isEmpty() ? used : i + 1;
        }
        count = used;
    }

    int count() {
        return count;
    }

    /** A field, or an empty string past the last. */
    String text(int index) {
        return index < count ? fields[index] : "";
    }

    /** The fields from one up to another, as the text that they were before a comma in it split them. */
    String joined(int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i++) {
            if (!text(i).isEmpty()) {
                text.append(text.isEmpty() ? "" : ", ").append(text(i));
            }
        }
        return text.toString();
    }

    /** Whether the first commas, and not the next one, are followed by a space as in running text. */
    boolean isProse(int commas) {
        String[] raw = line.split(",");
        for (int i = 1; i <= commas; i++) {
            if (!raw[i].startsWith(" ")) {
                return false;
            }
        }
        return !raw[commas + 1].startsWith(" ");
    }

    /** A field's finite value, or NaN. */
    double number(int index) {
        return parse(text(index));
    }

    boolean isNumber(int index) {
        return !Double.isNaN(number(index));
    }

    FormatException error(String cause) {
        return new FormatException("line " + lineNumber + ": " + cause + ", in " + FormatException.quote(line.trim()));
    }

    /** A decimal number, with Fortran's D allowed for the exponent; NaN for anything else. */
    static double parse(String text) {
        // Nearly all are short and plain, and need none of the JDK's general parser.
        boolean negative = text.startsWith("-");
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && point < 0) {
                point = count;
            } else if (c >= '0' && c <= '9' && count++ < EXACT_DIGITS) {
                digits = 10 * digits + c - '0';
            } else {
                return parseUnusual(text);
            }
        }
        return count == 0 ? Double.NaN : decimal(negative ? -digits : digits, point < 0 ? 0 : count - point);
    }

    /** Correctly rounded, for up to {@link #EXACT_DIGITS} digits. */
    static double decimal(long digits, int decimals) {
        return decimals == 0 ? digits : digits / POWERS_OF_TEN[decimals];
    }

    private static double parseUnusual(String text) {
        boolean digitLast = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            digitLast = c >= '0' && c <= '9' || c == '.' && digitLast;
            if (!digitLast && "+-.eEdD".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            double value = digitLast ? Double.parseDouble(text.replace('D', 'E').replace('d', 'E')) : Double.NaN;
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
