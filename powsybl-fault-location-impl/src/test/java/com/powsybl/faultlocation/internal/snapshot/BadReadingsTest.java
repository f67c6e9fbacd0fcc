package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineReading;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.CrossCheck;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;
import com.powsybl.faultlocation.internal.snapshot.Snapshots.Draw;
import com.powsybl.faultlocation.internal.snapshot.Snapshots.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.List;
import java.util.Optional;
import java.util.Random;

import static com.powsybl.faultlocation.internal.snapshot.Snapshots.DEFAULTS;
import static com.powsybl.faultlocation.internal.snapshot.Snapshots.MODEL;
import static com.powsybl.faultlocation.internal.snapshot.Snapshots.estimate;
import static com.powsybl.faultlocation.internal.snapshot.Snapshots.measured;
import static com.powsybl.faultlocation.internal.snapshot.Snapshots.scaled;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

class BadReadingsTest {

    private static final double[] TRUE = new State(MODEL, 231, 224, 5).readings();

    private static End end(double[] x, int first) {
        return End.of(x[first], x[first + 1], x[first + 2]);
    }

    private static double[] spoiled(LineReading reading, double factor) {
        double[] x = TRUE.clone();
        x[reading.ordinal()] *= factor;
        return x;
    }

    private static LineEstimate checked(double[] x, PiCircuit model, CrossCheck one, CrossCheck two) {
        return estimate(new LineSnapshot("L", EstimateSource.MEASUREMENTS, end(x, 0), end(x, 3), model, Optional.empty(), one, two),
                new FaultLocationParameters().setDistributedCompensation(false));
    }

    private static LineEstimate alone(double[] x, PiCircuit model) {
        return checked(x, model, CrossCheck.NONE, CrossCheck.NONE);
    }

    @ParameterizedTest
    @CsvSource({"P1, 1.1", "P1, 0.9", "P2, 1.2", "P2, -1"})
    void activePowerThatDoesNotBalanceIsABadReadingAtOneEndOrTheOther(LineReading reading, double factor) {
        LineEstimate estimate = alone(spoiled(reading, factor), MODEL);
        assertTrue(estimate.getSuspectReadings().contains(reading), estimate::toString);
        assertTrue(List.of(LineReading.P1, LineReading.P2).containsAll(estimate.getSuspectReadings()), estimate::toString);
        assertEquals(LineStatus.FAILED, estimate.getStatus());
        assertFalse(estimate.isModelInDoubt());
    }

    @ParameterizedTest
    @EnumSource(LineReading.class)
    void theOtherMeasurementsAtTheBusbarNameTheReading(LineReading reading) {
        double[] x = spoiled(reading, reading.name().startsWith("V") ? 1.04 : 1.5);
        LineEstimate estimate = checked(x, MODEL, new CrossCheck(end(TRUE, 0), End.MISSING), new CrossCheck(end(TRUE, 3), End.MISSING));
        assertEquals(List.of(reading), estimate.getSuspectReadings());
        assertTrue(estimate.getReason().orElseThrow().endsWith(reading.name().charAt(0) + " at side " + reading.name().charAt(1)));
    }

    @Test
    void theStateTellsWhichEndIsWrongEvenIfTheModelIsSomewhatOff() {
        LineEstimate estimate = checked(spoiled(LineReading.P2, 1.3), scaled(MODEL, 1.2, 0.8), new CrossCheck(End.MISSING, end(TRUE, 0)),
                new CrossCheck(End.MISSING, end(TRUE, 3)));
        assertEquals(List.of(LineReading.P2), estimate.getSuspectReadings());
    }

    @Test
    void anEndThatReadsZeroIsNamed() {
        assertEquals(List.of(LineReading.P1, LineReading.Q1),
                alone(new double[] {TRUE[0], 0, 0, TRUE[3], TRUE[4], TRUE[5]}, MODEL).getSuspectReadings());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 0.002})
    void aWrongModelIsNotTakenForABadReading(double noise) {
        Random random = new Random(6);
        int blamed = 0;
        for (int k = 0; k < 1500; k++) {
            Draw draw = Draw.of(random);
            double gross = List.of(0.1, 0.3, 3.0, 10.0).get(random.nextInt(4));
            PiCircuit model = switch (k % 3) {
                case 0 -> scaled(draw.totals(), random.nextDouble(0.7, 1.4), random.nextDouble(0.7, 1.4));
                case 1 -> scaled(draw.totals(), gross, 1);
                default -> scaled(draw.totals(), 1, gross);
            };
            LineEstimate estimate = estimate(measured(draw.state(), model, noise, 0, random), DEFAULTS);
            blamed += estimate.getReason().orElse("").contains("do not balance") ? 1 : 0;
        }
        assertTrue(blamed <= 15, "blamed on a reading: " + blamed);
    }
}
