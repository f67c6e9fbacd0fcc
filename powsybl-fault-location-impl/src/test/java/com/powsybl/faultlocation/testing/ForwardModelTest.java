package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import static com.powsybl.faultlocation.testing.TestShortCircuit.onBus;
import static com.powsybl.faultlocation.testing.TestShortCircuit.onLine;
import static com.powsybl.iidm.network.TwoSides.ONE;
import static com.powsybl.iidm.network.TwoSides.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Holds the forward model against circuits that can be solved by hand. {@code PaperFiguresTest} holds it to the papers' tables. */
class ForwardModelTest {

    private static final double PHASE_VOLTS = 400e3 / Math.sqrt(3);
    private static final TestLine LUMPED = lumped("L", 100);
    private static final Complex EMF = ComplexUtils.polar2Complex(PHASE_VOLTS, Math.PI / 4);
    private static final Complex SOURCE_Z1 = new Complex(1.312, 15);
    private static final Complex SOURCE_Z0 = new Complex(2.334, 26.6);
    private static final Complex Z1 = new Complex(0.0276, 0.3151);
    private static final Complex Z0 = new Complex(0.275, 1.0265);

    @Test
    void threePhaseFaultDrawsTheVoltageOverSourceAndLine() {
        Complex current = TestFault.on(LUMPED).type(FaultType.ABC).at(0.4).resistance(0).states(ONE).fault().current().a();
        assertEquals(PHASE_VOLTS / Math.hypot(1.312 + 40 * 0.0276, 15 + 40 * 0.3151), current.abs(), 0.01);
    }

    @Test
    void earthFaultFedFromOneEndDrawsTheCurrentOfTheSequencesInSeries() {
        Complex current = TestFault.on(LUMPED).at(0.4).resistance(10).sources(1, 1e8).states(ONE).fault().current().a();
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
        Complex current = fault.states(ONE).fault().current().a();
        assertTrue(current.abs() > 2000);
        assertEquals(0, current.add(fault.states(TWO).fault().current().a()).abs(), 1e-6);
    }

    @Test
    void currentIsContinuousAndEndsAfterTheTrip() {
        double[] current = TestFault.on(LUMPED).resistance(1).inceptionAngle(90).record(ONE, new TestRecorder().rate(50000))
                .waveforms().currents().get(0).values();
        double peak = Arrays.stream(current).map(Math::abs).max().orElseThrow();
        double largestStep = IntStream.range(1, current.length).mapToDouble(k -> Math.abs(current[k] - current[k - 1])).max().orElseThrow();
        assertTrue(largestStep < peak * 2 * Math.PI * 50 / 50000, "no step is steeper than the sine");
        assertEquals(0, current[current.length - 1], 1e-3);
    }

    @Test
    void waveformsSettleOnThePhasors() {
        TestFault fault = TestFault.on(TestLine.paper(200)).resistance(20).trips(1, 1);
        double[] current = fault.record(TWO, new TestRecorder().span(0.1, 0.2)).waveforms().currents().get(0).values();
        assertEquals(Math.sqrt(2) * fault.states(TWO).fault().current().a().getReal(), current[current.length - 1], 0.01);
    }

    @Test
    void footingStandsThreeTimesInTheSequenceLoop() {
        TestFault fault = TestFault.on(LUMPED).at(0.4).resistance(10).earthResistance(3).footingReactance(2).sources(1, 1e8);
        Complex loop = SOURCE_Z1.add(Z1.multiply(40)).multiply(2).add(SOURCE_Z0).add(Z0.multiply(40)).add(new Complex(13, 2).multiply(3));
        assertClose(EMF.multiply(3).divide(loop), fault.states(ONE).fault().current().a(), 0.01);
    }

    /** Fed from one end, with the far buses joined, the circuits share the current as (2 − d) to d, in every sequence. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.7, 1})
    void parallelCircuitInducesItsEarthCurrentTimesTheMutualImpedance(double d) {
        TestScenario scenario = TestFault.on(LUMPED).at(d).resistance(0).sources(1, 1e9).parallelCircuit(new TestGrid.Mutual(0.2, 0.63, 0, 0))
                .scenario();
        EndState own = scenario.states("L", ONE).fault();
        Complex parallel = residual(scenario.states("L_PARALLEL", ONE).fault().current());
        assertClose(residual(own.current()).multiply(d / (2 - d)), parallel, 0.01);
        Complex dropPerKm = Z1.multiply(own.current().a()).add(Z0.subtract(Z1).multiply(residual(own.current())).divide(3))
                .add(new Complex(0.2, 0.63).multiply(parallel).divide(3));
        assertClose(dropPerKm.multiply(100 * d), own.voltage().orElseThrow().a(), 1);
    }

    /** Two like circuits that carry the same currents are one line of half of Z + Zm, and twice C − Cm. */
    @Test
    void doubleCircuitPassesAnOutsideFaultAsOneLineWould() {
        ThreePhase each = TestFault.on(TestLine.paper(250)).behind(TWO).parallelCircuit(new TestGrid.Mutual(0.2, 0.63, 2, 0.01)).states(ONE)
                .fault().current();
        TestLine both = TestLine.of("L", 400, 250, new TestLine.PerKm(0.0276 / 2, 0.3251 / 2, 26, 0.475 / 2, 1.6565 / 2, 13));
        ThreePhase sum = TestFault.on(both).behind(TWO).states(ONE).fault().current();
        assertClose(sum.a(), each.a().multiply(2), 1e-6);
        assertClose(sum.b(), each.b().multiply(2), 1e-6);
    }

    @Test
    void deadLineBesideAPartOfTheFaultedOneShowsTheVoltageInducedThere() {
        TestGrid grid = new TestGrid().source("A", 1, 0).line(LUMPED, "A", "B").line(lumped("P", 50), "C", "D").earthedLoad("C", 1, 0, 1)
                .couple("L", "P", new TestGrid.Mutual(0.2, 0.63, 0, 0), 30);
        TestScenario scenario = TestScenario.on(grid).fault(onLine("L", 0.6));
        Complex induced = new Complex(0.2, 0.63).multiply(-30.0 / 3).multiply(residual(scenario.states("L", ONE).fault().current()));
        assertClose(induced, scenario.states("P", TWO).fault().voltage().orElseThrow().b(), 0.01);
    }

    @Test
    void faultOnATapDrawsTheCurrentOfBothOtherLegsInParallel() {
        TestGrid tee = new TestGrid().source("A", 1, 0).source("B", 2, 0).line(lumped("AT", 40), "A", "T").line(lumped("BT", 60), "B", "T")
                .line(lumped("CT", 20), "C", "T");
        TestScenario scenario = TestScenario.on(tee).fault(onLine("CT", 0.25).type(FaultType.ABC).resistance(2));
        Complex legA = SOURCE_Z1.add(Z1.multiply(40));
        Complex legB = SOURCE_Z1.multiply(2).add(Z1.multiply(60));
        Complex total = EMF.divide(legA.multiply(legB).divide(legA.add(legB)).add(Z1.multiply(15)).add(2));
        assertClose(total, scenario.states("CT", TWO).fault().current().a(), 0.01);
        assertClose(total.multiply(legB).divide(legA.add(legB)), scenario.states("AT", ONE).fault().current().a(), 0.01);
    }

    @Test
    void lineCutAtAJunctionAndTurnedRoundIsTheSameLine() {
        Random random = new Random(11);
        for (FaultType type : FaultType.values()) {
            double km = 10 + 180 * random.nextDouble();
            double share = random.nextDouble();
            TestGrid chain = new TestGrid().source("A", 1, 0).source("B", 1, 10).line(TestLine.paper(km).untransposed().withId("AJ"), "A", "J")
                    .line(TestLine.paper(200 - km).untransposed().withId("BJ"), "B", "J");
            ThreePhase cut = TestScenario.on(chain).fault(onLine("BJ", share).type(type)).states("BJ", ONE).fault().current();
            ThreePhase whole = TestFault.on(TestLine.paper(200).untransposed()).type(type).at(1 - share * (200 - km) / 200).states(TWO).fault()
                    .current();
            assertClose(whole.a(), cut.a(), 1e-5);
            assertClose(whole.c(), cut.c(), 1e-5);
        }
    }

    @Test
    void loadDrawsItsPowerAndFeedsZeroSequenceOnlyIfItIsEarthed() {
        TestGrid radial = new TestGrid().source("A", 1, 0).line(LUMPED, "A", "B");
        EndStates plain = TestScenario.on(radial.copy().load("B", 200, 50)).fault(onLine("L", 0.5)).states("L", TWO);
        Complex ohms = new Complex(400 * 400).divide(new Complex(200, -50));
        assertClose(EMF.divide(SOURCE_Z1.add(Z1.multiply(100)).add(ohms)).negate(), plain.preFault().orElseThrow().current().a(), 1e-4);
        assertClose(Complex.ZERO, residual(plain.fault().current()), 1e-4);
        EndState earthed = TestScenario.on(radial.earthedLoad("B", 200, 50, 80)).fault(onLine("L", 0.5)).states("L", TWO).fault();
        assertClose(new Complex(0, -80), residual(earthed.voltage().orElseThrow()).divide(residual(earthed.current())), 1e-6);
    }

    @Test
    void ctsSeeALinesReactorAndNotTheBusbars() {
        TestGrid grid = new TestGrid().source("A", 1, 0).line(LUMPED, "A", "B").reactor("A", 300).reactor("L", ONE, 100);
        EndState end = TestScenario.on(grid).stateAt("L", ONE, 0);
        Complex volts = EMF.multiply(new Complex(0, 400)).divide(SOURCE_Z1.add(new Complex(0, 400)));
        assertClose(volts, end.voltage().orElseThrow().a(), 1e-3);
        assertClose(volts.divide(new Complex(0, 1600)), end.current().a(), 1e-4);
    }

    /** The reference steps a capacitor's clamped voltage through time, and takes its fundamental. */
    @Test
    void varistorClampsTheFaultedPhaseAlone() {
        TestScenario scenario = compensated(TestBank.of("C", 20).withVaristor(2500));
        double amperes = scenario.states("C", ONE).fault().current().a().abs();
        assertTrue(amperes > 4000);
        int steps = 20000;
        double limit = 2500 * 20 / amperes;
        double voltage = 0;
        Complex fundamental = Complex.ZERO;
        for (int k = 0; k < 2 * steps; k++) {
            double angle = 2 * Math.PI * (k + 1) / steps;
            voltage = Math.max(-limit, Math.min(limit, voltage + 20 * (Math.sin(angle) - Math.sin(angle - 2 * Math.PI / steps))));
            fundamental = k < steps ? fundamental : fundamental.add(ComplexUtils.polar2Complex(2.0 / steps, -angle).multiply(voltage));
        }
        assertClose(fundamental, bankImpedance(scenario, ThreePhase::a), 1e-4);
        assertClose(new Complex(0, -20), bankImpedance(scenario, ThreePhase::b), 1e-6);
    }

    @Test
    void gapBypassesTheFaultedPhaseAlone() {
        TestScenario scenario = compensated(TestBank.of("C", 20).withVaristor(2500).withGap(4000));
        assertClose(Complex.ZERO, bankImpedance(scenario, ThreePhase::a), 1e-6);
        assertClose(new Complex(0, -20), bankImpedance(scenario, ThreePhase::c), 1e-6);
    }

    @Test
    void recordFollowsAnOutsideFaultAnOwnOneAndASinglePoleReclosing() {
        TestScenario scenario = TestScenario.on(TestFault.on(TestLine.paper(100)).grid()).fault(onBus("S2").until(0.2))
                .fault(onLine("L", 0.3).from(0.4).until(1.1)).trip("L", ONE, 0.6, 0).trip("L", TWO, 0.9, 0).close("L", ONE, 1.4)
                .close("L", TWO, 1.4);
        double[] current = scenario.record("L", ONE, new TestRecorder().span(0, 1.8)).waveforms().currents().get(0).values();
        EndStates outside = TestFault.on(TestLine.paper(100)).behind(TWO).states(ONE);
        Complex load = outside.preFault().orElseThrow().current().a();
        Complex own = TestFault.on(TestLine.paper(100)).at(0.3).states(ONE).fault().current().a();
        Map.of(0.18, outside.fault().current().a(), 0.38, load, 0.58, own, 0.8, Complex.ZERO, 1.3, Complex.ZERO, 1.8, load).forEach(
                (time, phasor) -> assertEquals(Math.sqrt(2) * phasor.getReal(), current[(int) Math.round(2000 * time)], 2, time + " s"));
    }

    @Test
    void lineClosedOnToAFaultIsDeadBefore() {
        TestScenario scenario = TestScenario.on(TestFault.on(LUMPED).grid()).open("L", ONE).open("L", TWO).close("L", ONE, 0.5)
                .fault(onLine("L", 0.4).type(FaultType.ABC).resistance(0));
        Waveforms record = scenario.record("L", ONE, new TestRecorder().triggeredAt(0.5).span(0.1, 0.6)).waveforms();
        assertEquals(0, record.voltages().get(0).values()[190], 1e-6);
        double[] current = record.currents().get(0).values();
        assertEquals(0, current[200], 1e-3);
        assertEquals(Math.sqrt(2) * EMF.divide(SOURCE_Z1.add(Z1.multiply(40))).getReal(), current[current.length - 1], 0.1);
    }

    @Test
    void feedersOfAStationInAMeshSumToZeroInOneRecord() {
        TestGrid mesh = new TestGrid().source("A", 1, 0).source("B", 1, 10).source("C", 2, 5);
        Stream.of("AB", "BC", "AS", "BS", "SC").forEach(id -> mesh.line(TestLine.paper(80).withId(id), id.substring(0, 1), id.substring(1)));
        List<Waveforms.Trace> currents = TestScenario.on(mesh).fault(onLine("SC", 0.2)).record(mesh.feeders("S"), new TestRecorder()).waveforms()
                .currents().stream().filter(trace -> trace.name().startsWith("IA")).toList();
        assertEquals(List.of("IA AS", "IA BS", "IA SC"), currents.stream().map(Waveforms.Trace::name).toList());
        assertTrue(Arrays.stream(currents.get(2).values()).anyMatch(amperes -> amperes > 4000));
        IntStream.range(0, currents.get(0).values().length)
                .forEach(k -> assertEquals(0, currents.stream().mapToDouble(trace -> trace.values()[k]).sum(), 1e-4));
    }

    private static TestScenario compensated(TestBank bank) {
        return TestScenario.on(new TestGrid().source("A", 1, 0).source("B", 1, 10).bank(bank, "A", "J").line(TestLine.paper(200), "J", "B"))
                .fault(onLine("L", 0.2).resistance(1));
    }

    private static Complex bankImpedance(TestScenario scenario, Function<ThreePhase, Complex> phase) {
        EndState near = scenario.states("C", ONE).fault();
        Complex far = phase.apply(scenario.states("L", ONE).fault().voltage().orElseThrow());
        return phase.apply(near.voltage().orElseThrow()).subtract(far).divide(phase.apply(near.current()));
    }

    private static TestLine lumped(String id, double km) {
        return TestLine.of(id, 400, km, TestLine.OVERHEAD_400.lumped());
    }

    private static Complex residual(ThreePhase x) {
        return x.a().add(x.b()).add(x.c());
    }

    private static void assertClose(Complex expected, Complex actual, double tolerance) {
        assertEquals(0, expected.subtract(actual).abs(), tolerance, () -> actual + " for " + expected);
    }
}
