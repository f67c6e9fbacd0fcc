package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.fit.Equations;
import com.powsybl.faultlocation.internal.fit.FreeUnknowns;
import com.powsybl.faultlocation.internal.fit.Term;

import java.util.List;

/** The equations of a fault in one zone of a circuit. */
interface CircuitEquations extends Equations<CircuitEquations.Terms> {

    /** A prior far wider than any answer, in lengths of the circuit, which keeps an unobservable distance finite. */
    double DISTANCE_SIGMA = 10;

    /** The priors' scale is itself only known as well as from this many samples. */
    double TAIL_DEGREES = 10;

    /**
     * What one evaluation gives.
     *
     * @param leg the faulted leg as it was evaluated
     * @param wrongRatio the recorded value over the true one, for the transformer whose ratio is taken to be wrong; else 1
     */
    record Terms(List<Term> zeros, LegTerms leg, double logScale, double wrongRatio) implements Equations.Evaluation {
    }

    static CircuitEquations of(FaultData data, Zone zone, FaultLocationParameters parameters) {
        return data.isRedundant() ? new KirchhoffEquations(data, zone, parameters) : new FaultLoopEquation(data, zone, parameters);
    }

    FaultData data();

    Zone zone();

    @Override
    default double deviance(double chiSquare, int degreesOfFreedom) {
        return (TAIL_DEGREES + degreesOfFreedom) * Math.log1p(chiSquare / TAIL_DEGREES);
    }

    /** Each clock but the last has an angle. */
    @Override
    default FreeUnknowns free() {
        FaultData data = data();
        int clocks = data.terminals().size() - 1;
        double length = data.circuit().impedance() / data.circuit().legs().get(zone().leg()).model().positive().totalZ().abs();
        return new FreeUnknowns(data.terminals().subList(0, clocks), data.angles().subList(0, clocks), length, DISTANCE_SIGMA * length);
    }
}
