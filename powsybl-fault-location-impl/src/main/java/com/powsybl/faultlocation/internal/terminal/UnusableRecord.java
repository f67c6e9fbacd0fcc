package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.channel.RmsRecordException;

import java.time.LocalDateTime;
import java.util.Optional;

/**
 * A record that gives a terminal no voltages and currents.
 *
 * @param error what stopped its reading, if anything did
 * @param time the recorder's clock at its disturbance, or in its middle; empty if it is not known
 * @param halfSpan the seconds by which the disturbance may be from that time
 */
public record UnusableRecord(TerminalRecord.Source source, Cause cause, Optional<RuntimeException> error, Optional<LocalDateTime> time,
                             double halfSpan) {

    /** Why a record is of no use. */
    public enum Cause {
        UNREADABLE,
        RMS_VALUES,
        /** No record with currents was found for its voltages. */
        VOLTAGES_ONLY,
        /** It shows a fault, in secondary amperes without a ratio. */
        SECONDARY_CURRENTS,
        /** It has a part of the terminal's current, of which another record has the whole. */
        PART_OF_CURRENT
    }

    static UnusableRecord of(TerminalRecord.Source source, RuntimeException error) {
        if (error instanceof RmsRecordException rms) {
            return new UnusableRecord(source, Cause.RMS_VALUES, Optional.of(error),
                    rms.start().map(start -> Clocks.plus(start, rms.duration() / 2)), rms.duration() / 2);
        }
        return new UnusableRecord(source, Cause.UNREADABLE, Optional.of(error), Optional.empty(), 0);
    }

    /** Whether the clocks make a fault at some time this record's. */
    public boolean isAt(LocalDateTime fault) {
        return time.filter(own -> Math.abs(Clocks.between(own, fault)) <= halfSpan + Clocks.SET).isPresent();
    }
}
