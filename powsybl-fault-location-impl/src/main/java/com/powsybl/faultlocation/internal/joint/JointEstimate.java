package com.powsybl.faultlocation.internal.joint;

import java.util.OptionalDouble;
import java.util.Set;

/**
 * What the joint estimate found.
 *
 * @param distance the most probable share of the length from side 1, which may lie outside the line
 * @param low the lower bound of the 95 % interval, given that the fault is on the line
 * @param high its upper bound
 * @param onLine the probability that the fitted place is on the line
 * @param otherPlace a second place that fits
 * @param angle the synchronization angle in radians
 * @param angleSigma its standard deviation
 * @param resistance the fault's ohms, if the data determine them
 * @param doubts the assumptions that the data rejected
 * @param ratio where those include a ratio, the recorded value over the true one in the phase that is furthest off; else 1
 * @param excess how many times larger than expected the squared residuals still are
 * @param line the line's equivalent pi at the nominal frequency, from the data alone
 */
public record JointEstimate(double distance, double low, double high, double onLine, OptionalDouble otherPlace, double angle, double angleSigma,
                            OptionalDouble resistance, Set<Doubt> doubts, double ratio, double excess, MeasuredLine line) {

    /** With less than this probability of being on the line, a fault is beyond it with the confidence of the interval. */
    public static final double BEYOND = 0.025;
}
