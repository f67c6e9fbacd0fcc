package com.powsybl.faultlocation.internal.clock;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Optional;

/**
 * The time zone that the user gives a recorder's clock.
 *
 * @param stated that of its measurement point, which counts before a record's time code because the user can correct it
 * @param fallback the default of the run, which counts after the time code
 */
public record ClockZone(Optional<ZoneId> stated, Optional<ZoneId> fallback) {

    public static final ClockZone NONE = new ClockZone(Optional.empty(), Optional.empty());

    /** A record's claim, with the offset from UTC that holds at the time that its clock shows. */
    public ClockClaim applyTo(ClockClaim recorded, LocalDateTime shown) {
        // A recorder without a time source writes a time code of 0, whatever its clock was set to.
        Optional<ZoneOffset> code = recorded.utcOffset().filter(offset -> offset.getTotalSeconds() != 0 || !recorded.hasFailed());
        Optional<ZoneRules> rules = stated.or(() -> code.isPresent() ? Optional.empty() : fallback).map(ZoneId::getRules);
        if (rules.isEmpty() || code.filter(offset -> rules.get().isValidOffset(shown, offset)).isPresent()) {
            return new ClockClaim(code, recorded.quality(), 0);
        }
        // In the hour that spring skips, the clock has not changed over yet. In the one that autumn repeats, it may have.
        ZoneOffsetTransition change = rules.get().getTransition(shown);
        int repeated = change != null && change.isOverlap() ? (int) -change.getDuration().toSeconds() : 0;
        return new ClockClaim(Optional.of(rules.get().getOffset(shown)), recorded.quality(), repeated);
    }
}
