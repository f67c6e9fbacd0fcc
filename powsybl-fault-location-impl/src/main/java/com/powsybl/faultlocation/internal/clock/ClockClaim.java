package com.powsybl.faultlocation.internal.clock;

import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.TimeQuality;

import java.time.ZoneOffset;
import java.util.Optional;

/**
 * What is stated of a recorder's clock, by its record and by its measurement point. It may be untrue.
 *
 * @param utcOffset by how much it is ahead of UTC
 * @param repeated the seconds by which its time may be later, in the hour that is shown twice when daylight saving ends; else 0
 */
public record ClockClaim(Optional<ZoneOffset> utcOffset, Optional<TimeQuality> quality, int repeated) {

    public static final ClockClaim NONE = new ClockClaim(Optional.empty(), Optional.empty(), 0);

    /** What a record says by itself. */
    public static ClockClaim of(Recording recording) {
        return new ClockClaim(recording.getUtcOffset(), recording.getTimeQuality(), 0);
    }

    /** The seconds by which its time zone is ahead of another clock's. It is 0 unless both zones are known. */
    public int zoneAheadOf(ClockClaim other) {
        return utcOffset.flatMap(own -> other.utcOffset.map(its -> own.getTotalSeconds() - its.getTotalSeconds())).orElse(0);
    }

    boolean hasFailed() {
        return quality.filter(TimeQuality.FAILED::equals).isPresent();
    }
}
