package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.Limits;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Decodes ASCII samples: a row {@code number,stamp,analogs...,statuses...} for each.
 * It works on the bytes, because making a string of each field would cost several times more than all the rest.
 */
final class AsciiDecoder {

    private static final int BLOCK_BYTES = 65_536;
    private static final int LEADING_FIELDS = 2;
    /** The marks of a missing sample in the revisions of 1999 and 1991. Devices use either. */
    private static final double MISSING = 99_999;
    private static final double MISSING_1991 = 999_999;
    /** With more bad rows than one in this many, the data are not what the configuration describes. */
    private static final int ROWS_PER_BAD_ROW = 10;
    private static final int MOST_BAD_ROWS = 10_000;

    private final Configuration configuration;
    private final int[] channels;
    private final int[] status;
    private final SampleTable table;
    /** The fields before the status channels, and all of them. */
    private final int analogEnd;
    private final int declaredFields;
    /** For each field up to the last one in use, whether it is parsed; and its value in the current row. */
    private final boolean[] wanted;
    private final double[] row;

    private byte[] bytes;
    private int position;
    private long size;
    /** The fields of the first row, which all the others must have. */
    private int rowFields;
    private int rows;
    private int badRows;
    private int firstBadRow;
    private boolean lastRowBad;
    private int badValues;
    private int firstBadValueRow;

    AsciiDecoder(Configuration configuration, int[] channels, int[] status) {
        this.configuration = configuration;
        this.channels = channels;
        this.status = status;
        table = new SampleTable(channels.length, status.length);
        analogEnd = LEADING_FIELDS + configuration.analogs().size();
        declaredFields = analogEnd + configuration.statusCount();
        int last = -1;
        for (int channel : channels) {
            last = Math.max(last, channel);
        }
        for (int channel : status) {
            last = Math.max(last, configuration.analogs().size() + channel);
        }
        wanted = new boolean[LEADING_FIELDS + last + 1];
        Arrays.fill(wanted, 0, LEADING_FIELDS, true);
        for (int channel : channels) {
            wanted[LEADING_FIELDS + channel] = true;
        }
        for (int channel : status) {
            wanted[analogEnd + channel] = true;
        }
        row = new double[wanted.length];
    }

    SampleTable decode(InputStream in, long dataSize) throws IOException {
        size = dataSize;
        // One byte is kept free for a line end after the last row.
        bytes = new byte[(int) Math.min(size + 1, BLOCK_BYTES) + 1];
        int filled = 0;
        while (true) {
            filled += in.readNBytes(bytes, filled, bytes.length - 1 - filled);
            if (filled < bytes.length - 1) {
                readLastRows(filled);
                return finish();
            }
            int end = filled;
            while (end > 0 && !endsLine(bytes[end - 1])) {
                end--;
            }
            if (end == 0) {
                if (bytes.length > Limits.LINE_BYTES) {
                    throw new FormatException("data row " + (rows + 1) + ": longer than the limit of " + Limits.LINE_BYTES + " bytes");
                }
                bytes = Arrays.copyOf(bytes, 2 * bytes.length);
            }
            readRows(end);
            filled -= end;
            System.arraycopy(bytes, end, bytes, 0, filled);
        }
    }

    private void readLastRows(int filled) throws FormatException {
        bytes[filled] = '\n';
        readRows(filled + 1);
        // A file that was cut short may end in the middle of a value.
        boolean open = filled > 0 && !endsLine(bytes[filled - 1]);
        if (open && !lastRowBad && table.count > 0 && configuration.statusCount() == 0 && table.count < configuration.sampling().lastEnd()) {
            table.count--;
        }
    }

    /** Line feeds, carriage returns, and the padding of NUL and end-of-file marks. */
    private static boolean endsLine(byte b) {
        return b < ' ' && b >= 0 && b != '\t';
    }

    private void readRows(int end) throws FormatException {
        position = rows == 0 && end >= 3 && TextDecoder.hasUtf8Mark(bytes) ? 3 : 0;
        while (position < end) {
            if (bytes[position] >= 0 && bytes[position] <= ' ') {
                position++;
            } else {
                readRow();
            }
        }
    }

    private void readRow() throws FormatException {
        rows++;
        int start = position;
        int badBefore = badValues;
        int fields = readFields();
        boolean trailingComma = endsWithComma();
        if (rowFields == 0 && Double.isNaN(row[0]) && fields == declaredFields && row[1] == 0) {
            // This is the first sample and no title. Leaving it out would move all the others in time.
            row[0] = 1;
        }
        if (rowFields == 0 && !Double.isNaN(row[0])) {
            acceptFirstRow(start, trailingComma && fields != declaredFields ? fields - 1 : fields);
        }
        lastRowBad = rowFields == 0 || fields != rowFields && !(trailingComma && fields == rowFields + 1);
        if (lastRowBad) {
            badValues = badBefore;
            // A title above the first row loses nothing.
            if (rowFields > 0 && badRows++ == 0) {
                firstBadRow = rows;
            }
            if (rows - table.count > MOST_BAD_ROWS) {
                throw misfit();
            }
            return;
        }
        int at = table.count;
        if (at == table.capacity()) {
            table.resize(at + at / 2 + 16L);
        }
        table.numbers[at] = (int) row[0];
        table.stamps[at] = row[1];
        for (int c = 0; c < channels.length; c++) {
            table.values[c][at] = row[LEADING_FIELDS + channels[c]];
        }
        // Where status columns are left out or added, nothing tells which is which.
        for (int s = 0; s < status.length && rowFields == declaredFields; s++) {
            double state = row[analogEnd + status[s]];
            // A blank keeps the state of the row before.
            if (Double.isNaN(state) ? at > 0 && table.status.get(s).get(at - 1) : state != 0) {
                table.status.get(s).set(at);
            }
        }
        table.count++;
    }

    /** Moves to the end of the row, and returns its number of fields. */
    private int readFields() {
        byte[] b = bytes;
        int field = 0;
        int p = position;
        while (field < wanted.length) {
            if (wanted[field]) {
                p = readNumber(p, field);
            } else {
                p = fieldEnd(p);
            }
            field++;
            if (b[p] != ',') {
                position = p;
                return field;
            }
            p++;
        }
        for (byte c = b[p]; !endsLine(c); c = b[++p]) {
            field += c == ',' ? 1 : 0;
        }
        position = p;
        return field + 1;
    }

    private int fieldEnd(int from) {
        int p = from;
        while (bytes[p] != ',' && !endsLine(bytes[p])) {
            p++;
        }
        return p;
    }

    /** Parses a field into the row, and returns where it ends. */
    private int readNumber(int from, int field) {
        byte[] b = bytes;
        int p = from;
        while (b[p] == ' ') {
            p++;
        }
        boolean negative = b[p] == '-';
        if (negative || b[p] == '+') {
            p++;
        }
        int first = p;
        long digits = 0;
        while (b[p] >= '0' && b[p] <= '9') {
            digits = 10 * digits + b[p++] - '0';
        }
        int count = p - first;
        int decimals = 0;
        if (b[p] == '.') {
            for (p++; b[p] >= '0' && b[p] <= '9'; p++) {
                digits = 10 * digits + b[p] - '0';
                decimals++;
            }
        }
        if (count + decimals == 0 || count + decimals > Fields.EXACT_DIGITS || b[p] != ',' && !endsLine(b[p])) {
            return readUnusualNumber(from, field);
        }
        row[field] = Fields.decimal(negative ? -digits : digits, decimals);
        return p;
    }

    private int readUnusualNumber(int from, int field) {
        int end = fieldEnd(from);
        String text = new String(bytes, from, end - from, StandardCharsets.ISO_8859_1).trim();
        row[field] = Fields.parse(text);
        boolean analog = field >= LEADING_FIELDS && field < analogEnd;
        if (analog && Double.isNaN(row[field]) && !text.isEmpty() && !"NaN".equalsIgnoreCase(text) && badValues++ == 0) {
            firstBadValueRow = rows;
        }
        return end;
    }

    private boolean endsWithComma() {
        int p = position - 1;
        while (p > 0 && (bytes[p] == ' ' || bytes[p] == '\t')) {
            p--;
        }
        return bytes[p] == ',';
    }

    /** Status columns may be left out or added, but nothing may move the analog ones. */
    private void acceptFirstRow(int start, int fields) throws FormatException {
        if (fields != declaredFields) {
            Fields first = new Fields(new String(bytes, start, position - start, StandardCharsets.ISO_8859_1), rows);
            boolean onlyStatuses = fields >= analogEnd;
            for (int i = analogEnd; i < fields && fields > declaredFields; i++) {
                onlyStatuses &= first.text(i).isEmpty() || first.number(i) == 0 || first.number(i) == 1;
            }
            String counts = fields + " fields where the configuration declares " + declaredFields;
            if (!onlyStatuses) {
                throw new FormatException("data row " + rows + ": has " + counts + " (number, time stamp and channels)");
            }
            table.defects.add("The data rows have " + counts + "; the difference is taken to be in the status channels.");
        }
        rowFields = fields;
        // Each field takes at least its comma, so a header cannot claim memory that the data do not fill.
        long declared = configuration.sampling().lastEnd();
        table.resize(Math.min(declared + 1, size / Math.max(fields, (position - start) / 4) + 1) - 1);
    }

    private FormatException misfit() {
        return new FormatException(rowFields == 0 ? "the data are not ASCII rows of comma-separated numbers"
                : "data row " + firstBadRow + " and " + (badRows - 1) + " more do not have the " + rowFields + " fields of the first");
    }

    private SampleTable finish() throws FormatException {
        // A last row that is cut short shows as samples missing at the end.
        int lost = lastRowBad && rowFields > 0 ? badRows - 1 : badRows;
        if (rowFields == 0 && rows > 0 || (long) lost * ROWS_PER_BAD_ROW > table.count) {
            throw misfit();
        }
        if (rowFields != declaredFields && !hasLeadingFields()) {
            throw new FormatException("the data rows have " + rowFields + " fields where the configuration declares " + declaredFields
                    + ", and do not begin with a sample number and a time stamp");
        }
        if (lost > 0) {
            table.defects.add(lost + " data rows, the first being row " + firstBadRow + ", have the wrong number of fields and are left out.");
        }
        if ((long) badValues * ROWS_PER_BAD_ROW > table.count && Arrays.stream(table.values).anyMatch(this::isRiddled)) {
            throw new FormatException(badValues + " values, the first in data row " + firstBadValueRow + ", are not numbers");
        }
        if (badValues > 0) {
            table.defects.add(badValues + " values, the first in data row " + firstBadValueRow + ", are not numbers and count as missing.");
        }
        for (int c = 0; c < channels.length; c++) {
            markMissing(configuration.analogs().get(channels[c]).max(), table.values[c]);
        }
        return table;
    }

    /** A channel with no number is merely missing. One that lost many, such as all its negative ones, would pass for another waveform. */
    private boolean isRiddled(double[] values) {
        long missing = Arrays.stream(values, 0, table.count).filter(Double::isNaN).count();
        return missing * ROWS_PER_BAD_ROW > table.count && missing < table.count;
    }

    /** Numbers and stamps rise. An analog channel that has moved into their place falls as often. */
    private boolean hasLeadingFields() {
        long falls = 0;
        for (int i = 1; i < table.count; i++) {
            falls += table.stamps[i] < table.stamps[i - 1] || table.numbers[i] < table.numbers[i - 1] ? 1 : 0;
        }
        return falls * ROWS_PER_BAD_ROW <= table.count;
    }

    /** A mark is an ordinary value where the channel's declared range goes beyond it. */
    private static void markMissing(double max, double[] values) {
        double mark = max > MISSING ? Double.NaN : MISSING;
        double oldMark = max > MISSING_1991 ? Double.NaN : MISSING_1991;
        for (int i = 0; i < values.length; i++) {
            if (values[i] == mark || values[i] == oldMark) {
                values[i] = Double.NaN;
            }
        }
    }
}
