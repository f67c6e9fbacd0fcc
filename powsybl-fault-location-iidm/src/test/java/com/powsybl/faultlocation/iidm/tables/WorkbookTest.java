package com.powsybl.faultlocation.iidm.tables;

import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.iidm.tables.TableFixture.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Workbooks as ECMA-376 lays them out. */
class WorkbookTest {

    @TempDir
    private Path folder;

    private final List<String> sharedTexts = new ArrayList<>();

    /** From cell B3 on, with numbers as numbers, texts shared, and a time as a number of days in the second style. */
    private String sheet(String csv) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        int row = 3;
        for (String line : csv.lines().toList()) {
            xml.append("<row r='" + row + "'>");
            char column = 'B';
            for (String cell : line.split(",")) {
                xml.append("<c r='" + column++ + row + "'" + content(cell) + "</c>");
            }
            xml.append("</row>");
            row++;
        }
        return xml + "</sheetData></worksheet>";
    }

    private String content(String cell) {
        if (cell.isEmpty() || cell.startsWith("=")) {
            return cell.isEmpty() ? ">" : "><f>" + cell.substring(1) + "</f><v/>";
        }
        if ("2024-03-01T12:30:15.25".equals(cell)) {
            return " s='1'><v>45352.521009837961</v>";
        }
        if (cell.matches("[-\\d.E]+")) {
            return "><f>" + cell + "</f><v>" + cell + "</v>";
        }
        sharedTexts.add("<si><r><t>" + cell.charAt(0) + "</t></r><r><t>" + cell.substring(1) + "</t></r><rPh><t>aid</t></rPh></si>");
        return " t='s'><v>" + (sharedTexts.size() - 1) + "</v>";
    }

    private byte[] workbook(List<String> tables) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder sheets = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < tables.size(); i++) {
            parts.put("xl/worksheets/s" + i + ".xml", sheet(tables.get(i)));
            sheets.append("<sheet name='Sheet " + (i + 1) + "' r:id='r" + i + "'/>");
            links.append("<Relationship Id='r" + i + "' Target='worksheets/s" + i + ".xml'/>");
        }
        parts.put("xl/workbook.xml", "<workbook xmlns:r='urn:r'><sheets>" + sheets + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/sharedStrings.xml", "<sst>" + String.join("", sharedTexts) + "</sst>");
        parts.put("xl/styles.xml", "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 &quot;ohms&quot;'/></numFmts>"
                + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='164'/><xf numFmtId='22'/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @EnumSource
    void eachTableIsFoundAmongTheSheetsAndReadsAsItsCsv(Kind kind) throws IOException {
        TableFixture fixture = new TableFixture(folder);
        Object read = fixture.read(kind, workbook(Stream.of(Kind.TOWERS, Kind.PHASORS, Kind.LINE_DATA, Kind.MEASUREMENT_POINTS).map(Kind::frozen)
                .toList()));
        assertEquals(List.of(), fixture.reasons());
        assertEquals(new TableFixture(folder).read(kind, kind.frozen()), read);
    }

    @Test
    void whatWasNotReadIsReportedWithTheSheetsOwnRowNumber() throws IOException {
        TableFixture fixture = new TableFixture(folder);
        fixture.read(Kind.LINE_DATA, workbook(List.of("line_id,length_km\nNORTH,=A1+A2", "line_id,length_km\nSüd,50")));
        assertEquals(List.of("Row 1: the sheet 'Sheet 2' is such a table too, but only the first was read",
                "Row 4: length_km 'a formula that was never calculated' is not a number"), fixture.reasons());
    }

    @Test
    void aWorkbookThatIsCutShortIsRefusedWithTheCause() throws IOException {
        byte[] whole = workbook(List.of(Kind.TOWERS.frozen()));
        String message = assertThrows(PowsyblException.class, () -> new TableFixture(folder).read(Kind.TOWERS, Arrays.copyOf(whole, 100)))
                .getMessage();
        assertTrue(message.contains("it is a damaged workbook"), message);
    }
}
