package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.channel.WaveformReader;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.Recorder;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.testing.CircuitAnalysis;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestRecording;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

import static com.powsybl.faultlocation.internal.analysis.Storm.assertLocated;
import static com.powsybl.faultlocation.internal.analysis.Storm.assertWarns;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Each thing that a terminal may consist of, from simulated files to the event. */
class TerminalPracticeTest {

    private static final TestLine LINE = TestLine.paper(120);
    private static final double PLACE = 0.3;
    private static final Recorder MAIN = new Recorder("North", "main", "main");
    private static final Recorder OTHER = new Recorder("North", "other", "other");
    private static final Recorder FAR = new Recorder("South", "main", "main");

    private final List<TerminalRecord.Source> sources = new ArrayList<>();
    private TestFault fault = TestFault.on(LINE).type(FaultType.BG).at(PLACE).resistance(5);

    private TestRecording near(TestRecorder recorder) {
        return TestRecording.of(fault.record(TwoSides.ONE, recorder));
    }

    private TestRecording near() {
        return near(recorder(1));
    }

    private TestRecording far() {
        return TestRecording.of(fault.record(TwoSides.TWO, recorder(1).span(0.083, 0.2).clockError(0.7)));
    }

    private static TestRecorder recorder(long seed) {
        return Storm.recorder(seed).rate(32 * LINE.frequency());
    }

    /** One breaker's share of the line's current, with a balanced current that circulates through both breakers. */
    private static TestRecording breaker(TestRecording line, double share, double circulating) {
        Stream.of("A", "B", "C").forEach(phase -> line.sum("I" + phase, share, "I" + phase, circulating, "V" + phase));
        return line;
    }

    private void add(String name, int terminal, Recorder recorder, TestRecording recording) {
        sources.add(new TerminalRecord.Source(name, terminal,
                () -> WaveformReader.read(name, recording, ChannelNames.NONE, LINE.nominalKv() * 1e3), recorder));
    }

    private void addFarEnd() {
        add("far", 1, FAR, far());
    }

    private CircuitAnalysis analyze() {
        return CircuitAnalysis.of(new CircuitCase(Circuit.of(LINE.model()), sources, List.of()), new FaultLocationParameters());
    }

    /** The only event, which must have these records and evidence under their names. */
    private FaultEvent event(String... records) {
        CircuitAnalysis analysis = analyze();
        assertEquals(List.of(List.of(records)), analysis.events().stream().map(FaultEvent::getRecords).toList(), analysis::toString);
        analysis.evidence().forEach(evidence -> assertEquals(List.of(records), evidence.load().records()));
        return analysis.events().get(0);
    }

    private List<String> skipped() {
        return analyze().skipped().stream().map(SkippedInput::file).toList();
    }

    @ParameterizedTest
    @CsvSource({"0.112, 0.112", "0.13, 0.07", "0.09, 0.09", "0.02, 0.02", "0.2, 0.2"})
    void aFaultThatIsSplitOverTwoFilesIsOneRecord(double firstEnds, double secondStarts) {
        add("second", 0, MAIN, near().part(secondStarts, 1));
        add("first", 0, MAIN, near().part(0, firstEnds));
        addFarEnd();

        FaultEvent event = event("first", "second", "far");
        assertLocated(PLACE, 0.01, event);
        assertWarns(event);
    }

    @Test
    void aSecondFileThatStartsInABoltedFaultKeepsItsVoltages() {
        fault.at(0.002).resistance(0);
        add("first", 0, MAIN, near().part(0, 0.11).scale("V", 1e-3));
        add("second", 0, MAIN, near().part(0.11, 0.165).scale("V", 1e-3));
        addFarEnd();

        FaultEvent event = event("first", "second", "far");
        assertLocated(0.002, 0.01, event);
        assertWarns(event, WarningCode.WRONG_RATIO);
    }

    @Test
    void overlappingFilesOfTwoFeedersAreNotSpliced() {
        add("ours", 0, MAIN, near().part(0, 0.22));
        add("theirs", 0, MAIN, near().scale("I", -0.3).part(0.01, 1));

        assertEquals(List.of(List.of("ours"), List.of("theirs")), analyze().events().stream().map(FaultEvent::getRecords)
                .sorted(Comparator.comparing(List::toString)).toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void voltagesInAnotherFileOfTheSameClockServeAsTheRecordsOwn(boolean otherRate) {
        add("feeder", 0, MAIN, near().without("VA", "VB", "VC"));
        add("busbar", 0, otherRate ? MAIN : OTHER, near(otherRate ? recorder(2).rate(1000).span(0.1234, 0.2) : recorder(2))
                .without("IA", "IB", "IC"));

        FaultEvent event = event("feeder", "busbar");
        assertLocated(PLACE, 0.02, event);
        assertWarns(event, WarningCode.SINGLE_END);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0008, 1.2345})
    void voltagesOnAnotherClockAreTimedByTheFarEndOrWidenTheInterval(double clockError) {
        fault.resistance(20);
        add("feeder", 0, MAIN, near().without("VA", "VB", "VC"));
        add("busbar", 0, OTHER, near(recorder(2).span(0.12, 0.2).clockError(clockError)).without("IA", "IB", "IC"));
        FaultEvent alone = event("feeder", "busbar");
        addFarEnd();
        FaultEvent both = event("feeder", "busbar", "far");

        assertTrue(alone.getStatus() == EventStatus.UNDETERMINED || Storm.outside(PLACE, alone) <= 0, alone::toString);
        assertLocated(PLACE, 0.02, both);
        assertWarns(both, WarningCode.JOINED_RECORDS);
    }

    @Test
    void voltagesOfAnotherFaultAreNotTaken() {
        add("feeder", 0, MAIN, near().without("VA", "VB", "VC"));
        add("busbar", 0, OTHER, near(recorder(2).clockError(600)).without("IA", "IB", "IC"));

        assertEquals(EventStatus.UNDETERMINED, event("feeder").getStatus());
        assertEquals(List.of("busbar"), skipped());
    }

    @ParameterizedTest
    @CsvSource({"0.7, 0.002, 0, true", "0.7, 0.002, 0, false", "0.6, 0, 41.2345, true", "0.5, 0, 0, true", "1.2, -0.001, 0.0123, false"})
    void theCurrentsOfARecorderOnEachBreakerAreAdded(double share, double circulating, double clockError, boolean farEnd) {
        add("first", 0, MAIN, breaker(near(), share, circulating));
        add("second", 0, OTHER, breaker(near(recorder(2).rate(3200).span(0.09, 0.2).clockError(clockError)), 1 - share, -circulating));
        if (farEnd) {
            addFarEnd();
        }

        List<FaultEvent> events = analyze().events();
        assertEquals(1, events.size());
        assertTrue(events.get(0).getRecords().containsAll(List.of("first", "second")));
        assertLocated(PLACE, farEnd ? 0.01 : 0.04, events.get(0));
        assertTrue(events.get(0).getWarnings().stream().anyMatch(warning -> warning.code() == WarningCode.JOINED_RECORDS));
    }

    @Test
    void oneBreakersRecordIsNotAddedToTheLinesOwn() {
        add("breaker", 0, OTHER, breaker(near(recorder(2)), 0.6, 0));
        add("line", 0, MAIN, near());
        addFarEnd();

        assertLocated(PLACE, 0.01, event("line", "far"));
        assertEquals(List.of("breaker"), skipped());
    }

    @ParameterizedTest
    @ValueSource(doubles = {47, -4000, -8e8})
    void aBackupRelayWithAWrongClockShowsTheSameFault(double clockError) {
        add("backup", 0, OTHER, near(recorder(2).rate(1200).span(0.07, 0.2).clockError(clockError)));
        add("main", 0, MAIN, near());
        addFarEnd();

        CircuitAnalysis analysis = analyze();
        assertEquals(1, analysis.events().size());
        assertLocated(PLACE, 0.01, analysis.events().get(0));
        assertEquals(List.of("backup"), skipped());
    }

    @Test
    void aSecondFaultAtTheSameTowerIsAnotherFault() {
        add("first", 0, MAIN, near());
        add("again on the same recorder", 0, MAIN, near(recorder(2).clockError(300)));
        fault.inceptionAngle(160);
        add("at another point on the wave", 0, OTHER, near(recorder(3).clockError(700)));

        assertEquals(3, analyze().events().size());
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 16})
    void theRawRecordIsUsedBeforeFilteredAndRmsOnes(int samplesPerCycle) {
        add("filtered", 0, MAIN, near().filtered(samplesPerCycle).scale("", Math.sqrt(0.5)));
        add("raw", 0, MAIN, near());
        add("rms", 0, MAIN, near().rms());
        addFarEnd();

        assertLocated(PLACE, 0.01, event("raw", "far"));
        assertEquals(Set.of("filtered", "rms"), Set.copyOf(skipped()));
    }

    @Test
    void anEndWithOnlyRmsValuesIsNamedInTheOtherEndsEvent() {
        add("rms", 0, MAIN, near().rms());
        addFarEnd();

        FaultEvent event = event("far", "rms");
        assertLocated(PLACE, 0.05, event);
        assertWarns(event, WarningCode.SINGLE_END, WarningCode.RECORD_DEFECT);
    }

    @Test
    void secondaryAmperesAreAFaultThatOnlyAnotherEndCanPlace() {
        add("secondary", 0, MAIN, near().scale("I", 1 / 2000.0));
        FaultEvent alone = event("secondary");
        addFarEnd();
        FaultEvent both = event("far", "secondary");

        assertEquals(EventStatus.UNDETERMINED, alone.getStatus());
        assertWarns(alone, WarningCode.WRONG_RATIO);
        assertLocated(PLACE, 0.05, both);
        assertWarns(both, WarningCode.SINGLE_END, WarningCode.WRONG_RATIO);
    }

    @ParameterizedTest
    @EnumSource(FaultType.class)
    void voltagesBetweenPhasesLocateFromBothEndsAndNeverMisleadFromOne(FaultType type) {
        fault.type(type);
        add("near", 0, MAIN, near().betweenPhases());
        FaultEvent alone = event("near");
        add("far", 1, FAR, far().betweenPhases());

        assertLocated(PLACE, 0.01, event("near", "far"));
        if (type.getPhaseCount() > 1) {
            assertLocated(PLACE, 0.03, alone);
        } else {
            assertEquals(EventStatus.UNDETERMINED, alone.getStatus(), alone::toString);
        }
    }

    @Test
    void theEvidenceHasTheBreakersOfASplitRecordInTimeFromTheInception() {
        add("first", 0, MAIN, near().part(0, 0.15).status("TRIP", t -> t > 0.125));
        add("second", 0, MAIN, near().part(0.15, 1).status("52A", t -> t < 0.03));

        List<Waveforms.StatusChange> changes = analyze().evidence().get(0).load().ends().get(0).plot().orElseThrow().statusChanges();
        assertEquals(List.of("TRIP", "52A"), changes.stream().map(Waveforms.StatusChange::channel).toList());
        assertArrayEquals(new double[] {0.025, 0.08}, changes.stream().mapToDouble(Waveforms.StatusChange::time).toArray(), 0.002);
    }

    @Test
    void anyFaultIsOneEventHoweverItsTerminalIsRecorded() {
        Random random = new Random(13);
        for (int draw = 0; draw < 16; draw++) {
            double place = 0.05 + 0.9 * random.nextDouble();
            fault = TestFault.on(LINE).type(FaultType.values()[random.nextInt(FaultType.values().length)]).at(place)
                    .resistance(20 * random.nextDouble()).inceptionAngle(360 * random.nextDouble()).loadAngle(20 * random.nextDouble() - 10);
            TestRecording other = near(recorder(100 + draw).rate(1000 + 200 * random.nextInt(20)).span(0.06 + 0.1 * random.nextDouble(), 0.2)
                    .clockError(random.nextGaussian()));
            double share = random.nextDouble();
            sources.clear();
            addFarEnd();
            switch (draw % 4) {
                case 0 -> {
                    add("a", 0, MAIN, near().part(0, 0.05 + 0.15 * share));
                    add("b", 0, MAIN, near().part(0.05 + 0.15 * share, 1));
                }
                case 1 -> {
                    add("a", 0, MAIN, near().without("VA", "VB", "VC"));
                    add("b", 0, OTHER, other.without("IA", "IB", "IC"));
                }
                case 2 -> {
                    add("a", 0, MAIN, breaker(near(), share, 0.001));
                    add("b", 0, OTHER, breaker(other, 1 - share, -0.001));
                }
                default -> {
                    add("a", 0, MAIN, near());
                    add("b", 0, OTHER, other.zone(ZoneOffset.ofTotalSeconds(10 + random.nextInt(800))));
                }
            }

            List<FaultEvent> events = analyze().events();
            assertEquals(1, events.size(), "draw " + draw);
            assertTrue(events.get(0).getStatus() == EventStatus.LOCATED && Storm.outside(place, events.get(0)) < 0.005, events::toString);
        }
    }

    @Test
    void timeCodesMakeTheClocksOfTwoZonesAgree() {
        add("near", 0, MAIN, near().zone(ZoneOffset.of("+05:30")));
        add("far", 1, FAR, far().zone(ZoneOffset.of("-03:00")));

        FaultEvent event = event("near", "far");
        assertEquals(0.7, event.getClockOffset().orElseThrow(), 1e-3);
        assertEquals(0, Duration.between(LocalDateTime.of(2026, 3, 14, 14, 56, 53), event.getTime().orElseThrow()).toMillis(), 2);
    }
}
