package com.powsybl.faultlocation.comtrade;

/** The comma-separated fields of one line of a configuration, trimmed. Empty fields at the end are dropped. */
final class Fields {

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
