package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Holds the forward model against circuits that can be solved by hand. */
class ForwardModelTest {

    private static final double PHASE_VOLTS = 400e3 / Math.sqrt(3);
    private static final TestLine LUMPED = TestLine.of("L", 400, 100, TestLine.OVERHEAD_400.lumped());

    @Test
    void threePhaseFaultDrawsTheVoltageOverSourceAndLine() {
        Complex current = TestFault.on(LUMPED).type(FaultType.ABC).at(0.4).resistance(0).states(TwoSides.ONE).fault().current().a();
        assertEquals(PHASE_VOLTS / Math.hypot(1.312 + 40 * 0.0276, 15 + 40 * 0.3151), current.abs(), 0.01);
    }

    @Test
    void earthFaultFedFromOneEndDrawsTheCurrentOfTheSequencesInSeries() {
        Complex current = TestFault.on(LUMPED).at(0.4).resistance(10).sources(1, 1e8).states(TwoSides.ONE).fault().current().a();
        double r = 2 * (1.312 + 40 * 0.0276) + 2.334 + 40 * 0.275 + 3 * 10;
        double x = 2 * (15 + 40 * 0.3151) + 26.6 + 40 * 1.0265;
        assertEquals(3 * PHASE_VOLTS / Math.hypot(r, x), current.abs(), 0.01);
    }

    @Test
    void openLosslessLineRisesByTheFerrantiEffect() {
        TestFault open = TestFault.on(TestLine.of("L", 400, 300, new TestLine.PerKm(0, 0.3151, 13, 0, 1, 8))).sources(1, 1e9);
        double[] volts = Stream.of(TwoSides.values())
                .mapToDouble(side -> open.states(side).preFault().flatMap(EndState::voltage).orElseThrow().a().abs()).toArray();
        assertEquals(Math.cos(300 * Math.sqrt(0.3151 * 100 * Math.PI * 13e-9)), volts[0] / volts[1], 1e-7);
    }

    @ParameterizedTest
    @EnumSource(TwoSides.class)
    void faultBehindABusPassesThroughTheLine(TwoSides side) {
        TestFault fault = TestFault.on(LUMPED).behind(side).resistance(1);
        Complex current = fault.states(TwoSides.ONE).fault().current().a();
        assertTrue(current.abs() > 2000);
        assertEquals(0, current.add(fault.states(TwoSides.TWO).fault().current().a()).abs(), 1e-6);
    }

    @Test
    void currentIsContinuousAndEndsAfterTheTrip() {
        double[] current = TestFault.on(LUMPED).resistance(1).inceptionAngle(90).record(TwoSides.ONE, new TestRecorder().rate(50000))
                .waveforms().currents().get(0).values();
        double peak = Arrays.stream(current).map(Math::abs).max().orElseThrow();
        double largestStep = IntStream.range(1, current.length).mapToDouble(k -> Math.abs(current[k] - current[k - 1])).max().orElseThrow();
        assertTrue(largestStep < peak * 2 * Math.PI * 50 / 50000, "no step is steeper than the sine");
        assertEquals(0, current[current.length - 1], 1e-3);
    }

    @Test
    void waveformsSettleOnThePhasors() {
        TestFault fault = TestFault.on(TestLine.paper(200)).resistance(20).trips(1, 1);
        double[] current = fault.record(TwoSides.TWO, new TestRecorder().span(0.1, 0.2)).waveforms().currents().get(0).values();
        assertEquals(Math.sqrt(2) * fault.states(TwoSides.TWO).fault().current().a().getReal(), current[current.length - 1], 0.01);
    }
}
