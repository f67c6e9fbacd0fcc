package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.testing.CircuitAnalysis;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.List;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** A fault with bad data is declined or fails by itself, whichever method is chosen. */
class BadFaultTest {

    private static final TestLine LINE = TestLine.of("L", 225, 80, TestLine.OVERHEAD_225);
    private static final TestFault FAULT = TestFault.on(LINE).at(0.3);

    private static CircuitAnalysis analyze(List<Waveforms> records, List<EndPhasors> phasors, LocationMethod method) {
        List<TerminalRecord.Source> sources = IntStream.range(0, records.size())
                .mapToObj(k -> new TerminalRecord.Source("record " + k, k % 2, () -> records.get(k))).toList();
        return CircuitAnalysis.of(new CircuitCase(Circuit.of(LINE.model()), sources, phasors), new FaultLocationParameters().setMethod(method));
    }

    @ParameterizedTest
    @EnumSource(LocationMethod.class)
    void noMethodLocatesWhatTheJointEstimateDeclines(LocationMethod method) {
        List<Waveforms> records = List.of(Mishaps.scale(1.4, "VA", "VB", "VC").apply(Storm.record(FAULT, TwoSides.ONE)),
                Mishaps.scale(0.5, "IA", "IB", "IC").apply(Storm.record(FAULT, TwoSides.TWO)));
        FaultEvent event = Tree.onlyEvent(analyze(records, List.of(), method));
        assertEquals(EventStatus.UNDETERMINED, event.getStatus(), event::toString);
    }

    @ParameterizedTest
    @EnumSource(names = {"SETTING_FREE", "TWO_END", "ONE_VOLTAGE", "ONE_END"})
    void aWrongRatioWidensAMethodsIntervalToTheTruthAndIsNamed(LocationMethod method) {
        List<Waveforms> records = List.of(Mishaps.scale(1.15, "VA", "VB", "VC").apply(Storm.record(FAULT, TwoSides.ONE)),
                Storm.record(FAULT, TwoSides.TWO));
        FaultEvent event = Tree.onlyEvent(analyze(records, List.of(), method));
        assertTrue(event.getStatus() == EventStatus.UNDETERMINED || Storm.outside(0.3, event) <= 0, event::toString);
        Storm.assertWarns(event, WarningCode.WRONG_RATIO);
    }

    @Test
    void aChosenMethodThatDeclinesIsNotReplacedByOneEndsAnswer() {
        // With no load, the setting-free method cannot measure the line.
        TestFault unloaded = TestFault.on(LINE).at(0.3).loadAngle(0).emfs(1, 1).trips(0.08, 0.08);
        List<Waveforms> records = List.of(Storm.record(unloaded, TwoSides.ONE), Storm.record(unloaded, TwoSides.TWO));
        FaultEvent event = Tree.onlyEvent(analyze(records, List.of(), LocationMethod.SETTING_FREE));
        assertEquals(EventStatus.UNDETERMINED, event.getStatus(), event::toString);
        assertEquals(LocationMethod.SETTING_FREE, event.getMethod().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e13, 1e200, 1e308})
    void impossiblePhasorsFailTheirOwnFaultOnly(double amperes) {
        Complex huge = new Complex(amperes);
        EndPhasors bad = FAULT.endPhasors(TwoSides.ONE).toBuilder().setEventId("bad").setFaultCurrent(new ThreePhase(huge, huge, huge)).build();
        List<FaultEvent> events = analyze(List.of(), List.of(bad, FAULT.endPhasors(TwoSides.ONE), FAULT.endPhasors(TwoSides.TWO)),
                LocationMethod.JOINT).events();
        assertEquals(List.of(EventStatus.FAILED, EventStatus.LOCATED), events.stream().map(FaultEvent::getStatus).toList());
        assertEquals("'phasors/L/bad/side1' has a value of " + amperes + ", which is too large for volts or amperes",
                events.get(0).getReason().orElseThrow());
        Storm.assertLocated(0.3, 0.001, events.get(1));
    }

    @Test
    void aRecordOfImpossibleSamplesIsSkipped() {
        Waveforms side1 = Storm.record(FAULT, TwoSides.ONE);
        CircuitAnalysis analysis = analyze(List.of(side1, Storm.record(FAULT, TwoSides.TWO), Mishaps.scale(1e300, "IB").apply(side1)), List.of(),
                LocationMethod.JOINT);
        Storm.assertLocated(0.3, 0.01, Tree.onlyEvent(analysis));
        assertEquals(List.of("record 2"), analysis.skipped().stream().map(SkippedInput::file).toList());
    }

    @Test
    void aReaderThatThrowsCostsOneRecord() {
        CircuitAnalysis analysis = new Storm(LINE.model()).add("good", TwoSides.ONE, Storm.record(FAULT, TwoSides.ONE))
                .add("bad", TwoSides.TWO, () -> {
                    throw new IllegalStateException("no driver");
                }).analyze();
        Storm.assertLocated(0.3, 0.1, Tree.onlyEvent(analysis));
        assertTrue(analysis.skipped().get(0).reason().contains("no driver"));
    }
}
