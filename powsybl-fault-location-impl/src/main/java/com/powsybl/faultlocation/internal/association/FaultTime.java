package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.clock.ClockErrors;
import com.powsybl.faultlocation.internal.clock.Stamp;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * When a fault began.
 *
 * @param shown as the most trusted of its clocks shows it
 * @param utc by all its clocks, if one that is right has a known time zone
 * @param seconds from 1970, by which faults are put in order; a guess where the zone is not known, and NaN without any date
 */
public record FaultTime(Optional<LocalDateTime> shown, Optional<Instant> utc, double seconds) {

    public static final FaultTime UNKNOWN = new FaultTime(Optional.empty(), Optional.empty(), Double.NaN);

    /** The zone in which it is shown, if UTC is known. */
    public Optional<ZoneOffset> zone() {
        return utc.map(time -> ZoneOffset.ofTotalSeconds((int) ClockErrors.zones(Stamp.between(LocalDateTime.ofInstant(time, ZoneOffset.UTC),
                shown.orElseThrow()))));
    }
}
