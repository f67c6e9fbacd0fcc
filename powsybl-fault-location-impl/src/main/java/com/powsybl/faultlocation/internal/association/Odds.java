package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.clock.ClockErrors;

import java.util.function.DoubleUnaryOperator;

/**
 * The one score by which two things are taken for one fault: the logarithm of the odds that they are, against chance.
 *
 * <pre>
 * score = prior + ln(density of their times if they are one fault / rate of unrelated faults) + evidence of their signals
 * </pre>
 *
 * This class has the prior, the rate and the limits. {@link ClockEvidence} has the density, and {@link SignalEvidence} the signals.
 */
public final class Odds {

    /** Odds of 400 to 1. Links above it are made first, and teach the clocks. It is also what it takes to hold back an alarm. */
    public static final double SURE = 6;
    /** Odds of 20 to 1. A link below it is reported. */
    static final double LIKELY = 3;
    /** Odds of 2 to 1, since a fault that vanishes into another is worse than one that is reported twice. */
    static final double LEAST = Math.log(2);

    /** Faults come in storms: this share of them has an unrelated one nearby within any tenfold span of time, from a minute on. */
    private static final double CLUSTERED = 0.1;
    private static final double MINUTE = 60;
    /** And a storm lasts for up to a day, in which a recorder takes another fault about once in these seconds. */
    private static final double BETWEEN_FAULTS = 7200;
    private static final double DAY = 86_400;

    private Odds() {
    }

    /**
     * The prior of two recorders, of which each takes a given share of the other's faults. As two faults, both would have missed one.
     */
    private static double prior(double shared) {
        return Math.log(shared / ((1 - shared) * (1 - shared)));
    }

    /** Of two recorders of one circuit. A wave recorder also starts for strokes and for switching, so it shares fewer. */
    static double priorOnCircuit(boolean waves) {
        return prior(waves ? 0.8 : 0.9);
    }

    /** Of two recorders that are some lines apart. Half of the faults start the next substation too, and fewer with each line beyond. */
    public static double priorAtDistance(int lines) {
        return prior(0.5 * Math.pow(0.7, Math.max(0, lines - 1)));
    }

    /**
     * The unrelated faults for each second, at a lag from a fault.
     *
     * @param others how many other disturbances are known within some seconds of it
     */
    public static double chance(double lag, DoubleUnaryOperator others) {
        double reach = Math.max(lag, MINUTE);
        double burst = Math.max(lag, ClockErrors.SET);
        return Math.max((CLUSTERED + others.applyAsDouble(reach)) / (2 * reach), others.applyAsDouble(burst) / (2 * burst))
                + (lag < DAY ? 1 / BETWEEN_FAULTS : 0);
    }

    /**
     * What stands for the term of the times where one has no date: they neither agree nor disagree, and few records lack one.
     *
     * @param others how many other disturbances it might as well belong to
     */
    public static double undated(double others) {
        return Math.log(CLUSTERED / (1 + others));
    }

    /**
     * The evidence of a feature that agrees or does not.
     *
     * @param byChance the share of unrelated faults in which it agrees
     * @param byError the share of true pairs in which it does not
     */
    public static double evidence(boolean agrees, double byChance, double byError) {
        return Math.log(agrees ? (1 - byError) / byChance : byError / (1 - byChance));
    }

    /** The evidence of the faulted phases. Three types make up most faults, and a few recorders name their phases otherwise. */
    public static double ofPhases(boolean same) {
        return evidence(same, 0.3, 0.015);
    }
}
