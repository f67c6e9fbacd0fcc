package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.signal.Change;
import com.powsybl.faultlocation.internal.signal.DisturbanceFinder;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.testing.TestRecording;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import static com.powsybl.iidm.network.TwoSides.ONE;
import static com.powsybl.iidm.network.TwoSides.TWO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** A record holds more than the line's own fault, or holds it in samples of another kind. */
class WholeRecordTest {

    private static final double TWO_ENDS = 0.02;
    private static final double ONE_END = 0.1;
    private static final String[] CHANNELS = {"VA", "VB", "VC", "IA", "IB", "IC"};

    private static TestShortCircuit outside(Story story, double from, double until) {
        return TestShortCircuit.onBus(story.random.nextBoolean() ? "A" : "B").type(story.anyType()).resistance(3).from(from).until(until);
    }

    private static void assertLocatedEitherWay(Story story, TestScenario scenario, double before, double after) {
        FaultEvent event = story.fromBoth(scenario, before, after);
        Storm.assertLocated(story.place, TWO_ENDS, event);
        assertEquals(story.type, event.getFaultType().orElseThrow());
        Storm.assertLocated(story.place, ONE_END, story.fromSide1(scenario, before, after));
    }

    @Test
    void everyChangeIsFoundWithItsKind() {
        Story.each(story -> {
            TestScenario scenario = story.loaded().open("L", ONE).close("L", ONE, -0.6)
                    .fault(TestShortCircuit.onBus("B").resistance(3).from(-0.3).until(-0.2)).fault(story.fault()).trip("L", ONE, 0.5);
            List<Change> changes = DisturbanceFinder.find(story.record(scenario, ONE, Storm.recorder(1).span(0.7, 0.7)).waveforms()).get(0).main()
                    .record()
                    .changes().stream().filter(change -> change.kind() != Change.Kind.SLIGHT).toList();

            assertEquals(List.of(Change.Kind.CLOSING, Change.Kind.FAULT, Change.Kind.CLEARING, Change.Kind.FAULT, Change.Kind.OPENING),
                    changes.stream().map(Change::kind).toList());
            assertArrayEquals(new double[] {0.1, 0.4, 0.5, 0.7, 1.2}, changes.stream().mapToDouble(Change::time).toArray(), 0.02);
        });
    }

    private static List<FaultEvent> events(Story story, Waveforms side1, Waveforms side2) {
        return new Storm(story.line.model()).add("one", ONE, side1).add("two", TWO, side2).analyze().events();
    }

    private static List<FaultEvent> events(Story story, TestScenario scenario, double before, double after) {
        return events(story, story.waveforms(scenario, ONE, before, after), story.waveforms(scenario, TWO, before, after));
    }

    private static void assertOutsideThenLocated(Story story, List<FaultEvent> events) {
        assertEquals(List.of(EventStatus.EXTERNAL, EventStatus.LOCATED), events.stream().map(FaultEvent::getStatus).toList(), events::toString);
        Storm.assertLocated(story.place, TWO_ENDS, events.get(1));
        assertNotEquals(events.get(0).getIncidentId(), events.get(1).getIncidentId());
    }

    @Test
    void anOutsideFaultAndThenTheLinesOwnAreTwoFaults() {
        Story.each(story -> {
            double cleared = -story.random.nextDouble(0.06, 0.3);
            TestScenario scenario = story.tripped(story.loaded().fault(outside(story, cleared - 0.08, cleared)).fault(story.fault()));
            List<FaultEvent> events = events(story, scenario, 0.5, 0.2);
            assertOutsideThenLocated(story, events);
            Storm.assertWarns(events.get(1), WarningCode.SEVERAL_FAULTS);
            List<FaultEvent> alone = new Storm(story.line.model()).add("only", ONE, story.waveforms(scenario, ONE, 0.5, 0.2)).analyze().events();
            assertEquals(2, alone.size());
            Storm.assertLocated(story.place, ONE_END, alone.get(1));
        });
    }

    @Test
    void soTheyAreWhenTheRecordsEndBeforeTheTripOrOnlyOneHoldsTheOutsideFault() {
        Story.each(story -> {
            TestScenario scenario = story.tripped(story.loaded().fault(outside(story, -0.3, -0.22)).fault(story.fault()));
            assertOutsideThenLocated(story, events(story, scenario, 0.4, 0.055));
            assertOutsideThenLocated(story, events(story, story.waveforms(scenario, ONE, 0.4, 0.2), story.waveforms(scenario, TWO, 0.08, 0.2)));
        });
    }

    @Test
    void twoOutsideFaultsOnOtherPhasesAreTwo() {
        Story.each(story -> {
            List<FaultEvent> events = events(story, story.loaded().fault(outside(story, -0.3, -0.22).type(FaultType.AG))
                    .fault(outside(story, 0, 0.08).type(FaultType.BC)), 0.4, 0.2);
            assertEquals(List.of(EventStatus.EXTERNAL, EventStatus.EXTERNAL), events.stream().map(FaultEvent::getStatus).toList());
        });
    }

    @Test
    void anOutsideFaultThatComesBackIsOne() {
        Story.each(story -> {
            TestShortCircuit outside = outside(story, -0.5, -0.42);
            FaultEvent event = story.fromBoth(story.loaded().fault(outside).fault(outside.from(0).until(0.08)), 0.6, 0.2);
            assertEquals(EventStatus.EXTERNAL, event.getStatus(), event::toString);
        });
    }

    @Test
    void aFaultOnOtherPhasesAfterARecloseThatHeldIsAnother() {
        Story.each(story -> {
            TestScenario scenario = story.loaded().fault(story.fault().type(FaultType.AG).until(0.2))
                    .fault(TestShortCircuit.onLine("L", 0.85).type(FaultType.BC).resistance(2).from(0.7));
            Stream.of(ONE, TWO).forEach(side -> scenario.trip("L", side, 0.07).close("L", side, 0.4).trip("L", side, 0.77));
            List<FaultEvent> events = events(story, scenario, 0.1, 0.9);
            assertEquals(2, events.size(), events::toString);
            Storm.assertLocated(story.place, TWO_ENDS, events.get(0));
            Storm.assertLocated(0.85, TWO_ENDS, events.get(1));
        });
    }

    /** The far end is still open, so the line carries its charging current alone. */
    @ParameterizedTest
    @EnumSource(names = {"CA", "BC"})
    void aFaultOnTheLiveUnloadedLineIsNoRecloseShot(FaultType type) {
        Story.each(story -> {
            TestScenario first = story.tripped(story.loaded().fault(story.fault().type(FaultType.BC)));
            TestScenario second = story.loaded().open("L", TWO).fault(TestShortCircuit.onLine("L", 0.85).type(type).resistance(2))
                    .trip("L", ONE, 0.07);
            List<FaultEvent> events = new Storm(story.line.model()).add("first", ONE, story.waveforms(first, ONE, 0.1, 0.2))
                    .add("second", ONE, story.record(second, ONE, story.recorder(0.1, 0.2).clockError(30)).waveforms()).analyze().events();
            assertEquals(List.of(List.of("first"), List.of("second")), events.stream().map(FaultEvent::getRecords).toList());
            Storm.assertLocated(0.85, ONE_END, events.get(1));
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFaultIsFoundAfterTheLineIsEnergizedOrSynchronized(boolean synchronizing) {
        Story.each(story -> {
            TestScenario scenario = story.loaded().open("L", ONE).close("L", ONE, -story.random.nextDouble(0.12, 0.4)).fault(story.fault());
            assertLocatedEitherWay(story, story.tripped(synchronizing ? scenario : scenario.open("L", TWO)), 0.5, 0.2);
        });
    }

    @Test
    void theFirstFaultCountsAndNotTheDeadTimeOrTheRecloseShot() {
        Story.each(story -> {
            TestScenario scenario = story.tripped(story.loaded().fault(story.fault())).close("L", ONE, 0.5).trip("L", ONE, 0.56);

            assertLocatedEitherWay(story, scenario, 0.1, 0.7);
            assertEquals(0.085, story.fromBoth(scenario, 0.1, 0.7).getFaultDuration().orElseThrow(), 0.03);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFlatSpotIsLeftOut(boolean zeros) {
        Story.each(story -> {
            TestScenario scenario = story.tripped(story.loaded().fault(story.fault()));
            int from = 100 + story.random.nextInt(120);
            int to = from + 4 + story.random.nextInt(50);
            Waveforms flat = Mishaps.change(values -> {
                Arrays.fill(values, from, to, zeros ? 0 : values[from]);
                return values;
            }, CHANNELS).apply(story.record(scenario, ONE, Storm.recorder(1).span(0.16, 0.2)).waveforms());

            FaultEvent event = Storm.locate(story.line.model(), flat, story.waveforms(scenario, TWO, 0.1, 0.2));
            Storm.assertLocated(story.place, TWO_ENDS, event);
            Storm.assertWarns(event, WarningCode.RECORD_DEFECT);
            Storm.assertLocated(story.place, ONE_END, story.from(ONE, flat));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.9})
    void aTripInZone2IsSeenHoweverLate(double seconds) {
        Story.each(story -> {
            TestScenario scenario = story.loaded().fault(TestShortCircuit.onLine("L", 0.9).type(story.type).resistance(1)).trip("L", TWO, 0.08)
                    .trip("L", ONE, seconds);
            Storm.assertLocated(0.9, ONE_END, story.fromSide1(scenario, 0.1, 1.1));
        });
    }

    @Test
    void aFaultInZone2ThatOthersClearLateIsExternal() {
        Story.each(story -> {
            FaultEvent event = story.fromSide1(story.loaded().fault(TestShortCircuit.onBus("B").type(story.type).resistance(1).until(0.5)), 0.1, 0.7);
            assertEquals(EventStatus.EXTERNAL, event.getStatus(), event::toString);
        });
    }

    @Test
    void aFaultThatBeginsWithAHighResistanceIsTakenAfterItsFlashover() {
        Story.each(story -> {
            TestShortCircuit arc = TestShortCircuit.onLine("L", story.place).type(FaultType.CG);
            TestScenario scenario = story.tripped(story.loaded().fault(arc.resistance(500).from(-story.random.nextDouble(0.01, 0.2)).until(0))
                    .fault(arc.resistance(2)));
            Storm.assertLocated(story.place, 0.03, story.fromBoth(scenario, 0.3, 0.2));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 16})
    void aRelaysFilteredReportLocates(int samplesPerCycle) {
        Story.each(story -> {
            TestScenario scenario = story.tripped(story.loaded().frequency(50).fault(story.fault()));
            Waveforms report = TestRecording.of(story.record(scenario, ONE, story.recorder(0.1, 0.2).rate(1600))).filtered(samplesPerCycle)
                    .read(225e3);
            FaultEvent event = Storm.locate(story.line.model(), report, story.waveforms(scenario, TWO, 0.1, 0.2));

            Storm.assertLocated(story.place, 0.03, event);
            assertTrue(event.getTerminals().get(0).isRecorded(), event::toString);
            Storm.assertLocated(story.place, ONE_END, story.from(ONE, report));
        });
    }

    @Test
    void samplesThatTrackTheFrequencyArePutOnTrueTime() {
        Story.each(story -> {
            double hertz = 50 + (story.random.nextBoolean() ? 1 : -1) * Draw.between(story.random, 0.03, 0.7);
            TestScenario scenario = story.tripped(story.loaded().frequency(hertz).fault(story.fault()));
            Waveforms taken = story.record(scenario, ONE, story.recorder(0.1, 0.2).rate(24 * hertz)).waveforms();
            Waveforms declared = new Waveforms(taken.start(), taken.nominalFrequency(), Arrays.stream(taken.times()).map(t -> t * hertz / 50)
                    .toArray(),
                    taken.voltages(), taken.currents(), List.of());
            FaultEvent event = Storm.locate(story.line.model(), declared, story.waveforms(scenario, TWO, 0.1, 0.2));

            Storm.assertLocated(story.place, TWO_ENDS, event);
            Storm.assertWarns(event);
        });
    }
}
