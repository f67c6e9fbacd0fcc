package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.StatusChannel;

import java.time.LocalDateTime;
import java.util.List;

/**
 * What a .cfg file says.
 *
 * @param frequency the grid's in Hz, or NaN
 * @param start the time of the first sample, or null
 * @param format the declared one, or null if the line is left out
 * @param of1991 whether it follows the standard's first revision
 */
record Configuration(List<Analog> analogs, List<StatusChannel> statuses, double frequency, LocalDateTime start, ClockLines clock,
                     Sampling sampling, Format format, boolean of1991) {

    int statusCount() {
        return statuses.size();
    }

    /** How samples are stored. */
    enum Format { ASCII, BINARY, BINARY32, FLOAT32 }

    /**
     * An analog channel, whose value is {@code multiplier * stored + offset}.
     *
     * @param multiplier NaN if the line gives no usable one
     * @param min the least stored value, or NaN
     * @param max the greatest stored value, or NaN
     */
    record Analog(AnalogChannel channel, double multiplier, double offset, double min, double max) {
    }

    /**
     * A sampling rate and how far it holds.
     *
     * @param hertz 0 where only the time stamps tell
     * @param end the number of its last sample or, for some devices, its count of samples
     */
    record Rate(double hertz, long end) {
    }

    /**
     * When the samples were taken.
     *
     * @param stamped whether the number of rates is 0, which leaves the times to the stamps
     * @param timeMultiplier what time stamps are multiplied by
     * @param nanoseconds whether the dates have nanoseconds, which makes that the time stamps' unit
     * @param trigger seconds from the first sample to the trigger, or NaN
     */
    record Sampling(List<Rate> rates, boolean stamped, double timeMultiplier, boolean nanoseconds, double trigger) {

        /** The number of samples if each rate gives its last sample, as the standard has it. */
        long lastEnd() {
            long last = 0;
            for (Rate rate : rates) {
                last = Math.max(last, rate.end());
            }
            return last;
        }

        /** The number of samples if each rate gives its own count. */
        long summedEnds() {
            long sum = 0;
            for (Rate rate : rates) {
                sum += rate.end();
            }
            return sum;
        }
    }
}
