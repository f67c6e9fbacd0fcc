package com.powsybl.faultlocation.iidm.tables;

import com.google.common.collect.Lists;
import com.google.common.primitives.Bytes;
import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.iidm.tables.TableFixture.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Each table, saved in each way, gives what the clean one gives. */
class SpreadsheetTablesTest {

    enum Way {
        SEMICOLONS(text -> text.replace(',', ';')),
        SEMICOLONS_AND_DECIMAL_COMMAS(text -> decimalCommas(text.replace(',', ';'))),
        QUOTED_DECIMAL_COMMAS(text -> eachCell(text, cell -> '"' + decimalCommas(cell) + '"')),
        TABS(text -> text.replace(',', '\t')),
        TABS_AND_DECIMAL_COMMAS(text -> decimalCommas(text.replace(',', '\t'))),
        SEP_LINE(text -> "sep=;\n" + text.replace(',', ';')),
        SEP_LINE_WITH_A_RARE_SEPARATOR(text -> "sep=~\n" + text.replace(',', '~')),
        WINDOWS_LINE_ENDS(text -> text.replace("\n", "\r\n")),
        OLD_MAC_LINE_ENDS(text -> text.replace('\n', '\r')),
        NO_LAST_LINE_END(String::stripTrailing),
        TITLE(text -> "Grid data; as of March, checked\n\"The 12\" duct\n,,,\n" + text),
        TITLE_THAT_NAMES_A_LINE(text -> "NORTH\n" + text),
        EMPTY_ROWS(text -> "\n" + text.replace("\n", "\n\n,,,,\n  \n")),
        COMMENT_ROWS(text -> text + "#NORTH,1,2\n# checked in March\n"),
        UPPER_CASE_HEADER(text -> header(text, titles -> titles.toUpperCase(Locale.ROOT))),
        SPACED_HEADER(text -> header(text, titles -> titles.replace("_km", " (km)").replace('_', ' '))),
        REVERSED_COLUMNS(SpreadsheetTablesTest::reversed),
        PASTED_WITH_ANOTHER_ORDER(text -> text.substring(0, text.indexOf("Süd")) + reversed(text.replaceAll("NORTH.*\n", ""))),
        PADDED_CELLS(text -> eachCell(text, cell -> " " + cell + "\u00A0")),
        EMPTY_COLUMNS_AROUND(text -> eachRow(text, row -> "," + row + ",,")),
        COMMENT_COLUMN(text -> header(eachRow(text, row -> row + ",\"two\nlines, \"\"quoted\"\"\"").replaceFirst(",\"two\n.*", ""),
                titles -> titles + ",Comment")),
        TYPOGRAPHIC_MINUS(text -> text.replace(",-", ",\u2212")),
        ACCENTS_AS_TWO_CHARACTERS(text -> Normalizer.normalize(text, Normalizer.Form.NFD)),
        GERMAN_DATES(text -> text.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)[T ]", "$3.$2.$1 ")),
        UTF_8_WITH_MARK(text -> "\uFEFF" + text),
        UTF_16_AS_EXCEL_SAVES_IT(text -> "\uFEFF" + text.replace(',', '\t').replace("\n", "\r\n"), "UTF-16LE"),
        UTF_16_BIG_ENDIAN(text -> "\uFEFF" + text, "UTF-16BE"),
        UTF_16_WITHOUT_MARK(text -> text, "UTF-16LE"),
        WINDOWS_1252(text -> text, "windows-1252"),
        DOS_850(text -> text, "IBM850");

        private final UnaryOperator<String> change;
        private final Charset charset;

        Way(UnaryOperator<String> change) {
            this(change, "UTF-8");
        }

        Way(UnaryOperator<String> change, String charset) {
            this.change = change;
            this.charset = Charset.forName(charset);
        }
    }

    @TempDir
    private Path folder;

    static Stream<Arguments> everyTableInEveryWay() {
        return Arrays.stream(Kind.values()).flatMap(kind -> Arrays.stream(Way.values()).map(way -> Arguments.of(kind, way)));
    }

    static Stream<Arguments> everyTableInOtherScripts() {
        return Arrays.stream(Kind.values()).flatMap(kind -> Stream.of(Arguments.of(kind, "Северная", "windows-1251"),
                Arguments.of(kind, "Северная", "IBM866"), Arguments.of(kind, "北京线路", "GBK")));
    }

    @ParameterizedTest
    @MethodSource("everyTableInEveryWay")
    void givesTheCleanResult(Kind kind, Way way) {
        TableFixture fixture = new TableFixture(folder);
        Object read = fixture.read(kind, way.change.apply(kind.frozen()).getBytes(way.charset));
        assertEquals(List.of(), fixture.reasons());
        assertEquals(new TableFixture(folder).read(kind, kind.frozen()), read);
    }

    @ParameterizedTest
    @MethodSource("everyTableInOtherScripts")
    void detectsLegacyCodePages(Kind kind, String id, String charset) {
        assertReadsAsUtf8Does(kind, id, new TableFixture(folder), Charset.forName(charset));
    }

    @ParameterizedTest
    @EnumSource
    void takesTheGivenEncodingUnlessTheFileIsUnicode(Kind kind) {
        Charset greek = Charset.forName("windows-1253");
        for (Charset actual : List.of(greek, StandardCharsets.UTF_8)) {
            TableFixture fixture = new TableFixture(folder);
            fixture.tables = FaultLocationTables.of(fixture.network, greek);
            assertReadsAsUtf8Does(kind, "Αθήνα", fixture, actual);
        }
    }

    @ParameterizedTest
    @CsvSource({"14/03/2026 16:15:40.12, 40.12", "3/14/2026 4:15:40.12 PM, 40.12", "14.03.2026 16:15:40, 40", "2026/3/14 16:15, 00",
        "14 Mar 2026 16:15:40, 40", "14-03-2026 16:15:40, 40", "2026-03-14 16:15:40+01:00, 40"})
    void readsATimeThatHasOneMeaning(String written, String seconds) {
        TableFixture fixture = new TableFixture(folder);
        assertEquals(Optional.of(LocalDateTime.parse("2026-03-14T16:15:" + seconds)), phasorsAt(written, fixture).get(0).getTime());
    }

    @ParameterizedTest
    @CsvSource({"03/04/2026 16:15, write 2026-04-03T16:15 or 2026-03-04T16:15", "30.02.2026 16:15, is not a date", "15:40.1, is not a date",
        "14/03/26 16:15, is not a date"})
    void refusesATimeThatHasTwoMeaningsOrNone(String written, String cause) {
        TableFixture fixture = new TableFixture(folder);
        assertEquals(List.of(), phasorsAt(written, fixture));
        assertTrue(fixture.reasons().get(0).contains(cause), fixture.reasons().toString());
    }

    @Test
    void aByteOfAnotherEncodingCostsOnlyItsRow() {
        byte[] bytes = "line_id,tower,km\nNORTH,Côté é à è ù,0\nNORTH,H?he,1\n".getBytes(StandardCharsets.UTF_8);
        bytes[Bytes.indexOf(bytes, (byte) '?')] = (byte) 0xF6;
        TableFixture fixture = new TableFixture(folder);
        assertEquals(Map.of("NORTH", List.of(new Tower("Côté é à è ù", 0, Optional.empty()))), fixture.read(Kind.TOWERS, bytes));
        assertTrue(fixture.reasons().get(0).matches("Row 3: tower 'H.he' has a byte that is no character.*"), fixture.reasons().toString());
    }

    @Test
    void anIdInAnEncodingThatIsNotDetectedPointsToTheEncoding() {
        TableFixture fixture = new TableFixture(folder);
        fixture.addLine("東京線");
        fixture.read(Kind.LINE_DATA, "line_id,length_km\n東京線,10\n".getBytes(Charset.forName("Shift_JIS")));
        assertTrue(fixture.reasons().get(0).contains("encoding"), fixture.reasons().toString());
    }

    @ParameterizedTest
    @EnumSource
    void refusesAFileThatIsNoSuchTableWithTheCause(Kind kind) {
        assertRefused(kind, "", "it is empty");
        assertRefused(kind, "PK\u0003\u0004rest", "Save the sheet as CSV");
        assertRefused(kind, kind.frozen().replaceFirst(".*\n", ""), "it has no header with the columns line_id");
        assertRefused(kind, kind.frozen().replace("line_id", "lane_id"), "its header lacks line_id");
        assertRefused(kind, header(kind.frozen(), titles -> titles + ",Line ID"), "row 1: the header has the column line_id twice");
        assertRefused(kind, eachRow(kind.frozen(), row -> '"' + row + '"'), "its header is inside quotes");
    }

    @ParameterizedTest
    @EnumSource
    void aDamagedFileGivesValuesOrTheTablesOwnError(Kind kind) {
        Random random = new Random(kind.ordinal());
        byte[] symbols = "\"\",,;\n\r\t#.-e0 \u0000ÿ".getBytes(StandardCharsets.ISO_8859_1);
        TableFixture fixture = new TableFixture(folder);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = kind.frozen().getBytes(StandardCharsets.UTF_8);
            for (int change = random.nextInt(6); change >= 0; change--) {
                bytes[random.nextInt(bytes.length)] = symbols[random.nextInt(symbols.length)];
            }
            try {
                fixture.read(kind, bytes);
            } catch (PowsyblException e) {
                assertTrue(e.getMessage().startsWith("Cannot read the table " + fixture.file), e.getMessage());
            }
        }
        assertTrue(fixture.reasons().size() > 100);
        assertTrue(fixture.reasons().stream().allMatch(reason -> reason.matches("(?s)Row \\d+: \\S.*")));
    }

    private void assertReadsAsUtf8Does(Kind kind, String id, TableFixture fixture, Charset charset) {
        TableFixture clean = new TableFixture(folder);
        clean.addLine(id);
        fixture.addLine(id);
        String text = kind.frozen().replace("Süd", id);
        assertEquals(clean.read(kind, text), fixture.read(kind, text.getBytes(charset)));
        assertEquals(List.of(), fixture.reasons());
    }

    private static List<EndPhasors> phasorsAt(String time, TableFixture fixture) {
        return fixture.tables.readPhasors(fixture.write(("line_id,side,state,time,ia,ia_deg,ib,ib_deg,ic,ic_deg\nNORTH,1,fault," + time
                + ",900,0,0,0,0,0\n").getBytes(StandardCharsets.UTF_8)));
    }

    private void assertRefused(Kind kind, String text, String cause) {
        TableFixture fixture = new TableFixture(folder);
        String message = assertThrows(PowsyblException.class, () -> fixture.read(kind, text)).getMessage();
        assertTrue(message.contains(fixture.file.toString()) && message.contains(cause), message);
    }

    private static String decimalCommas(String text) {
        return text.replaceAll("(\\d)\\.(\\d)", "$1,$2");
    }

    private static String header(String text, UnaryOperator<String> change) {
        return change.apply(text.substring(0, text.indexOf('\n'))) + text.substring(text.indexOf('\n'));
    }

    private static String reversed(String text) {
        return eachRow(text, row -> String.join(",", Lists.reverse(List.of(row.split(",", -1)))));
    }

    private static String eachRow(String text, UnaryOperator<String> change) {
        return text.lines().map(change).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String eachCell(String text, UnaryOperator<String> change) {
        return eachRow(text, row -> Arrays.stream(row.split(",", -1)).map(change).collect(Collectors.joining(",")));
    }
}
