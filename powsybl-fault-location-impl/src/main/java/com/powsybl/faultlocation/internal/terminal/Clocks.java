package com.powsybl.faultlocation.internal.terminal;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.OptionalDouble;

/** What the difference between two recorders' clocks may be. */
public final class Clocks {
    /** Time zones are whole quarters of an hour, up to 14 hours from UTC. */
    public static final double ZONE_STEP = 900;
    public static final int ZONE_STEPS = 56;
    /** A clock that is set by the station's bus or over the network is within these seconds. */
    public static final double SET = 5;
    /** A free-running clock drifts by up to a few minutes between visits. */
    public static final double DRIFTED = 180;

    private Clocks() {
    }

    /** The second record's clock less the first's, if the two records are of one fault. Their time codes are applied. */
    public static OptionalDouble offset(TerminalRecord one, TerminalRecord two) {
        return one.time().isEmpty() || two.time().isEmpty() ? OptionalDouble.empty()
                : OptionalDouble.of(two.timeOrZero() - one.timeOrZero() - two.clock().zoneAheadOf(one.clock()));
    }

    /** The seconds from one time to another. */
    static double between(LocalDateTime from, LocalDateTime to) {
        Duration duration = Duration.between(from, to);
        return duration.getSeconds() + duration.getNano() / 1e9;
    }

    /** A time some seconds later, to the microsecond. */
    static LocalDateTime plus(LocalDateTime time, double seconds) {
        return time.plusNanos(1000 * Math.round(seconds * 1e6));
    }

    /** The seconds of an offset that no time zone explains. */
    public static double beyondZone(double offset) {
        return Math.abs(Math.abs(offset) > ZONE_STEP * ZONE_STEPS + DRIFTED ? offset : offset - ZONE_STEP * Math.rint(offset / ZONE_STEP));
    }

    /** Whether the clocks agree so well that chance hardly explains it. */
    public static boolean agree(OptionalDouble offset) {
        return offset.isPresent() && beyondZone(offset.getAsDouble()) <= SET;
    }

    /** How unlikely an offset is, as minus twice the logarithm of its likelihood. */
    public static double cost(OptionalDouble offset) {
        if (offset.isEmpty()) {
            return 3;
        }
        double zone = Math.abs(offset.getAsDouble()) > DRIFTED ? 1 : 0;
        return zone + (agree(offset) ? 0 : beyondZone(offset.getAsDouble()) <= DRIFTED ? 2 : 4);
    }
}
