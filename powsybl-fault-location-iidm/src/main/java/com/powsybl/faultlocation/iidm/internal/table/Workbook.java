package com.powsybl.faultlocation.iidm.internal.table;

import com.powsybl.commons.PowsyblException;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads the cells of an .xlsx workbook. No library is used: the small one brings an XML parser that would replace the one with which its
 * host reads and writes networks, and the other is many times the size of this plugin.
 */
final class Workbook {

    private static final String MAIN_PART = "xl/workbook.xml";
    private static final Pattern CELL_NAME = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");
    /** The numbers of the built-in formats that show a date or a time. */
    private static final Pattern DATE_FORMAT_ID = Pattern.compile("1[4-9]|2[0-2]|4[5-7]");
    /** In a format's code, what is shown as it stands or sets a colour. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");

    /**
     * One sheet.
     *
     * @param rows the cells that are not empty, by their row and their column, both from 0
     */
    record Sheet(String name, SortedMap<Integer, Map<Integer, String>> rows) {
    }

    /** Called at the start of each element. */
    private interface Visitor {
        void visit(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    private final Map<String, byte[]> parts;
    private final List<StringBuilder> sharedTexts = new ArrayList<>();
    private final List<Boolean> dateStyles = new ArrayList<>();
    private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);

    private Workbook(Map<String, byte[]> parts) {
        this.parts = parts;
    }

    /** The visible sheets. Throws a {@link PowsyblException} if the archive is no sound workbook, or unpacks to more than so many bytes. */
    static List<Sheet> sheets(byte[] archive, int mostBytes) {
        try {
            Map<String, byte[]> parts = unpack(archive, mostBytes);
            if (!parts.containsKey(MAIN_PART)) {
                throw new PowsyblException("it is an archive, or another kind of workbook than .xlsx. Save the sheet as CSV or as .xlsx");
            }
            return new Workbook(parts).sheets();
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException
                | ArithmeticException | DateTimeException e) {
            throw new PowsyblException("it is a damaged workbook. Save the sheet as CSV or as .xlsx again", e);
        }
    }

    private static Map<String, byte[]> unpack(byte[] archive, int mostBytes) throws IOException {
        Map<String, byte[]> parts = new HashMap<>();
        int room = mostBytes;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readNBytes(room + 1));
                room -= parts.get(entry.getName()).length;
                if (room < 0) {
                    throw new PowsyblException("it unpacks to more than " + (mostBytes >> 20) + " MB. Save the sheet as CSV");
                }
            }
        }
        return parts;
    }

    private List<Sheet> sheets() throws XMLStreamException {
        readSharedTexts();
        readStyles();
        Map<String, String> targets = new HashMap<>();
        walk("xl/_rels/workbook.xml.rels", (element, xml) -> targets.put(attribute(xml, "Id"), attribute(xml, "Target")));
        Map<String, String> partByName = new LinkedHashMap<>();
        walk(MAIN_PART, (element, xml) -> {
            if ("sheet".equals(element) && !attribute(xml, "state").matches("hidden|veryHidden")) {
                String target = targets.getOrDefault(attribute(xml, "id"), "");
                partByName.put(attribute(xml, "name"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
            } else if (attribute(xml, "date1904").matches("1|true")) {
                dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
            }
        });
        List<Sheet> sheets = new ArrayList<>();
        for (Map.Entry<String, String> sheet : partByName.entrySet()) {
            SheetReader reader = new SheetReader();
            walk(sheet.getValue(), reader);
            sheets.add(new Sheet(sheet.getKey(), reader.rows));
        }
        return sheets;
    }

    /** A text is made of runs, which may be followed by a reading aid that is no part of it. */
    private void readSharedTexts() throws XMLStreamException {
        walk("xl/sharedStrings.xml", (element, xml) -> {
            if ("si".equals(element)) {
                sharedTexts.add(new StringBuilder());
            } else if ("t".equals(element)) {
                sharedTexts.get(sharedTexts.size() - 1).append(xml.getElementText());
            } else if ("rPh".equals(element) && xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
                xml.getElementText();
            }
        });
    }

    /** A date is a number of days, and only its cell's format says so. */
    private void readStyles() throws XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        walk("xl/styles.xml", (element, xml) -> {
            String id = attribute(xml, "numFmtId");
            if ("numFmt".equals(element)) {
                codes.put(id, LITERAL.matcher(attribute(xml, "formatCode")).replaceAll(""));
            } else if ("cellXfs".equals(element)) {
                // The styles before these are named ones, to which no cell refers.
                dateStyles.clear();
            } else if ("xf".equals(element)) {
                dateStyles.add(DATE_FORMAT_ID.matcher(id).matches() || StringUtils.containsAny(codes.getOrDefault(id, ""), "ydhsYDHS"));
            }
        });
    }

    private final class SheetReader implements Visitor {

        private final SortedMap<Integer, Map<Integer, String>> rows = new TreeMap<>();
        private int row = -1;
        private int column;
        private String type = "";
        private boolean date;

        @Override
        public void visit(String element, XMLStreamReader xml) throws XMLStreamException {
            if ("row".equals(element)) {
                row = NumberUtils.toInt(attribute(xml, "r"), row + 2) - 1;
                column = -1;
            } else if ("c".equals(element)) {
                Matcher name = CELL_NAME.matcher(attribute(xml, "r"));
                column = name.matches() ? name.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1 : column + 1;
                type = attribute(xml, "t");
                int style = NumberUtils.toInt(attribute(xml, "s"));
                date = style < dateStyles.size() && dateStyles.get(style);
            } else if ("f".equals(element)) {
                cells().put(column, "a formula that was never calculated");
            } else if ("v".equals(element)) {
                String value = xml.getElementText();
                if (!value.isEmpty() || "str".equals(type)) {
                    cells().put(column, text(value));
                }
            } else if ("t".equals(element)) {
                cells().merge(column, xml.getElementText(), String::concat);
            }
        }

        private Map<Integer, String> cells() {
            return rows.computeIfAbsent(row, key -> new HashMap<>());
        }

        private String text(String value) {
            if ("s".equals(type)) {
                return sharedTexts.get(Integer.parseInt(value)).toString();
            }
            return date && type.matches("n?")
                    ? dayZero.plus(Duration.ofMillis(Math.round(Double.parseDouble(value) * Duration.ofDays(1).toMillis()))).toString() : value;
        }
    }

    /** Visits a part up to the end of its cells, if it has any. A part that is absent has no elements. */
    private void walk(String part, Visitor visitor) throws XMLStreamException {
        if (!parts.containsKey(part)) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(parts.get(part)));
        while (xml.hasNext() && !(xml.isEndElement() && "sheetData".equals(xml.getLocalName()))) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                visitor.visit(xml.getLocalName(), xml);
            }
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
