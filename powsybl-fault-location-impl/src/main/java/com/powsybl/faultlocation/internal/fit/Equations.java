package com.powsybl.faultlocation.internal.fit;

import java.util.List;
import java.util.Set;

/**
 * The physics of a fault, as complex terms that are zero when every unknown is right.
 *
 * @param <T> what an evaluation gives
 */
public interface Equations<T extends Equations.Evaluation> {

    /** The equations at some values of the unknowns. */
    interface Evaluation {

        /** The terms that should vanish. */
        List<Term> zeros();

        /** The sum, over those terms, of the logarithm of the factor by which the fitted ratios scale each. */
        default double logScale() {
            return 0;
        }
    }

    FreeUnknowns free();

    /** What a chi-square adds to the deviance. Real errors have heavier tails than normal ones. */
    double deviance(double chiSquare, int degreesOfFreedom);

    T evaluate(Unknowns unknowns, Set<ErrorHypothesis> hypotheses);
}
