package com.powsybl.faultlocation.comtrade;

import java.util.Arrays;

/**
 * In binary data of 1991, 0xFFFF marks a missing sample. It is also -1, which every waveform passes through and on which a dead
 * channel may rest. So it counts as the mark only where it interrupts a live waveform.
 */
final class MissingMark1991 {

    private static final double MARK = -1;
    /** Counts by which a converter's noise may move a value: 0.2 % of its range. */
    private static final double NOISE = 64;
    /** Seconds. The dead time before a reclosure is longer, and the currents are truly zero in it. */
    private static final double LONGEST_GAP = 0.1;
    /** A missing sample is this many times further off the line through its neighbours than the samples around it are. */
    private static final double OUTLIER = 3;

    private MissingMark1991() {
    }

    /** Replaces the marks among a channel's stored values by NaN. */
    static void apply(double[] times, double[] values) {
        int from = 0;
        while (from < values.length) {
            int to = from;
            while (to < values.length && values[to] == MARK) {
                to++;
            }
            if (to > from && isGap(times, values, from, to)) {
                Arrays.fill(values, from, to, Double.NaN);
            }
            from = to + 1;
        }
    }

    private static boolean isGap(double[] times, double[] values, int from, int to) {
        if (!isLive(values, from - 1, from - 2) || !isLive(values, to, to + 1) || times[to] - times[from] > LONGEST_GAP) {
            return false;
        }
        // A live waveform may cross -1 on one sample, in line with its neighbours, but cannot stay there.
        return to - from > 1 || bend(values, from) > NOISE + OUTLIER * Math.max(bend(values, from - 2), bend(values, from + 2));
    }

    /** Of two successive samples of a live waveform, at least one is clear of zero. */
    private static boolean isLive(double[] values, int sample, int next) {
        return Math.min(sample, next) >= 0 && Math.max(sample, next) < values.length
                && (Math.abs(values[sample]) > NOISE || Math.abs(values[next]) > NOISE);
    }

    /** How far a sample is from the line through its neighbours; 0 where one is absent or may be a mark. */
    private static double bend(double[] values, int sample) {
        if (sample < 1 || sample >= values.length - 1 || values[sample - 1] == MARK || values[sample + 1] == MARK) {
            return 0;
        }
        double bend = Math.abs(values[sample] - (values[sample - 1] + values[sample + 1]) / 2);
        return Double.isNaN(bend) ? 0 : bend;
    }
}
