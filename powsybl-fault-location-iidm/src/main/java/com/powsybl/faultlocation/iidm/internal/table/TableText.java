package com.powsybl.faultlocation.iidm.internal.table;

import com.google.common.base.Utf8;
import com.google.common.primitives.Bytes;
import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A table's file as text. A workbook's sheet becomes the CSV that a spreadsheet would save.
 *
 * @param content the text
 * @param guessed whether its encoding is a legacy one that had to be detected
 * @param damaged whether it has bytes that are no character in its encoding
 * @param unreadSheets the other sheets of a workbook that look as much like the table as the one that was read
 */
record TableText(String content, boolean guessed, boolean damaged, List<String> unreadSheets) {

    /** A million towers with their coordinates take less. */
    private static final int MOST_MEGABYTES = 64;
    private static final byte[] ZIP_START = {'P', 'K', 3, 4};
    private static final byte[] XLS_START = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    static TableText read(Path file, Optional<Charset> encoding, Layout layout) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
        }
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw new PowsyblException("it is larger than " + MOST_MEGABYTES + " MB");
        }
        byte[] start = Arrays.copyOf(bytes, ZIP_START.length);
        if (Arrays.equals(start, ZIP_START)) {
            return ofWorkbook(Workbook.sheets(bytes, MOST_MEGABYTES << 20), layout);
        }
        if (Arrays.equals(start, XLS_START)) {
            throw new PowsyblException("it is an old .xls workbook, or has a password. Save the sheet as CSV or as .xlsx");
        }
        // The user's encoding is often meant for the records, beside tables that a newer program saved.
        boolean utf8 = Utf8.isWellFormed(bytes);
        String text = encoding.filter(legacy -> !utf8).map(TextDecoder::new).orElse(TextDecoder.DETECTING).decode(bytes);
        // In UTF-16, every other byte of the header is zero.
        boolean unicode = utf8 || Bytes.contains(bytes, (byte) 0);
        return new TableText(text, !unicode && encoding.isEmpty(), !unicode && text.indexOf(TextDecoder.UNDECODABLE) >= 0, List.of());
    }

    /** One workbook may hold all four tables, so the sheet is the first whose header has the fewest columns of another kind. */
    private static TableText ofWorkbook(List<Workbook.Sheet> sheets, Layout layout) {
        List<Workbook.Sheet> likeliest = sheets.stream()
                .collect(Collectors.groupingBy(sheet -> unknownColumns(sheet, layout), TreeMap::new, Collectors.toList()))
                .values().stream().findFirst().orElseThrow(() -> new PowsyblException("it is a workbook with no sheet"));
        return new TableText(csv(likeliest.get(0)), false, false, likeliest.stream().skip(1).map(Workbook.Sheet::name).toList());
    }

    private static long unknownColumns(Workbook.Sheet sheet, Layout layout) {
        return sheet.rows().values().stream().map(row -> List.copyOf(row.values())).filter(layout::isHeader).findFirst()
                .map(header -> header.stream().filter(title -> layout.title(title).isEmpty() && !Header.isForPeople(title)).count())
                .orElse(Long.MAX_VALUE);
    }

    /** Each row stays on the line that has its number, and has a cell for each column that is in use. */
    private static String csv(Workbook.Sheet sheet) {
        List<Integer> columns = sheet.rows().values().stream().flatMap(row -> row.keySet().stream()).distinct().sorted().toList();
        StringBuilder text = new StringBuilder();
        int lines = 0;
        for (Map.Entry<Integer, Map<Integer, String>> row : sheet.rows().entrySet()) {
            if (text.length() + (long) row.getKey() > MOST_MEGABYTES << 20) {
                throw new PowsyblException("its sheet " + Row.quoted(sheet.name()) + " is larger than " + MOST_MEGABYTES + " MB");
            }
            text.append("\n".repeat(Math.max(0, row.getKey() - lines))).append(columns.stream().map(column -> row.getValue().getOrDefault(column, ""))
                    .map(cell -> '"' + cell.replace("\"", "\"\"").replaceAll("\\R", " ") + '"').collect(Collectors.joining(",")));
            lines = row.getKey();
        }
        return text.toString();
    }
}
