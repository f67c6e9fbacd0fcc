package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.AngleEquation;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Each method at the edges of what it can do. */
class PublishedMethodsTest {

    private static final TestLine LINE = TestLine.paper(200);

    private static TestFault fault() {
        return TestFault.on(LINE).at(0.3).sources(1, 2).angle(40);
    }

    @Test
    void listsTheMethodsThatTheMeasurementsAllow() {
        FaultCase full = fault().faultCase();
        assertEquals("[SETTING_FREE, TWO_END, ONE_VOLTAGE, ONE_END]", PublishedMethods.applicable(full).toString());
        assertEquals("[TWO_END, MODAL, ONE_VOLTAGE, ONE_END]",
                PublishedMethods.applicable(Cases.withoutPreFault(TestFault.on(LINE.untransposed()).faultCase())).toString());
        assertEquals("[ONE_VOLTAGE, ONE_END]", PublishedMethods.applicable(Cases.voltagesAt(TwoSides.TWO, full)).toString());
        assertEquals("[ONE_END]", PublishedMethods.applicable(Cases.only(TwoSides.TWO, full)).toString());
        assertEquals(List.of(), PublishedMethods.applicable(Cases.map(full, TestFault::currentsOnly)));
    }

    @Test
    void namesWhatIsMissing() {
        FaultCase full = fault().faultCase();
        Cases.assertDeclined("Side 2 has no record", Cases.run(LocationMethod.TWO_END, Cases.only(TwoSides.ONE, full)));
        Cases.assertDeclined("Side 1 has no voltages", Cases.run(LocationMethod.TWO_END, Cases.voltagesAt(TwoSides.TWO, full)));
        Cases.assertDeclined("before the fault", Cases.run(LocationMethod.SETTING_FREE, Cases.withoutPreFault(full)));
        Cases.assertDeclined("no phase matrices", Cases.run(LocationMethod.MODAL, full));
        Cases.assertDeclined("currents of both", Cases.run(LocationMethod.ONE_VOLTAGE, Cases.only(TwoSides.TWO, full)));
        Cases.assertDeclined("No end has voltages", Cases.run(LocationMethod.ONE_END, Cases.map(full, TestFault::currentsOnly)));
        Cases.assertDeclined("not a published method", Cases.run(LocationMethod.JOINT, full));
    }

    @ParameterizedTest
    @EnumSource(names = {"ONE_VOLTAGE", "ONE_END"})
    void doesNotGuessTheZeroSequenceOfAnEarthFault(LocationMethod method) {
        LineSection section = LINE.model().sections().get(0);
        LineModel line = new LineModel("L", 400e3, OptionalDouble.empty(),
                List.of(new LineSection(1, section.z1(), section.y1(), Optional.empty(), Optional.empty())), false, Optional.empty());
        Cases.assertDeclined("zero-sequence", Cases.run(method, Cases.withLine(fault().faultCase(), line)));
        assertEquals(0.3, Cases.distance(Cases.run(method, Cases.withLine(fault().type(FaultType.BCG).resistance(0).faultCase(), line))), 1e-5);
    }

    @ParameterizedTest
    @EnumSource(AngleEquation.class)
    void settingFreeWorksAtEqualVoltages(AngleEquation equation) {
        DoubleUnaryOperator difference = emf -> {
            FaultCase state = fault().emfs(1, emf).faultCase();
            return preFaultVolts(state.side1()) - preFaultVolts(state.side2());
        };
        double emf = new BrentSolver(1e-15, 1e-15).solve(100, difference::applyAsDouble, 0.9, 1.1);
        FaultLocationParameters parameters = new FaultLocationParameters().setAngleEquation(equation);
        assertEquals(0.3, Cases.distance(PublishedMethods.run(LocationMethod.SETTING_FREE, fault().emfs(1, emf).faultCase(), parameters)), 1e-6);
    }

    private static double preFaultVolts(Optional<EndStates> end) {
        return end.flatMap(EndStates::preFault).flatMap(EndState::voltage).orElseThrow().a().abs();
    }

    @ParameterizedTest
    @EnumSource(AngleEquation.class)
    void settingFreeWorksOnAnUnloadedLineChargedFromOneEndButNotFromBoth(AngleEquation equation) {
        FaultLocationParameters parameters = new FaultLocationParameters().setAngleEquation(equation);
        FaultCase open = fault().sources(1, 1e9).faultCase();
        assertEquals(0.3, Cases.distance(PublishedMethods.run(LocationMethod.SETTING_FREE, open, parameters)), 1e-5);
        Cases.assertDeclined("load", PublishedMethods.run(LocationMethod.SETTING_FREE, fault().sources(1, 1).loadAngle(0).faultCase(), parameters));
    }

    @Test
    void oneVoltageNeedsALoadUnlessTheFarEndFeedsNothing() {
        FaultCase idle = TestFault.on(TestLine.of("L", 400, 50, TestLine.OVERHEAD_400.lumped())).loadAngle(0).faultCase();
        Cases.assertDeclined("Too little load", Cases.run(LocationMethod.ONE_VOLTAGE, idle));
        MethodResult radial = Cases.run(LocationMethod.ONE_VOLTAGE, fault().sources(1, 1e9).faultCase());
        assertEquals(0.3, Cases.distance(radial), 1e-6);
        assertTrue(radial.getSynchronizationAngle().isEmpty());
    }

    @ParameterizedTest
    @EnumSource(names = {"SETTING_FREE", "TWO_END", "SYNCHRONIZED", "ONE_VOLTAGE"})
    void faultBehindABusIsNotPlacedOnTheLine(LocationMethod method) {
        for (TwoSides side : TwoSides.values()) {
            for (FaultType type : FaultType.values()) {
                Cases.assertDeclined("elsewhere", Cases.run(method, fault().angle(0).type(type).behind(side).faultCase()));
            }
        }
    }

    @Test
    void synchronizedFormRefusesClocksThatAreFarApart() {
        Cases.assertDeclined("clocks are not in step", Cases.run(LocationMethod.SYNCHRONIZED, fault().angle(90).faultCase()));
    }

    @ParameterizedTest
    @EnumSource(FaultType.class)
    void modalFormIsExactOnAnUntransposedLine(FaultType type) {
        MethodResult result = Cases.run(LocationMethod.MODAL, TestFault.on(LINE.untransposed()).type(type).at(0.8).angle(-150).faultCase());
        assertEquals(0.8, Cases.distance(result), 1e-7);
        assertEquals(-150, Cases.angle(result), 1e-5);
        assertEquals(10, result.getFaultResistance().orElseThrow(), 1e-4);
    }

    @Test
    void sequenceFormErrsOnAnUntransposedLine() {
        FaultCase fault = TestFault.on(LINE.untransposed()).type(FaultType.CA).at(0.8).faultCase();
        assertNotEquals(0.8, Cases.distance(Cases.run(LocationMethod.TWO_END, fault)), 0.002);
    }

    @ParameterizedTest
    @EnumSource(FaultType.class)
    void takagiIsNotMisledByLoadAndResistanceWhereBothEndsFeedInPhase(FaultType type) {
        // The line has the source's impedance angle, and the fault is in the middle, so the two infeeds are in phase.
        TestLine line = TestLine.of("L", 400, 100, TestLine.OVERHEAD_400.lumped());
        FaultCase fault = TestFault.on(line).type(type).at(0.5).resistance(50).sources(1, 3).loadAngle(25).faultCase();
        for (TwoSides side : TwoSides.values()) {
            assertEquals(0.5, Cases.distance(Cases.run(LocationMethod.ONE_END, Cases.only(side, fault))), 0.001);
        }
    }
}
