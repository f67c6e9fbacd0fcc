package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.clock.Clock;
import com.powsybl.faultlocation.internal.clock.ClockErrors;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.clock.Timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the groups so far show of the recorders' clocks, and so of each group's true time. */
final class Clocks {

    private final Map<Group, Optional<Timing>> stated = new HashMap<>();
    private final Map<Group, Optional<Timing>> learned = new HashMap<>();

    /**
     * A recorder's clock against the true time, with the other fault that shows it best.
     *
     * @param witness that fault
     */
    record Checked(Clock clock, Group witness) {
    }

    /** Drops what was learned, since groups were joined that may teach more. */
    void forget() {
        learned.clear();
    }

    /** A group's time by what its clocks say themselves; empty if none has a date. */
    Optional<Timing> stated(Group group) {
        return stated.computeIfAbsent(group, any -> together(group, Onset::stated));
    }

    /** A group's time by its clocks as the other faults show them. */
    Optional<Timing> timing(Group group) {
        return learned.computeIfAbsent(group, any -> together(group, this::timing));
    }

    Timing timing(Onset onset) {
        return checked(onset).map(checked -> checked.clock.timing(stated(checked.witness).orElseThrow().orLater(onset.stamp().claim().repeated()),
                onset.stated(), onset.stamp().sigma() - Stamp.INCEPTION_SIGMA)).orElseGet(onset::stated);
    }

    /** Empty if no other fault nearby in time holds the recorder against another clock. */
    Optional<Checked> checked(Onset onset) {
        Map<Clock.Fix, Group> fixes = new LinkedHashMap<>(2);
        for (Onset other : onset.log().around(onset.seconds())) {
            if (other.group() != onset.group() && other.isSharp() && independent(other.group()).size() > 1) {
                Timing then = stated(other.group()).orElseThrow();
                fixes.put(new Clock.Fix(other.seconds(), other.seconds() - then.seconds(), then.sigma()), other.group());
            }
        }
        if (fixes.isEmpty()) {
            return Optional.empty();
        }
        Clock clock = Clock.at(onset.seconds(), List.copyOf(fixes.keySet()));
        return Optional.of(new Checked(clock, fixes.get(clock.nearest())));
    }

    private static Optional<Timing> together(Group group, Function<Onset, Timing> each) {
        return independent(group).stream().map(each).reduce(Timing::and);
    }

    /** The most trusted first. One clock often feeds all the recorders of a substation, so those that agree there count once. */
    static List<Onset> independent(Group group) {
        List<Onset> counted = new ArrayList<>(group.onsets());
        counted.removeIf(onset -> !onset.isDated());
        counted.sort(Comparator.comparing((Onset onset) -> !onset.isSharp()).thenComparingDouble(onset -> onset.stated().doubt()));
        for (int k = counted.size() - 1; k > 0; k--) {
            Onset onset = counted.get(k);
            if (counted.subList(0, k).stream().anyMatch(other -> other.log().substationId().equals(onset.log().substationId())
                    && Math.abs(other.seconds() - onset.seconds()) <= ClockErrors.SET)) {
                counted.remove(k);
            }
        }
        return counted;
    }
}
