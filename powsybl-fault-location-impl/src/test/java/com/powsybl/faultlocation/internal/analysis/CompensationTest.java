package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LumpedElement;
import com.powsybl.faultlocation.internal.phasor.BankResponse;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.testing.TestCompensatedLine;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Series banks and reactors. The records of banks ring and are clamped, by a forward model in the time domain. */
class CompensationTest {

    private static LineModel withBank(double share, double ohms, OptionalDouble level) {
        LineModel line = TestCompensatedLine.LINE.model();
        return new LineModel(line.id(), line.nominalVoltage(), line.lengthKm(), line.sections(), false, Optional.empty(),
                List.of(new LumpedElement.SeriesBank(share, ohms, level)));
    }

    private static FaultEvent locate(LineModel model, TestCompensatedLine line) {
        List<Waveforms> records = line.records();
        return Storm.locate(model, records.get(0), records.get(1));
    }

    @ParameterizedTest
    @CsvSource({"AG, 0.3, 20", "BG, 0.8, 10", "CG, 0.55, 2", "AG, 0.15, 1", "BCG, 0.4, 2", "ABCG, 0.7, 1"})
    void locatesBehindABankWhoseVaristorsConductOrNot(FaultType type, double place, double ohms) {
        TestCompensatedLine line = new TestCompensatedLine().fault(type, place, ohms);
        FaultEvent event = locate(withBank(0, 35, OptionalDouble.empty()), line);
        Storm.assertLocated(place, 0.03, event);
        assertEquals(type.name().replace("ABCG", "ABC"), event.getFaultType().orElseThrow().name().replace("ABCG", "ABC"));
    }

    @Test
    void aGivenProtectiveLevelNarrowsTheInterval() {
        TestCompensatedLine line = new TestCompensatedLine().protectiveLevel(3000).fault(FaultType.AG, 0.15, 1);
        ToDoubleFunction<OptionalDouble> width = level -> {
            FaultEvent event = locate(withBank(0, 35, level), line);
            Storm.assertLocated(0.15, 0.05, event);
            return event.getDistanceHigh().orElseThrow() - event.getDistanceLow().orElseThrow();
        };
        assertTrue(width.applyAsDouble(OptionalDouble.of(3000)) < width.applyAsDouble(OptionalDouble.empty()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.015, 0.035})
    void holdsTheFaultWheneverTheGapFires(double delay) {
        Storm.assertLocated(0.25, 0.06, locate(withBank(0, 35, OptionalDouble.empty()),
                new TestCompensatedLine().gap(delay).fault(FaultType.AG, 0.25, 2)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.45, 0.55, 0.85})
    void triesBothSidesOfAMidLineBank(double place) {
        FaultEvent event = locate(withBank(0.5, 35, OptionalDouble.empty()), new TestCompensatedLine().bank(0.5, 35).fault(FaultType.BG, place, 8));
        assertEquals(EventStatus.LOCATED, event.getStatus(), event::toString);
        assertTrue(Storm.outside(place, event) <= 0, event::toString);
    }

    @ParameterizedTest
    @CsvSource({"AG, 0.6, 10", "ABCG, 0.1, 1", "BCG, 0.3, 2"})
    void aBankBehindTheVoltageTransformersInvertsNoVerdict(FaultType type, double place, double ohms) {
        // The bank is larger than the source, so side 1's voltage rises at the fault, and its current leads for a near one.
        FaultEvent event = locate(TestCompensatedLine.LINE.model(),
                new TestCompensatedLine().sources(10, 30).protectiveLevel(12_000).voltagesOnLineSide().fault(type, place, ohms));
        Storm.assertLocated(place, 0.02, event);
        assertTrue(event.getWarnings().stream().noneMatch(warning -> warning.code() == WarningCode.REVERSED_POLARITY), event::toString);
    }

    @Test
    void aBankThatTheModelLacksIsNamedWithWhatToEnter() {
        FaultEvent event = locate(TestCompensatedLine.LINE.model(), new TestCompensatedLine().fault(FaultType.BCG, 0.7, 8));
        Storm.assertLocated(0.7, 0.04, event);
        Storm.assertWarns(event, WarningCode.SERIES_CAPACITOR);
        assertTrue(event.getWarnings().get(0).message().matches(".*about 3[2-8] Ω at side 1.*length_km 0.*"), event::toString);
    }

    @Test
    void aBypassedBankIsRecognized() {
        FaultEvent event = Storm.locate(withBank(0, 35, OptionalDouble.empty()), TestFault.on(TestCompensatedLine.LINE).at(0.7).resistance(30));
        Storm.assertLocated(0.7, 0.02, event);
        assertTrue(event.getWarnings().get(0).message().contains("taken as bypassed"), event::toString);
    }

    @Test
    void aBankLargerThanItsLineIsRefused() {
        assertEquals("The series capacitors of L have 90.0 ohms, and their line only 78.8. No bank is larger than its line: check both reactances",
                assertThrows(IllegalArgumentException.class, () -> Circuit.of(withBank(0, 90, OptionalDouble.empty()))).getMessage());
    }

    @ParameterizedTest
    @EnumSource(TwoSides.class)
    void aReactorInsideTheCurrentTransformersIsNoCapacitor(TwoSides side) {
        TestLine line = TestLine.paper(280);
        TestScenario scenario = TestScenario.on(new TestGrid().source("A", 1, 0).source("B", 2, 10).line(line, "A", "B").reactor("L", side, 80))
                .fault(TestShortCircuit.onLine("L", 0.35)).trip("L", TwoSides.ONE, 0.07).trip("L", TwoSides.TWO, 0.07);
        FaultEvent event = Storm.locate(line.model(), scenario.record("L", TwoSides.ONE, Storm.recorder(1)).waveforms(),
                scenario.record("L", TwoSides.TWO, Storm.recorder(2)).waveforms());
        Storm.assertLocated(0.35, 0.005, event);
        Storm.assertWarns(event, WarningCode.MODEL_MISMATCH);
        assertTrue(event.getWarnings().get(0).message().matches(".*reactor of about [78]\\d Mvar.* at side " + side.getNum() + ".*"),
                event::toString);
    }

    @Test
    void aSteadyCurrentsBankVoltageFollowsTheClampsFourierSeries() {
        // At twice the level the capacitor charges for a quarter cycle: R = 1/π and X = −1/2 of its own reactance.
        Complex perAmpere = BankResponse.ofSteady(new Complex(2 * BankResponse.level(4))).clamped().get(4).divide(2 * BankResponse.level(4));
        assertEquals(0, perAmpere.subtract(new Complex(1 / Math.PI, -0.5)).abs(), 1e-9);
    }
}
