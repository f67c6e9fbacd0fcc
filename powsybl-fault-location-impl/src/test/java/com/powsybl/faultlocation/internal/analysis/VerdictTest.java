package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecording;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

import static com.powsybl.iidm.network.TwoSides.ONE;
import static com.powsybl.iidm.network.TwoSides.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Whether there is a fault, whether it is this line's, and of which type. */
class VerdictTest {

    private static final double OMEGA = 2 * Math.PI * 50;

    private static void assertStatus(EventStatus expected, String reason, FaultEvent event) {
        assertEquals(expected, event.getStatus(), event::toString);
        assertTrue(event.getReason().orElseThrow().contains(reason), event::toString);
    }

    /** Adds a function of the phase and the time to three channels. */
    private static List<Waveforms.Trace> plus(Waveforms record, List<Waveforms.Trace> traces, ToDoubleBiFunction<Integer, Double> added) {
        return IntStream.range(0, 3).mapToObj(phase -> new Waveforms.Trace(traces.get(phase).name(), IntStream.range(0, record.times().length)
                .mapToDouble(i -> traces.get(phase).values()[i] + added.applyAsDouble(phase, record.times()[i])).toArray(), 0)).toList();
    }

    @Test
    void aHealthyLineWhoseLoadFallsHasNotOpened() {
        Story.each(story -> {
            // The fault is on the feeder that took most of the line's load, and is cleared with it.
            TestGrid grid = new TestGrid().line(story.line, "A", "B").line(TestLine.of("F", 225, 20, TestLine.OVERHEAD_225), "A", "C")
                    .source("B", 1, 0).earthedLoad("A", 8, 2, 60).load("C", 60, 10);
            TestScenario scenario = story.on(grid).fault(TestShortCircuit.onLine("F", 0.3).type(story.type).resistance(1)).trip("F", ONE, 0.06);
            assertStatus(EventStatus.EXTERNAL, "behind side 1", story.fromSide1(scenario, 0.1, 0.3));
        });
    }

    @Test
    void aLineThatFeedsOnlyZeroSequenceIsExternal() {
        Story.each(story -> {
            FaultType type = List.of(FaultType.AG, FaultType.BG, FaultType.CG).get(story.random.nextInt(3));
            TestScenario scenario = story.on(story.fedFromA().earthedLoad("B", story.random.nextDouble(5, 30), 3, 30))
                    .fault(TestShortCircuit.onBus("A").type(type).resistance(2).until(0.06));

            for (FaultEvent event : List.of(story.fromSide1(scenario, 0.1, 0.2), story.from(TWO, story.waveforms(scenario, TWO, 0.1, 0.2)),
                    story.fromBoth(scenario, 0.1, 0.2))) {
                assertEquals(EventStatus.EXTERNAL, event.getStatus(), event::toString);
                assertEquals(Optional.of(type), event.getFaultType(), event::toString);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 3, 30})
    void aDeepSagAtAWeakEndIsAFault(double megawatts) {
        Story.each(story -> {
            TestScenario scenario = story.on(story.fedFromA().load("B", megawatts, 0))
                    .fault(TestShortCircuit.onLine("L", story.place).type(story.type).resistance(5)).trip("L", ONE, 0.08);
            FaultEvent event = story.from(TWO, story.waveforms(scenario, TWO, 0.1, 0.2));

            assertNotEquals(EventStatus.NO_FAULT, event.getStatus(), event::toString);
            assertTrue(event.getStatus() != EventStatus.LOCATED || Storm.outside(story.place, event) <= 0, event::toString);
        });
    }

    @Test
    void aBlownFuseIsNoFault() {
        Story.each(story -> {
            Waveforms steady = story.record(story.loaded(), ONE, Storm.recorder(1)).waveforms();
            FaultEvent event = story.from(ONE, Mishaps.splice(steady, Mishaps.lose("VB").apply(steady), 0.1));
            assertEquals(EventStatus.NO_FAULT, event.getStatus(), event::toString);
        });
    }

    @Test
    void loadThatIsPickedUpIsNoFault() {
        Story.each(story -> {
            TestScenario scenario = story.on(story.fedFromA().load("B", story.random.nextDouble(30, 150), 10)).open("L", TWO).close("L", TWO, 0);
            for (FaultEvent event : List.of(story.fromSide1(scenario, 0.1, 0.3), story.fromBoth(scenario, 0.1, 0.3))) {
                assertEquals(EventStatus.NO_FAULT, event.getStatus(), event::toString);
            }
        });
    }

    @Test
    void inrushIsNoFault() {
        Story.each(story -> {
            Waveforms idle = story.record(story.on(story.fedFromA()).frequency(50), ONE, Storm.recorder(1).span(0.1, 0.4)).waveforms();
            double closing = story.random.nextDouble(2 * Math.PI);
            // A core draws current while its flux, which begins with an offset that decays slowly, is past the knee.
            Waveforms inrush = Mishaps.with(idle, idle.voltages(), plus(idle, idle.currents(), (phase, time) -> {
                double angle = closing - phase * 2 * Math.PI / 3;
                double flux = time < 0.1 ? 0 : Math.sin(OMEGA * (time - 0.1) + angle) - Math.sin(angle) * Math.exp((0.1 - time) / 0.6);
                return 2500 * Math.signum(flux) * Math.max(0, Math.abs(flux) - 1.15);
            }));

            assertStatus(EventStatus.NO_FAULT, "inrush", story.from(ONE, inrush));
            assertStatus(EventStatus.NO_FAULT, "inrush", story.from(ONE, Mishaps.currentsOnly(inrush)));
        });
    }

    @Test
    void aPowerSwingIsNoFault() {
        Story.each(story -> {
            TestScenario idle = story.on(story.fedFromA()).frequency(50).inceptionAngle(0);
            Waveforms steady = story.record(idle, ONE, Storm.recorder(1).span(0.1, 1)).waveforms();
            // The far source slips away from a time on, and drives its current through 120 ohms, of which 40 are behind this end.
            double slip = story.random.nextDouble(2, 6);
            ToDoubleBiFunction<Integer, Double> angle = (phase, time) -> OMEGA * time - phase * 2 * Math.PI / 3;
            ToDoubleBiFunction<Integer, Double> lag = (phase, time) -> angle.applyAsDouble(phase, time) - slip * Math.pow(Math.max(0, time - 0.1), 2);
            double peak = 225e3 * Math.sqrt(2.0 / 3);
            double amperes = peak / 120;
            Waveforms swing = Mishaps.with(steady,
                    plus(steady, steady.voltages(), (p, t) -> peak / 3 * (Math.cos(lag.applyAsDouble(p, t)) - Math.cos(angle.applyAsDouble(p, t)))),
                    plus(steady, steady.currents(), (p, t) -> amperes * (Math.sin(angle.applyAsDouble(p, t)) - Math.sin(lag.applyAsDouble(p, t)))));

            assertStatus(EventStatus.NO_FAULT, "swing", story.from(ONE, swing));
        });
    }

    @Test
    void aFaultAtATerminalIsLocatedThoughItsCurrentsSaturateAndTheLoadDoesNotBalance() {
        Story.each(story -> {
            TestScenario scenario = story.tripped(story.loaded().fault(TestShortCircuit.onLine("L", 0.001).type(story.type).resistance(0.01)));
            Waveforms near = Mishaps.saturate(0.5, "I" + story.type.name().charAt(0)).apply(story.waveforms(scenario, ONE, 0.1, 0.2));
            Waveforms far = Mishaps.scale(1.07, "IA", "IB", "IC").apply(story.waveforms(scenario, TWO, 0.1, 0.2));
            FaultEvent event = Storm.locate(story.line.model(), near, far);

            assertEquals(EventStatus.LOCATED, event.getStatus(), event::toString);
            assertEquals(0, event.getDistance().orElseThrow(), 0.03);
            assertEquals(List.of("one", "two"), event.getRecords());
        });
    }

    @Test
    void aReportTooShortForPhasorsDoesNotSpoilTheOtherEnd() {
        Story.each(story -> {
            TestScenario scenario = story.loaded().frequency(50).fault(story.fault()).trip("L", ONE, 0.031).trip("L", TWO, 0.031);
            Waveforms report = TestRecording.of(story.record(scenario, TWO, story.recorder(0.1, 0.2).rate(1600))).filtered(4).read(225e3);
            Storm.assertLocated(story.place, 0.1, Storm.locate(story.line.model(), story.waveforms(scenario, ONE, 0.1, 0.2), report));
        });
    }

    @Test
    void aTypeThatTheCurrentsContradictIsNeitherLocatedNorGiven() {
        Story.each(story -> {
            // A fault that joins two circuits sags all three voltages, and draws only some phases' currents through each.
            TestGrid grid = story.fedFromA().source("B", 2, 5).line(story.line.withId("P"), "A", "B");
            TestScenario scenario = story.on(grid).fault(TestShortCircuit.onLine("L", 0.15).type(FaultType.BG).resistance(1))
                    .fault(TestShortCircuit.onLine("P", 0.15).type(FaultType.CAG).resistance(1)).trip("L", ONE, 0.07);
            FaultEvent event = story.fromSide1(scenario, 0.1, 0.2);

            assertStatus(EventStatus.UNDETERMINED, "two circuits", event);
            assertEquals(Optional.empty(), event.getFaultType());
        });
    }

    @Test
    void besideAnInfiniteSourceAReversedOrReorderedCurrentIsNotLocated() {
        Story.each(story -> {
            TestGrid grid = new TestGrid().line(story.line, "A", "B").source("A", 1e-5, 0).source("B", 2, 8);
            Waveforms record = story.waveforms(story.on(grid).fault(story.fault().type(FaultType.BG)), ONE, 0.1, 0.15);

            Storm.assertLocated(story.place, 0.1, story.from(ONE, record));
            assertStatus(EventStatus.UNDETERMINED, "negative reactance", story.from(ONE, Mishaps.scale(-1, "IA", "IB", "IC").apply(record)));
            assertStatus(EventStatus.UNDETERMINED, "name their phases differently", story.from(ONE, Mishaps.rewire("CBA", "ABC").apply(record)));
        });
    }

    @Test
    void aBreakersContactShowsATripThatTheSamplesEndTooSoonFor() {
        Story.each(story -> {
            TestScenario scenario = story.loaded().fault(TestShortCircuit.onBus("A").type(story.type).resistance(2)).trip("L", ONE, 0.08);
            TestRecording record = TestRecording.of(story.record(scenario, ONE, Storm.recorder(1).span(0.1, 0.085)));

            assertStatus(EventStatus.EXTERNAL, "behind side 1", story.from(ONE, record.status("TRIP", time -> time > 0.12).read(225e3)));
            assertStatus(EventStatus.UNDETERMINED, "that end opened", story.from(ONE, record.status("52A", time -> time < 0.17).read(225e3)));
        });
    }
}
