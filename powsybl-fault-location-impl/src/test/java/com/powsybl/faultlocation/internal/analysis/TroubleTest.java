package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.result.Evidence;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Each thing that goes wrong in a substation is corrected and named, or the event is declined. */
class TroubleTest {

    private static final TestLine LINE = TestLine.of("L", 225, 80, TestLine.OVERHEAD_225);
    private static final UnaryOperator<Waveforms> SOUND = UnaryOperator.identity();
    private static final double PLACE = 0.3;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private static TestFault fault(FaultType type) {
        return TestFault.on(LINE).type(type).at(PLACE).resistance(4);
    }

    private static void assertMended(FaultEvent event, FaultType type, WarningCode... codes) {
        Storm.assertLocated(PLACE, 0.02, event);
        Storm.assertWarns(event, codes);
        assertEquals(type, event.getFaultType().orElseThrow());
    }

    private static void assertSays(String part, FaultEvent event) {
        assertTrue(event.getWarnings().stream().anyMatch(warning -> warning.message().contains(part)), event::toString);
    }

    @ParameterizedTest
    @EnumSource(names = {"AG", "BG", "BC", "CAG", "ABC"})
    void correctsReversedTransformers(FaultType type) {
        FaultEvent all = Storm.locate(fault(type), SOUND, Mishaps.scale(-1, "IA", "IB", "IC"));
        assertMended(all, type, WarningCode.REVERSED_POLARITY);
        assertSays("current of all three phases at side 2", all);
        FaultEvent one = Storm.locate(fault(type), Mishaps.scale(-1, "IA"), SOUND);
        assertMended(one, type, WarningCode.REVERSED_POLARITY);
        assertSays("current of phase A at side 1", one);
        assertMended(Storm.locate(fault(type), SOUND, Mishaps.scale(-1, "VB")), type, WarningCode.REVERSED_POLARITY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.15, 0.3, 0.4})
    void reversedTransformersOnAnIdleLineDoNotMakeAFaultExternal(double place) {
        TestFault fault = fault(FaultType.BCG).at(place).loadAngle(0).sources(4, 2.5);
        FaultEvent event = Storm.locate(fault, Mishaps.scale(-1, "IA", "IB", "IC"), SOUND);
        if (place < 0.2) {
            // Both ends feed alike, and a busbar fault on a line that is shorter than its model would look the same.
            assertEquals(EventStatus.UNDETERMINED, event.getStatus(), event::toString);
        } else {
            Storm.assertLocated(place, 0.02, event);
        }
    }

    @ParameterizedTest
    @CsvSource({"ACB, ACB", "BAC, BAC", "CBA, CBA", "BCA, BCA", "CAB, CAB", "ABC, ACB", "ABC, BCA", "ACB, ABC"})
    void correctsSwappedPhases(String voltages, String currents) {
        for (FaultType type : List.of(FaultType.BG, FaultType.CA, FaultType.ABG)) {
            assertMended(Storm.locate(fault(type), SOUND, Mishaps.rewire(voltages, currents)), type, WarningCode.SWAPPED_PHASES);
        }
    }

    @Test
    void takesTheNamesFromTheEndThatRotatesForward() {
        assertMended(Storm.locate(fault(FaultType.BG), Mishaps.rewire("ACB", "ACB"), SOUND), FaultType.BG, WarningCode.SWAPPED_PHASES);
    }

    @Test
    void keepsTheRecordedNamesInAGridThatRotatesBackward() {
        UnaryOperator<Waveforms> backward = Mishaps.rewire("ACB", "ACB");
        assertMended(Storm.locate(fault(FaultType.BG), backward, backward), FaultType.CG, WarningCode.ACB_ROTATION);
    }

    @ParameterizedTest
    @CsvSource({"I, 0.5", "I, 1.25", "I, 2", "I, 5", "I, 0.2", "V, 0.9", "V, 1.1"})
    void fitsAWrongRatio(String quantity, double factor) {
        for (FaultType type : List.of(FaultType.AG, FaultType.BC)) {
            FaultEvent event = Storm.locate(fault(type), SOUND, Mishaps.scale(factor, quantity + "A", quantity + "B", quantity + "C"));
            assertMended(event, type, WarningCode.WRONG_RATIO);
            assertSays("I".equals(quantity) ? "current of side" : "voltage of side", event);
        }
    }

    @Test
    void goesOnWithoutALostVoltage() {
        assertMended(Storm.locate(fault(FaultType.BC), SOUND, Mishaps.scale(0, "VB")), FaultType.BC, WarningCode.VOLTAGE_LOST);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void goesOnWithoutAnEndThatLostACurrent(String phase) {
        FaultEvent event = Storm.locate(fault(FaultType.AG), Mishaps.lose("I" + phase), SOUND);
        Storm.assertLocated(PLACE, 0.05, event);
        Storm.assertWarns(event, WarningCode.RECORD_DEFECT, WarningCode.SINGLE_END);
        assertSays("Side 1 shows no current in phase " + phase, event);
    }

    @Test
    void showsTheEvidenceOfTheEndThatWasUsed() {
        Waveforms side2 = Storm.record(fault(FaultType.AG), TwoSides.TWO);
        Waveforms side1 = Mishaps.lose("IA").apply(Storm.record(fault(FaultType.AG), TwoSides.ONE));
        Evidence evidence = new Storm(LINE.model()).add("one", TwoSides.ONE, side1).add("two", TwoSides.TWO, side2).analyze().evidence().get(0)
                .load();
        assertEquals(List.of(1), evidence.ends().stream().map(Evidence.End::terminal).toList());
        double[] times = evidence.ends().get(0).plot().orElseThrow().times();
        assertEquals(side2.times()[1], times[1] - times[0], 1e-9);
    }

    @Test
    void declinesTheOnlyEndIfItLostACurrent() {
        Waveforms record = Mishaps.lose("IC").apply(Storm.record(fault(FaultType.AG), TwoSides.ONE));
        FaultEvent event = new Storm(LINE.model()).add("only", TwoSides.ONE, record).onlyEvent();
        assertEquals(EventStatus.UNDETERMINED, event.getStatus());
        Storm.assertWarns(event, WarningCode.RECORD_DEFECT);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.5, 0.7})
    void usesOnlyTheUnsaturatedSamples(double knee) {
        FaultEvent event = Storm.locate(fault(FaultType.AG).resistance(0.5).inceptionAngle(90), Mishaps.saturate(knee, "IA"), SOUND);
        assertMended(event, FaultType.AG, WarningCode.CT_SATURATION);
        assertSays("IA of side 1", event);
    }

    @Test
    void usesOnlyTheUnclippedSamples() {
        UnaryOperator<Waveforms> clip = Mishaps.change(values -> Arrays.stream(values).map(i -> Math.max(-4000, Math.min(4000, i))).toArray(), "IA");
        assertMended(Storm.locate(fault(FaultType.AG), clip, SOUND), FaultType.AG, WarningCode.CT_SATURATION);
    }

    private static FaultEvent spliced(TestFault first, TestRecorder early, TestFault second, double time) {
        Function<TwoSides, Waveforms> record = side -> Mishaps.splice(first.record(side, early).waveforms(),
                second.record(side, Storm.recorder(1)).waveforms(), time);
        return Storm.locate(LINE.model(), record.apply(TwoSides.ONE), record.apply(TwoSides.TWO));
    }

    @Test
    void locatesAnEvolvingFaultInItsFirstSteadyState() {
        FaultEvent event = spliced(fault(FaultType.AG), Storm.recorder(1), fault(FaultType.ABG).trips(0.1, 0.11), 0.145);
        assertMended(event, FaultType.AG, WarningCode.EVOLVING_FAULT);
    }

    @ParameterizedTest
    @ValueSource(doubles = {150, 400, 2000})
    void allowsForAFaultThatWasAlreadyThere(double ohms) {
        FaultEvent event = spliced(fault(FaultType.AG).resistance(ohms).trips(NEVER, NEVER), Storm.recorder(1).span(-0.2, 0.45),
                fault(FaultType.AG), 0.1);
        assertMended(event, FaultType.AG, WarningCode.DISTURBED_PRE_FAULT);
    }

    @Test
    void locatesAFaultThatIsOlderThanTheRecords() {
        TestRecorder late = Storm.recorder(1).span(-0.1, 0.3);
        TestFault fault = fault(FaultType.BG).trips(0.2, 0.21);
        assertMended(Storm.locate(LINE.model(), fault.record(TwoSides.ONE, late).waveforms(), fault.record(TwoSides.TWO, late).waveforms()),
                FaultType.BG, WarningCode.DISTURBED_PRE_FAULT);
    }

    @Test
    void allowsForASeriesCapacitor() {
        TestLine compensated = TestLine.of("L", 400, 0.001, new TestLine.PerKm(0, -35_000, 0, 0, -35_000, 0)).then(300, TestLine.OVERHEAD_400);
        FaultEvent event = Storm.locate(TestLine.paper(300).model(), TestFault.on(compensated).type(FaultType.BC).at(0.6).resistance(2));
        Storm.assertLocated(0.6, 0.02, event);
        assertSays("Ω at side 1", event);
    }

    @Test
    void oneEndSeesAFaultBehindItOrBeyondTheFarEnd() {
        for (TwoSides busbar : TwoSides.values()) {
            FaultEvent event = Storm.locateFrom(TwoSides.ONE, fault(FaultType.AG).behind(busbar));
            assertEquals(EventStatus.EXTERNAL, event.getStatus(), event::toString);
            assertEquals(busbar, event.getExternalSide().orElseThrow());
        }
    }

    @Test
    void oneEndThatTripsOnAFaultBehindItDeclines() {
        Waveforms reversed = Mishaps.scale(-1, "IA", "IB", "IC").apply(Storm.record(fault(FaultType.AG), TwoSides.ONE));
        assertEquals(EventStatus.UNDETERMINED, new Storm(LINE.model()).add("only", TwoSides.ONE, reversed).onlyEvent().getStatus());
    }

    @Test
    void aSaturatedThroughCurrentIsStillExternal() {
        FaultEvent event = Storm.locate(fault(FaultType.AG).resistance(0.5).inceptionAngle(90).behind(TwoSides.TWO), SOUND,
                Mishaps.saturate(0.5, "IA"));
        assertEquals(EventStatus.EXTERNAL, event.getStatus(), event::toString);
    }

    @Test
    void switchingAndSteadyLoadAreNoFaults() {
        for (TestFault none : List.of(fault(FaultType.AG).trips(0.03, 0.07), fault(FaultType.AG).trips(0.03, NEVER),
                fault(FaultType.AG).trips(0.03, 0.05).singlePole(), fault(FaultType.AG).trips(NEVER, NEVER))) {
            none.resistance(1e12);
            for (FaultEvent event : List.of(Storm.locate(none), Storm.locateFrom(TwoSides.ONE, none), Storm.locateFrom(TwoSides.TWO, none))) {
                assertEquals(EventStatus.NO_FAULT, event.getStatus(), event::toString);
            }
        }
    }
}
