package com.powsybl.faultlocation.iidm.tables;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.iidm.tables.TableFixture.Kind;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import static org.junit.jupiter.api.Assertions.assertEquals;

class FrozenTablesTest {

    private TableFixture fixture;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        fixture = new TableFixture(folder);
    }

    @AfterEach
    void nothingWasSkipped() {
        assertEquals(List.of(), fixture.reasons());
    }

    @Test
    void measurementPointsOpenWhole() {
        MeasurementPoint north1 = MeasurementPoint.builder().setSide(TwoSides.ONE).setStationName("Upper Mill").setDeviceId("DFR 1")
                .setVoltageChannels(List.of("VA", "VB", "VC")).setCurrentChannels(List.of("IA", "IB", "IC")).build();
        MeasurementPoint north2 = MeasurementPoint.builder().setSide(TwoSides.TWO).setFilePattern("river/*.cfg").build();
        MeasurementPoint south = MeasurementPoint.builder().setSide(TwoSides.ONE).setStationName("Lower Mill")
                .setCurrentChannels(List.of("I1", "I2", "I3")).build();
        assertEquals(List.of(List.of(north1, north2), List.of(south)), fixture.read(Kind.MEASUREMENT_POINTS, Kind.MEASUREMENT_POINTS.frozen()));
    }

    @Test
    void lineDataOpenWhole() {
        SectionData overhead = SectionData.builder().setLengthKm(90.125).setR(2.7).setX(37.5).setB(2.7e-4)
                .setR0(18).setX0(110.25).setB0(1.8e-4).build();
        SectionData cable = SectionData.builder().setLengthKm(9.875).setR(0.3).setX(2.5).setB(6e-4).build();
        assertEquals(List.of(List.of(overhead, cable), List.of(SectionData.builder().setLengthKm(52.5).build())),
                fixture.read(Kind.LINE_DATA, Kind.LINE_DATA.frozen()));
    }

    @Test
    void lineDataOfVersion11OpenWhole() {
        fixture.read(Kind.LINE_DATA, Kind.LINE_DATA.frozen("1.1"));
        List<SectionData> north = LineData.of(fixture.network.getLine("NORTH"));
        assertEquals(20, north.get(0).getR().orElseThrow(), 1e-9);
        assertEquals(60, north.get(0).getX0().orElseThrow(), 1e-9);
        assertEquals(SectionData.builder().setLengthKm(10).setR(1).setX(4).setR0(2.5).setX0(10).build(), north.get(1));
        // The network's 3 + j40 ohms, times 1 + 3 k0.
        SectionData south = LineData.of(fixture.network.getLine("Süd")).get(0);
        assertEquals(70.794, south.getR0().orElseThrow(), 1e-3);
        assertEquals(139.423, south.getX0().orElseThrow(), 1e-3);
    }

    @Test
    void circuitsTravelTimesAndProtectiveLevelsOfVersion11OpenWhole() {
        SectionData overhead = SectionData.builder().setCircuitId("Mill circuit").setLengthKm(100).setR(3).setX(40).setB(2.8e-4)
                .setTravelTimeUs(338.5).build();
        SectionData bank = SectionData.builder().setCircuitId("Mill circuit").setLengthKm(0).setX(-12).setProtectiveLevel(3500).build();
        assertEquals(List.of(List.of(overhead, bank), List.of(SectionData.builder().setCircuitId("Mill circuit").setLengthKm(52.5).build())),
                fixture.read(Kind.LINE_DATA, Kind.frozen("1.1", "line-data-circuits.csv")));
    }

    @Test
    void measurementPointsOfVersion11OpenWithoutTheRowsThatAreNotFilledIn() {
        MeasurementPoint north = MeasurementPoint.builder().setSide(TwoSides.ONE).setStationName("Upper Mill").setDeviceId("DFR 1")
                .setVoltageChannels(List.of("VA", "VB", "VC")).setCurrentChannels(List.of("IA", "IB", "IC")).build();
        assertEquals(List.of(List.of(north), List.of()), fixture.read(Kind.MEASUREMENT_POINTS, Kind.MEASUREMENT_POINTS.frozen("1.1")));
    }

    @Test
    void phasorsOpenWhole() {
        List<EndPhasors> ends = fixture.tables.readPhasors(fixture.write(Kind.PHASORS.frozen().getBytes(StandardCharsets.UTF_8)));
        assertEquals(List.of("NORTH ONE", "Süd TWO"), ends.stream().map(end -> end.getLineId() + " " + end.getSide()).toList());
        EndPhasors north = ends.get(0);
        assertEquals(Optional.of("storm"), north.getEventId());
        assertEquals(Optional.of(LocalDateTime.of(2024, 3, 1, 12, 30, 15, 250_000_000)), north.getTime());
        assertEquals(-63_500, north.getPreFaultVoltage().orElseThrow().b().getReal(), 1e-6);
        assertEquals(400, north.getPreFaultCurrent().orElseThrow().c().abs(), 1e-9);
        assertEquals(60_000.5, north.getFaultVoltage().orElseThrow().a().getImaginary(), 1e-6);
        assertEquals(-5000, north.getFaultCurrent().a().getImaginary(), 1e-6);
        assertEquals(-2500.25, ends.get(1).getFaultCurrent().a().getReal(), 1e-6);
        assertEquals(Optional.empty(), ends.get(1).getFaultVoltage());
        assertEquals(Optional.empty(), ends.get(1).getPreFaultCurrent());
    }

    @Test
    void towersOpenWholeAndInOrder() {
        assertEquals(Map.of(
                "NORTH", List.of(new Tower("N1", 0, Optional.of(new GeoPoint(48.125, -2.5))), new Tower("N2", 0.45, Optional.empty())),
                "Süd", List.of(new Tower("S1", 1.375, Optional.of(new GeoPoint(47.25, 8.0625))))), fixture.read(Kind.TOWERS, Kind.TOWERS.frozen()));
    }

    @ParameterizedTest
    @EnumSource
    void loadingTwiceDuplicatesNothing(Kind kind) {
        assertEquals(fixture.read(kind, kind.frozen()), fixture.read(kind, kind.frozen()));
    }

    @Test
    void aLaterTableReplacesOnlyTheLinesThatItNames() {
        fixture.read(Kind.LINE_DATA, Kind.LINE_DATA.frozen());
        fixture.read(Kind.LINE_DATA, "line_id,length_km\nNORTH,101\n");
        assertEquals(List.of(SectionData.builder().setLengthKm(101).build()), LineData.of(fixture.network.getLine("NORTH")));
        assertEquals(52.5, LineData.of(fixture.network.getLine("Süd")).get(0).getLengthKm().orElseThrow());
    }
}
