package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.clock.Clock;
import com.powsybl.faultlocation.internal.clock.ClockErrors;
import com.powsybl.faultlocation.internal.clock.Timing;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Gives a finished group its time, and names the clocks that were wrong about it. */
final class Dating {

    /** A time is given in UTC if it is right with this probability. Two clocks that disagree stay below it, as does a failed one alone. */
    private static final double BELIEVED = 2.0 / 3;

    private final Clocks clocks;
    private final Group group;
    private final Optional<Timing> timing;
    /** The seconds to add to the group's time for UTC; empty if no clock with a known zone bears that time out. */
    private final OptionalDouble toUtc;

    Dating(Clocks clocks, Group group) {
        this.clocks = clocks;
        this.group = group;
        timing = clocks.timing(group);
        toUtc = timing.isEmpty() ? OptionalDouble.empty() : toUtc(group, timing.get()).or(this::toUtcByOtherFaults)
                .map(OptionalDouble::of).orElseGet(OptionalDouble::empty);
    }

    /** Clocks without a zone may outnumber those with one, and then give the time but for whole zones. */
    private static Optional<Double> toUtc(Group group, Timing timing) {
        return group.onsets().stream().filter(onset -> onset.isDated() && onset.stamp().hasZone()).map(onset -> offset(onset, timing.seconds()))
                .filter(offset -> Math.abs(offset - ClockErrors.zones(offset)) <= ClockErrors.DRIFTED).map(ClockErrors::zones)
                .min(Comparator.comparingDouble(Math::abs));
    }

    /** A clock keeps the zone that it had at another fault, unless that is so long ago that daylight saving may have changed. */
    private Optional<Double> toUtcByOtherFaults() {
        return Clocks.independent(group).stream().flatMap(onset -> clocks.checked(onset).stream())
                .filter(checked -> checked.clock().reset() < (1 - BELIEVED) / 10)
                .flatMap(checked -> toUtc(checked.witness(), clocks.stated(checked.witness()).orElseThrow()).stream()).findFirst();
    }

    /** In the hour that autumn repeats, a clock is read in the way that fits better. */
    private static double offset(Onset onset, double trueSeconds) {
        double offset = onset.seconds() - trueSeconds;
        double later = offset + onset.stamp().claim().repeated();
        return Math.abs(later) < Math.abs(offset) ? later : offset;
    }

    private double seconds() {
        return timing.orElseThrow().seconds() + toUtc.orElse(0);
    }

    /** The probability that the time is right. Clocks that differ by whole zones do not contradict one whose zone is known. */
    private double confidence() {
        List<Onset> counted = Clocks.independent(group);
        List<Timing> each = counted.stream().filter(onset -> onset.stamp().hasZone() || toUtc.isEmpty()
                || !ClockErrors.agreeButForZones(offset(onset, seconds())) || isRight(onset)).map(clocks::timing).toList();
        return each.size() == counted.size() || each.isEmpty() ? timing.orElseThrow().confidence()
                : each.stream().reduce(Timing::and).orElseThrow().confidence();
    }

    private boolean isRight(Onset onset) {
        return Math.abs(offset(onset, seconds())) <= ClockErrors.SET + onset.stamp().sigma();
    }

    FaultTime time() {
        if (timing.isEmpty()) {
            return FaultTime.UNKNOWN;
        }
        Onset nearest = Collections.min(Clocks.independent(group), Comparator.comparing(onset -> !isRight(onset)));
        Optional<Instant> utc = Optional.of(Instant.EPOCH.plus(Math.round(seconds() * 1e6), ChronoUnit.MICROS))
                .filter(any -> toUtc.isPresent() && confidence() >= BELIEVED);
        return new FaultTime(Optional.of(nearest.stamp().shown()), utc, seconds());
    }

    /** Those of the recorders that serve a circuit. */
    List<WrongClock> wrongClocks(Circuit circuit) {
        return group.onsets().stream().filter(onset -> onset.isDated() && !isRight(onset)
                        && onset.sightings().stream().anyMatch(sighting -> sighting.circuit() == circuit))
                .map(onset -> new WrongClock(onset.name(), offset(onset, seconds()), Math.hypot(timing.orElseThrow().sigma(), onset.stamp().sigma()),
                        drift(onset), onset.stamp().hasZone(), confidence() < BELIEVED)).toList();
    }

    /** It is given once it is three times its standard deviation. */
    private OptionalDouble drift(Onset onset) {
        return clocks.checked(onset).map(Clocks.Checked::clock).filter(clock -> Math.abs(clock.drift()) > 3 * clock.driftSigma()).stream()
                .mapToDouble(Clock::drift).findFirst();
    }
}
