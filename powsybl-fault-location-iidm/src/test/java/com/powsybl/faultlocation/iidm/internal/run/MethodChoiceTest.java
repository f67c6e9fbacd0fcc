package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.SequenceComponent;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Each published method, chosen through the public API. The fault is bolted enough for one end, and needs no zero-sequence data. */
class MethodChoiceTest {

    private static final TestLine LINE = TestLine.paper(200).withId("L1");
    private static final double DISTANCE = 0.3;

    private final FaultLocationParameters parameters = new FaultLocationParameters();
    private final FaultLocationInput.Builder input = FaultLocationInput.builder();

    private static TestFault fault(TestLine line) {
        return TestFault.on(line).type(FaultType.BC).at(DISTANCE).resistance(1).sources(1, 2).loadAngle(20);
    }

    private FaultEvent run(LocationMethod method, EndPhasors... ends) {
        Network network = Grids.chain();
        SequenceLine line = LINE.model().positive();
        double b = line.totalY().getImaginary() / 2;
        network.getLine("L1").setR(line.totalZ().getReal()).setX(line.totalZ().getImaginary()).setB1(b).setB2(b);
        return FaultLocation.run(network, input.setPhasors(List.of(ends)).build(), parameters.setMethod(method)).getEvents().get(0);
    }

    private FaultEvent run(LocationMethod method, TestFault fault) {
        return run(method, fault.endPhasors(TwoSides.ONE), fault.endPhasors(TwoSides.TWO));
    }

    /** Checks which method answered and what, and returns its intermediate values. */
    private static Map<String, Double> assertAnswered(LocationMethod method, FaultEvent event) {
        assertEquals(EventStatus.LOCATED, event.getStatus(), event::toString);
        assertEquals(Optional.of(method), event.getMethod());
        assertEquals(DISTANCE, event.getDistance().orElseThrow(), 1e-4);
        MethodResult own = event.getMethodResults().stream().filter(result -> result.getMethod() == method).findFirst().orElseThrow();
        assertEquals(own.getDistance(), event.getDistance());
        return own.getDetails();
    }

    @ParameterizedTest
    @EnumSource(names = {"SETTING_FREE", "TWO_END", "SYNCHRONIZED", "ONE_VOLTAGE", "ONE_END"})
    void chosenMethodAnswersAndShowsItsSteps(LocationMethod method) {
        FaultEvent event = run(method, fault(LINE).angle(method == LocationMethod.SYNCHRONIZED ? 0 : 180));
        assertTrue(assertAnswered(method, event).containsKey("iterations"));
    }

    @Test
    void sequenceIsTheUsersChoice() {
        parameters.setSequence(SequenceComponent.POSITIVE);
        assertEquals(1, assertAnswered(LocationMethod.TWO_END, run(LocationMethod.TWO_END, fault(LINE).angle(40))).get("sequence"));
    }

    @Test
    void modalFormTakesItsMatricesFromTheInput() {
        TestFault fault = fault(LINE.untransposed()).angle(40);
        assertTrue(run(LocationMethod.MODAL, fault).getReason().orElseThrow().contains("no phase matrices"));
        input.setPhaseMatrices(Map.of("L1", LINE.untransposed().phaseMatrices()));
        assertAnswered(LocationMethod.MODAL, run(LocationMethod.MODAL, fault));
    }

    @ParameterizedTest
    @EnumSource(TwoSides.class)
    void methodThatLacksVoltagesOrAnEndGivesWayToOneThatNeedsNone(TwoSides side) {
        TestFault fault = fault(LINE).angle(40);
        EndPhasors far = fault.endPhasors(side == TwoSides.ONE ? TwoSides.TWO : TwoSides.ONE);
        EndPhasors currents = EndPhasors.builder().setLineId("L1").setSide(far.getSide()).setFaultCurrent(far.getFaultCurrent())
                .setPreFaultCurrent(far.getPreFaultCurrent().orElseThrow()).build();
        EndPhasors near = fault.endPhasors(side);
        assertAnswered(LocationMethod.ONE_VOLTAGE, run(LocationMethod.TWO_END, near, currents));
        assertAnswered(LocationMethod.ONE_END, run(LocationMethod.TWO_END, near));
    }
}
