package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.AngleEquation;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.SequenceComponent;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** What must hold for any fault, over seeded draws of the line, the sources, the load and the fault. */
class MethodPropertiesTest {

    private static final int DRAWS = 1250;
    private static final double EXACT = 1e-5;
    private static final List<Draw> FAULTS = IntStream.range(0, DRAWS).mapToObj(MethodPropertiesTest::draw).toList();

    private record Draw(int number, double distance, double resistance, double angle, FaultCase fault, FaultCase inStep) {
    }

    private static Draw draw(int number) {
        Random random = new Random(number * 7919L + 1);
        random.nextDouble();
        TestLine line = switch (number % 5) {
            case 0 -> TestLine.of("L", 225, random.nextDouble(5, 80), TestLine.OVERHEAD_225.lumped());
            case 1 -> TestLine.of("L", 225, random.nextDouble(10, 90), TestLine.OVERHEAD_225).then(random.nextDouble(2, 20), TestLine.CABLE_225);
            default -> TestLine.paper(random.nextDouble(10, 400));
        };
        double distance = random.nextDouble(0.01, 0.99);
        double resistance = number % 7 == 0 ? 0 : random.nextDouble(0.5, 40);
        double angle = random.nextDouble(-180, 180);
        TestFault fault = TestFault.on(line).type(FaultType.values()[number % FaultType.values().length]).at(distance).resistance(resistance)
                .sources(random.nextDouble(0.3, 4), random.nextDouble(0.3, 4)).emfs(random.nextDouble(0.95, 1.05), random.nextDouble(0.95, 1.05))
                .loadAngle(random.nextDouble(3, 30) * (random.nextBoolean() ? 1 : -1));
        FaultCase inStep = fault.faultCase();
        return new Draw(number, distance, resistance, angle, fault.angle(angle).faultCase(), inStep);
    }

    private static void assertExact(Draw draw, MethodResult result) {
        Supplier<String> message = () -> "draw " + draw.number + " " + draw.fault.type() + " at " + draw.distance + ": " + result;
        assertEquals(draw.distance, result.getDistance().orElse(Double.NaN), EXACT, message);
        result.getSynchronizationAngle().ifPresent(angle -> assertEquals(0, Cases.angleError(angle, draw.angle), 1e-3, message));
        result.getFaultResistance().ifPresent(ohms -> assertEquals(draw.resistance, ohms, 0.01, message));
    }

    @ParameterizedTest
    @EnumSource(AngleEquation.class)
    void settingFreeIsExactWithAWrongModel(AngleEquation equation) {
        FaultLocationParameters parameters = new FaultLocationParameters().setAngleEquation(equation);
        for (Draw draw : FAULTS) {
            LineModel line = draw.fault.line();
            List<LineSection> wrong = line.sections().stream()
                    .map(s -> new LineSection(s.share(), s.z1().multiply(1.7), s.y1().multiply(0.6), Optional.empty(), Optional.empty())).toList();
            LineModel model = new LineModel("L", line.nominalVoltage(), OptionalDouble.empty(), wrong, false, Optional.empty());
            assertExact(draw, PublishedMethods.run(LocationMethod.SETTING_FREE, Cases.withLine(draw.fault, model), parameters));
        }
    }

    @ParameterizedTest
    @EnumSource(SequenceComponent.class)
    void twoEndIsExactInEverySequenceThatTheFaultHas(SequenceComponent sequence) {
        for (Draw draw : FAULTS) {
            FaultType type = draw.fault.type();
            MethodResult result = PublishedMethods.run(LocationMethod.TWO_END, draw.fault, new FaultLocationParameters().setSequence(sequence));
            boolean unbalanced = sequence == SequenceComponent.NEGATIVE || sequence == SequenceComponent.ZERO;
            if (unbalanced && type.getPhaseCount() == 3 || sequence == SequenceComponent.ZERO && !type.isGrounded()) {
                Cases.assertDeclined("has no", result);
            } else {
                assertExact(draw, result);
            }
        }
    }

    @Test
    void twoEndNeedsNoStateBeforeTheFault() {
        FAULTS.forEach(draw -> assertExact(draw, Cases.run(LocationMethod.TWO_END, Cases.withoutPreFault(draw.fault))));
    }

    @Test
    void synchronizedFormIsExactWithExactClocks() {
        FAULTS.forEach(draw -> assertEquals(draw.distance, Cases.distance(Cases.run(LocationMethod.SYNCHRONIZED, draw.inStep)), EXACT));
    }

    @ParameterizedTest
    @EnumSource(TwoSides.class)
    void oneVoltageIsExactFromEitherSide(TwoSides side) {
        for (Draw draw : FAULTS) {
            MethodResult result = Cases.run(LocationMethod.ONE_VOLTAGE, Cases.voltagesAt(side, draw.fault));
            assertExact(draw, result);
            assertTrue(result.getFaultResistance().isPresent() && result.getSynchronizationAngle().isPresent());
        }
    }

    @Test
    void oneVoltageNeedsTheStateBeforeTheFaultOnlyForThreePhases() {
        for (Draw draw : FAULTS) {
            MethodResult result = Cases.run(LocationMethod.ONE_VOLTAGE, Cases.withoutPreFault(draw.fault));
            if (draw.fault.type().getPhaseCount() == 3) {
                Cases.assertDeclined("state before", result);
            } else {
                assertExact(draw, result);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(TwoSides.class)
    void oneEndIsExactForBoltedFaults(TwoSides side) {
        FAULTS.stream().filter(draw -> draw.resistance == 0)
                .forEach(draw -> assertExact(draw, Cases.run(LocationMethod.ONE_END, Cases.only(side, draw.fault))));
    }

    private static void assertInvariant(LocationMethod method, Function<Draw, FaultCase> changed, DoubleUnaryOperator expected) {
        for (Draw draw : FAULTS) {
            double before = Cases.run(method, draw.fault).getDistance().orElse(Double.NaN);
            double after = Cases.run(method, changed.apply(draw)).getDistance().orElse(Double.NaN);
            assertEquals(expected.applyAsDouble(before), after, EXACT, () -> "draw " + draw.number);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SETTING_FREE", "TWO_END", "ONE_VOLTAGE", "ONE_END"})
    void answerDoesNotDependOnTheAngleBetweenTheEnds(LocationMethod method) {
        assertInvariant(method, Draw::inStep, d -> d);
    }

    @ParameterizedTest
    @EnumSource(names = {"SETTING_FREE", "TWO_END", "ONE_VOLTAGE", "ONE_END"})
    void swappingTheSidesMirrorsTheDistance(LocationMethod method) {
        assertInvariant(method, draw -> draw.fault.reversed(), d -> 1 - d);
    }

    @ParameterizedTest
    @EnumSource(names = {"SETTING_FREE", "TWO_END", "ONE_VOLTAGE", "ONE_END"})
    void rotatingThePhasesChangesOnlyTheType(LocationMethod method) {
        assertInvariant(method, draw -> {
            FaultCase rotated = Cases.mapPhasors(draw.fault, x -> new ThreePhase(x.c(), x.a(), x.b()));
            FaultType type = rotated.type();
            FaultType next = Stream.of(FaultType.values()).filter(t -> t.isGrounded() == type.isGrounded()
                    && IntStream.range(0, 3).allMatch(phase -> type.involves(phase) == t.involves((phase + 1) % 3))).findFirst().orElseThrow();
            return new FaultCase(rotated.line(), next, rotated.side1(), rotated.side2());
        }, d -> d);
    }

    @Test
    void oddPhasorsGiveAFiniteAnswerOrAReason() {
        Random random = new Random(1);
        double[] scales = {0, 1e-300, 1e-9, 1, 1, 1, 1, -1, 1e5, 1e300};
        Supplier<Complex> factor = () -> new Complex(scales[random.nextInt(scales.length)]);
        for (Draw draw : FAULTS) {
            double common = draw.number % 2 == 0 ? 1 : scales[random.nextInt(scales.length)];
            FaultCase odd = Cases.mapPhasors(draw.fault, x -> {
                Complex scale = common == 1 ? factor.get() : new Complex(common);
                return new ThreePhase(x.a().multiply(scale), x.b().multiply(scale), random.nextBoolean() ? x.c().multiply(scale) : x.a());
            });
            for (LocationMethod method : LocationMethod.values()) {
                MethodResult result = Cases.run(method, odd);
                assertNotEquals(result.getDistance().isPresent(), result.getReason().isPresent());
                assertTrue(Stream.of(result.getDistance(), result.getFaultResistance(), result.getSynchronizationAngle())
                        .allMatch(value -> Double.isFinite(value.orElse(0))));
                assertTrue(result.getDetails().values().stream().allMatch(Double::isFinite));
            }
        }
    }
}
