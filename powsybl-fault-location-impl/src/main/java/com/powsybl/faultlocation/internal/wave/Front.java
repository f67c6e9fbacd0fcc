package com.powsybl.faultlocation.internal.wave;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/**
 * A wave front at one terminal, reduced to the few kilobytes that location and the report need.
 *
 * @param terminal the terminal's number in its circuit
 * @param arrival its onset by the recorder's clock, to the nanosecond; empty if that clock cannot time a wave
 * @param sigma the standard deviation of the arrival, in µs
 * @param currentStep the step of the currents; empty if the front was found in voltages, whose sign cannot be trusted
 * @param fromBehind whether the voltages and currents show a wave that leaves the busbar into the line
 * @param echoes in order of their delays
 * @param shape the three phases around the onset, which is at time 0
 */
public record Front(int terminal, Optional<LocalDateTime> arrival, double sigma, Optional<AerialStep> currentStep, boolean fromBehind,
                    List<Echo> echoes, Trace shape) {

    private static final double NANOS_IN_SECOND = 1e9;
    static final double NANOS_IN_MICROSECOND = 1e3;

    /**
     * The µs by which this front came after another; both must have an arrival. Whole seconds are left out: a satellite clock's pulse is
     * right even where its time zone or its count of leap seconds is not, and no wave travels that long.
     */
    public double after(Front other) {
        return Math.IEEEremainder(arrival.orElseThrow().getNano() - other.arrival.orElseThrow().getNano(), NANOS_IN_SECOND) / NANOS_IN_MICROSECOND;
    }

    public boolean isTimed() {
        return arrival.isPresent();
    }
}
