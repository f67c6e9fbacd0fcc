package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.Recorder;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.testing.CircuitAnalysis;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Puts the forward model's records through the analysis of a line. */
final class Storm {

    /** An ordinary recorder's noise, as a share of the rated values. */
    private static final double NOISE = 0.001;

    private final LineModel model;
    private final List<TerminalRecord.Source> records = new ArrayList<>();

    Storm(LineModel model) {
        this.model = model;
    }

    /** A recorder with ordinary transformers and noise. */
    static TestRecorder recorder(long seed) {
        return new TestRecorder().instrumentErrors(1).noise(NOISE).seed(seed);
    }

    /** What an ordinary recorder takes down; the two sides differ in rate, start and clock. */
    static Waveforms record(TestFault fault, TwoSides side) {
        return fault.record(side, side == TwoSides.ONE ? recorder(1) : recorder(1).rate(3200).span(0.083, 0.2).clockError(0.7)).waveforms();
    }

    static FaultEvent locate(TestFault fault) {
        return locate(fault, UnaryOperator.identity(), UnaryOperator.identity());
    }

    /** With each side's record changed first. */
    static FaultEvent locate(TestFault fault, UnaryOperator<Waveforms> side1, UnaryOperator<Waveforms> side2) {
        return locate(fault.line().model(), side1.apply(record(fault, TwoSides.ONE)), side2.apply(record(fault, TwoSides.TWO)));
    }

    static FaultEvent locate(LineModel model, TestFault fault) {
        return locate(model, record(fault, TwoSides.ONE), record(fault, TwoSides.TWO));
    }

    static FaultEvent locate(LineModel model, Waveforms side1, Waveforms side2) {
        return new Storm(model).add("one", TwoSides.ONE, side1).add("two", TwoSides.TWO, side2).onlyEvent();
    }

    static FaultEvent locateFrom(TwoSides side, TestFault fault) {
        return new Storm(fault.line().model()).add("only", side, record(fault, side)).onlyEvent();
    }

    Storm add(String name, TwoSides side, Waveforms waveforms) {
        return add(name, side, () -> waveforms);
    }

    Storm add(String name, TwoSides side, Supplier<Waveforms> waveforms) {
        records.add(new TerminalRecord.Source(name, side.getNum() - 1, waveforms));
        return this;
    }

    /** A record of a second recorder at that side, which has its own clock. */
    Storm addBackup(String name, TwoSides side, Waveforms waveforms) {
        records.add(new TerminalRecord.Source(name, side.getNum() - 1, () -> waveforms, new Recorder("", "backup", "")));
        return this;
    }

    CircuitAnalysis analyze() {
        return CircuitAnalysis.of(new CircuitCase(Circuit.of(model), records, List.of()), new FaultLocationParameters());
    }

    FaultEvent onlyEvent() {
        CircuitAnalysis analysis = analyze();
        assertEquals(1, analysis.events().size(), analysis::toString);
        return analysis.events().get(0);
    }

    /** The event is located within a tolerance, and its interval holds the truth. */
    static void assertLocated(double truth, double tolerance, FaultEvent event) {
        assertEquals(EventStatus.LOCATED, event.getStatus(), event::toString);
        assertEquals(truth, event.getDistance().orElseThrow(), tolerance, event::toString);
        assertTrue(outside(truth, event) <= 0, event::toString);
    }

    /** How far the truth is outside the interval; negative if it is inside. */
    static double outside(double truth, FaultEvent event) {
        return Math.max(event.getDistanceLow().orElseThrow() - truth, truth - event.getDistanceHigh().orElseThrow());
    }

    static void assertWarns(FaultEvent event, WarningCode... codes) {
        assertEquals(Set.of(codes), event.getWarnings().stream().map(FaultWarning::code).collect(Collectors.toSet()), event::toString);
    }
}
