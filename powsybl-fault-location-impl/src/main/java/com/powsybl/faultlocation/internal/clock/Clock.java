package com.powsybl.faultlocation.internal.clock;

import java.util.Comparator;
import java.util.List;

/**
 * A recorder's clock at one moment, as the faults that it shares with others show it. The reference is the true time, or another clock.
 *
 * <p>The offset follows a straight line through the nearest faults, whose slope is the drift. Half of all clocks follow a source and do not
 * drift, and any may have been set in the meantime.
 *
 * @param nearest the fault that is nearest to the moment
 * @param lag the seconds from that fault to the moment
 * @param drift the seconds that it gains in a second
 * @param driftSigma their standard deviation
 * @param reset the probability that it was set between the nearest fault and the moment
 */
public record Clock(Fix nearest, double lag, double drift, double driftSigma, double reset) {

    /** A free-running crystal gains or loses about this share of the time: two seconds a day. */
    private static final double CRYSTAL = 2e-5;
    /** Its rate changes by this share with the temperature, so no measured drift is better known. */
    private static final double WANDER = 2e-6;
    /** A fault that is more standard deviations than these off the line was timed before or after the clock was set. */
    private static final double SET_BETWEEN = 4;
    /** A clock is set, or changes its zone, about once in these seconds: two months. */
    private static final double BETWEEN_SETTINGS = 5e6;
    /** However near two faults are, the clock was stepped between them, or one was wrongly timed, with this probability. */
    private static final double STEPPED = 0.002;
    /** One inception in ten is not the first change of the fault, but another within about these seconds. */
    private static final double MISTAKEN_SIGMA = 0.06;

    /**
     * The clock at one fault.
     *
     * @param at what it showed, in seconds
     * @param offset the seconds by which that was ahead of the reference
     * @param sigma their standard deviation
     */
    public record Fix(double at, double offset, double sigma) {
    }

    /** @param fixes one at least, in any order */
    public static Clock at(double moment, List<Fix> fixes) {
        List<Fix> byLag = fixes.stream().sorted(Comparator.comparingDouble(fix -> Math.abs(fix.at - moment))).toList();
        Fix nearest = byLag.get(0);
        double reset = setWithin(moment - nearest.at);
        double setBack = 1;
        double drift = 0;
        double variance = CRYSTAL * CRYSTAL;
        for (Fix fix : byLag.subList(1, byLag.size())) {
            double span = fix.at - nearest.at;
            double miss = fix.offset - nearest.offset - drift * span;
            double missVariance = variance * span * span + fix.sigma * fix.sigma + nearest.sigma * nearest.sigma;
            if (miss * miss < SET_BETWEEN * SET_BETWEEN * missVariance) {
                drift += variance * span * miss / missVariance;
                variance *= 1 - variance * span * span / missVariance;
                // With the same offset on both sides of the moment, it would have had to be set and then set back.
                setBack = (fix.at - moment) * (nearest.at - moment) < 0 ? Math.min(setBack, setWithin(fix.at - moment)) : setBack;
            }
        }
        return new Clock(nearest, moment - nearest.at, drift, Math.hypot(Math.sqrt(variance), WANDER), reset * setBack);
    }

    private static double setWithin(double seconds) {
        return 1 - (1 - STEPPED) * Math.exp(-Math.abs(seconds) / BETWEEN_SETTINGS);
    }

    /** The density, for each second, of a difference between two readings of one inception by one clock. */
    public static double sameInception(double difference, double sigma) {
        return 0.9 * ClockErrors.normal(difference, sigma) + 0.1 * ClockErrors.normal(difference, Math.hypot(sigma, MISTAKEN_SIGMA));
    }

    /** The same by a clock that has run freely for some seconds since it was compared. */
    public static double sameInception(double difference, double sigma, double lag) {
        return new Clock(new Fix(0, 0, 0), lag, 0, CRYSTAL, 0).density(difference, sigma);
    }

    /** The seconds by which it is ahead of the reference, if it was not set since the nearest fault. */
    public double offset() {
        return nearest.offset + drift * lag;
    }

    /** The density, for each second, of an offset that was measured to a standard deviation, if it was not set. */
    public double density(double offset, double sigma) {
        double steady = Math.hypot(sigma, nearest.sigma);
        return (sameInception(offset - nearest.offset, steady) + sameInception(offset - offset(), Math.hypot(steady, driftSigma * lag))) / 2;
    }

    /**
     * What it says of the moment.
     *
     * @param then the true time of the nearest fault
     * @param stated what it says by itself, which holds if it was set since
     */
    public Timing timing(Timing then, Timing stated, double sigma) {
        return then.shifted(lag, sigma).or(0.5, then.shifted(lag * (1 - drift), Math.hypot(sigma, driftSigma * lag))).or(reset, stated);
    }
}
