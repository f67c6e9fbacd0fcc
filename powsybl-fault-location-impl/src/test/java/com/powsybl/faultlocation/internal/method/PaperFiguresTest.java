package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.AngleEquation;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.SequenceComponent;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.Map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The tables and examples of the three papers, from exact phasors. */
class PaperFiguresTest {

    private static double angleErrorOfA(TestLine line, double angle, AngleEquation equation, boolean compensated) {
        FaultCase fault = TestFault.on(line).sources(1, 2).loadAngle(30).angle(angle).faultCase();
        FaultLocationParameters parameters = new FaultLocationParameters().setAngleEquation(equation).setDistributedCompensation(compensated);
        return Cases.angleError(PublishedMethods.run(LocationMethod.SETTING_FREE, fault, parameters).getDetails().get("angle"), angle);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-120, -90, -60, -30, 0, 30, 60, 90, 120, 150, 180})
    void settingFreeErrsAlikeAtEveryAngle(double angle) {
        for (AngleEquation equation : AngleEquation.values()) {
            assertEquals(0.058, angleErrorOfA(TestLine.paper(200), angle, equation, false), 0.0005);
            assertEquals(0, angleErrorOfA(TestLine.paper(200), angle, equation, true), 1e-8);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.01, 0.3151, 13, 200, 0.048", "0.02, 0.3151, 13, 200, 0.060", "0.05, 0.3151, 13, 200, 0.077", "0.10, 0.3151, 13, 200, 0.089",
        "0.20, 0.3151, 13, 200, 0.104", "0.50, 0.3151, 13, 200, 0.167",
        "0.0276, 0.10, 13, 200, 0.027", "0.0276, 0.20, 13, 200, 0.043", "0.0276, 0.50, 13, 200, 0.112", "0.0276, 1.00, 13, 200, 0.292",
        "0.0276, 0.3151, 5, 200, 0.013", "0.0276, 0.3151, 10, 200, 0.042", "0.0276, 0.3151, 20, 200, 0.145", "0.0276, 0.3151, 30, 200, 0.308",
        "0.0276, 0.3151, 13, 20, 0.001", "0.0276, 0.3151, 13, 40, 0.002", "0.0276, 0.3151, 13, 60, 0.003", "0.0276, 0.3151, 13, 80, 0.006",
        "0.0276, 0.3151, 13, 100, 0.010", "0.0276, 0.3151, 13, 150, 0.028", "0.0276, 0.3151, 13, 250, 0.135", "0.0276, 0.3151, 13, 300, 0.249",
        "0.12, 0.41, 8.83, 200, 0.057", "0.12, 0.40, 8.96, 200, 0.057", "0.06, 0.42, 8.70, 200, 0.052", "0.06, 0.39, 9.40, 200, 0.055",
        "0.03, 0.32, 11.00, 200, 0.051", "0.03, 0.32, 11.19, 200, 0.053"})
    void settingFreeIsAtOrBelowEachPublishedAngleError(double r, double x, double c, double km, double published) {
        TestLine line = TestLine.of("L", 400, km, new TestLine.PerKm(r, x, c, 0.275, 1.0265, 0.65 * c));
        for (AngleEquation equation : AngleEquation.values()) {
            assertTrue(angleErrorOfA(line, 18, equation, false) < published + 0.0005, "within the table's rounding");
            assertEquals(0, angleErrorOfA(line, 18, equation, true), 1e-8);
        }
    }

    private static MethodResult twoEnd(double distance, double angle, SequenceComponent sequence) {
        FaultCase fault = TestFault.on(TestLine.paper(300)).at(distance).resistance(10).sources(1, 2).loadAngle(-30).angle(angle).faultCase();
        return PublishedMethods.run(LocationMethod.TWO_END, fault, new FaultLocationParameters().setSequence(sequence));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 17.1444, 0.0458, 0.1002, 0.1000", "0.2, 17.4581, 0.1455, 0.1999, 0.1997", "0.3, 17.6844, 0.2558, 0.2994, 0.2993",
        "0.4, 17.9322, 0.3747, 0.3991, 0.3990", "0.5, 18.2298, 0.4989, 0.4988, 0.4988", "0.6, 18.5834, 0.6244, 0.5989, 0.5986",
        "0.7, 18.9955, 0.7467, 0.6991, 0.6984", "0.8, 19.4552, 0.8624, 0.7996, 0.7983", "0.9, 19.9766, 0.9690, 0.9002, 0.8984"})
    void twoEndFollowsThePublishedTable(double distance, double lumpedAngle, double lumpedDistance, double afterOneStep, double afterThree) {
        MethodResult result = twoEnd(distance, 18, SequenceComponent.POSITIVE);
        assertEquals(lumpedAngle, result.getDetails().get("lumpedAngle"), 0.15);
        assertEquals(lumpedDistance, result.getDetails().get("lumpedDistance"), 0.003);
        assertEquals(afterOneStep, result.getDetails().get("distanceAfterStep1"), 0.003);
        assertEquals(afterThree, Cases.distance(result), 0.003);
        assertEquals(distance, Cases.distance(result), 1e-8);
        assertEquals(18, Cases.angle(result), 1e-6);
        assertTrue(result.getDetails().get("iterations") <= 3);
    }

    @Test
    void twoEndFollowsThePublishedExample() {
        MethodResult result = twoEnd(0.8, 36, SequenceComponent.NEGATIVE);
        Map<String, Double> details = result.getDetails();
        assertEquals(36.11, Math.max(details.get("root1Angle"), details.get("root2Angle")), 0.15);
        assertEquals(-143.78, Math.min(details.get("root1Angle"), details.get("root2Angle")), 0.2);
        assertEquals(0.7948, details.get("lumpedDistance"), 0.003);
        assertEquals(0.8, Cases.distance(result), 1e-8);
    }

    @Test
    void oneVoltageFollowsThePublishedExample() {
        FaultCase fault = TestFault.on(TestLine.paper(300)).at(0.9).resistance(25).loadAngle(30).angle(5).faultCase();
        MethodResult result = Cases.run(LocationMethod.ONE_VOLTAGE, Cases.voltagesAt(TwoSides.ONE, fault));
        assertEquals(0.9182, result.getDetails().get("lumpedDistance"), 0.003);
        assertEquals(0.8994, result.getDetails().get("distanceAfterStep2"), 0.001);
        assertEquals(0.9, Cases.distance(result), 1e-8);
        assertEquals(5, Cases.angle(result), 1e-6);
        assertEquals(25, result.getFaultResistance().orElseThrow(), 1e-5);
    }
}
