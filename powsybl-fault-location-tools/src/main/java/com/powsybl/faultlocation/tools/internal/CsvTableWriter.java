package com.powsybl.faultlocation.tools.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes comma-separated rows in which text stays text. PowSyBl's own CSV formatter does not quote. */
public final class CsvTableWriter {

    /** The semicolon too, because a spreadsheet in many countries splits there. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"]|^\\s|\\s$");

    private final Writer writer;

    public CsvTableWriter(Writer writer) {
        this.writer = writer;
    }

    /** Numbers are written in full, an empty optional or null as an empty cell, and anything else as inert text. */
    public void row(List<?> cells) throws IOException {
        writer.write(cells.stream().map(CsvTableWriter::cell).collect(Collectors.joining(",", "", "\n")));
    }

    private static String cell(Object value) {
        if (value instanceof Optional<?> optional) {
            return cell(optional.orElse(null));
        }
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? cell(optional.getAsDouble()) : "";
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "";
        }
        String text = value == null ? "" : InertText.forCsv(value.toString());
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
