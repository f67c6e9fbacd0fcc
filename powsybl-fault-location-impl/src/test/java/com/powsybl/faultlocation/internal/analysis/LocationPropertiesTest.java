package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.testing.CircuitAnalysis;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Seeded random faults, on random lines with ordinary instruments and an ordinary model. */
class LocationPropertiesTest {

    private static final int DRAWS = 60;

    private static void assertHonest(Function<Draw, FaultEvent> locate, double medianError) {
        double[] errors = new double[DRAWS];
        int covered = 0;
        for (int seed = 0; seed < DRAWS; seed++) {
            Draw draw = Draw.of(seed);
            FaultEvent event = locate.apply(draw);
            String label = "seed " + seed + " at " + draw.place() + ": " + event;
            assertEquals(Optional.of(draw.type()), event.getFaultType(), label);
            errors[seed] = Math.abs(event.getDistance().orElse(2) - draw.place());
            if (event.getStatus() != EventStatus.UNDETERMINED) {
                assertEquals(EventStatus.LOCATED, event.getStatus(), label);
                assertTrue(Storm.outside(draw.place(), event) < 0.02, label);
                covered += Storm.outside(draw.place(), event) <= 0 ? 1 : 0;
            }
        }
        assertTrue(covered >= 0.9 * DRAWS, covered + " covered");
        assertEquals(0, new Median().evaluate(errors), medianError);
    }

    @Test
    void intervalsFromBothEndsHoldTheTruth() {
        assertHonest(draw -> Storm.locate(draw.model(), draw.side1(), draw.side2()), 0.003);
    }

    @Test
    void intervalsWithOneEndsVoltagesHoldTheTruth() {
        assertHonest(draw -> Storm.locate(draw.model(), Mishaps.currentsOnly(draw.side1()), draw.side2()), 0.03);
    }

    @Test
    void intervalsFromOneEndHoldTheTruth() {
        assertHonest(draw -> new Storm(draw.model()).add("only", TwoSides.ONE, draw.side1()).onlyEvent(), 0.03);
    }

    @Test
    void soundRecordsGetNoWarningOfTheirInstruments() {
        for (int seed = 0; seed < DRAWS; seed++) {
            Draw draw = Draw.of(seed);
            FaultEvent event = Storm.locate(draw.model(), draw.side1(), draw.side2());
            assertTrue(event.getWarnings().stream().allMatch(warning -> warning.code() == WarningCode.SHORT_WINDOW), "seed " + seed + ": " + event);
        }
    }

    @Test
    void aFaultOnABusbarIsNeverLocatedOnTheLine() {
        for (int seed = 0; seed < DRAWS; seed++) {
            TwoSides side = TwoSides.values()[seed % 2];
            Draw draw = Draw.of(seed);
            FaultEvent event = Storm.locate(draw.model(), draw.fault().behind(side));
            assertEquals(Optional.of(side), event.getExternalSide(), "seed " + seed + ": " + event);
        }
    }

    @Test
    void swappingTheSidesMirrorsTheAnswer() {
        for (int seed = 0; seed < DRAWS / 4; seed++) {
            Draw draw = Draw.of(seed);
            FaultEvent event = Storm.locate(draw.model(), draw.side1(), draw.side2());
            FaultEvent mirrored = Storm.locate(draw.model(), draw.side2(), draw.side1());
            assertEquals(1 - event.getDistance().orElseThrow(), mirrored.getDistance().orElseThrow(), 1e-3, "seed " + seed);
        }
    }

    @Test
    void rotatingThePhasesChangesOnlyTheType() {
        UnaryOperator<Waveforms> rotate = Mishaps.rewire("CAB", "CAB");
        for (int seed = 0; seed < DRAWS / 4; seed++) {
            Draw draw = Draw.of(seed);
            FaultEvent event = Storm.locate(draw.model(), draw.side1(), draw.side2());
            FaultEvent rotated = Storm.locate(draw.model(), rotate.apply(draw.side1()), rotate.apply(draw.side2()));
            assertEquals(event.getDistance().orElseThrow(), rotated.getDistance().orElseThrow(), 1e-3, "seed " + seed);
            for (int phase = 0; phase < 3; phase++) {
                assertEquals(draw.type().involves(phase), rotated.getFaultType().orElseThrow().involves((phase + 1) % 3), "seed " + seed);
            }
        }
    }

    @Test
    void theAnswerFromPhasorsDoesNotDependOnTheAngleBetweenTheEnds() {
        for (int seed = 0; seed < DRAWS; seed++) {
            double angle = 180 - 15 * (seed % 24);
            Draw draw = Draw.of(seed);
            TestFault fault = draw.fault().frequency(50).angle(angle);
            CircuitCase phasors = new CircuitCase(Circuit.of(fault.line().model()), List.of(),
                    List.of(fault.endPhasors(TwoSides.ONE), fault.endPhasors(TwoSides.TWO)));
            FaultEvent event = CircuitAnalysis.of(phasors, new FaultLocationParameters()).events().get(0);
            Storm.assertLocated(draw.place(), 0.01, event);
            assertEquals(0, Math.IEEEremainder(event.getSynchronizationAngle().orElseThrow() - angle, 360), 0.2, "seed " + seed);
        }
    }
}
