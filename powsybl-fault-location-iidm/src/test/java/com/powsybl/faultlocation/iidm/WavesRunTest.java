package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.iidm.tables.FaultLocationTables;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestWaveGrid;
import com.powsybl.faultlocation.testing.TestWaveRecord;
import com.powsybl.faultlocation.testing.TestWaveRecorder;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.serde.NetworkSerDe;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

import static com.powsybl.faultlocation.testing.TestWaveRecorder.RELAY;
import static com.powsybl.faultlocation.testing.TestWaveRecorder.VOLTAGES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Travelling-wave records from their files to the event, on line L1 of {@link Grids#chain}. */
class WavesRunTest {

    private static final LocalDateTime NOON = LocalDateTime.of(2025, 6, 1, 12, 0);
    private static final double KM = 96;
    private static final double LIGHT = 0.299792458;
    private static final TestLine LINE = TestLine.of("L1", 400, KM, new TestLine.PerKm(3 / KM, 30 / KM, 13.26, 0.22, 1.1, 8.6));
    private static final UnaryOperator<TestWaveRecord> SOUND = UnaryOperator.identity();

    @TempDir
    private Path folder;
    private final Network network = Grids.chain();
    private String lineData = "line_id,length_km\nL1,96\n";

    private static TestWaveGrid line(double share, double speed) {
        return new TestWaveGrid().overhead("1", "F", share * KM, speed).overhead("F", "2", (1 - share) * KM, speed).busbar("1", 3).busbar("2", 4);
    }

    private static TestWaveGrid faultAt(double share) {
        return line(share, 0.985).breakdown("F", 0, 300e3, 10);
    }

    private void ordinaryRecords(double share) {
        for (TwoSides side : TwoSides.values()) {
            TestFault.on(LINE).type(FaultType.AG).at(share).time(NOON).record(side, new TestRecorder().noise(0.001).instrumentErrors(1))
                    .write(folder.resolve("records/" + side.getNum() + "/fault.cfg"));
        }
    }

    private void waveRecords(TestWaveGrid grid, TestWaveRecorder recorder, UnaryOperator<TestWaveRecord> atSide2) {
        waveRecords(grid, recorder, NOON, atSide2);
    }

    private void waveRecords(TestWaveGrid grid, TestWaveRecorder recorder, LocalDateTime time, UnaryOperator<TestWaveRecord> atSide2) {
        for (String side : List.of("1", "2")) {
            TestWaveRecord waves = recorder.record(grid.waves(side, "F", 0, 1300), time, 300, side.hashCode());
            ("2".equals(side) ? atSide2.apply(waves) : waves).write(folder.resolve("records/" + side + "/waves.cfg"), "S", "D", recorder == VOLTAGES);
        }
    }

    private FaultLocationResult run(FaultLocationParameters parameters) throws IOException {
        FaultLocationTables tables = FaultLocationTables.of(network)
                .loadMeasurementPoints(Files.writeString(folder.resolve("points.csv"), "line_id,side,file_pattern\nL1,1,1/**\nL1,2,2/**\n"))
                .loadLineData(Files.writeString(folder.resolve("lines.csv"), lineData));
        return tables.addSkippedTo(FaultLocation.run(network,
                FaultLocationInput.builder().setRecords(Comtrade.folder(folder.resolve("records"))).build(), parameters));
    }

    private FaultEvent event() throws IOException {
        FaultLocationResult result = run(new FaultLocationParameters());
        assertEquals(List.of(), result.getSkipped());
        assertEquals(1, result.getEvents().size());
        return result.getEvents().get(0);
    }

    private static List<WarningCode> warnings(FaultEvent event) {
        return event.getWarnings().stream().map(FaultWarning::code).filter(code -> code != WarningCode.MISSING_LINE_DATA).toList();
    }

    private static double distanceBy(LocationMethod method, FaultEvent event) {
        return event.getMethodResults().stream().filter(result -> result.getMethod() == method).map(MethodResult::getDistance).findFirst()
                .orElseThrow().orElseThrow();
    }

    private static double widthKm(FaultEvent event) {
        return KM * (event.getDistanceHigh().orElseThrow() - event.getDistanceLow().orElseThrow());
    }

    @Test
    void waveRecordsJoinTheirFaultAndDecideItsPlace() throws IOException {
        ordinaryRecords(0.4);
        waveRecords(faultAt(0.4), VOLTAGES, SOUND);
        FaultEvent event = event();
        assertEquals(List.of("1/fault.cfg", "2/fault.cfg", "1/waves.cfg", "2/waves.cfg"), event.getRecords());
        assertEquals(Optional.of(LocationMethod.WAVE_ARRIVALS), event.getMethod());
        assertEquals(Optional.of(FaultType.AG), event.getFaultType());
        assertEquals(0.4, event.getDistance().orElseThrow(), 0.1 / KM);
        assertTrue(widthKm(event) < 1.2);
        assertEquals(0.4, distanceBy(LocationMethod.JOINT, event), 0.01);
        assertEquals(List.of(), warnings(event));
        assertEquals(List.of(event), FaultHistory.of(NetworkSerDe.copy(network).getLine("L1")));
    }

    @Test
    void wavesJoinOnlyOneOfTwoFaultsThatAreSecondsApart() throws IOException {
        ordinaryRecords(0.4);
        TestFault.on(LINE).type(FaultType.BC).at(0.8).time(NOON.plusSeconds(2)).record(TwoSides.TWO, new TestRecorder())
                .write(folder.resolve("records/2/fault.cfg"));
        waveRecords(faultAt(0.4), RELAY, SOUND);
        assertEquals(List.of(List.of("1/fault.cfg", "1/waves.cfg", "2/waves.cfg"), List.of("2/fault.cfg")),
                run(new FaultLocationParameters()).getEvents().stream().map(FaultEvent::getRecords).toList());
    }

    @Test
    void frontsAtBothInceptionsKeepRecordsTogetherWhoseSignalsDisagree() throws IOException {
        ordinaryRecords(0.4);
        TestFault.on(LINE).type(FaultType.BC).at(0.8).time(NOON).record(TwoSides.TWO, new TestRecorder())
                .write(folder.resolve("records/2/fault.cfg"));
        waveRecords(faultAt(0.4), RELAY, SOUND);
        assertEquals(4, event().getRecords().size());
        TestFault.on(LINE).at(0.6).time(NOON.plusDays(1)).record(TwoSides.ONE, new TestRecorder()).write(folder.resolve("records/1/later.cfg"));
        assertEquals(List.of(4, 1), run(new FaultLocationParameters()).getEvents().stream().map(event -> event.getRecords().size()).toList());
    }

    @Test
    void waveRecordsAQuarterOfAnHourLaterDoNotSetThePlace() throws IOException {
        ordinaryRecords(0.4);
        waveRecords(faultAt(0.41), RELAY, NOON.plusMinutes(15), SOUND);
        List<FaultEvent> events = run(new FaultLocationParameters()).getEvents();
        assertEquals(List.of(List.of("1/fault.cfg", "2/fault.cfg"), List.of("1/waves.cfg", "2/waves.cfg")),
                events.stream().map(FaultEvent::getRecords).toList());
        assertEquals(Optional.of(LocationMethod.JOINT), events.get(0).getMethod());
    }

    @Test
    void waveRecordsThatAreThreeHoursOffToTheMillisecondAreSaidToBe() throws IOException {
        ordinaryRecords(0.4);
        waveRecords(faultAt(0.4), RELAY, NOON.plusHours(3), SOUND);
        assertTrue(event().getWarnings().stream().anyMatch(warning -> warning.code() == WarningCode.WRONG_CLOCK
                && warning.message().matches("The clock of ./waves.cfg is 3 h .*ahead.*")), event()::toString);
    }

    @Test
    void oneEndsEchoesAreNoConfirmationByTheOtherEnd() throws IOException {
        ordinaryRecords(0.4);
        waveRecords(faultAt(0.4), RELAY, SOUND);
        PathUtils.deleteDirectory(folder.resolve("records/2"));
        assertEquals(Optional.of(LocationMethod.WAVE_ECHOES), event().getMethod());
        assertEquals(List.of(WarningCode.SINGLE_END), warnings(event()));
        // The same file is listed for a second line too, which has no wave recorder.
        MeasurementPointsAdder.on(Grids.line(network, "P", "A", "C"))
                .withPoint(MeasurementPoint.builder().setSide(TwoSides.ONE).setFilePattern("1/fault.cfg").build()).add();
        assertEquals(List.of(EventStatus.UNDETERMINED, EventStatus.UNDETERMINED),
                run(new FaultLocationParameters()).getEvents().stream().map(FaultEvent::getStatus).toList());
    }

    @Test
    void aMethodThatIsAskedForKeepsTheAnswer() throws IOException {
        ordinaryRecords(0.4);
        waveRecords(faultAt(0.4), RELAY, SOUND);
        FaultEvent event = run(new FaultLocationParameters().setMethod(LocationMethod.TWO_END)).getEvents().get(0);
        assertEquals(Optional.of(LocationMethod.TWO_END), event.getMethod());
        assertEquals(0.4, distanceBy(LocationMethod.WAVE_ARRIVALS, event), 0.1 / KM);
    }

    @Test
    void waveRecordsAloneMakeAnEventEvenWithoutADate() throws IOException {
        waveRecords(faultAt(0.7), RELAY, TestWaveRecord::withoutClock);
        FaultEvent event = event();
        assertEquals(Optional.of(LocationMethod.WAVE_ECHOES), event.getMethod());
        assertEquals(0.7, event.getDistance().orElseThrow(), 0.3 / KM);
        assertEquals(0.7 * KM / (0.985 * LIGHT), event.getTime().orElseThrow().getNano() / 1000.0, 1);
        assertEquals(List.of(WarningCode.WRONG_CLOCK, WarningCode.WAVES_ONLY, WarningCode.UNCERTAIN_PAIRING), warnings(event));
    }

    @Test
    void aConflictIsSaidAndTheNarrowIntervalWithheld() throws IOException {
        ordinaryRecords(0.02);
        waveRecords(faultAt(0.02), VOLTAGES, waves -> waves.withClockAheadBy(-150));
        FaultEvent event = event();
        assertEquals(Optional.of(LocationMethod.JOINT), event.getMethod());
        assertEquals(0.02, event.getDistance().orElseThrow(), 0.01);
        assertEquals(List.of(WarningCode.METHODS_DISAGREE), warnings(event));
        assertTrue(event.getWarnings().get(0).message().startsWith("The travelling waves give 24."), event.getWarnings()::toString);
    }

    @Test
    void aRecordWithNoFrontIsSaidToHaveNone() throws IOException {
        waveRecords(line(0.4, 0.985), VOLTAGES, SOUND);
        assertEquals(EventStatus.UNDETERMINED, event().getStatus());
        assertTrue(event().getReason().orElseThrow().endsWith("no wave record has a clear front"));
        ordinaryRecords(0.4);
        assertEquals(Optional.of(LocationMethod.JOINT), event().getMethod());
        assertEquals(List.of(WarningCode.NO_WAVE_FRONT), warnings(event()));
    }

    @Test
    void theTravelTimeThatAThroughFaultMeasuresNarrowsTheNextFault() throws IOException {
        waveRecords(line(0.5, 0.972).overhead("X", "1", 20).busbar("X", 1).breakdown("X", 0, 300e3, 10), RELAY, SOUND);
        FaultEvent through = event();
        assertEquals(Optional.of(TwoSides.ONE), through.getExternalSide());
        assertEquals(KM / (0.972 * LIGHT), through.getTravelTimeUs().orElseThrow(), through.getTravelTimeUsSigma().orElseThrow());

        waveRecords(line(0.1, 0.972).breakdown("F", 0, 300e3, 10), RELAY, SOUND);
        assertEquals(0.1 - 0.4 * (0.985 / 0.972 - 1), event().getDistance().orElseThrow(), 0.1 / KM);
        lineData = "line_id,length_km,Travel time (µs)\nL1,96," + through.getTravelTimeUs().getAsDouble() + "\n";
        assertEquals(0.1, event().getDistance().orElseThrow(), 0.1 / KM);
    }

    @Test
    void aRecordWithSeveralRatesTimesNoWave() throws IOException {
        waveRecords(faultAt(0.4), RELAY, SOUND);
        Path file = folder.resolve("records/2/waves.cfg");
        Files.writeString(file, Files.readString(file).replaceFirst("1\r\n([0-9.]+),(\\d+)\r\n", "2\r\n$1,1000\r\n500000,$2\r\n"));
        assertTrue(event().getWarnings().toString().contains("2/waves.cfg: Its samples are not evenly spaced"), event()::toString);
        assertEquals(Optional.of(LocationMethod.WAVE_ECHOES), event().getMethod());
    }

    @Test
    void wavesAnswerEvenIfTheFaultsPhasorsCannotBeUsed() throws IOException {
        waveRecords(faultAt(0.4), RELAY, SOUND);
        event();
        Complex huge = new Complex(1e308, 0);
        EndPhasors absurd = EndPhasors.builder().setLineId("L1").setSide(TwoSides.ONE).setTime(NOON).setFaultCurrent(new ThreePhase(huge, huge, huge))
                .build();
        FaultLocationResult result = FaultLocation.run(network, FaultLocationInput.builder().setRecords(Comtrade.folder(folder.resolve("records")))
                .setPhasors(List.of(absurd)).build(), new FaultLocationParameters());
        assertEquals(List.of(EventStatus.FAILED, EventStatus.LOCATED), result.getEvents().stream().map(FaultEvent::getStatus).toList());
    }

    @Test
    void aTravelTimeFasterThanLightAndABrokenWaveRecordAreReportedByThemselves() throws IOException {
        ordinaryRecords(0.4);
        waveRecords(faultAt(0.4), RELAY, SOUND);
        Files.write(folder.resolve("records/2/waves.dat"), new byte[0]);
        FaultLocationResult result = run(new FaultLocationParameters());
        assertEquals("2/waves.cfg", result.getSkipped().get(0).file());
        assertEquals(Optional.of(LocationMethod.WAVE_ECHOES), result.getEvents().get(0).getMethod());
        lineData = "line_id,length_km,travel_time_us\nL1,96,0.325\n";
        assertTrue(run(new FaultLocationParameters()).getSkipped().toString().contains("travel_time_us makes 0.00339 microseconds per km"));
    }
}
