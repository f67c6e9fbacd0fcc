package com.powsybl.faultlocation.internal.analysis;

/**
 * A place with its 95 % interval, as shares of the line's length from side 1.
 *
 * @param distance the place, on the line
 */
record Interval(double distance, double low, double high) {
    /** Keeps everything on the line, and the place inside its interval. */
    static Interval of(double distance, double low, double high) {
        double place = onLine(distance);
        return new Interval(place, Math.min(place, onLine(low)), Math.max(place, onLine(high)));
    }

    private static double onLine(double share) {
        return Math.max(0, Math.min(1, share));
    }

    Interval reaching(double otherLow, double otherHigh) {
        return of(distance, Math.min(low, otherLow), Math.max(high, otherHigh));
    }

    Interval reversed() {
        return new Interval(1 - distance, 1 - high, 1 - low);
    }

    double width() {
        return high - low;
    }
}
