package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.ImpedanceConvention;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.snapshot.Snapshots.Draw;
import com.powsybl.faultlocation.internal.snapshot.Snapshots.State;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;

import static com.powsybl.faultlocation.internal.snapshot.Snapshots.DEFAULTS;
import static com.powsybl.faultlocation.internal.snapshot.Snapshots.MODEL;
import static com.powsybl.faultlocation.internal.snapshot.Snapshots.estimate;
import static com.powsybl.faultlocation.internal.snapshot.Snapshots.measured;
import static com.powsybl.faultlocation.internal.snapshot.Snapshots.pi;
import static com.powsybl.faultlocation.internal.snapshot.Snapshots.scaled;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class SnapshotEstimatorTest {

    private static LineEstimate solved(double[] x, PiCircuit model) {
        return estimate(new LineSnapshot("L", EstimateSource.NETWORK_STATE, LineSnapshot.End.of(x[0], x[1], x[2]),
                LineSnapshot.End.of(x[3], x[4], x[5]), model), DEFAULTS);
    }

    private static boolean isExact(State state, LineEstimate estimate) {
        return estimate.getStatus() == LineStatus.ESTIMATED && Math.abs(estimate.getR().orElseThrow() / state.pi().z().getReal() - 1) < 1e-4
                && Math.abs(estimate.getX().orElseThrow() / state.pi().z().getImaginary() - 1) < 1e-4
                && Math.abs(estimate.getB().orElseThrow() / state.pi().y().getImaginary() - 1) < 1e-4
                && Math.abs(estimate.getSynchronizationAngle().orElseThrow() - state.degrees()) < 1e-4;
    }

    @Test
    void exactMeasurementsGiveTheEquivalentPiWhateverTheModel() {
        Random random = new Random(1);
        int exact = 0;
        for (int k = 0; k < 2000; k++) {
            Draw draw = Draw.of(random);
            PiCircuit model = scaled(draw.totals(), random.nextDouble(0.75, 1.25), random.nextDouble(0.75, 1.25));
            exact += isExact(draw.state(), estimate(measured(draw.state(), model, 1e-9, 0, null), DEFAULTS)) ? 1 : 0;
        }
        assertTrue(exact >= 1990, "all but the lines whose two roots are both near the model: " + exact);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05})
    void twoSigmasCoverTheTruthAndARightModelIsRarelyInDoubt(double angleSigma) {
        Random random = new Random(2);
        int estimated = 0;
        int doubted = 0;
        int[] covered = new int[4];
        for (int k = 0; k < 4000; k++) {
            Draw draw = Draw.of(random);
            LineEstimate e = estimate(measured(draw.state(), draw.totals(), 0.002, angleSigma, random), DEFAULTS);
            doubted += e.isModelInDoubt() ? 1 : 0;
            if (e.getStatus() == LineStatus.ESTIMATED) {
                estimated++;
                PiCircuit pi = draw.state().pi();
                covered[0] += covers(pi.z().getReal(), e.getR(), e.getResistanceSigma());
                covered[1] += covers(pi.z().getImaginary(), e.getX(), e.getReactanceSigma());
                covered[2] += covers(pi.y().getImaginary(), e.getB(), e.getSusceptanceSigma());
                covered[3] += covers(draw.state().degrees(), e.getSynchronizationAngle(), e.getAngleSigma());
            }
        }
        assertTrue(estimated > (angleSigma > 0 ? 3900 : 2000), "estimated: " + estimated);
        for (int count : covered) {
            assertEquals(0.954, (double) count / estimated, 0.015);
        }
        assertEquals(0.0027, doubted / 4000.0, 0.002);
    }

    private static int covers(double truth, OptionalDouble value, OptionalDouble sigma) {
        return Math.abs(value.orElseThrow() - truth) <= 2 * sigma.orElseThrow() ? 1 : 0;
    }

    @ParameterizedTest
    @CsvSource({"3, 30, 0, 1e-4, 0, 1e-4", "3, 30, 2e-6, 2e-4, 1e-6, 0", "3, 30, 0, 0, 0, 3e-4", "0.5, -20, 0, 1e-5, 0, 1e-5",
        "3, 30, 1e-4, -2e-3, -1e-4, 2.1e-3"})
    void loadFlowStateGivesItsOwnPiBack(double r, double x, double g1, double b1, double g2, double b2) {
        State state = new State(pi(r, x, g1, b1, g2, b2), 231, 224, 5);
        LineEstimate estimate = solved(state.readings(), state.pi());
        assertTrue(isExact(state, estimate), estimate::toString);
        assertEquals(0, estimate.getDisagreement().orElseThrow(), 1e-3);
        assertEquals(x, estimate.getModelX().orElseThrow());
    }

    @Test
    void wrongModelIsInDoubtAndDoesNotPullTheEstimate() {
        State state = new State(MODEL, 231, 224, 5);
        LineEstimate estimate = solved(state.readings(), scaled(MODEL, 1.1, 1));
        assertTrue(isExact(state, estimate) && estimate.isModelInDoubt(), estimate::toString);
        assertTrue(solved(state.readings(), scaled(MODEL, 1.2, 1)).getDisagreement().orElseThrow() > estimate.getDisagreement().orElseThrow());
    }

    @Test
    void illConditionedLineHasNoValuesButStillTestsItsModel() {
        PiCircuit lossless = pi(0, 30, 0, 1e-4, 0, 1e-4);
        LineEstimate estimate = solved(new State(lossless, 225, 225, 5).readings(), scaled(lossless, 1.1, 1));
        assertEquals(LineStatus.UNOBSERVABLE, estimate.getStatus());
        assertTrue(estimate.getX().isEmpty() && estimate.getReason().isPresent() && estimate.isModelInDoubt());
    }

    @Test
    void modelIsComparedInTheTermsOfItsConvention() {
        Draw draw = Draw.of(new Random(3));
        double x = draw.state().pi().z().getImaginary();
        LineEstimate perKm = estimate(measured(draw.state(), draw.totals(), 1e-6, 0, null), DEFAULTS);
        LineEstimate equivalent = estimate(measured(draw.state(), draw.state().pi(), 1e-6, 0, null),
                new FaultLocationParameters().setImpedanceConvention(ImpedanceConvention.EQUIVALENT_PI));
        for (LineEstimate estimate : List.of(perKm, equivalent)) {
            assertEquals(x, estimate.getModelX().orElseThrow(), 1e-9);
            assertTrue(isExact(draw.state(), estimate) && !estimate.isModelInDoubt(), estimate::toString);
        }
    }

    @Test
    void lineWithACableAtOneEndAgreesWithItsSections() {
        TestFault circuit = TestFault.on(TestLine.of("L", 225, 60, TestLine.OVERHEAD_225).then(15, TestLine.CABLE_225)).emfs(1.04, 0.98);
        List<LineSnapshot.End> ends = Stream.of(TwoSides.values()).map(side -> {
            EndState state = circuit.states(side).preFault().orElseThrow();
            Complex volts = state.voltage().orElseThrow().a();
            Complex mva = volts.multiply(state.current().a().conjugate()).multiply(3e-6);
            return new LineSnapshot.End(new LineSnapshot.Reading(volts.abs() * Math.sqrt(3) / 1e3, 1e-4),
                    new LineSnapshot.Reading(mva.getReal(), 1e-4), new LineSnapshot.Reading(mva.getImaginary(), 1e-4), LineSnapshot.Reading.MISSING);
        }).toList();
        LineEstimate estimate = estimate(new LineSnapshot("L", EstimateSource.MEASUREMENTS, ends.get(0), ends.get(1), MODEL,
                Optional.of(circuit.line().model().positive()), LineSnapshot.CrossCheck.NONE, LineSnapshot.CrossCheck.NONE), DEFAULTS);
        assertFalse(estimate.isModelInDoubt());
        assertEquals(estimate.getModelX().orElseThrow(), estimate.getX().orElseThrow(), 1e-4);
    }

    @Test
    void eachOddLineGetsItsStatus() {
        double[] good = new State(MODEL, 231, 224, 5).readings();
        assertEquals(LineStatus.IDLE, solved(new double[] {225, 0, 0, 225, 0, 0}, MODEL).getStatus());
        assertEquals(LineStatus.IDLE, solved(new double[6], MODEL).getStatus());
        assertEquals(LineStatus.ZERO_IMPEDANCE, solved(good, pi(0, 0, 0, 0, 0, 0)).getStatus());
        assertEquals(LineStatus.FAILED, solved(good, pi(Double.NaN, 30, 0, 0, 0, 0)).getStatus());
        assertEquals("There is no Q at side 1, no V at side 2",
                solved(new double[] {225, 1, Double.NaN, Double.NaN, -1, 0}, MODEL).getReason().orElseThrow());
        assertEquals(LineStatus.FAILED, solved(Arrays.stream(good).map(Math::abs).map(v -> -v).toArray(), MODEL).getStatus());
        LineEstimate outward = solved(new double[] {good[0], -good[1], -good[2], good[3], -good[4], -good[5]}, MODEL);
        assertTrue(outward.getReason().orElseThrow().contains("signs"));
    }

    @Test
    void coarseReadingsGiveNoWildEstimate() {
        Random random = new Random(5);
        int estimated = 0;
        int wild = 0;
        for (int k = 0; k < 4000; k++) {
            Draw draw = Draw.of(random);
            LineEstimate estimate = estimate(measured(draw.state(), draw.totals(), 0.01, 0, random), DEFAULTS);
            if (estimate.getStatus() == LineStatus.ESTIMATED) {
                estimated++;
                double ratio = estimate.getX().orElseThrow() / draw.state().pi().z().getImaginary();
                wild += ratio < 0.5 || ratio > 2 ? 1 : 0;
                assertTrue(ratio > 0 && ratio < 3, estimate::toString);
            }
        }
        assertTrue(estimated > 200 && wild <= 0.02 * estimated, wild + " of " + estimated);
    }

    @Test
    void loadedLineIsNotIdleHoweverCoarseItsReadings() {
        LineEstimate estimate = estimate(measured(new State(MODEL, 226, 225, 2.4), MODEL, 0.4, 0, null), DEFAULTS);
        assertEquals(LineStatus.UNOBSERVABLE, estimate.getStatus());
    }

    @Test
    void angleThatContradictsTheFlowsIsNotAveragedIn() {
        LineSnapshot right = measured(new State(MODEL, 231, 224, 5), MODEL, 1e-4, 0.01, null);
        LineSnapshot.End end = right.side1();
        LineSnapshot wrong = new LineSnapshot("L", right.source(), new LineSnapshot.End(end.v(), end.p(), end.q(), new LineSnapshot.Reading(8, 0.01)),
                right.side2(), MODEL);
        assertTrue(estimate(wrong, DEFAULTS).getReason().orElseThrow().contains("angle contradicts"));
    }

    @Test
    void oddValuesNeverGiveNaN() {
        Random random = new Random(4);
        double[] odd = {0, -1, 1, 1e-300, 1e-9, 225, 225, 30, -30, 1e9, 1e300, Double.NaN, Double.POSITIVE_INFINITY};
        DoubleUnaryOperator spoil = usual -> random.nextInt(6) == 0 ? odd[random.nextInt(odd.length)] : usual;
        DoubleFunction<LineSnapshot.Reading> reading = usual -> new LineSnapshot.Reading(spoil.applyAsDouble(usual), spoil.applyAsDouble(0.1));
        double[] x = new State(MODEL, 231, 224, 5).readings();
        for (int k = 0; k < 5000; k++) {
            IntFunction<LineSnapshot.End> end = i -> new LineSnapshot.End(reading.apply(x[i]), reading.apply(x[i + 1]), reading.apply(x[i + 2]),
                    random.nextBoolean() ? LineSnapshot.Reading.MISSING : reading.apply(i == 0 ? 5 : 0));
            PiCircuit model = pi(spoil.applyAsDouble(3), spoil.applyAsDouble(30), 0, spoil.applyAsDouble(1e-4), spoil.applyAsDouble(0), 1e-4);
            EstimateSource source = k % 2 == 0 ? EstimateSource.MEASUREMENTS : EstimateSource.NETWORK_STATE;
            LineEstimate estimate = estimate(new LineSnapshot("L", source, end.apply(0), end.apply(3), model), DEFAULTS);
            assertFalse(estimate.toString().contains("NaN") || estimate.toString().contains("Infinity"), estimate::toString);
            assertNotEquals(estimate.getX().isPresent(), estimate.getReason().isPresent());
        }
    }
}
