package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;

import java.util.Optional;

/** The quantities that the methods take from one end's pre-fault and fault phasors. */
final class EndQuantities {

    /** A current below this share of an end's fault current is lost in CT errors and changes of load, so its angle cannot be used. */
    private static final double NEGLIGIBLE_CURRENT = 1e-3;

    private EndQuantities() {
    }

    static boolean hasVoltages(EndStates end) {
        return end.fault().voltage().isPresent();
    }

    static boolean hasPreFaultVoltages(EndStates end) {
        return end.preFault().flatMap(EndState::voltage).isPresent();
    }

    /** An end's phasors, for a method that has no answer without its voltages. */
    static EndStates withVoltages(Optional<EndStates> end, int side) {
        EndStates states = end.orElseThrow(() -> new NoAnswerException("Side " + side + " has no record, and the method needs both ends"));
        if (!hasVoltages(states)) {
            throw new NoAnswerException("Side " + side + " has no voltages, and the method needs those of both ends");
        }
        return states;
    }

    /** The pre-fault phasors, for a method that has no answer without their voltages. */
    static EndState preFault(EndStates end) {
        if (!hasPreFaultVoltages(end)) {
            throw new NoAnswerException("The method needs the voltages and currents before the fault, and an end has none");
        }
        return end.preFault().orElseThrow();
    }

    /** The superimposed (incremental) quantities: the fault phasors minus the pre-fault ones. */
    static EndState superimposed(EndStates end) {
        EndState before = preFault(end);
        return new EndState(end.fault().voltage().map(v -> minus(v, before.voltage().orElseThrow())),
                minus(end.fault().current(), before.current()));
    }

    /** An end's infeed in amperes: its largest superimposed phase current, or its largest phase current if the load is unknown. */
    static double infeed(EndStates end) {
        ThreePhase current = end.fault().current();
        return largestPhase(end.preFault().map(before -> minus(current, before.current())).orElse(current));
    }

    /** The amperes up to which a current is negligible beside an end's fault current. */
    static double negligibleCurrent(EndStates end) {
        return NEGLIGIBLE_CURRENT * largestPhase(end.fault().current());
    }

    /** The largest magnitude among the phases. */
    static double largestPhase(ThreePhase x) {
        return Math.max(x.a().abs(), Math.max(x.b().abs(), x.c().abs()));
    }

    private static ThreePhase minus(ThreePhase x, ThreePhase y) {
        return new ThreePhase(x.a().subtract(y.a()), x.b().subtract(y.b()), x.c().subtract(y.c()));
    }
}
