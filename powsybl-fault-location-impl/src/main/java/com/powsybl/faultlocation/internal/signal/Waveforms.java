package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.internal.clock.ClockClaim;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * One record of one end of a line, in primary units.
 *
 * @param start the time of the first sample by the recorder's clock, if it is known
 * @param nominalFrequency in Hz, if the record gives one
 * @param times seconds from the first sample, increasing
 * @param voltages volts to earth of phases A, B and C; empty if the record has currents only
 * @param currents amperes into the line of phases A, B and C; empty if the record has voltages only
 * @param warnings what was noticed while reading
 * @param clock what the record says of its clock
 * @param traits how its samples differ from plain waveforms
 * @param statusChanges what this feeder's breaker and trip channels did, in order of time
 * @param corrections what the check against the nominal voltage did to the samples
 */
public record Waveforms(Optional<LocalDateTime> start, OptionalDouble nominalFrequency, double[] times, List<Trace> voltages,
                        List<Trace> currents, List<FaultWarning> warnings, ClockClaim clock, Set<Trait> traits, List<StatusChange> statusChanges,
                        Corrections corrections) {

    /** Plain waveforms, with no word on their clock and no status channel. */
    public Waveforms(Optional<LocalDateTime> start, OptionalDouble nominalFrequency, double[] times, List<Trace> voltages, List<Trace> currents,
                     List<FaultWarning> warnings) {
        this(start, nominalFrequency, times, voltages, currents, warnings, ClockClaim.NONE, Set.of(), List.of(), Corrections.NONE);
    }

    /**
     * One channel.
     *
     * @param name its name in the record
     * @param values one for each time; NaN where a sample is missing
     * @param skew seconds by which its samples are taken after the record's times
     */
    public record Trace(String name, double[] values, double skew) {
    }

    /**
     * How the samples differ from the recorded ones.
     *
     * @param voltageFactor what the voltages were multiplied by
     * @param currentFactor what the currents were multiplied by
     * @param deadVoltages the voltages, if they were left out because a phase is dead throughout
     */
    public record Corrections(double voltageFactor, double currentFactor, List<Trace> deadVoltages) {
        public static final Corrections NONE = new Corrections(1, 1, List.of());
    }

    /** A way in which samples differ from plain waveforms in primary units. */
    public enum Trait {
        /** They passed a relay's full-cycle filter, so a change takes a cycle to show in full and there is no decaying offset. */
        FILTERED,
        /** The voltages were rebuilt from those between phases. They add up to zero, and their true zero sequence is unknown. */
        NO_ZERO_SEQUENCE_VOLTAGE,
        /** The currents are a current transformer's secondary amperes, and its ratio is unknown. */
        SECONDARY_CURRENTS
    }

    /**
     * A change of a breaker's or a trip's status channel. A trip need not be this line's: a relay's may be for a fault behind it.
     *
     * @param channel its name in the record
     * @param time seconds from the first sample
     */
    public record StatusChange(String channel, Kind kind, double time) {
        /** What the change means. */
        public enum Kind { TRIP, TRIP_RESET, BREAKER_OPENS, BREAKER_CLOSES }

        /** The same change some seconds later. */
        public StatusChange shifted(double seconds) {
            return new StatusChange(channel, kind, time + seconds);
        }
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
