package com.powsybl.faultlocation.internal.clock;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A moment as one recorder's clock shows it.
 *
 * @param sigma the seconds to which the moment was found in the record
 */
public record Stamp(LocalDateTime shown, ClockClaim claim, double sigma) {

    /** Seconds. A fault's inception is found to a few samples, and recorders' filters delay it differently. */
    public static final double INCEPTION_SIGMA = 0.004;

    /** The seconds from one time to another. */
    public static double between(LocalDateTime from, LocalDateTime to) {
        Duration duration = Duration.between(from, to);
        return duration.getSeconds() + duration.getNano() / 1e9;
    }

    /** A time some seconds later, to the microsecond. */
    public static LocalDateTime plus(LocalDateTime time, double seconds) {
        return time.plusNanos(1000 * Math.round(seconds * 1e6));
    }

    /**
     * The seconds from 1970 in UTC, if the clock is right.
     *
     * @param usualZone the zone that is taken for a clock which states none
     */
    public double seconds(ZoneOffset usualZone) {
        return shown.toEpochSecond(claim.utcOffset().orElse(usualZone)) + shown.getNano() / 1e9;
    }

    public boolean hasZone() {
        return claim.utcOffset().isPresent();
    }

    /** The zone that most of some clocks state. Those that state none are likeliest to be in it too. */
    public static ZoneOffset usualZone(Stream<ZoneOffset> stated) {
        return stated.collect(Collectors.groupingBy(zone -> zone, TreeMap::new, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.comparingByValue()).map(Map.Entry::getKey).orElse(ZoneOffset.UTC);
    }
}
