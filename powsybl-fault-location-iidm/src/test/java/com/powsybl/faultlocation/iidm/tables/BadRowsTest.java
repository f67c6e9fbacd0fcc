package com.powsybl.faultlocation.iidm.tables;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoints;
import com.powsybl.faultlocation.iidm.internal.table.RefusedLineData;
import com.powsybl.faultlocation.iidm.tables.TableFixture.Kind;
import com.powsybl.iidm.network.Line;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class BadRowsTest {

    @TempDir
    private Path folder;
    private TableFixture fixture;
    private Line north;

    @BeforeEach
    void setUp() {
        fixture = new TableFixture(folder);
        north = fixture.network.getLine("NORTH");
        fixture.addLine("EAST");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        MEASUREMENT_POINTS | EAST,3,Mill,,,,,,,,                  | side '3' is neither 1 nor 2
        MEASUREMENT_POINTS | EAST,1,,,,,,,,,                      | needs a station name, a device id or a file pattern
        MEASUREMENT_POINTS | EAST,1,Mill,,,U,U,W,,,               | va and vb both name the channel 'U'
        MEASUREMENT_POINTS | EAST,1,"Mill,,,,,,,,                 | its quotes do not pair up
        MEASUREMENT_POINTS | EAST,1,Mill,Old,,,U1,U2,U3,I1,I2,I3  | it has 12 cells under a header of 11
        MEASUREMENT_POINTS | ,1,Mill,,,,,,,,                      | line_id is empty
        MEASUREMENT_POINTS | A,1,Mill,,,,,,,,                     | 'A' is a voltage level, not a line
        LINE_DATA | EAST,ten,,,,,,          | length_km 'ten' is not a number
        LINE_DATA | EAST,NaN,,,,,,          | length_km 'NaN' is not a number
        LINE_DATA | EAST,10d,,,,,,          | length_km '10d' is not a number
        LINE_DATA | EAST,1e999,,,,,,        | is too large
        LINE_DATA | EAST,0,,,,,,            | length must be above zero
        LINE_DATA | EAST,10,-1,,,,,         | r must be finite and not negative
        LINE_DATA | EAST,34,5,,,,,,         | '34,5' may be one number with a comma in it
        LINE_DATA | EAST,34,5               | '34,5' may be one number with a comma in it
        LINE_DATA | EAST,"1,250",,,,,,      | may have a thousands separator or a decimal mark: write 1250 or 1,2500
        LINE_DATA | EAST,"1,250.5",,,,,,    | has a thousands separator
        LINE_DATA | EAST,1 250,,,,,,        | has a thousands separator
        LINE_DATA | EAST,1'250.5,,,,,,      | has a thousands separator
        LINE_DATA | EAST,52500,,,,,,        | Give it in km
        LINE_DATA | EAST,100,0.03,0.4,,,,   | x makes 0.00400 ohms per km, which no line has
        LINE_DATA | EAST,100,,,280,,,       | b makes 2.80 siemens per km, which no line has
        PHASORS | EAST,1,,,after,,,,,,,1,0,1,0,1,0                   | state 'after' is neither pre-fault nor fault
        PHASORS | EAST,1,,,fault,127000,0,,,,,1,0,1,0,1,0            | vb is empty
        PHASORS | EAST,1,,,fault,,,,,,,-1,0,1,0,1,0                  | ia is negative
        PHASORS | EAST,1,,,fault,,,,,,,10,5000,1,0,1,0               | ia_deg is more than a turn
        PHASORS | EAST,1,,,fault,,,,,,,,,,,,                         | the currents are empty
        PHASORS | EAST,1,,01/02/2024,fault,,,,,,,1,0,1,0,1,0         | time '01/02/2024' is not a date and time
        PHASORS | EAST,1,,,fault,60,0,127,-120,127,120,1,0,1,0,1,0   | voltages reach 127 V, but its nominal voltage is 127017 V
        PHASORS | EAST,1,,,pre-fault,,,,,,,1,0,1,0,1,0               | there is no usable fault row
        PHASORS | EAST,1,,,fault,,,,,,,"5,000",0,1,0,1,0             | may have a thousands separator
        TOWERS | EAST,E1,-1,,         | is not a distance
        TOWERS | EAST,,1,,            | tower is empty
        TOWERS | EAST,E1,1,48.5,      | longitude is empty
        TOWERS | EAST,E1,1,148.5,2    | not a place on Earth
        TOWERS | EAST,E1,"1,500",,    | may have a thousands separator
        """)
    void aBadRowIsReportedAndCostsOnlyItself(Kind kind, String row, String cause) {
        Object read = fixture.read(kind, kind.frozen().replaceFirst("\n", "\n\n" + row + "\n"));
        assertEquals(List.of(fixture.file.toString()), fixture.tables.getSkipped().stream().map(SkippedInput::file).toList());
        assertReported("Row 3: ", cause);
        TableFixture clean = new TableFixture(folder);
        clean.addLine("EAST");
        assertEquals(clean.read(kind, kind.frozen()), read);
    }

    @ParameterizedTest
    @EnumSource
    void anUnknownLineNamesTheRowAndTheNearestId(Kind kind) {
        fixture.read(kind, kind.frozen().replace("Süd", "Sued"));
        assertEquals(List.of("Row 4: the network has no line 'Sued'. The nearest id is 'Süd'"), fixture.reasons());
    }

    @Test
    void aLinesNameOrItsIdWithoutLeadingZerosLeadsToItsId() {
        north.setName("Upper Mill - River");
        fixture.addLine("0071");
        fixture.addLine("72");
        fixture.read(Kind.TOWERS, "line_id,tower,km\nupper mill-river,T,1\n71,T,1\n");
        assertReported("Row 2: ", "The nearest id is 'NORTH'");
        assertReported("Row 3: ", "The nearest id is '0071'");
    }

    @Test
    void thousandsOfUnknownIdsEachGetTheirNeighbour() {
        IntStream.range(1000, 3000).forEach(i -> fixture.addLine("line-" + i + "-a"));
        fixture.read(Kind.TOWERS, IntStream.range(1000, 3000).mapToObj(i -> (i % 2 == 0 ? "line-" + i + "-b" : "lime-" + i + "-a") + ",T,1\n")
                .collect(Collectors.joining("", "line_id,tower,km\n", "")));
        List<String> reasons = fixture.reasons();
        IntStream.range(1000, 3000).forEach(i -> assertTrue(reasons.get(i - 1000).endsWith("'line-" + i + "-a'"), reasons.get(i - 1000)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        line_id;length_km/NORTH;1.250           | write 1250 or 1.2500
        line_id;length_km;r/NORTH;1.250;0,5     | write 1250 or 1.2500
        line_id;length_km;r/NORTH;1,250;0.5     | write 1250 or 1,2500
        line_id;length_km/NORTH;1.250,5         | has a thousands separator
        line_id~length_km/NORTH~1,250           | write 1250 or 1,2500
        """)
    void aNumberWithTwoReadingsIsRefused(String table, String cause) {
        fixture.read(Kind.LINE_DATA, table.replace('/', '\n').replace('~', '\t'));
        assertReported("Row 2: ", cause);
        assertEquals(List.of(), LineData.of(north));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        NORTH,90,36/NORTH,ten,4                  | 3
        NORTH,90,36/NORTH,"10,4                  | 3
        NORTH,90,36/NORTH,,4                     | 3
        NORTH,90,36/,10,4                        | 3
        NORTH,90,36/NROTH,10,4                   | 3
        NORT,10,4/NORTH,90,36                    | 2
        NORTH,90,/north,10,                      | 3
        NORTH,45,18/cable,10,4/NORTH,40,18       | 3
        NORTH,100,/NORTH,100,                    | 3
        NORTH,90,36/NORTH,9,4/NORTH,90,36/NORTH,9,4 | 5
        """)
    void aLineWithABadSectionTakesNoneAndIsRefused(String rows, int badRow) {
        fixture.read(Kind.LINE_DATA, "line_id,length_km,x\n" + rows.replace('/', '\n') + "\nEAST,70,\n");
        assertReported("Row " + badRow + ": ", "");
        assertEquals(List.of(), LineData.of(north));
        assertEquals(Optional.of("Its line data are not whole: row " + badRow + " of " + fixture.file + " cannot be used"),
                RefusedLineData.reason(north));
        assertEquals(1, LineData.of(fixture.network.getLine("EAST")).size());

        fixture.read(Kind.LINE_DATA, "line_id,length_km\nNORTH,100\n");
        assertEquals(Optional.empty(), RefusedLineData.reason(north));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        NORTH,100,/NORTH2,50,            | 1
        NORTH,100,40/NORTH2,50,20        | 1
        NORTH,50,20/NORTH,50,20          | 2
        NORTH,90,36/NORTH,10,4/,100,40   | 2
        """)
    void aWholeLineIsNotRefusedForItsNeighbours(String rows, int sections) {
        fixture.read(Kind.LINE_DATA, "line_id,length_km,x\n" + rows.replace('/', '\n'));
        assertEquals(sections, LineData.of(north).size());
        assertEquals(Optional.empty(), RefusedLineData.reason(north));
    }

    @Test
    void aMisspeltColumnIsReported() {
        fixture.read(Kind.MEASUREMENT_POINTS, "line_id,side,station_name,devise\nNORTH,1,Mill,DFR 1\n");
        assertReported("Row 1: ", "the column 'devise' is unknown, and was not read");
    }

    @Test
    void aRowThatSortingPutAboveTheHeaderIsReported() {
        fixture.read(Kind.TOWERS, "EAST,E1,1\nline_id,tower,km\nNORTH,N1,1\n");
        assertEquals(List.of("Row 1: it stands above the header, which is in row 2"), fixture.reasons());
    }

    @Test
    void rowsAreCountedThroughCellsOfSeveralLinesAndBrokenQuotes() {
        fixture.read(Kind.TOWERS, "line_id,tower,km,note\r\nNORTH,N1,1,\"a\r\nb\"\r\nNORTH,\"N2,2,\r\nNORTH,\"N3\",3,\r\nNORTH,N1,4,\r\n");
        assertEquals(List.of("Row 4: its quotes do not pair up", "Row 6: the tower 'N1' of this line is already in row 2"), fixture.reasons());
    }

    @Test
    void oneRecorderCannotBeBothEnds() {
        fixture.read(Kind.MEASUREMENT_POINTS, "line_id,side,station_name\nNORTH,1,Mill\nNORTH,1,Mill\nNORTH,2,Mill\n");
        assertReported("Row 4: ", "the other side of this line");
        assertEquals(1, MeasurementPoints.of(north).size());
    }

    @Test
    void voltagesBetweenPhasesAreRefused() {
        assertEquals(1, ((List<?>) fixture.read(Kind.PHASORS, Kind.PHASORS.frozen().replace("127000", "220000"))).size());
        assertReported("Row 3: ", "Give primary RMS volts between phase and earth");
    }

    @Test
    void theApostropheThatGuardsAFormulaIsNotPartOfTheName() {
        fixture.read(Kind.MEASUREMENT_POINTS, "line_id,side,station_name,device_id\nNORTH,1,'s-Hertogenbosch,'=E01+R1\n");
        assertEquals("'s-Hertogenbosch", MeasurementPoints.of(north).get(0).getStationName());
        assertEquals("=E01+R1", MeasurementPoints.of(north).get(0).getDeviceId());
    }

    private void assertReported(String start, String cause) {
        assertTrue(fixture.reasons().stream().anyMatch(reason -> reason.startsWith(start) && reason.contains(cause)), fixture.reasons().toString());
    }
}
