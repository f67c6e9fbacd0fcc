package com.powsybl.faultlocation.internal.throughfault;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitBuilder;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal.Kind;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestLine.PerKm;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The faults come from the tests' forward model, and the true equivalent pi from the textbook's hyperbolic functions. */
class ThroughFaultEstimatorTest {

    private static final FaultLocationParameters DEFAULTS = new FaultLocationParameters();
    private static final List<FaultType> TYPES = List.of(FaultType.AG, FaultType.BG, FaultType.CG, FaultType.BC, FaultType.CAG, FaultType.ABC);

    /** The errors of each terminal's six transformers. */
    private record Instruments(List<List<Complex>> gains) {

        /** Errors of some multiple of the default accuracy classes. */
        static Instruments of(int terminals, double roughness, Random random) {
            return new Instruments(IntStream.range(0, terminals).mapToObj(terminal -> IntStream.range(0, 6).mapToObj(channel -> ComplexUtils
                    .polar2Complex(1 + roughness * (channel < 3 ? 0.003 : 0.005) * random.nextGaussian(),
                            Math.toRadians(roughness * (channel < 3 ? 0.15 : 0.3) * random.nextGaussian()))).toList()).toList());
        }

        ThroughFault record(Circuit circuit, TestScenario scenario, double frequencyRatio, Random random) {
            return new ThroughFault(IntStream.range(0, gains.size()).mapToObj(k -> {
                EndMeasurement end = EndMeasurement.of(scenario.endPhasors(circuit.terminal(k).lineId(), circuit.terminal(k).side()));
                for (int phase = 0; phase < 3; phase++) {
                    end = new EndMeasurement(end.voltages().times(phase, gains.get(k).get(phase)),
                            end.currents().times(phase, gains.get(k).get(3 + phase)));
                }
                return end.turned(random.nextDouble(-Math.PI, Math.PI));
            }).toList(), frequencyRatio);
        }
    }

    private static Complex truePi(TestLine line, boolean zero) {
        PerKm v = line.sections().get(0).values();
        Complex z = (zero ? new Complex(v.r0(), v.x0()) : new Complex(v.r1(), v.x1())).multiply(line.km());
        Complex gamma = z.multiply(new Complex(0, 100 * Math.PI * 1e-9 * (zero ? v.c0() : v.c1()) * line.km())).sqrt();
        return z.multiply(gamma.sinh()).divide(gamma);
    }

    private static TestLine modelled(TestLine line, double xFactor, double x0Factor) {
        PerKm v = line.sections().get(0).values();
        return TestLine.of(line.id(), line.nominalKv(), line.km(), new PerKm(v.r1(), v.x1() * xFactor, v.c1(), v.r0(), v.x0() * x0Factor, v.c0()));
    }

    private static List<ThroughFault> faults(TestLine line, List<FaultType> types, double roughness, Random random) {
        Instruments instruments = Instruments.of(2, roughness, random);
        return types.stream().map(type -> {
            double hertz = random.nextDouble(49.5, 50.5);
            TestFault fault = TestFault.on(line).type(type).behind(random.nextBoolean() ? TwoSides.ONE : TwoSides.TWO).frequency(hertz)
                    .resistance(random.nextDouble(0.5, 10)).loadAngle(random.nextDouble(-15, 15));
            return instruments.record(Circuit.of(line.model()), fault.scenario(), hertz / 50, random);
        }).toList();
    }

    private static LineEstimate estimate(LineModel model, List<ThroughFault> faults) {
        return ThroughFaultEstimator.estimate(Circuit.of(model), faults, DEFAULTS).get(0);
    }

    private static void assertMeasured(TestLine line, LineEstimate estimate, double share) {
        Complex z1 = truePi(line, false);
        Complex z0 = truePi(line, true);
        assertArrayEquals(new double[] {z1.getReal(), z1.getImaginary()}, new double[] {estimate.getR().orElseThrow(), estimate.getX().orElseThrow()},
                share * z1.abs(), estimate::toString);
        assertArrayEquals(new double[] {z0.getReal(), z0.getImaginary()},
                new double[] {estimate.getR0().orElseThrow(), estimate.getX0().orElseThrow()}, share * z0.abs(), estimate::toString);
    }

    @ParameterizedTest
    @CsvSource({"20, 1, 1", "100, 0.75, 1.4", "300, 1.25, 0.6", "150, 0.5, 2"})
    void exactPhasorsGiveBothSequencesWhateverTheModelAndTheClocks(double km, double xFactor, double x0Factor) {
        TestLine line = TestLine.paper(km);
        LineEstimate estimate = estimate(modelled(line, xFactor, x0Factor).model(), faults(line, TYPES, 0, new Random(1)));
        assertMeasured(line, estimate, 1e-3);
        Complex k0 = new Complex(0.275 - 0.0276, 1.0265 - 0.3151).divide(new Complex(3 * 0.0276, 3 * 0.3151));
        assertEquals(k0.abs(), estimate.getK0().orElseThrow(), 2e-3);
        assertEquals(Math.toDegrees(k0.getArgument()), estimate.getK0Angle().orElseThrow(), 0.1);
        assertEquals(xFactor != 1, estimate.isModelInDoubt());
    }

    @Test
    void aWrongZeroSequenceAloneIsInDoubt() {
        TestLine line = TestLine.paper(80);
        LineEstimate estimate = estimate(modelled(line, 1, 1.25).model(), faults(line, TYPES, 1, new Random(2)));
        assertTrue(estimate.isModelInDoubt());
        assertEquals(estimate.getZeroSequenceDisagreement(), estimate.getDisagreement());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2.5})
    void twoSigmasCoverTheTruthOnUntransposedLinesEvenWithRoughInstruments(double roughness) {
        Random random = new Random(3);
        int lines = 100;
        int[] covered = new int[4];
        for (int k = 0; k < lines; k++) {
            TestLine line = TestLine.paper(random.nextDouble(15, 250));
            List<FaultType> types = random.ints(random.nextInt(4), 0, TYPES.size()).mapToObj(TYPES::get).collect(Collectors.toList());
            types.add(TYPES.get(k % 3));
            LineEstimate e = estimate(modelled(line, random.nextDouble(0.75, 1.25), random.nextDouble(0.6, 1.4)).model(),
                    faults(line.untransposed(), types, roughness, random));
            covered[0] += covers(truePi(line, false).getReal(), e.getR(), e.getResistanceSigma());
            covered[1] += covers(truePi(line, false).getImaginary(), e.getX(), e.getReactanceSigma());
            covered[2] += covers(truePi(line, true).getReal(), e.getR0(), e.getZeroSequenceResistanceSigma());
            covered[3] += covers(truePi(line, true).getImaginary(), e.getX0(), e.getZeroSequenceReactanceSigma());
        }
        assertTrue(Arrays.stream(covered).allMatch(count -> count >= 0.88 * lines), Arrays.toString(covered));
    }

    private static int covers(double truth, OptionalDouble value, OptionalDouble sigma) {
        return Math.abs(value.orElseThrow() - truth) <= 2 * sigma.orElseThrow() ? 1 : 0;
    }

    @Test
    void theInstrumentsErrorsDoNotAverageOut() {
        TestLine line = TestLine.paper(100);
        LineEstimate estimate = estimate(line.model(), faults(line, Collections.nCopies(10, TYPES).stream().flatMap(List::stream).toList(), 0,
                new Random(4)));
        // No residual shows the mean ratio error of six VTs and six CTs, nor the half of their class that they share.
        double floor = Math.hypot(0.003, 0.005) * Math.sqrt(1.0 / 6 + 1.0 / 4);
        assertEquals(floor, estimate.getReactanceSigma().orElseThrow() / estimate.getX().orElseThrow(), 0.05 * floor);
        assertEquals(60, estimate.getThroughFaultCount().orElseThrow());
    }

    @Test
    void oneSpoiledFaultLosesItsWeight() {
        TestLine line = TestLine.paper(100);
        List<ThroughFault> faults = new ArrayList<>(faults(line, TYPES, 0, new Random(5)));
        EndMeasurement end = faults.get(0).terminals().get(0);
        for (Complex spoil : List.of(new Complex(0.7, 0.2), new Complex(1e308))) {
            faults.set(0, new ThroughFault(List.of(new EndMeasurement(end.voltages(), end.currents().times(0, spoil)),
                    faults.get(0).terminals().get(1)), 1));
            assertMeasured(line, estimate(line.model(), faults), 0.005);
        }
    }

    @Test
    void ofTwoEarthFaultsThatDisagreeNeitherIsBelieved() {
        TestLine line = TestLine.paper(100);
        List<ThroughFault> faults = new ArrayList<>(faults(line, List.of(FaultType.AG, FaultType.BC, FaultType.ABC), 0, new Random(10)));
        faults.addAll(faults(modelled(line, 1, 1.6), List.of(FaultType.AG), 0, new Random(11)));
        LineEstimate estimate = estimate(line.model(), faults);
        for (TestLine either : List.of(line, modelled(line, 1, 1.6))) {
            assertTrue(estimate.getX0().isEmpty() || Math.abs(estimate.getX0().orElseThrow() - truePi(either, true).getImaginary())
                    < 3 * estimate.getZeroSequenceReactanceSigma().orElseThrow(), estimate::toString);
        }
    }

    @Test
    void anOverheadLineIsNotGivenLessX0ThanX() {
        TestLine line = TestLine.paper(100);
        LineEstimate estimate = estimate(line.model(), faults(modelled(line, 1, 0.2), TYPES, 0, new Random(12)));
        assertTrue(estimate.getX0().isEmpty() && estimate.getZeroSequenceRemark().orElseThrow().contains("induces"), estimate::toString);
    }

    @Test
    void oneFaultThroughATeeGivesEachLegATrueValueOrNone() {
        TestLine line = TestLine.paper(30);
        TestGrid grid = new TestGrid().source("SA", 1, 0).source("SB", 2, 2).source("SC", 1.5, 1);
        CircuitBuilder builder = new CircuitBuilder();
        for (String id : List.of("A", "B", "C")) {
            grid.line(line.withId(id).untransposed(), "S" + id, "T");
            builder.addLine(line.withId(id).model(), "S" + id, "T").addTerminal(id, id, TwoSides.ONE, Kind.MEASURED);
        }
        Circuit circuit = builder.build();
        Random random = new Random(13);
        for (int k = 0; k < 30; k++) {
            ThroughFault fault = Instruments.of(3, 2.5, random).record(circuit, TestScenario.on(grid)
                    .fault(TestShortCircuit.onBus("SC").type(TYPES.get(k % TYPES.size())).resistance(2)), 1, random);
            for (LineEstimate estimate : ThroughFaultEstimator.estimate(circuit, List.of(fault), DEFAULTS)) {
                assertTrue(estimate.getStatus() == LineStatus.UNOBSERVABLE || Math.abs(estimate.getX().orElse(0) - truePi(line, false).getImaginary())
                        < 4 * estimate.getReactanceSigma().orElse(0), estimate::toString);
            }
        }
    }

    @Test
    void aWrongRatioAtOneEndWidensTheDeviationOrGivesNoValue() {
        TestLine line = TestLine.paper(100);
        List<ThroughFault> faults = faults(line, TYPES, 0, new Random(6)).stream().map(fault -> new ThroughFault(List.of(fault.terminals().get(0),
                new EndMeasurement(fault.terminals().get(1).voltages(), fault.terminals().get(1).currents().times(new Complex(1.25)))),
                fault.frequencyRatio())).toList();
        LineEstimate estimate = estimate(line.model(), faults);
        assertFalse(estimate.isModelInDoubt(), estimate::toString);
    }

    @Test
    void faultsBetweenPhasesGiveNoZeroSequence() {
        TestLine line = TestLine.paper(100);
        LineEstimate estimate = estimate(line.model(), faults(line.untransposed(), List.of(FaultType.BC, FaultType.ABC), 2, new Random(7)));
        assertTrue(estimate.getX().isPresent() && estimate.getX0().isEmpty() && estimate.getK0().isEmpty(), estimate::toString);
        assertEquals("No fault to earth has passed through the line", estimate.getZeroSequenceRemark().orElseThrow());
    }

    @Test
    void aParallelCircuitMakesTheZeroSequenceUnreliableAndRaisesNoDoubt() {
        TestLine line = TestLine.paper(100);
        Random random = new Random(8);
        Instruments instruments = Instruments.of(2, 1, random);
        List<TestFault> faults = TYPES.stream()
                .map(type -> TestFault.on(line).type(type).behind(TwoSides.TWO).parallelCircuit(TestGrid.Mutual.SAME_TOWERS)).toList();
        LineModel model = faults.get(0).grid().model("L");
        LineEstimate estimate = estimate(model, faults.stream().map(fault -> instruments.record(Circuit.of(model), fault.scenario(), 1, random))
                .toList());
        assertTrue(estimate.getZeroSequenceRemark().orElseThrow().contains("parallel circuit"));
        assertFalse(estimate.isModelInDoubt(), estimate::toString);
        assertEquals(1, covers(truePi(line, false).getImaginary(), estimate.getX(), estimate.getReactanceSigma()), estimate::toString);
        assertEquals(1, covers(truePi(line, true).getImaginary(), estimate.getX0(), estimate.getZeroSequenceReactanceSigma()), estimate::toString);
    }

    private static List<LineEstimate> onGrid(TestGrid grid, Circuit circuit, List<String> buses) {
        Random random = new Random(9);
        Instruments instruments = Instruments.of(circuit.terminals().size(), 0, random);
        return ThroughFaultEstimator.estimate(circuit, buses.stream().flatMap(bus -> TYPES.stream().limit(3).map(type -> instruments.record(circuit,
                TestScenario.on(grid).fault(TestShortCircuit.onBus(bus).type(type).resistance(2)), 1, random))).toList(), DEFAULTS);
    }

    @Test
    void eachLegOfATeeIsMeasuredWhicheverWayItRuns() {
        Map<String, TestLine> lines = Map.of("A", TestLine.paper(60).withId("A"), "B", TestLine.paper(90).withId("B"), "C",
                TestLine.paper(40).withId("C"));
        TestGrid grid = new TestGrid().line(lines.get("A"), "SA", "T").line(lines.get("B"), "SB", "T").line(lines.get("C"), "T", "SC")
                .source("SA", 1, 0).source("SB", 2, 8).source("SC", 1.5, 5);
        Circuit circuit = new CircuitBuilder().addLine(lines.get("A").model(), "SA", "T")
                .addLine(modelled(lines.get("B"), 1.2, 0.7).model(), "SB", "T").addLine(lines.get("C").model(), "T", "SC")
                .addTerminal("SA", "A", TwoSides.ONE, Kind.MEASURED).addTerminal("SB", "B", TwoSides.ONE, Kind.MEASURED)
                .addTerminal("SC", "C", TwoSides.TWO, Kind.MEASURED).build();
        List<LineEstimate> estimates = onGrid(grid, circuit, List.of("SA", "SB"));
        assertEquals(3, estimates.size());
        for (LineEstimate estimate : estimates) {
            assertMeasured(lines.get(estimate.getLineId()), estimate, 2e-3);
            assertEquals(estimate.getLineId().equals("B"), estimate.isModelInDoubt());
        }
    }

    @Test
    void linesInSeriesGetTheirSumAsAReasonAndShareTheDoubt() {
        TestLine one = TestLine.paper(30).withId("A");
        TestLine two = TestLine.paper(20).withId("B");
        TestGrid grid = new TestGrid().line(one, "SA", "J").line(two, "J", "SB").source("SA", 1, 0).source("SB", 1, 8);
        Circuit circuit = new CircuitBuilder().addLine(modelled(one, 1.3, 1).model(), "SA", "J").addLine(two.model(), "J", "SB")
                .addTerminal("SA", "A", TwoSides.ONE, Kind.MEASURED).addTerminal("SB", "B", TwoSides.TWO, Kind.MEASURED).build();
        List<LineEstimate> estimates = onGrid(grid, circuit, List.of("SB"));
        assertEquals(2, estimates.size());
        for (LineEstimate estimate : estimates) {
            assertTrue(estimate.getX().isEmpty() && estimate.isModelInDoubt(), estimate::toString);
            assertTrue(estimate.getReason().orElseThrow().contains("A, B only together: x is 15.7"), estimate::toString);
        }
    }
}
