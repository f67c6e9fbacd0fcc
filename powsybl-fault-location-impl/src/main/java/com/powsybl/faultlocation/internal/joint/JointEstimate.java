package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What the joint estimate found.
 *
 * @param data what was fitted
 * @param position the most probable place, which may lie beyond a terminal
 * @param region the 95 % region, given that the fault is on the circuit
 * @param onCircuit the probability that the fitted place is on the circuit
 * @param otherPlace a second place that fits
 * @param angles for each recorded terminal, the radians that turn its phasors onto the last one's time base
 * @param angleSigma the standard deviation of the first of them
 * @param resistance the fault's ohms, if the data determine them
 * @param quality how well the best fit explains the data
 * @param line for a circuit of two recorded ends, its equivalent pi at the nominal frequency, from the data alone
 */
public record JointEstimate(FaultData data, Position position, List<LegStretch> region, double onCircuit, Optional<Position> otherPlace,
                            List<Double> angles, double angleSigma, OptionalDouble resistance, Quality quality, MeasuredLine line) {

    /** With less than this probability of being on the circuit, a fault is beyond it with the confidence of the region. */
    public static final double BEYOND = 0.025;

    /**
     * How well a fit explains the data.
     *
     * @param converged whether the solver came to rest
     * @param degreesOfFreedom the real equations, less those that are spent on unknowns without a prior
     * @param reducedChiSquare the chi-square for each of them, or 1 if it is less
     * @param hypotheses what had to be taken as wrong
     * @param sizes for a wrong ratio, the recorded value over the true one in the phase that is furthest off; for a bank that the model lacks,
     *              its ohms; for a reactor, its siemens
     */
    public record Quality(boolean converged, int degreesOfFreedom, double reducedChiSquare, Set<ErrorHypothesis> hypotheses,
                          Map<ErrorHypothesis, Double> sizes) {

        /** Sound data exceed this reduced chi-square in fewer than one fit in a hundred. */
        static final double POOR_FIT = 2.5;

        /** Whether the residuals are larger than the accuracy of the data explains. */
        public boolean isPoor() {
            return reducedChiSquare > POOR_FIT;
        }

        public boolean assumes(Predicate<ErrorHypothesis> test) {
            return hypotheses.stream().anyMatch(test);
        }
    }
}
