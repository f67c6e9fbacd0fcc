package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.FaultWarning;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One record of one end of a line, in primary units.
 *
 * @param start the time of the first sample by the recorder's clock, if it is known
 * @param nominalFrequency in Hz, if the record gives one
 * @param times seconds from the first sample, increasing
 * @param voltages volts to earth of phases A, B and C; empty if this end has currents only
 * @param currents amperes into the line of phases A, B and C
 * @param warnings what was noticed while reading
 */
public record Waveforms(Optional<LocalDateTime> start, OptionalDouble nominalFrequency, double[] times, List<Trace> voltages,
                        List<Trace> currents, List<FaultWarning> warnings) {

    /**
     * One channel.
     *
     * @param name its name in the record
     * @param values one for each time; NaN where a sample is missing
     * @param skew seconds by which its samples are taken after the record's times
     */
    public record Trace(String name, double[] values, double skew) {
    }
}
