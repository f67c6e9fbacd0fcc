package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.List;
import java.util.Optional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Faults on circuits of more than two terminals. The true places are those that the forward model was given. */
class TeeTest {

    private static TestLine line(String id, double km) {
        return TestLine.of(id, 225, km, TestLine.OVERHEAD_225);
    }

    /** A, B and C are 40, 30 and 12 km from the tee. */
    private static TestGrid tee() {
        return new TestGrid().source("A", 1, 0).source("B", 2, 8).line(line("AT", 40), "A", "T").line(line("TB", 30), "T", "B")
                .line(line("TC", 12), "T", "C");
    }

    private static Tree threeSources() {
        return new Tree(tee().source("C", 3, 3)).measured("A", "B", "C");
    }

    private static Tree tappedLoad() {
        return new Tree(tee().earthedLoad("C", 70, 20, 90)).measured("A", "B").terminal("C", CircuitTerminal.Kind.LOAD);
    }

    private static void assertAt(String lineId, double share, double toleranceKm, FaultEvent event) {
        assertEquals(lineId, event.getLineId(), event::toString);
        assertEquals(EventStatus.LOCATED, event.getStatus(), event::toString);
        assertEquals(share, event.getDistance().orElseThrow(), toleranceKm / event.getLengthKm().orElseThrow(), event::toString);
        assertTrue(Tree.covers(event, lineId, share), event::toString);
    }

    @ParameterizedTest
    @CsvSource({"AT, 0.3, AG", "TB, 0.6, BC", "TC, 0.5, CAG", "AT, 0.9, ABC", "TC, 0.9, BG"})
    void picksTheLegAndThePlace(String lineId, double share, FaultType type) {
        FaultEvent event = threeSources().locate(TestShortCircuit.onLine(lineId, share).type(type).resistance(4), 1);
        assertAt(lineId, share, 0.7, event);
        assertEquals(Optional.of(type), event.getFaultType());
        assertEquals(List.of("A", "B", "C"), event.getRecords());
        assertEquals(List.of("AT", "TB", "TC"), event.getCircuitLines());
        Storm.assertWarns(event);
    }

    @Test
    void givesTheWayFromEachTerminal() {
        FaultEvent event = threeSources().locateExactly(TestShortCircuit.onLine("TB", 0.2).type(FaultType.BC), new FaultLocationParameters());
        assertEquals(46, Tree.km(event, "A"), 0.02);
        assertEquals(24, Tree.km(event, "B"), 0.02);
        assertEquals(18, Tree.km(event, "C"), 0.02);
    }

    @Test
    void aFaultAtTheTeeHasAStretchOnEveryLeg() {
        FaultEvent event = threeSources().locate(TestShortCircuit.onLine("AT", 1), 2);
        assertTrue(Tree.covers(event, "AT", 1) && Tree.covers(event, "TB", 0) && Tree.covers(event, "TC", 0), event::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C"})
    void aBusbarFaultIsBehindItsTerminal(String bus) {
        Tree tree = threeSources();
        FaultEvent event = tree.locate(TestScenario.on(tree.grid()).fault(TestShortCircuit.onBus(bus).until(0.08)), 3);
        assertEquals(EventStatus.EXTERNAL, event.getStatus(), event::toString);
        assertEquals(List.of(bus), event.getTerminals().stream().filter(EventTerminal::isExternalFaultBehind).map(EventTerminal::getName).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C"})
    void correctsReversedCurrentsAtAnyTerminal(String bus) {
        Tree tree = threeSources();
        FaultEvent event = tree.locate(tree.tripping(TestShortCircuit.onLine("TB", 0.5)), 4, bus, Mishaps.scale(-1, "IA", "IB", "IC"));
        assertAt("TB", 0.5, 0.7, event);
        Storm.assertWarns(event, WarningCode.REVERSED_POLARITY);
        assertTrue(event.getWarnings().get(0).message().contains("at " + bus), event::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C"})
    void locatesWithoutOneTerminalsVoltages(String bus) {
        Tree tree = threeSources();
        FaultEvent event = tree.locate(tree.tripping(TestShortCircuit.onLine("TB", 0.5).resistance(2)), 5, bus, Mishaps::currentsOnly);
        assertAt("TB", 0.5, 3, event);
        Storm.assertWarns(event, WarningCode.VOLTAGE_LOST);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C"})
    void aLostRecordWidensTheRegionAndIsNamed(String bus) {
        Tree tree = threeSources();
        FaultEvent event = tree.locate(tree.tripping(TestShortCircuit.onLine("TB", 0.5).type(FaultType.BC).resistance(2)), 6, bus, lost -> null);
        assertTrue(Tree.covers(event, "TB", 0.5), event::toString);
        assertTrue(event.getWarnings().stream().anyMatch(warning -> warning.code() == WarningCode.UNRECORDED_TERMINAL
                && warning.message().contains("record from " + bus)), event::toString);
    }

    @Test
    void oneRecordLeavesBothLegsBeyondTheTee() {
        Tree tree = new Tree(tee().source("C", 3, 3)).measured("A").terminal("B", CircuitTerminal.Kind.SOURCE)
                .terminal("C", CircuitTerminal.Kind.SOURCE);
        FaultEvent event = tree.locate(TestShortCircuit.onLine("TC", 0.5).resistance(1), 7);
        assertTrue(Tree.covers(event, "TC", 0.5) && Tree.covers(event, "TB", 0.2), event::toString);
    }

    @ParameterizedTest
    @CsvSource({"AT, 0.3, AG", "TB, 0.6, CG", "TB, 0.4, ABG", "AT, 0.7, ABC"})
    void aTappedLoadNeedsNoRecord(String lineId, double share, FaultType type) {
        FaultEvent event = tappedLoad().locate(TestShortCircuit.onLine(lineId, share).type(type).resistance(4), 8);
        assertAt(lineId, share, 1, event);
        assertEquals(Optional.of(type), event.getFaultType());
        Storm.assertWarns(event);
    }

    @Test
    void aFaultOnAnUnrecordedTapNamesTheRecordThatWouldDecide() {
        FaultEvent event = tappedLoad().locate(TestShortCircuit.onLine("TC", 0.1).resistance(20), 9);
        assertTrue(Tree.covers(event, "TC", 0.1) && Tree.covers(event, "AT", 1), event::toString);
        assertTrue(event.getWarnings().stream().anyMatch(warning -> warning.message().contains("a record from C would decide")), event::toString);
    }

    @ParameterizedTest
    @CsvSource({"A, true", "B, true", "A, false", "B, false"})
    void aTapsInfeedDoesNotMakeABusbarFaultInternal(String bus, boolean source) {
        Tree tree = source ? new Tree(tee().source("C", 0.7, 3)).measured("A", "B").terminal("C", CircuitTerminal.Kind.SOURCE) : tappedLoad();
        FaultEvent event = tree.locate(TestScenario.on(tree.grid()).fault(TestShortCircuit.onBus(bus).resistance(2).until(0.08)), 10);
        assertEquals(EventStatus.EXTERNAL, event.getStatus(), event::toString);
        Storm.assertWarns(event);
    }

    @Test
    void aFaultBehindATapsTransformerIsNotPutOnTheCircuit() {
        Tree tree = tappedLoad();
        // The footing's reactance stands for the transformer's.
        FaultEvent event = tree.locate(TestScenario.on(tree.grid()).fault(TestShortCircuit.onBus("C").resistance(1).footing(0, 40).until(0.1)), 11);
        assertEquals(EventStatus.EXTERNAL, event.getStatus(), event::toString);
    }

    @Test
    void aTapThatTheModelLacksIsSuspected() {
        TestScenario scenario = TestScenario.on(tee().earthedLoad("C", 70, 20, 90)).fault(TestShortCircuit.onLine("TB", 0.5).resistance(3))
                .trip("AT", TwoSides.ONE, 0.07).trip("TB", TwoSides.TWO, 0.07);
        FaultEvent event = Storm.locate(line("L", 70).model(), scenario.record("AT", TwoSides.ONE, Storm.recorder(1)).waveforms(),
                scenario.record("TB", TwoSides.TWO, Storm.recorder(2)).waveforms());
        Storm.assertLocated(55.0 / 70, 0.02, event);
        Storm.assertWarns(event, WarningCode.POSSIBLE_TAP);
    }

    @Test
    void aPublishedMethodRunsOnAChainAndGivesItsReasonOnATee() {
        FaultLocationParameters parameters = new FaultLocationParameters().setMethod(LocationMethod.TWO_END);
        TestShortCircuit fault = TestShortCircuit.onLine("TB", 0.4);
        Tree chain = new Tree(new TestGrid().source("A", 1, 0).source("B", 2, 8).line(line("AT", 40), "A", "T").line(line("TB", 30), "B", "T"));
        assertAt("TB", 0.4, 0.01, chain.measured("A", "B").locateExactly(fault, parameters));
        FaultEvent onTee = threeSources().locateExactly(fault, parameters);
        assertEquals(EventStatus.UNDETERMINED, onTee.getStatus());
        assertEquals("The published methods are for a circuit with two ends, and that of AT, TB, TC has 3: use the method JOINT",
                onTee.getReason().orElseThrow());
    }
}
