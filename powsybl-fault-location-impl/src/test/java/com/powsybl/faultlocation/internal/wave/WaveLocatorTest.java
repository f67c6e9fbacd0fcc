package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.wave.WaveOutcome.Cause;
import com.powsybl.faultlocation.internal.wave.WaveOutcome.Method;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestWaveGrid;
import com.powsybl.faultlocation.testing.TestWaveRecord;
import com.powsybl.faultlocation.testing.TestWaveRecorder;
import org.junit.jupiter.api.Test;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

import static com.powsybl.faultlocation.internal.wave.WaveCases.NO_PHASORS;
import static com.powsybl.faultlocation.internal.wave.WaveCases.PER_KM;
import static com.powsybl.faultlocation.internal.wave.WaveCases.VOLTS;
import static com.powsybl.faultlocation.internal.wave.WaveCases.fault;
import static com.powsybl.faultlocation.internal.wave.WaveCases.faultBehindA;
import static com.powsybl.faultlocation.internal.wave.WaveCases.line;
import static com.powsybl.faultlocation.internal.wave.WaveCases.locate;
import static com.powsybl.faultlocation.internal.wave.WaveCases.phasorsAt;
import static com.powsybl.faultlocation.internal.wave.WaveCases.record;
import static com.powsybl.faultlocation.internal.wave.WaveCases.unfaulted;
import static com.powsybl.faultlocation.testing.TestWaveRecorder.CURRENTS_AND_VOLTAGES;
import static com.powsybl.faultlocation.testing.TestWaveRecorder.RELAY;
import static com.powsybl.faultlocation.testing.TestWaveRecorder.VOLTAGES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

class WaveLocatorTest {

    private static final Circuit LINE = line(100);
    private static final TestWaveGrid AT_30_KM = fault(100, 30);
    private static final TestWaveRecord AT_A = record(AT_30_KM, "A", RELAY);
    private static final TestWaveRecord AT_B = record(AT_30_KM, "B", RELAY);
    /** A span. */
    private static final double SPAN_KM = 0.3;

    private static LegStretch assertLocated(WaveLocation location, Method method, double km, double faultKm, double toleranceKm) {
        WaveOutcome.Located located = assertInstanceOf(WaveOutcome.Located.class, location.outcome(), location.outcome().toString());
        assertEquals(method, located.method());
        assertEquals(faultKm, located.place().position().share() * km, toleranceKm);
        LegStretch stretch = located.place().stretches().get(0);
        assertTrue(stretch.low() * km <= faultKm && faultKm <= stretch.high() * km, faultKm + " km is outside " + stretch);
        return stretch;
    }

    private static void assertUndetermined(Cause cause, WaveLocation location) {
        assertEquals(new WaveOutcome.Undetermined(cause), location.outcome());
    }

    private static Circuit changed(LineModel model, OptionalDouble lengthKm, double... travelTimes) {
        return Circuit.of(new LineModel("L", model.nominalVoltage(), lengthKm, IntStream.range(0, model.sections().size()).mapToObj(k -> {
            LineSection s = model.sections().get(k);
            return new LineSection(s.share(), s.z1(), s.y1(), s.z0(), s.y0(),
                    k < travelTimes.length ? OptionalDouble.of(travelTimes[k]) : OptionalDouble.empty());
        }).toList(), false, Optional.empty()));
    }

    @Test
    void arrivalsPlaceAnyFaultWithinASpanWhateverTheRecorders() {
        Random random = new Random(15);
        for (int draw = 0; draw < 18; draw++) {
            double km = random.nextDouble(15, 250);
            double faultKm = random.nextDouble(3, km - 3);
            TestWaveGrid grid = unfaulted(km, faultKm, 0.985).breakdown("F", 0, random.nextBoolean() ? VOLTS : -VOLTS, random.nextDouble(1, 200));
            WaveLocation location = locate(line(km), NO_PHASORS, record(grid, "A", TestWaveRecorder.values()[draw % 3]),
                    record(grid, "B", TestWaveRecorder.values()[draw / 3 % 3]));
            assertLocated(location, Method.ARRIVAL_TIMES, km, faultKm, SPAN_KM);
        }
    }

    @Test
    void echoesPlaceAFaultRightlyOrNotAtAll() {
        Random random = new Random(16);
        int located = 0;
        for (int draw = 0; draw < 30; draw++) {
            double km = random.nextDouble(30, 250);
            double faultKm = random.nextDouble(1, km - 1);
            TestWaveGrid grid = unfaulted(km, faultKm, random.nextDouble(0.975, 0.995)).breakdown("F", 0, VOLTS, random.nextDouble(5, 100));
            WaveLocation location = locate(line(km), NO_PHASORS, draw % 3 == 0 ? null : record(grid, "A", RELAY).withoutClock(),
                    draw % 3 == 1 ? null : record(grid, "B", RELAY));
            if (!(location.outcome() instanceof WaveOutcome.Undetermined)) {
                assertLocated(location, Method.ECHOES, km, faultKm, SPAN_KM);
                located++;
            }
        }
        assertTrue(located >= 20, located + " were located");
    }

    @Test
    void theIntervalFarFromTheMiddleAllowsForTheSpeed() {
        TestWaveGrid slow = unfaulted(250, 20, 0.975).breakdown("F", 0, VOLTS, 20);
        TestWaveRecord[] records = {record(slow, "A", RELAY), record(slow, "B", RELAY)};
        LegStretch usual = assertLocated(locate(line(250), NO_PHASORS, records), Method.ARRIVAL_TIMES, 250, 20, 1.2);
        // 0.8 % of the 105 km to the middle, and half the difference of two arrivals of 1 µs each.
        assertEquals(2 * 1.96 * Math.hypot(0.008 * 105, Math.sqrt(0.5) / PER_KM), usual.width() * 250, 0.1);
        Circuit timed = changed(line(250).lines().get(0), OptionalDouble.of(250), 250 * PER_KM * 0.985 / 0.975);
        assertTrue(assertLocated(locate(timed, NO_PHASORS, records), Method.ARRIVAL_TIMES, 250, 20, 0.1).width() < usual.width() / 3);
    }

    @Test
    void timeZonesAndLeapSecondsDoNotMatter() {
        assertLocated(locate(LINE, NO_PHASORS, AT_A, AT_B.withClockAheadBy(-(3 * 3600 + 18) * 1e6)), Method.ARRIVAL_TIMES, 100, 30, SPAN_KM);
    }

    @Test
    void echoesAnswerWhenAClockIsMissingOrPlainlyWrong() {
        WaveLocation missing = locate(LINE, NO_PHASORS, AT_A, AT_B.withoutClock());
        assertLocated(missing, Method.ECHOES, 100, 30, SPAN_KM);
        assertEquals(Optional.of(Cause.NO_CLOCK), missing.withoutArrivals());
        assertEquals(100 * PER_KM, missing.travelTime().orElseThrow().time(), 2);
        WaveLocation wrong = locate(LINE, NO_PHASORS, AT_A, AT_B.withClockAheadBy(400));
        assertLocated(wrong, Method.ECHOES, 100, 30, SPAN_KM);
        assertEquals(Optional.of(Cause.WRONG_CLOCK), wrong.withoutArrivals());
    }

    @Test
    void thePhasorsExposeAClockThatIsSlightlyWrong() {
        WaveLocation location = locate(LINE, phasorsAt(0.31), AT_A, AT_B.withClockAheadBy(-60));
        assertLocated(location, Method.ECHOES, 100, 30, SPAN_KM);
        assertEquals(0.3 + 30 / PER_KM / 100, location.byArrivals().orElseThrow().position().share(), 0.002);
    }

    @Test
    void echoesInVoltagesNeedThePhasors() {
        TestWaveRecord voltages = record(AT_30_KM, "B", VOLTAGES);
        assertUndetermined(Cause.ONE_FRONT, locate(LINE, NO_PHASORS, null, voltages));
        assertLocated(locate(LINE, phasorsAt(0.29), null, voltages), Method.ECHOES, 100, 30, SPAN_KM);
    }

    @Test
    void theSecondEchoOfANearFaultIsNotTakenForTheFirst() {
        assertUndetermined(Cause.ONE_FRONT, locate(LINE, List.of(new LegStretch(0, 0.02, 0.09)), record(fault(100, 4.5), "A", RELAY), null));
    }

    @Test
    void thePhasorsChooseWhenTheEndsTookDifferentBreakdowns() {
        TestWaveGrid faintHere = unfaulted(100, 30, 0.985).breakdown("F", 0, VOLTS, 2000).breakdown("F", 150, VOLTS, 20);
        TestWaveGrid clearThere = unfaulted(100, 30, 0.985).breakdown("F", 0, VOLTS, 300).breakdown("F", 150, VOLTS, 20);
        assertLocated(locate(LINE, phasorsAt(0.32), record(faintHere, "A", RELAY), record(clearThere, "B", RELAY)), Method.ARRIVAL_TIMES, 100, 30,
                SPAN_KM);
    }

    @Test
    void aThroughFaultIsExternalAndMeasuresTheTravelTime() {
        TestWaveGrid grid = faultBehindA(100, 0.975);
        WaveLocation location = locate(LINE, NO_PHASORS, record(grid, "A", RELAY), record(grid, "B", RELAY));
        assertEquals(new WaveOutcome.External(OptionalInt.of(0), true), location.outcome());
        assertEquals(100 * PER_KM * 0.985 / 0.975, location.travelTime().orElseThrow().time(), 1);
        assertEquals(new WaveOutcome.External(OptionalInt.empty(), false),
                locate(LINE, NO_PHASORS, record(grid, "A", RELAY), record(grid, "B", RELAY).withoutClock()).outcome());
    }

    @Test
    void onlyPolarityTellsAFaultAtATerminalFromOneBehindIt() {
        TestWaveGrid behind = faultBehindA(100, 0.985);
        assertEquals(0, assertInstanceOf(WaveOutcome.AtTerminal.class,
                locate(LINE, NO_PHASORS, record(behind, "A", VOLTAGES), record(behind, "B", VOLTAGES)).outcome()).terminal());
        TestWaveGrid near = fault(100, 0.3);
        assertLocated(locate(LINE, NO_PHASORS, record(near, "A", RELAY), record(near, "B", RELAY)), Method.ARRIVAL_TIMES, 100, 0.3, SPAN_KM);
    }

    @Test
    void oneEndWithVoltagesAndCurrentsKnowsAFaultBehindIt() {
        TestWaveGrid grid = faultBehindA(100, 0.985);
        assertEquals(new WaveOutcome.External(OptionalInt.of(0), false),
                locate(LINE, NO_PHASORS, record(grid, "A", CURRENTS_AND_VOLTAGES), null).outcome());
        assertUndetermined(Cause.ONE_FRONT, locate(LINE, NO_PHASORS, null, record(grid, "B", CURRENTS_AND_VOLTAGES)));
    }

    @Test
    void aReversedTransformerDoesNotMakeAFaultExternal() {
        TestWaveRecord reversed = AT_B.scaled(channel -> -1);
        assertUndetermined(Cause.CONTRARY_POLARITY, locate(LINE, NO_PHASORS, AT_A, reversed));
        assertUndetermined(Cause.CONTRARY_POLARITY, locate(LINE, NO_PHASORS, AT_A, reversed.withoutClock()));
        assertLocated(locate(LINE, phasorsAt(0.3), AT_A, reversed), Method.ARRIVAL_TIMES, 100, 30, SPAN_KM);
    }

    @Test
    void aCableHasItsOwnSpeed() {
        LineModel model = TestLine.of("L", 225, 10, TestLine.CABLE_225).then(60, TestLine.OVERHEAD_225).model();
        TestWaveGrid grid = new TestWaveGrid().cable("A", "J", 10, 0.55).overhead("J", "F", 20).overhead("F", "B", 40).busbar("A", 3).busbar("B", 4)
                .breakdown("F", 0, VOLTS, 20);
        TestWaveRecord[] records = {record(grid, "A", "J", RELAY), record(grid, "B", RELAY)};
        assertLocated(locate(Circuit.of(model), NO_PHASORS, records), Method.ARRIVAL_TIMES, 70, 30, 2);
        assertLocated(locate(changed(model, model.lengthKm(), 10 / (0.55 * 0.299792458)), NO_PHASORS, records), Method.ARRIVAL_TIMES, 70, 30, 0.1);
        // The same line as the network alone gives it, as one section.
        LineSection lumped = new LineSection(1, model.positive().totalZ(), model.sections().get(0).y1().add(model.sections().get(1).y1()),
                Optional.empty(), Optional.empty());
        assertLocated(locate(Circuit.of(new LineModel("L", 225e3, model.lengthKm(), List.of(lumped), false, Optional.empty())), NO_PHASORS, records),
                Method.ARRIVAL_TIMES, 70, 30, 5);
    }

    @Test
    void theEchoOfACablesJointIsNoFault() {
        LineModel model = TestLine.of("L", 225, 40, TestLine.OVERHEAD_225).then(12, TestLine.CABLE_225).model();
        TestWaveGrid grid = new TestWaveGrid().overhead("X", "A", 150).overhead("A", "J", 40).cable("J", "B", 12, 0.5).busbar("A", 3).busbar("B", 1)
                .busbar("X", 1).breakdown("X", 0, VOLTS, 20);
        assertUndetermined(Cause.ONE_FRONT, locate(Circuit.of(model), NO_PHASORS, record(grid, "A", "J", RELAY), null));
    }

    @Test
    void withoutALengthAnOverheadLinesModelTellsItsTravelTime() {
        assertLocated(locate(changed(LINE.lines().get(0), OptionalDouble.empty()), NO_PHASORS, AT_A, AT_B), Method.ARRIVAL_TIMES, 100, 30, 3);
        LineModel noCapacitance = TestLine.of("L", 225, 100, TestLine.OVERHEAD_225.lumped()).model();
        assertUndetermined(Cause.NO_TRAVEL_TIME, locate(changed(noCapacitance, OptionalDouble.empty()), NO_PHASORS, AT_A, AT_B));
    }
}
