package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Two things that no line data describe, and for which the interval must allow: a parallel circuit's induction and a footing's reactance. */
class ParallelCircuitAndFootingTest {

    private static final List<TestGrid.End> SIDE_1 = List.of(new TestGrid.End("L", TwoSides.ONE));
    private static final List<TestGrid.End> BOTH_SIDES = List.of(SIDE_1.get(0), new TestGrid.End("L", TwoSides.TWO));

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"AG, 0.1, 5", "BG, 0.5, 30", "CG, 0.9, 10", "BCG, 0.3, 5", "AB, 0.7, 2", "ABC, 0.8, 1"})
    void bothEndsLocateAFaultBesideAnUnrecordedParallelCircuit(FaultType type, double distance, double ohms) {
        FaultEvent event = run(doubleCircuit().type(type).at(distance).resistance(ohms), BOTH_SIDES).get(0);
        assertHolds(distance, event);
        assertEquals(Optional.of(type), event.getFaultType());
        assertEquals(distance, event.getDistance().orElseThrow(), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"AG, 0.1", "BG, 0.5", "CG, 0.9"})
    void oneEndsIntervalAllowsForTheParallelCircuit(FaultType type, double distance) {
        assertHolds(distance, run(doubleCircuit().type(type).at(distance).resistance(2), SIDE_1).get(0));
    }

    @Test
    void healthyParallelCircuitSeesAnExternalFault() {
        TestFault fault = doubleCircuit().at(0.2);
        List<FaultEvent> events = run(fault, fault.grid().ends());
        assertEquals(List.of("L", "L_PARALLEL"), events.stream().map(FaultEvent::getLineId).toList());
        assertHolds(0.2, events.get(0));
        assertEquals(EventStatus.EXTERNAL, events.get(1).getStatus(), events::toString);
    }

    /** On this short line of 8 Ω, one ohm of footing reactance looks like 7 % of the line to a reactance relay. */
    @ParameterizedTest
    @CsvSource({"AG, 0.2, 2, 0.7", "BG, 0.5, 3, 1", "CG, 0.8, 5, 1.8", "CAG, 0.4, 3, 1"})
    void intervalAllowsForTheFootingsReactance(FaultType type, double distance, double ohms, double reactance) {
        TestFault fault = TestFault.on(TestLine.of("L", 225, 20, TestLine.OVERHEAD_225)).loadAngle(4).type(type).at(distance).resistance(1)
                .earthResistance(ohms).footingReactance(reactance);
        assertHolds(distance, run(fault, SIDE_1).get(0));
        FaultEvent event = run(fault, BOTH_SIDES).get(0);
        assertHolds(distance, event);
        assertEquals(distance, event.getDistance().orElseThrow(), 0.02);
    }

    private static TestFault doubleCircuit() {
        return TestFault.on(TestLine.paper(120)).sources(1, 2).parallelCircuit(TestGrid.Mutual.SAME_TOWERS);
    }

    private List<FaultEvent> run(TestFault fault, List<TestGrid.End> recorded) {
        return FaultLocation.run(TestNetworks.of(fault.grid(), recorded), TestNetworks.records(fault.scenario(), recorded,
                end -> new TestRecorder().noise(0.001).instrumentErrors(1).clockError(0.123 * end.side().getNum()), folder)).getEvents();
    }

    private static void assertHolds(double distance, FaultEvent event) {
        assertEquals(EventStatus.LOCATED, event.getStatus(), event::toString);
        assertTrue(event.getDistanceLow().orElseThrow() <= distance && distance <= event.getDistanceHigh().orElseThrow(), event::toString);
    }
}
