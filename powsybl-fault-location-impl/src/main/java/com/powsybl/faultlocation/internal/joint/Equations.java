package com.powsybl.faultlocation.internal.joint;

import java.util.List;
import java.util.Set;

/** The physics of one fault, as complex terms that are zero when every unknown is right. */
interface Equations {
    /**
     * What one evaluation gives.
     *
     * @param zeros the terms that should vanish
     * @param line the line as it was evaluated
     * @param logScale the sum, over those terms, of the logarithm of the factor by which the fitted ratios scale each
     * @param ratio the recorded value over the true one, for the doubted transformer that is furthest off; else 1
     */
    record Evaluation(List<Term> zeros, LineTerms line, double logScale, double ratio) {
    }

    Evaluation evaluate(Unknowns unknowns, Set<Doubt> doubts);

    /** How many real equations only serve to find something that was not measured, the free unknowns included. */
    int spentEquations();
}
