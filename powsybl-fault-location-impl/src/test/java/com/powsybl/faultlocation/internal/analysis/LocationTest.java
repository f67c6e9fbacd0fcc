package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class LocationTest {

    private static final TestLine LINE = TestLine.of("L", 225, 80, TestLine.OVERHEAD_225);

    @ParameterizedTest
    @EnumSource(FaultType.class)
    void locatesEachTypeExactlyFromExactRecords(FaultType type) {
        TestFault fault = TestFault.on(TestLine.paper(300)).type(type).at(0.8).resistance(7).frequency(49.93);
        FaultEvent event = Storm.locate(fault.line().model(), fault.record(TwoSides.ONE, new TestRecorder().rate(1000)).waveforms(),
                fault.record(TwoSides.TWO, new TestRecorder().rate(4800).span(0.0631, 0.12).clockError(1.2345)).waveforms());

        Storm.assertLocated(0.8, 0.001, event);
        Storm.assertWarns(event);
        assertEquals(type == FaultType.ABCG ? FaultType.ABC : type, event.getFaultType().orElseThrow());
        assertEquals(7, event.getFaultResistance().orElseThrow(), 0.1);
        assertEquals(1.2345, event.getClockOffset().orElseThrow(), 1e-4);
        assertEquals(0.075, event.getFaultDuration().orElseThrow(), 0.01);
        assertEquals(0, Duration.between(LocalDateTime.of(2026, 3, 14, 9, 26, 53), event.getTime().orElseThrow()).toNanos(), 2e6);
    }

    @Test
    void recordsWithoutErrorsGetNoNarrowerIntervalThanOrdinaryOnes() {
        TestFault fault = TestFault.on(TestLine.paper(300)).at(0.9).resistance(25);
        ToDoubleFunction<Supplier<TestRecorder>> width = recorder -> {
            FaultEvent event = Storm.locate(fault.line().model(), fault.record(TwoSides.ONE, recorder.get()).waveforms(),
                    fault.record(TwoSides.TWO, recorder.get().currentsOnly()).waveforms());
            Storm.assertLocated(0.9, 0.1, event);
            return event.getDistanceHigh().orElseThrow() - event.getDistanceLow().orElseThrow();
        };
        assertEquals(1, width.applyAsDouble(TestRecorder::new) / width.applyAsDouble(() -> Storm.recorder(1)), 0.2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {200, 400, 800, 15_360, 100_000})
    void takesAnyRateFromARelaysReportUp(double rate) {
        TestFault fault = TestFault.on(LINE).type(FaultType.BG).at(0.3).trips(0.09, 0.1);
        Storm.assertLocated(0.3, 0.01, Storm.locate(LINE.model(), fault.record(TwoSides.ONE, Storm.recorder(3).rate(rate)).waveforms(),
                Storm.record(fault, TwoSides.TWO)));
    }

    @Test
    void findsSixtyHertzUnderAHeaderThatSaysFifty() {
        UnaryOperator<Waveforms> fifty = w -> new Waveforms(w.start(), OptionalDouble.of(50), w.times(), w.voltages(), w.currents(), w.warnings());
        Storm.assertLocated(0.6, 0.01, Storm.locate(TestFault.on(LINE.withFrequency(60)).at(0.6).frequency(60.2), fifty, fifty));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.7, 0.9})
    void givesTheShareOfTheLengthOnALineWithACable(double place) {
        TestLine line = TestLine.of("L", 225, 40, TestLine.OVERHEAD_225).then(25, TestLine.CABLE_225);
        Storm.assertLocated(place, 0.02, Storm.locate(TestFault.on(line).type(FaultType.BC).at(place).resistance(2)));
    }

    @Test
    void needsNeitherSusceptanceNorZeroSequence() {
        LineModel bare = Mishaps.withSections(LINE.model(),
                section -> new LineSection(1, section.z1(), Complex.ZERO, Optional.empty(), Optional.empty()));
        FaultEvent event = Storm.locate(bare, TestFault.on(LINE).at(0.25));
        Storm.assertLocated(0.25, 0.01, event);
        Storm.assertWarns(event);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.5", "2, 2", "0.6, 1", "1.7, 1"})
    void measuresALineWhoseModelIsWrong(double series, double shunt) {
        FaultEvent event = Storm.locate(Mishaps.scaled(LINE.model(), series, shunt), TestFault.on(LINE).type(FaultType.CA).at(0.15).resistance(3));
        Storm.assertLocated(0.15, 0.01, event);
        Storm.assertWarns(event, WarningCode.MODEL_MISMATCH);
        LineEstimate line = event.getLineEstimate().orElseThrow();
        assertEquals(80 * 0.41, line.getX().orElseThrow(), Math.min(1.5, 3 * line.getReactanceSigma().orElseThrow()));
        assertTrue(line.isModelInDoubt());
    }

    @Test
    void widensOneEndsIntervalWhenTheModelContradictsItsLength() {
        TestFault fault = TestFault.on(LINE).type(FaultType.BC).at(0.4).resistance(2);
        FaultEvent event = new Storm(Mishaps.scaled(LINE.model(), 1.6, 1.6)).add("only", TwoSides.ONE, Storm.record(fault, TwoSides.ONE)).onlyEvent();
        Storm.assertLocated(0.4, 0.1, event);
        Storm.assertWarns(event, WarningCode.SINGLE_END, WarningCode.MODEL_MISMATCH);
    }

    @ParameterizedTest
    @EnumSource(TwoSides.class)
    void locatesFromEitherEndAlone(TwoSides side) {
        FaultEvent event = Storm.locateFrom(side, TestFault.on(LINE).type(FaultType.ABG).at(0.3).resistance(2));
        Storm.assertLocated(0.3, 0.03, event);
        Storm.assertWarns(event, WarningCode.SINGLE_END);
    }

    @Test
    void locatesAThreePhaseFaultThatStarvesALoad() {
        Storm.assertLocated(0.2, 0.01, Storm.locate(TestFault.on(LINE).type(FaultType.ABC).at(0.2).resistance(0.5).sources(1, 30).emfs(1, 0.01)));
    }

    @Test
    void declinesWhereTheDataCannotPlaceTheFault() {
        FaultEvent event = Storm.locateFrom(TwoSides.ONE, TestFault.on(TestLine.of("L", 225, 5, TestLine.OVERHEAD_225)).resistance(150));
        assertEquals(EventStatus.UNDETERMINED, event.getStatus(), event::toString);
        assertTrue(event.getDistance().isEmpty() && event.getReason().isPresent());
    }

    @Test
    void listsThePublishedMethodsBesideItsOwnAnswer() {
        FaultEvent event = Storm.locate(TestFault.on(LINE).at(0.7).resistance(2));
        assertEquals(LocationMethod.JOINT, event.getMethod().orElseThrow());
        assertEquals(List.of(LocationMethod.SETTING_FREE, LocationMethod.TWO_END, LocationMethod.ONE_VOLTAGE, LocationMethod.ONE_END),
                event.getMethodResults().stream().map(MethodResult::getMethod).toList());
        assertEquals(0.7, event.getMethodResults().get(1).getDistance().orElseThrow(), 0.02);
    }
}
