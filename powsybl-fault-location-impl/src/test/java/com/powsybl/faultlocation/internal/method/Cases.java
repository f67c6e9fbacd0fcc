package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.iidm.network.TwoSides;

import java.util.Optional;
import java.util.function.UnaryOperator;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** Shorthands for the methods' tests. */
final class Cases {

    private Cases() {
    }

    static MethodResult run(LocationMethod method, FaultCase fault) {
        return PublishedMethods.run(method, fault, new FaultLocationParameters());
    }

    static double distance(MethodResult result) {
        return result.getDistance().orElseThrow(() -> new AssertionError(result));
    }

    static double angle(MethodResult result) {
        return result.getSynchronizationAngle().orElseThrow(() -> new AssertionError(result));
    }

    static double angleError(double degrees, double expected) {
        return Math.abs(Math.IEEEremainder(degrees - expected, 360));
    }

    static void assertDeclined(String part, MethodResult result) {
        assertTrue(result.getDistance().isEmpty() && result.getReason().orElseThrow().contains(part), result::toString);
    }

    static FaultCase withLine(FaultCase fault, LineModel line) {
        return new FaultCase(line, fault.type(), fault.side1(), fault.side2());
    }

    static FaultCase map(FaultCase fault, UnaryOperator<EndStates> change) {
        return new FaultCase(fault.line(), fault.type(), fault.side1().map(change), fault.side2().map(change));
    }

    static FaultCase mapPhasors(FaultCase fault, UnaryOperator<ThreePhase> change) {
        UnaryOperator<EndState> state = s -> new EndState(s.voltage().map(change), change.apply(s.current()));
        return map(fault, end -> new EndStates(end.preFault().map(state), state.apply(end.fault())));
    }

    static FaultCase withoutPreFault(FaultCase fault) {
        return map(fault, end -> new EndStates(Optional.empty(), end.fault()));
    }

    static FaultCase voltagesAt(TwoSides side, FaultCase fault) {
        return side == TwoSides.TWO ? voltagesAt(TwoSides.ONE, fault.reversed()).reversed()
                : new FaultCase(fault.line(), fault.type(), fault.side1(), fault.side2().map(TestFault::currentsOnly));
    }

    static FaultCase only(TwoSides side, FaultCase fault) {
        return new FaultCase(fault.line(), fault.type(), fault.side1().filter(end -> side == TwoSides.ONE),
                fault.side2().filter(end -> side == TwoSides.TWO));
    }
}
