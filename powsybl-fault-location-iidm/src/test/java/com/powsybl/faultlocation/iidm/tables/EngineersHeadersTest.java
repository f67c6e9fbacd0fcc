package com.powsybl.faultlocation.iidm.tables;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.iidm.tables.TableFixture.Kind;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Titles with units and the field's own symbols give the same values as the tables' own titles. */
class EngineersHeadersTest {

    private static final double ROUNDING = 1e-5;

    private TableFixture fixture;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        fixture = new TableFixture(folder);
    }

    /** Each is a line of 160.9344 km, which is 100 miles, with 8 + j64 ohms and 500 µS, and 30 + j200 ohms and 300 µS in the zero sequence. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Line,Length (km),R (ohm),X (ohm),B (S),R0 [Ω],X0 [Ω],B0 [S]                    | 160.9344,8,64,0.0005,30,200,0.0003
        Line ID,Length [m],R1,X1,B1 (µS),R₀ (Ω),X₀ (Ω),B₀ (μS)                         | 160934.4,8,64,500,30,200,300
        line,length_mi,r1_ohm,x1_ohm,b1_ms,r0_ohm,x0_ohm,b0_us                         | 100,8,64,0.5,30,200,300
        Line,Miles,R1 (Ω/mi),X1 (ohm/mile),B1 (µS/mi),R0 per mile,X0 in ohms,B0 (nS/mi) | 100,0.08,0.64,5,0.3,200,3000
        Line,L (km),R' (Ω/km),X' (mΩ/km),B' (uS/km),r0_ohm_per_km,X0/km,B0 | 160.9344,0.04970970,397.67756,3.106856,0.18641136,1.2427424,3e-4
        Line,km,Z1 (Ω),Z1 angle (°),B,Z0 (Ω),∠Z0 (rad),B0                  | 160.9344,64.498062,82.874984,5e-4,202.23748,1.42190638,3e-4
        Line,km,R1,X1,B1,k0,k0 angle (°),B0                                | 160.9344,8,64,5e-4,0.7120003,-2.0638197,3e-4
        """)
    void lineDataAreTheSameInEveryUnit(String header, String cells) {
        SectionData section = section(header, cells);
        assertEquals(List.of(), fixture.reasons());
        double[] expected = {160.9344, 8, 64, 5e-4, 30, 200, 3e-4};
        List<OptionalDouble> read = List.of(section.getLengthKm(), section.getR(), section.getX(), section.getB(), section.getR0(), section.getX0(),
                section.getB0());
        for (int i = 0; i < expected.length; i++) {
            assertEquals(1, read.get(i).orElseThrow() / expected[i], ROUNDING, "value " + i);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        line_id,length_km,X (pu)             | 100,0.1    | 'X (pu)' is unknown, and was not read
        line_id,length_km,X (%)              | 100,10     | 'X (%)' is unknown, and was not read
        line_id,length_km,b1,b2              | 100,1e-4,  | 'b1' was not read, because beside a b2 it may be one side's half
        line_id,length_km,k0                 | 100,0.7    | k0 was not read, because it has no angle
        line_id,Length (mi),length_km        | 62,100     | 'Length (mi)' was not read, because the column 'length_km' gives length_km too
        """)
    void whatHasNoSureMeaningIsNotReadAndCostsNothingElse(String header, String cells, String remark) {
        assertEquals(SectionData.builder().setLengthKm(100).build(), section(header, cells));
        assertEquals(1, fixture.reasons().size(), fixture.reasons().toString());
        assertTrue(fixture.reasons().get(0).contains(remark), fixture.reasons().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        line_id,length_km,X (Ω/km)/NORTH,,0.4                | x is given per length, so the row needs a length_km
        line_id,length_km,X (Ω/km)/NORTH,100,40              | x makes 40.0 ohms per km
        line_id,length_km,z,z_deg/NORTH,100,40,1.45          | If it is in radians
        line_id,length_km,k0,k0_deg/NORTH,100,0.7,80         | make r0 or x0 negative
        line_id,length_km,k0,k0_deg/NORTH,90,1,0/NORTH,9,,   | k0 needs the section's own r and x
        """)
    void aRowThatContradictsItsTitlesIsRefused(String table, String cause) {
        fixture.read(Kind.LINE_DATA, table.replace("/NORTH", "\nNORTH"));
        assertTrue(fixture.reasons().get(0).contains(cause), fixture.reasons().toString());
        assertEquals(List.of(), LineData.of(fixture.network.getLine("NORTH")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        V# (V),V# (°)              | I# (A),I# (deg)        | 127000,-120    | 5000,90
        U# [kV],U# angle           | I# [kA],I# angle [°]   | 127,-120       | 5,90
        V#_mag,V#_ang (rad)        | I# RMS,I# (rad)        | 127e3,-2.09439510 | 5000,1.57079633
        """)
    void phasorsAreTheSameInEveryUnit(String voltage, String current, String volts, String amperes) {
        String titles = Stream.of("A", "B", "C").map(phase -> ("," + voltage + "," + current).replace("#", phase)).collect(Collectors.joining());
        EndPhasors end = phasors("Line,Side,State" + titles + "\nNORTH,1,fault" + ("," + volts + "," + amperes).repeat(3)).get(0);
        assertEquals(List.of(), fixture.reasons());
        assertEquals(-63_500, end.getFaultVoltage().orElseThrow().b().getReal(), 0.01);
        assertEquals(5000, end.getFaultCurrent().c().getImaginary(), 0.01);
    }

    @Test
    void radiansUnderTitlesInDegreesAreCaughtButAPureZeroSequenceIsNot() {
        List<EndPhasors> ends = phasors("""
                line_id,side,state,ia,ia_deg,ib,ib_deg,ic,ic_deg
                NORTH,1,fault,5000,-1.4,400,-2.27,400,1.92
                NORTH,2,fault,300,0,300,0.4,300,-0.3
                """);
        assertEquals(List.of(TwoSides.TWO), ends.stream().map(EndPhasors::getSide).toList());
        assertTrue(fixture.reasons().get(0).startsWith("Row 2: its angles look like radians"), fixture.reasons().toString());
    }

    @Test
    void aRowOfUnitsUnderTheHeaderCounts() {
        assertEquals(SectionData.builder().setLengthKm(100).setR(3).setX(50).build(), section("line_id,length_km,R1,X1\n-,km,ohm,Ω/km", "100,3,0.5"));
        assertEquals(List.of(), fixture.reasons());
    }

    @Test
    void towersMayBeInMiles() {
        assertEquals(Map.of("NORTH", List.of(new Tower("17", 1.609344, Optional.of(new GeoPoint(48.5, -2.5))))),
                fixture.read(Kind.TOWERS, "Line,Tower No.,Distance (mi),Lat (°),Lon (°)\nNORTH,17,1,48.5,-2.5\n"));
    }

    @Test
    void aTableOfPointsWithNoRowFilledInGetsOneRemark() {
        fixture.read(Kind.MEASUREMENT_POINTS, "line_id,side,station_name\n,,Mill\n,,River\n");
        assertEquals(List.of("Row 2: neither this row nor any other has its line_id and side filled in"), fixture.reasons());
    }

    private SectionData section(String header, String cells) {
        fixture.read(Kind.LINE_DATA, header + "\nNORTH," + cells + "\n");
        return LineData.of(fixture.network.getLine("NORTH")).get(0);
    }

    private List<EndPhasors> phasors(String table) {
        return fixture.tables.readPhasors(fixture.write(table.getBytes(StandardCharsets.UTF_8)));
    }
}
