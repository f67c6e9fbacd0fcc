package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.clock.ClockClaim;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trace;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trait;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecord;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestRecording;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Reads simulated faults as substations wire and export them. What is read must be what the forward model computed. */
class RecordPracticeTest {

    private static final TestLine LINE = TestLine.paper(100);
    private static final double NOMINAL = LINE.nominalKv() * 1e3;

    private static TestRecord record(FaultType type) {
        return TestFault.on(LINE).type(type).record(TwoSides.ONE, new TestRecorder().rate(32 * LINE.frequency()).noise(2e-4));
    }

    private static TestRecording withResidual(TestRecord record, String name, int sign) {
        return TestRecording.of(record).sum(name, sign, "IA", sign, "IB", sign, "IC").without("IB");
    }

    private static Waveforms read(TestRecording recording, String voltages, String currents) {
        return WaveformReader.read("a.cfg", recording, new ChannelNames(Channels.cells(voltages), Channels.cells(currents)), NOMINAL);
    }

    private static void assertSameValues(List<Trace> expected, List<Trace> actual) {
        for (int phase = 0; phase < 3; phase++) {
            assertArrayEquals(expected.get(phase).values(), actual.get(phase).values(), 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"IN, 1, BG", "IG, 1, CAG", "3I0, 1, AG", "IN, 1, BC", "IE, -1, CG"})
    void theThirdPhaseIsTheResidualLessTheOtherTwo(String name, int sign, FaultType type) {
        TestRecord record = record(type);
        Waveforms read = withResidual(record, name, sign).read(NOMINAL);

        assertSameValues(record.waveforms().currents(), read.currents());
        assertTrue(read.warnings().get(0).message().contains("phase B is not recorded, and is taken as " + (sign < 0 ? "-" : "") + name + "-IA-IC"));
    }

    @Test
    void aTableMayComputeTheThirdPhaseButNotWithoutTheResidual() {
        TestRecord record = record(FaultType.BG);
        Waveforms read = read(withResidual(record, "IN", 1), ",,", "IA,IN-IA-IC,IC");

        assertSameValues(record.waveforms().currents(), read.currents());
        assertEquals(List.of(), read.warnings());
        assertTrue(assertThrows(RecordException.class, () -> read(withResidual(record, "IN", 1), ",,", "IA,-IA-IC,IC")).getMessage()
                .contains("add up to zero"));
    }

    @ParameterizedTest
    @CsvSource({"I?1, I?2, I?1-I?2", "CT1-I?, CT2-I?, CT1-I?-CT2-I?", "I?-1, I?-2, -I?-2 + i?-1", "I?1, I?2, I?1 \u2212 I?2"})
    void channelsAreSubtractedEvenIfTheirNamesHoldAMinus(String first, String second, String difference) {
        TestRecord record = record(FaultType.CA);
        TestRecording recording = TestRecording.of(record);
        List<String> cells = new ArrayList<>();
        for (String phase : List.of("A", "B", "C")) {
            recording.sum(first.replace("?", phase), 0.7, "I" + phase).sum(second.replace("?", phase), -0.3, "I" + phase).without("I" + phase);
            cells.add(difference.replace("?", phase));
        }

        assertSameValues(record.waveforms().currents(), read(recording, ",,", String.join(",", cells)).currents());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {",, | ''", "VAB,VBC,VCA | ''", "VBC,VCA,VAB | ''", ",, | VCA", "VAB,VCA, | VBC"})
    void voltagesBetweenPhasesAndTheResidualGiveThoseToEarth(String named, String absent) {
        TestRecord record = record(FaultType.BG);
        Waveforms read = read(TestRecording.of(record).sum("3V0", 1, "VA", 1, "VB", 1, "VC").betweenPhases().without(absent), named, ",,");

        assertSameValues(record.waveforms().voltages(), read.voltages());
        assertEquals(Set.of(), read.traits());
    }

    @Test
    void aVoltageBetweenPhasesMayBeNamedTheOtherWayRound() {
        TestRecord record = record(FaultType.AG);
        Waveforms read = TestRecording.of(record).sum("VN", 1, "VA", 1, "VB", 1, "VC").betweenPhases().sum("VAC", -1, "VCA").without("VCA")
                .read(NOMINAL);

        assertSameValues(record.waveforms().voltages(), read.voltages());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutALiveResidualTheZeroSequenceVoltageIsUnknown(boolean unwiredInput) {
        TestRecord record = record(FaultType.AG);
        TestRecording recording = TestRecording.of(record).sum("VN", 0, "VA").betweenPhases();
        Waveforms read = (unwiredInput ? recording : recording.without("VN")).read(NOMINAL);

        List<Trace> truth = record.waveforms().voltages();
        double[] lessZeroSequence = IntStream.range(0, read.times().length)
                .mapToDouble(i -> truth.get(0).values()[i] - truth.stream().mapToDouble(phase -> phase.values()[i]).sum() / 3).toArray();
        assertArrayEquals(lessZeroSequence, read.voltages().get(0).values(), 1e-6);
        assertEquals(Set.of(Trait.NO_ZERO_SEQUENCE_VOLTAGE), read.traits());
    }

    @Test
    void rmsValuesAreNotWaveformsHoweverFastTheyAreSampled() {
        TestRecording rms = TestRecording.of(record(FaultType.AG)).rms();

        assertTrue(assertThrows(RecordException.class, () -> rms.read(NOMINAL)).getMessage().startsWith("a.cfg: it holds RMS values"));
        assertThrows(RecordException.class, () -> rms.without("VA", "VB", "VC").read(NOMINAL));
    }

    @Test
    void filteredRecordsAreToldFromRawOnes() {
        Random random = new Random(13);
        for (int draw = 0; draw < 30; draw++) {
            TestRecord record = TestFault.on(LINE).type(FaultType.values()[random.nextInt(FaultType.values().length)]).at(random.nextDouble())
                    .resistance(20 * random.nextDouble()).inceptionAngle(360 * random.nextDouble())
                    .record(TwoSides.ONE, new TestRecorder().rate(32 * LINE.frequency()).noise(2e-4).seed(draw));

            assertEquals(Set.of(), TestRecording.of(record).read(NOMINAL).traits(), "draw " + draw);
            assertEquals(Set.of(Trait.FILTERED), TestRecording.of(record).filtered(4 << draw % 4).read(NOMINAL).traits(), "draw " + draw);
        }
    }

    @Test
    void aReportWhosePeaksAreRmsValuesGetsItsScaleBack() {
        TestRecord record = record(FaultType.AG);
        Waveforms plain = TestRecording.of(record).filtered(4).read(NOMINAL);
        Waveforms scaled = TestRecording.of(record).filtered(4).scale("", Math.sqrt(0.5)).read(NOMINAL);

        assertSameValues(plain.voltages(), scaled.voltages());
        assertSameValues(plain.currents(), scaled.currents());
        assertEquals(Math.sqrt(2), scaled.corrections().currentFactor());
    }

    @ParameterizedTest
    @ValueSource(doubles = {2000, 400})
    void secondaryAmperesWithoutARatioAreRecognized(double ratio) {
        Waveforms read = TestRecording.of(record(FaultType.AG)).scale("I", 1 / ratio).read(NOMINAL);

        assertEquals(Set.of(Trait.SECONDARY_CURRENTS), read.traits());
        assertEquals(WarningCode.WRONG_RATIO, read.warnings().get(0).code());
    }

    @Test
    void theFewAmperesOfAWeakInfeedArePrimaryOnes() {
        TestRecord weak = TestFault.on(LINE).sources(300, 1).loadAngle(0).record(TwoSides.ONE, new TestRecorder().noise(5e-4));

        assertEquals(Set.of(), TestRecording.of(weak).read(NOMINAL).traits());
    }

    @Test
    void aBusbarsRecordHasVoltagesOnly() {
        TestRecord record = record(FaultType.AG);
        Waveforms read = TestRecording.of(record).without("IA", "IB", "IC").read(NOMINAL);

        assertSameValues(record.waveforms().voltages(), read.voltages());
        assertEquals(List.of(), read.currents());
        assertThrows(RecordException.class, () -> TestRecording.of(record).without("IA", "IB").read(NOMINAL));
    }

    @Test
    void timesFromTwoZonesAgreeWhileEachKeepsItsOwnClock() {
        TestRecord record = record(FaultType.AG);
        Waveforms east = TestRecording.of(record).zone(ZoneOffset.of("+05:30")).read(NOMINAL);
        Waveforms west = TestRecording.of(record).zone(ZoneOffset.of("-04:00")).read(NOMINAL);

        assertEquals(east.start().orElseThrow(), west.start().orElseThrow().plusSeconds(east.clock().zoneAheadOf(west.clock())));
        assertEquals(0, east.clock().zoneAheadOf(ClockClaim.NONE));
        assertEquals(Duration.parse("PT9H30M"), Duration.between(west.start().orElseThrow(), east.start().orElseThrow()));
    }
}
