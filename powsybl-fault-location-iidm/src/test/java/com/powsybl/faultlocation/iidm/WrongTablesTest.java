package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestRecording;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Measurement points that contradict the records, with a simulated fault on L1, which runs from substation SA to SB. */
class WrongTablesTest {

    private static final double PLACE = 0.2;
    private static final TestLine LINE = new TestLine("L1", 400, 50,
            List.of(new TestLine.Section(100, new TestLine.PerKm(0.03, 0.3, 12.7, 0.2, 1, 8))), 0);

    private final Network network = Grids.chain();
    private final List<RecordEntry> records = new ArrayList<>();

    private void record(String station, TwoSides side) {
        records.add(new ListedRecord("side" + side.getNum(), station, "DFR",
                TestRecording.of(TestFault.on(LINE).type(FaultType.BC).at(PLACE).resistance(2).record(side, new TestRecorder().noise(5e-4)))));
    }

    /** Each station is followed by its side's number. */
    private void list(String lineId, Object... stationsAndSides) {
        MeasurementPointsAdder<?> points = MeasurementPointsAdder.on(network.getLine(lineId));
        for (int k = 0; k < stationsAndSides.length; k += 2) {
            points.withPoint(MeasurementPoint.builder().setStationName((String) stationsAndSides[k])
                    .setSide(TwoSides.values()[(int) stationsAndSides[k + 1] - 1]).build());
        }
        points.add();
    }

    private List<FaultEvent> events() {
        return FaultLocation.run(network, FaultLocationInput.builder().setRecords(skipped -> records).build()).getEvents();
    }

    private static long exchanges(FaultEvent event) {
        return event.getWarnings().stream().filter(warning -> warning.code() == WarningCode.SIDES_EXCHANGED).count();
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 0", "2, 1, 2", "2, 2, 1", "1, 1, 1"})
    void aRecordThatNamesTheOtherSidesSubstationIsTakenThere(int sideOfA, int sideOfB, int exchanged) {
        record("Poste sa 400 kV", TwoSides.ONE);
        record("SB", TwoSides.TWO);
        list("L1", "Poste sa 400 kV", sideOfA, "SB", sideOfB);

        List<FaultEvent> events = events();
        assertEquals(List.of(List.of("side1", "side2")), events.stream().map(FaultEvent::getRecords).toList());
        assertEquals(PLACE, events.get(0).getDistance().orElseThrow(), 0.005);
        assertEquals(exchanged, exchanges(events.get(0)));
    }

    @Test
    void aStationNameThatOnlyMentionsTheOtherSubstationMovesNothing() {
        record("Line to SB", TwoSides.ONE);
        list("L1", "Line to SB", 1);

        assertEquals(PLACE, events().get(0).getDistance().orElseThrow(), 0.03);
        assertEquals(0, exchanges(events().get(0)));
    }

    @ParameterizedTest
    @CsvSource({"false, UNDETERMINED", "true, LOCATED"})
    void theSameCurrentsLocateAFaultOnlyOnTheLineWhoseOtherEndConfirmsIt(boolean farEnd, EventStatus status) {
        Grids.line(network, "P", "A", "C");
        record("SA", TwoSides.ONE);
        if (farEnd) {
            record("SB", TwoSides.TWO);
        }
        list("L1", "SA", 1, "SB", 2);
        list("P", "SA", 1);

        List<FaultEvent> events = events();
        assertEquals(List.of(status, EventStatus.UNDETERMINED), events.stream().map(FaultEvent::getStatus).toList());
        assertTrue(events.get(1).getReason().orElseThrow().startsWith("The same currents of side1 also locate this fault on L1"));
        assertTrue(events.get(1).getDistance().isEmpty());
        assertTrue(events.get(1).getFaultDuration().isPresent());
        assertTrue(events.get(1).getWarnings().stream().anyMatch(warning -> warning.code() == WarningCode.SINGLE_END), events.get(1)::toString);
    }

    @Test
    void aFaultThatIsWithdrawnKeepsItsClockOffsetAndMeasuresNoLine() {
        Grids.line(network, "P", "A", "B");
        record("SA", TwoSides.ONE);
        record("SB", TwoSides.TWO);
        list("L1", "SA", 1, "SB", 2);
        list("P", "SA", 1, "SB", 2);
        FaultLocationResult result = FaultLocation.run(network, FaultLocationInput.builder().setRecords(skipped -> records).build());
        assertEquals(2, result.getEvents().size());
        for (FaultEvent event : result.getEvents()) {
            assertEquals(EventStatus.UNDETERMINED, event.getStatus());
            assertTrue(event.getReason().orElseThrow().contains("tell the feeders apart"), event::toString);
            assertEquals(0, event.getClockOffset().orElseThrow(), 1e-3);
            assertEquals(Optional.empty(), event.getLineEstimate());
        }
        assertEquals(List.of(), result.getLines().stream().filter(line -> line.getStatus() == LineStatus.ESTIMATED).toList());
    }
}
