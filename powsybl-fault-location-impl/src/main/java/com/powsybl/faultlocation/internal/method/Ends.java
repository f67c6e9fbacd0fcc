package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;

import java.util.Optional;

/** What the methods ask of the states of an end. */
final class Ends {

    private Ends() {
    }

    static boolean hasVoltages(EndStates end) {
        return end.fault().voltage().isPresent();
    }

    static boolean hasPreFaultVoltages(EndStates end) {
        return end.preFault().flatMap(EndState::voltage).isPresent();
    }

    /** An end that a method cannot do without. */
    static EndStates withVoltages(Optional<EndStates> end, int side) {
        EndStates states = end.orElseThrow(() -> new NoAnswerException("Side " + side + " has no record, and the method needs both ends"));
        if (!hasVoltages(states)) {
            throw new NoAnswerException("Side " + side + " has no voltages, and the method needs those of both ends");
        }
        return states;
    }

    /** The state before the fault, with its voltages. */
    static EndState preFault(EndStates end) {
        if (!hasPreFaultVoltages(end)) {
            throw new NoAnswerException("The method needs the voltages and currents before the fault, and an end has none");
        }
        return end.preFault().orElseThrow();
    }

    /** The state during the fault less that before it. */
    static EndState superimposed(EndStates end) {
        EndState before = preFault(end);
        return new EndState(end.fault().voltage().map(v -> minus(v, before.voltage().orElseThrow())),
                minus(end.fault().current(), before.current()));
    }

    /** The amperes that an end adds to its load, or all of them if the load is unknown. */
    static double infeed(EndStates end) {
        ThreePhase current = end.fault().current();
        return size(end.preFault().map(before -> minus(current, before.current())).orElse(current));
    }

    /** The largest modulus among the phases. */
    static double size(ThreePhase x) {
        return Math.max(x.a().abs(), Math.max(x.b().abs(), x.c().abs()));
    }

    private static ThreePhase minus(ThreePhase x, ThreePhase y) {
        return new ThreePhase(x.a().subtract(y.a()), x.b().subtract(y.b()), x.c().subtract(y.c()));
    }
}
