package com.powsybl.faultlocation.iidm.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import org.apache.commons.io.input.CharSequenceReader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A row as the file has it.
 *
 * @param number the line of the file on which it starts, from 1
 * @param values its cells
 * @param brokenQuotes whether its quotes do not pair up, so that the cells are only a guess
 */
record Cells(int number, List<String> values, boolean brokenQuotes) {

    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    /** Every row of the text. One with broken quotes ends with its line, and does not swallow the next rows. */
    static List<Cells> split(String text, char separator) throws IOException {
        int[] starts = lineStarts(text);
        List<Cells> rows = new ArrayList<>();
        CsvReader.CsvReaderBuilder format = CsvReader.builder().fieldSeparator(separator).skipEmptyLines(false).allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE).missingFieldStrategy(FieldMismatchStrategy.IGNORE);
        int linesRead = 0;
        while (linesRead < starts.length - 1) {
            try (CsvReader<CsvRecord> reader = format.ofCsvRecord(new CharSequenceReader(text, starts[linesRead]))) {
                for (CsvRecord row : reader) {
                    rows.add(new Cells(linesRead + 1, row.getFields(), false));
                    linesRead += 1 + row.getFields().stream().mapToInt(Cells::lineBreaks).sum();
                }
                break;
            } catch (CsvParseException e) {
                rows.add(new Cells(linesRead + 1, guess(text.substring(starts[linesRead], starts[linesRead + 1]), separator), true));
                linesRead++;
            }
        }
        return rows;
    }

    /** A line's cells, if quotes meant nothing. */
    static List<String> guess(String line, char separator) {
        return List.of(line.replace("\"", "").split(Pattern.quote(String.valueOf(separator)), -1));
    }

    static int lineBreaks(String cell) {
        return cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0 ? 0 : (int) LINE_END.matcher(cell).results().count();
    }

    /** The cell as written, or an empty string if the row ends before it. */
    String get(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    private static int[] lineStarts(String text) {
        int[] starts = new int[lineBreaks(text) + 2];
        Matcher ends = LINE_END.matcher(text);
        for (int line = 1; ends.find(); line++) {
            starts[line] = ends.end();
        }
        starts[starts.length - 1] = text.length();
        return starts;
    }
}
