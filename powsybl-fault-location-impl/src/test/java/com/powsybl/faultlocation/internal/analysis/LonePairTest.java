package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import static com.powsybl.iidm.network.TwoSides.ONE;
import static com.powsybl.iidm.network.TwoSides.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;

/** Each end has just one record, and only their signals can tell whether they are of one fault. */
class LonePairTest {

    private static final int DRAWS = 5;
    private static final TestLine LINE = TestLine.of("L", 225, 80, TestLine.OVERHEAD_225);

    private static Waveforms later(Waveforms record, long seconds) {
        return new Waveforms(record.start().map(start -> start.plusSeconds(seconds)), record.nominalFrequency(), record.times(), record.voltages(),
                record.currents(), List.of());
    }

    private static Waveforms undated(Waveforms record) {
        return new Waveforms(Optional.empty(), record.nominalFrequency(), record.times(), record.voltages(), record.currents(), List.of());
    }

    private static List<FaultEvent> events(LineModel model, Waveforms side1, Waveforms side2) {
        return new Storm(model).add("one", ONE, side1).add("two", TWO, side2).analyze().events();
    }

    @ParameterizedTest
    @ValueSource(longs = {900, -3600})
    void unrelatedFaultsAreNotPairedByATimeZone(long seconds) {
        assertEquals(List.of(), IntStream.range(0, DRAWS).filter(seed -> events(LINE.model(), Draw.on(LINE, LINE.model(), seed).side1(),
                later(Draw.on(LINE, LINE.model(), 1000 + seed).side2(), seconds)).size() != 2).boxed().toList());
    }

    @Test
    void unrelatedFaultsWithoutDatesAreNotPaired() {
        assertEquals(List.of(), IntStream.range(0, DRAWS).filter(seed -> events(LINE.model(), undated(Draw.on(LINE, LINE.model(), seed).side1()),
                undated(Draw.on(LINE, LINE.model(), 1000 + seed).side2())).size() != 2).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(longs = {900, 3600})
    void twoInternalFaultsUnderOppositeLoadsAreNotOneExternalFault(long seconds) {
        List<FaultEvent> events = events(LINE.model(), Storm.record(TestFault.on(LINE).at(0.7).loadAngle(10), ONE),
                later(Storm.record(TestFault.on(LINE).at(0.2).loadAngle(-10), TWO), seconds));

        assertEquals(2, events.size(), events::toString);
        Storm.assertLocated(0.7, 0.05, events.get(0));
        Storm.assertLocated(0.2, 0.05, events.get(1));
    }

    @Test
    void faultsOfTwoTypesArePartedEvenOnOneClock() {
        List<FaultEvent> events = events(LINE.model(), Storm.record(TestFault.on(LINE).type(FaultType.AG), ONE),
                Storm.record(TestFault.on(LINE).type(FaultType.BC).at(0.8).loadAngle(-5), TWO));

        assertEquals(List.of(EventStatus.LOCATED, EventStatus.LOCATED), events.stream().map(FaultEvent::getStatus).toList());
        assertEquals(List.of(FaultType.AG, FaultType.BC), events.stream().map(event -> event.getFaultType().orElseThrow()).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C"})
    void onATeeOnlyTheRecordOfAnotherFaultIsParted(String stranger) {
        TestGrid grid = new TestGrid().source("A", 1, 0).source("B", 2, 8).source("C", 3, 3).line(LINE.withId("AT"), "A", "T")
                .line(LINE.withId("BT"), "B", "T").line(LINE.withId("CT"), "C", "T");
        Tree tree = new Tree(grid).measured("A", "B", "C");
        Waveforms other = later(tree.tripping(TestShortCircuit.onLine(stranger + "T", 0.3).type(FaultType.BC))
                .record(stranger + "T", ONE, Storm.recorder(1)).waveforms(), 3600);
        List<FaultEvent> events = tree.record(tree.tripping(TestShortCircuit.onLine("AT", 0.5)), 1,
                (bus, own) -> Optional.of(bus.equals(stranger) ? other : own)).events();

        assertEquals(List.of(Stream.of("A", "B", "C").filter(bus -> !bus.equals(stranger)).toList(), List.of(stranger)),
                events.stream().map(FaultEvent::getRecords).toList());
    }

    @ParameterizedTest
    @EnumSource(Trouble.class)
    void noTroublePartsATruePairWhoseClocksAreInTwoZones(Trouble trouble) {
        assertEquals(List.of(), IntStream.range(0, DRAWS).filter(seed -> {
            Draw draw = trouble.upon(Draw.of(seed));
            return events(draw.model(), draw.side1(), later(draw.side2(), 7200)).size() != 1;
        }).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2})
    void norDoesAWrongModel(double factor) {
        assertEquals(List.of(), IntStream.range(0, DRAWS).filter(seed -> {
            Draw draw = Draw.of(seed);
            return events(Mishaps.scaled(draw.model(), factor, 1), draw.side1(), later(draw.side2(), 19_800)).size() != 1;
        }).boxed().toList());
    }
}
