package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;

import java.util.List;
import java.util.Set;

/** The physics of a fault in one zone, as complex terms that are zero when every unknown is right. */
interface Equations {

    /**
     * What one evaluation gives.
     *
     * @param zeros the terms that should vanish
     * @param leg the faulted leg as it was evaluated
     * @param logScale the sum, over those terms, of the logarithm of the factor by which the fitted ratios scale each
     * @param wrongRatio the recorded value over the true one, for the transformer whose ratio is taken to be wrong; else 1
     */
    record Evaluation(List<Term> zeros, LegTerms leg, double logScale, double wrongRatio) {
    }

    static Equations of(FaultData data, Zone zone, FaultLocationParameters parameters) {
        return data.isRedundant() ? new KirchhoffEquations(data, zone, parameters) : new FaultLoopEquation(data, zone, parameters);
    }

    FaultData data();

    Zone zone();

    Evaluation evaluate(Unknowns unknowns, Set<ErrorHypothesis> hypotheses);
}
