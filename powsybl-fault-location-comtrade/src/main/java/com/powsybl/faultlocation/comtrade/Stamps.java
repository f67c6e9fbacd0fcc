package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.files.FormatException;

/** The time stamps of the samples, in their own ticks. */
final class Stamps {

    /** Counters overflow at 16 or 32 bits, and clocks start again at each second. */
    private static final double[] PERIODS = {0x1p16, 1e6, 1e9, 0x1p31, 0x1p32};
    private static final double MICROSECOND = 1e-6;
    private static final double NANOSECOND = 1e-9;
    private static final double MILLISECOND = 1e-3;
    /** Travelling-wave recorders sample at 10 MHz; none comes near five times that. */
    private static final double LEAST_STEP = 2e-8;
    /** Of 50 Hz. Only a travelling-wave record is shorter. */
    private static final double CYCLE = 0.02;

    private Stamps() {
    }

    /** Undoes overflows, in place: a step back that one period turns into an ordinary step forward. */
    static void unwrap(double[] stamps) {
        double added = 0;
        double previous = Double.NaN;
        double step = Double.NaN;
        for (int i = 0; i < stamps.length; i++) {
            double stamp = stamps[i];
            if (Double.isNaN(stamp)) {
                continue;
            }
            double difference = stamp - previous;
            for (int k = 0; difference < 0 && k < PERIODS.length; k++) {
                double forward = difference + PERIODS[k];
                if (previous < PERIODS[k] && forward > 0 && forward <= (step > 0 ? 3 * step : PERIODS[k] / 16)) {
                    added += PERIODS[k];
                    difference = forward;
                }
            }
            step = difference > 0 ? difference : step;
            previous = stamp;
            stamps[i] = stamp + added;
        }
    }

    /** The lengths in seconds that a tick may have, the standard's first. Devices disagree about the unit and about the multiplier. */
    static double[] ticks(Configuration.Sampling sampling) {
        double unit = sampling.nanoseconds() ? NANOSECOND : MICROSECOND;
        double other = sampling.nanoseconds() ? MICROSECOND : NANOSECOND;
        return new double[] {unit * sampling.timeMultiplier(), other * sampling.timeMultiplier(), MICROSECOND};
    }

    /** The times of a record that has no rate. Stamps that are blank, or repeated because they are coarse, are interpolated. */
    static double[] toTimes(Configuration.Sampling sampling, SampleTable table) throws FormatException {
        double[] stamps = table.stamps;
        double[] times = new double[stamps.length];
        int first = -1;
        int known = -1;
        double step = 0;
        for (int i = 0; i < stamps.length; i++) {
            if (known >= 0 && stamps[i] < stamps[known]) {
                throw new FormatException("sample " + (i + 1) + ": the time stamps go backwards, and the configuration gives no sampling rate");
            }
            if (known < 0 && !Double.isNaN(stamps[i])) {
                first = i;
                known = i;
            } else if (known >= 0 && stamps[i] > stamps[known]) {
                step = (stamps[i] - stamps[known]) / (i - known);
                for (int k = known == first ? 1 : known + 1; k <= i; k++) {
                    times[k] = times[k - 1] + step;
                }
                known = i;
            }
        }
        if (known == first && stamps.length > 1) {
            throw new FormatException("the configuration gives no sampling rate, and the data have no time stamps");
        }
        for (int k = Math.max(known, 0) + 1; k < times.length; k++) {
            times[k] = times[k - 1] + step;
        }
        double tick = tick(sampling, times, table);
        for (int i = 0; i < times.length; i++) {
            times[i] *= tick;
        }
        return times;
    }

    /** The declared tick, unless the record itself shows that it cannot be meant. */
    private static double tick(Configuration.Sampling sampling, double[] ticksFromStart, SampleTable table) {
        double[] ticks = ticks(sampling);
        int last = ticksFromStart.length - 1;
        double span = ticksFromStart[last];
        // The trigger lies within the record, which exposes microseconds under a date that has nanoseconds.
        boolean beforeTrigger = sampling.trigger() > 2 * span * ticks[0];
        if (beforeTrigger && sampling.trigger() <= span * ticks[1]) {
            return ticks[1];
        }
        // Converters and simulators write seconds or milliseconds.
        boolean seconds = span * ticks[0] < LEAST_STEP * last;
        boolean milliseconds = !seconds && beforeTrigger && span * ticks[0] < CYCLE && sampling.trigger() <= span * MILLISECOND;
        if ((seconds && span < last || milliseconds) && sampling.timeMultiplier() == 1) {
            table.defects.add("The time stamps are too close for their declared unit, and are taken as " + (seconds ? "seconds." : "milliseconds."));
            return seconds ? 1 : MILLISECOND;
        }
        return ticks[0];
    }
}
