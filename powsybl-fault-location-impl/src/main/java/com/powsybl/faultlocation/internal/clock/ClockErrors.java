package com.powsybl.faultlocation.internal.clock;

/** How recorders' clocks go wrong, before any fault has checked them. Errors are the time shown less the true one, in seconds. */
public final class ClockErrors {

    /** A clock that is set over the station's bus or the network, and not by a satellite, has this standard deviation. */
    static final double SET_SIGMA = 1.2;
    /** Such a clock is within these seconds. One that is further off needs attention. */
    public static final double SET = 5;
    /** A free-running clock drifts by up to a few minutes between visits. */
    public static final double DRIFTED = 180;
    /** Time zones are whole quarters of an hour, up to 14 hours from UTC. */
    private static final double ZONE_STEP = 900;
    private static final double HOUR = 3600;
    private static final double WIDEST_ZONE = 14 * HOUR;

    private ClockErrors() {
    }

    /** The whole zones in an error; 0 if it is larger than any. */
    public static double zones(double error) {
        return Math.abs(error) > WIDEST_ZONE + DRIFTED ? 0 : ZONE_STEP * Math.rint(error / ZONE_STEP);
    }

    /** Whether two clocks are as near as set ones, time zones aside. */
    public static boolean agreeButForZones(double difference) {
        return Math.abs(difference - zones(difference)) <= SET;
    }

    /**
     * The density of the error of a clock that is plainly wrong. In 45 % of the cases it has drifted, and in as many it is in another zone.
     * The others were never set or were reset, to any time on a logarithmic scale up to a century, and mostly to an earlier one.
     *
     * @param sigma to which the error is measured
     */
    static double gross(double error, double sigma) {
        double zones = zones(error);
        double unset = (error < 0 ? 0.8 : 0.2) / (Math.abs(error) + DRIFTED) / 17;
        double near = drifted(error) + zoneShare(zones) * (0.9 * kept(error - zones, sigma) + 0.1 * drifted(error - zones));
        // Where nothing else tells which of two clocks is wrong, a slight lean makes it the same one at every fault.
        return (error < 0 ? 0.44 : 0.46) * near + 0.1 * unset;
    }

    /** The density of the difference between two clocks that keep time. For a third of the pairs, both follow a satellite. */
    static double kept(double difference, double sigma) {
        return (normal(difference, sigma) + 2 * normal(difference, Math.hypot(sigma, Math.sqrt(2) * SET_SIGMA))) / 3;
    }

    /** Cauchy's law, since the time from the last visit is itself unknown. Nine in ten are within {@link #DRIFTED}. */
    private static double drifted(double error) {
        double scale = DRIFTED / 6;
        return scale / (Math.PI * (scale * scale + error * error));
    }

    /** The nearer a zone, the likelier. Few are a part of an hour from UTC, and none of those is within three hours of it. */
    private static double zoneShare(double zones) {
        double hours = Math.abs(zones) / HOUR;
        if (hours == 0 || hours % 1 != 0 && hours < 3) {
            return 0;
        }
        return (hours % 1 == 0 ? 0.125 : 0.022) / hours;
    }

    static double normal(double value, double sigma) {
        double sigmas = value / sigma;
        return sigmas * sigmas > 200 ? 0 : Math.exp(-sigmas * sigmas / 2) / (Math.sqrt(2 * Math.PI) * sigma);
    }
}
