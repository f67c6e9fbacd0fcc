package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.testing.TestWaveGrid;
import com.powsybl.faultlocation.testing.TestWaveRecord;
import com.powsybl.faultlocation.testing.TestWaveRecorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import static com.powsybl.faultlocation.internal.wave.WaveCases.BREAKDOWN;
import static com.powsybl.faultlocation.internal.wave.WaveCases.PER_KM;
import static com.powsybl.faultlocation.internal.wave.WaveCases.VOLTS;
import static com.powsybl.faultlocation.internal.wave.WaveCases.fault;
import static com.powsybl.faultlocation.internal.wave.WaveCases.read;
import static com.powsybl.faultlocation.internal.wave.WaveCases.record;
import static com.powsybl.faultlocation.testing.TestWaveRecorder.CURRENTS_AND_VOLTAGES;
import static com.powsybl.faultlocation.testing.TestWaveRecorder.RELAY;
import static com.powsybl.faultlocation.testing.TestWaveRecorder.VOLTAGES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

class WaveReaderTest {

    private static final Circuit LINE = WaveCases.line(100);
    private static final TestWaveGrid AT_30_KM = fault(100, 30);

    private static Front front(TestWaveRecord recording) {
        return read(LINE, 0, recording).fronts().get(0);
    }

    private static Front front(TestWaveRecord recording, String... currents) {
        return WaveReader.read("r", 0, recording, new ChannelNames(List.of("VAY", "VBY", "VCY"), List.of(currents)), Optional.empty())
                .fronts().get(0);
    }

    private static double sinceBreakdown(Front front) {
        return Duration.between(BREAKDOWN, front.arrival().orElseThrow()).toNanos() / 1000.0;
    }

    private static TestWaveRecord withChannels(TestWaveRecord recording, List<TestWaveRecord.Channel> channels) {
        return new TestWaveRecord(recording.rate(), recording.start(), 0, channels);
    }

    /** Two feeders' currents, of which the second is the line's. */
    private static TestWaveRecord twoFeeders() {
        List<TestWaveRecord.Channel> channels = Stream.of(fault(100, 60), AT_30_KM)
                .flatMap(grid -> record(grid, "A", RELAY).channels().stream().limit(3)).toList();
        return withChannels(record(AT_30_KM, "A", RELAY), IntStream.range(0, 6).mapToObj(k -> new TestWaveRecord.Channel(AnalogChannel.builder()
                .setName("TW I" + "ABC".charAt(k % 3) + (k < 3 ? " NORTH" : " SOUTH")).setUnit("A").build(), 1, channels.get(k).counts())).toList());
    }

    @ParameterizedTest
    @EnumSource
    void timesTheFrontToAMicrosecond(TestWaveRecorder recorder) {
        WaveRecord waves = read(LINE, 0, record(AT_30_KM, "A", recorder));
        assertEquals(1, waves.fronts().size());
        assertEquals(30 * PER_KM, sinceBreakdown(waves.fronts().get(0)), 1);
        assertEquals(recorder != VOLTAGES, waves.fronts().get(0).currentStep().isPresent());
    }

    @Test
    void keepsTheNanosecondsOfTheClock() {
        TestWaveRecord recording = record(AT_30_KM, "A", RELAY);
        assertEquals(0.037, front(recording.withClockAheadBy(0.037)).after(front(recording)), 1e-9);
    }

    @Test
    void theStrongestEchoIsTheFaultsAndHasTheSignOfTheFront() {
        Echo strongest = front(record(AT_30_KM, "A", RELAY)).echoes().stream().filter(echo -> echo.delay() > 40)
                .max(Comparator.comparingDouble(Echo::strength)).orElseThrow();
        assertEquals(2 * 30 * PER_KM, strongest.delay(), 1.5);
    }

    @ParameterizedTest
    @EnumSource
    void noiseAloneHasNoFront(TestWaveRecorder recorder) {
        WaveRecord waves = read(LINE, 0, record(WaveCases.unfaulted(100, 30, 0.985), "A", recorder));
        assertEquals(List.of(), waves.fronts());
        assertTrue(waves.stamp().isPresent());
    }

    @Test
    void oneCountInAStillRecordIsNoFront() {
        TestWaveRecord recording = record(AT_30_KM, "A", VOLTAGES);
        recording.channels().forEach(channel -> Arrays.fill(channel.counts(), 0));
        assertEquals(List.of(), read(LINE, 0, recording).fronts());
        Arrays.fill(recording.channels().get(0).counts(), 4000, 5000, 1);
        assertEquals(List.of(), read(LINE, 0, recording).fronts());
    }

    @Test
    void aRecordCutAnywhereGivesTheFrontOrNone() {
        TestWaveRecord whole = record(AT_30_KM, "A", RELAY);
        int onset = (int) ((WaveCases.LEAD + 30 * PER_KM) * whole.rate() / 1e6);
        for (int length : IntStream.concat(IntStream.of(1, 2, 50), IntStream.range(0, 30).map(k -> onset + 5 * k)).toArray()) {
            List<Front> fronts = read(LINE, 0, withChannels(whole, whole.channels().stream().map(channel ->
                    new TestWaveRecord.Channel(channel.description(), channel.step(), Arrays.copyOf(channel.counts(), length))).toList())).fronts();
            fronts.forEach(front -> assertEquals(30 * PER_KM, sinceBreakdown(front), 1));
            assertTrue(length < onset + 20 || !fronts.isEmpty());
        }
    }

    @Test
    void missingSamplesAndADeadPhaseLeaveTheFrontWhereItIs() {
        TestWaveRecord recording = record(AT_30_KM, "A", CURRENTS_AND_VOLTAGES).scaled(channel -> channel == 0 ? Double.NaN : 1);
        Arrays.fill(recording.channels().get(1).counts(), 0, 700, Double.NaN);
        assertEquals(30 * PER_KM, sinceBreakdown(front(recording)), 1);
    }

    @Test
    void theVoltagesServeWhenTheCurrentsAreDead() {
        Front front = front(record(AT_30_KM, "A", CURRENTS_AND_VOLTAGES).scaled(channel -> channel < 3 ? 0 : 1));
        assertEquals(30 * PER_KM, sinceBreakdown(front), 1);
        assertTrue(front.currentStep().isEmpty());
    }

    @Test
    void aFaintFirstBreakdownIsAFrontTooButEchoesAreNot() {
        TestWaveGrid grid = WaveCases.unfaulted(100, 30, 0.985).breakdown("F", 0, VOLTS, 2000).breakdown("F", 150, VOLTS, 20);
        List<Front> fronts = read(LINE, 0, record(grid, "A", RELAY)).fronts();
        assertEquals(2, fronts.size());
        assertEquals(150 + 30 * PER_KM, sinceBreakdown(fronts.get(0)), 1);
        assertEquals(30 * PER_KM, sinceBreakdown(fronts.get(1)), 1);
    }

    @Test
    void aClockThatAdmitsAnErrorWidensTheArrivalOrLosesIt() {
        TestWaveRecord recording = record(AT_30_KM, "A", RELAY);
        assertEquals(1, front(recording).sigma(), 0.2);
        assertEquals(Math.hypot(1, 10 / Math.sqrt(3)), front(recording.admitting(1e-5)).sigma(), 0.2);
        assertTrue(front(recording.admitting(1e-5)).isTimed());
        assertFalse(front(recording.admitting(1e-4)).isTimed());
        assertTrue(read(LINE, 0, recording.admitting(1e-4)).stamp().isPresent());
    }

    @Test
    void theNamesOfTheOrdinaryRecordFindTheirWaveChannels() {
        TestWaveRecord recording = record(AT_30_KM, "A", RELAY);
        AerialStep step = front(recording, "IAW", "IBW", "ICW").currentStep().orElseThrow();
        assertTrue(front(recording, "IAX + IAW", "IBX + IBW", "ICX + ICW").currentStep().orElseThrow().hasSignOf(step));
        assertTrue(front(recording, "IAX-IAW", "IBX-IBW", "ICX-ICW").currentStep().orElseThrow().opposes(step));
        assertTrue(front(recording, "LINE IA", "LINE IB", "LINE IC").currentStep().orElseThrow().hasSignOf(step));
    }

    @Test
    void theCurrentsOfSeveralFeedersMustBeNamed() {
        assertEquals(30 * PER_KM, sinceBreakdown(front(twoFeeders(), "IA SOUTH", "TW IB SOUTH", "ic south")), 1);
        assertEquals(30 * PER_KM, sinceBreakdown(front(twoFeeders(), "#4", "#5", "#6")), 1);
        String message = assertThrows(RecordException.class, () -> front(twoFeeders())).getMessage();
        assertTrue(message.contains("several feeders") && message.contains("'TW IA SOUTH'"), message);
    }

    @Test
    void onlyALongRecordThatKeepsThePowerFrequencyHasPhasors() {
        TestWaveRecord recording = RELAY.record(AT_30_KM.waves("A", "F", 0, 1000), BREAKDOWN, 45_000, 1);
        assertFalse(read(LINE, 0, recording).hasPhasors());
        for (int phase = 0; phase < 3; phase++) {
            double[] counts = recording.channels().get(phase).counts();
            for (int n = 0; n < counts.length; n++) {
                counts[n] += 200 * Math.cos(2 * Math.PI * (50 * n / recording.rate() - phase / 3.0));
            }
        }
        assertTrue(read(LINE, 0, recording).hasPhasors());
        assertEquals(30 * PER_KM, sinceBreakdown(front(recording)), 1);
    }

    @Test
    void aSlowFrontInNoiseIsNotPickedInTheNoise() {
        Random random = new Random(3);
        double[][] phases = new double[3][10_000];
        for (int n = 0; n < 10_000; n++) {
            for (int phase = 0; phase < 3; phase++) {
                phases[phase][n] = (phase == 0 ? 100 * Math.max(0, Math.min(1, (n / 5.0 - 1000) / 25)) : 0) + 1.5 * random.nextGaussian();
            }
        }
        assertEquals(1000, FrontPicker.pick(new Trace(0, 0.2, phases)).get(0).time(), 3);
    }

    @Test
    void aRecordWithoutThreePhasesIsRefused() {
        TestWaveRecord recording = record(AT_30_KM, "A", VOLTAGES);
        assertThrows(RecordException.class, () -> front(withChannels(recording, recording.channels().subList(0, 2))));
    }
}
