package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.FaultPath;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * The one equation of a single recorded terminal. It gives the voltage at the fault, but only its own share of the current. The remote
 * infeed follows from the impedance of the grid behind the other terminals, which is an unknown with a transmission grid's angle.
 */
record FaultLoopEquation(FaultData data, Zone zone, FaultLocationParameters parameters) implements CircuitEquations {

    /** Without a pre-fault state, the load is mistaken for fault current, and turns it by this many radians. */
    private static final double LOAD_ANGLE_SIGMA = 0.25;

    @Override
    public Terms evaluate(Unknowns unknowns, Set<ErrorHypothesis> hypotheses) {
        int leg = zone.leg();
        CircuitTerms circuit = new CircuitTerms(unknowns, data, parameters, hypotheses);
        LegEnd near = data.circuit().endToward(leg, data.circuit().terminal(data.terminals().get(0)).node());
        List<State> states = circuit.atFault(zone, near);
        State fault = states.get(states.size() - 1);
        Term remote = circuit.equivalentAtFault(zone, near.opposite()).positive();
        IntFunction<Term> during = p -> fault.currents()[p].minus(remote.times(fault.voltages()[p]));
        Term[] i = State.phases(!data.hasPreFault() ? during
                : p -> during.apply(p).minus(states.get(0).currents()[p]).plus(remote.times(states.get(0).voltages()[p])));
        Term[] v = KirchhoffEquations.withInduction(unknowns, fault, circuit.leg(leg).induced(Unknown.Period.FAULT), near.side()).voltages();

        int p = FaultPath.specialPhase(data.type());
        int q = (p + 1) % 3;
        int r = (p + 2) % 3;
        FaultPath path = data.path(unknowns, hypotheses);
        Term loop;
        if (data.type().getPhaseCount() == 1) {
            // The fault current is three times its negative sequence, which neither the load nor the earth has a part in.
            loop = path.toEarth(v[p], i[p].plus(i[q].times(Sequences.A2)).plus(i[r].times(Sequences.A)));
        } else {
            Term difference = data.hasPreFault() ? i[q].minus(i[r]) : fault.currents()[q].minus(fault.currents()[r])
                    .times(unknowns.gain(Unknown.Kind.UNSEPARATED_LOAD.of(leg, q), Equivalent.SOURCE_SIGMA, LOAD_ANGLE_SIGMA));
            loop = path.betweenPhases(q, v[q].minus(v[r]), difference, difference.times(new Complex(0, 0.5)));
        }
        return new Terms(List.of(loop), circuit.leg(leg), 0, 1);
    }
}
