package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.fit.Solution;

import java.util.List;
import java.util.Optional;

/**
 * A line's equivalent pi as the data alone give it. A parameter that they say too little about is empty.
 *
 * @param r in ohms
 * @param x in ohms
 * @param b in siemens, for both sides together
 */
public record MeasuredLine(Optional<Value> r, Optional<Value> x, Optional<Value> b) {
    public static final MeasuredLine NONE = new MeasuredLine(Optional.empty(), Optional.empty(), Optional.empty());
    /** Data that leave more than this share of a wide prior's variance have not measured anything. */
    private static final double UNINFORMED = 0.6;

    /** A measured value and its standard deviation. */
    public record Value(double value, double sigma) {
    }

    /** From a fit that takes the model's impedances to be wrong. */
    static MeasuredLine of(Fit fit, double frequencyRatio) {
        List<Solution.Quantity> pi = fit.equivalentPi();
        return new MeasuredLine(withoutPrior(pi.get(0), 1, fit), withoutPrior(pi.get(1), frequencyRatio, fit),
                withoutPrior(pi.get(2), frequencyRatio, fit));
    }

    /** The fitted value is the mean of the prior and the measurement, weighted by their precisions; this undoes the mean. */
    private static Optional<Value> withoutPrior(Solution.Quantity quantity, double frequencyRatio, Fit fit) {
        double left = quantity.variance() / quantity.priorVariance();
        if (!(left > 0 && left < UNINFORMED)) {
            return Optional.empty();
        }
        double value = quantity.value() + quantity.shift() * left / (1 - left);
        return Optional.of(new Value(value / frequencyRatio, Math.sqrt(quantity.variance() / (1 - left) * fit.solution().reducedChiSquare())
                / frequencyRatio));
    }
}
