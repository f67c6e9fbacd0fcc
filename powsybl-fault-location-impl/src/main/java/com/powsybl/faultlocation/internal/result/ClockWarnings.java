package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.association.WrongClock;
import com.powsybl.faultlocation.internal.clock.ClockErrors;

import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the engineer which clock is off, and by how much. */
final class ClockWarnings {

    private ClockWarnings() {
    }

    static FaultWarning of(WrongClock clock) {
        boolean zones = ClockErrors.agreeButForZones(clock.offset());
        String offset = span(Math.abs(clock.offset())) + (clock.disputed() ? "" : Words.format(" (± %.2g s)", clock.sigma()))
                + (clock.offset() > 0 ? " ahead of " : " behind ") + (clock.disputed() ? "the other clocks, though those may be the wrong ones"
                : "the fault's time");
        String drift = clock.drift().stream().mapToObj(rate -> Words.format(", and %s %.2g s a day", rate > 0 ? "gains" : "loses",
                Math.abs(rate) * Duration.ofDays(1).toSeconds())).findFirst().orElse("");
        String advice = !zones ? "Have it set." : clock.hasZone() ? "Check its time zone and its daylight saving."
                : "Give the recorders' time_zone in the measurement points.";
        return new FaultWarning(WarningCode.WRONG_CLOCK, "The clock of " + clock.record() + " is " + offset + drift + ". " + advice);
    }

    /** Such as "1 h 0.7 s", or "400 d 7 h 12 min". */
    private static String span(double seconds) {
        Duration span = Duration.ofMillis(100 * Math.round(10 * seconds));
        return Stream.of(span.toDays() + " d", span.toHoursPart() + " h", span.toMinutesPart() + " min",
                        Words.format("%.1f s", span.toSecondsPart() + span.toMillisPart() / 1e3))
                .filter(part -> !part.matches("0(\\.0)? .*")).collect(Collectors.joining(" "));
    }
}
