package com.powsybl.faultlocation.tools.internal.records;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The extent of a record.
 *
 * @param duration seconds from the first sample to the last, less the pauses
 * @param pauses seconds during which the recorder had stopped
 * @param rate the highest steady sampling rate in Hz; NaN for a single sample
 */
record Timing(int sampleCount, double duration, double pauses, double rate) {

    /** A step this many times longer than both its neighbours is no change of rate. */
    private static final double PAUSE = 10;
    /** Steps over which the rate is averaged, so that rounded time stamps do not show in it. */
    private static final int RATE_STEPS = 64;
    private static final MathContext DIGITS = new MathContext(9);

    static Timing of(double[] times) {
        int last = times.length - 1;
        double pauses = 0;
        for (int i = 2; i < last; i++) {
            double usual = Math.max(times[i - 1] - times[i - 2], times[i + 1] - times[i]);
            double step = times[i] - times[i - 1];
            pauses += step > PAUSE * usual ? step - usual : 0;
        }
        int steps = Math.min(RATE_STEPS, last);
        double shortest = times[last] - times[0];
        for (int i = steps; i <= last; i++) {
            shortest = Math.min(shortest, times[i] - times[i - steps]);
        }
        return new Timing(times.length, rounded(times[last] - times[0] - pauses), rounded(pauses), rounded(steps / shortest));
    }

    /** Without the last digits, which are only the rounding of a subtraction. */
    private static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : Double.NaN;
    }
}
