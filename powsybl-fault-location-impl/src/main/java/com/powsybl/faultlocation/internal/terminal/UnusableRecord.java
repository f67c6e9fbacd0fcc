package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.channel.RmsRecordException;
import com.powsybl.faultlocation.internal.clock.ClockClaim;
import com.powsybl.faultlocation.internal.clock.Stamp;

import java.util.Optional;

/**
 * A record that gives a terminal no voltages and currents.
 *
 * @param error what stopped its reading, if anything did
 * @param stamp the recorder's clock at its disturbance, or in its middle; empty if it is not known
 */
public record UnusableRecord(TerminalRecord.Source source, Cause cause, Optional<RuntimeException> error, Optional<Stamp> stamp) {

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
                    rms.start().map(start -> source.recorder().inZone(new Stamp(Stamp.plus(start, rms.duration() / 2), ClockClaim.NONE,
                            rms.duration() / 2))));
        }
        return new UnusableRecord(source, Cause.UNREADABLE, Optional.of(error), Optional.empty());
    }
}
