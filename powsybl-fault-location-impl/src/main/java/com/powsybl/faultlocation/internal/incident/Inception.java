package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.iidm.network.TwoSides;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** One fault in one record, which may serve several circuits. Inceptions are compared by identity, and joined into {@link Group}s. */
final class Inception {

    /** How the signals of two records compare. */
    enum Likeness { DIFFERENT, COMPATIBLE, SAME_SAG }

    /** A sag that may be wrong by more than this share of itself would agree with too many other faults' to show anything. */
    private static final double TELLING_SAG = 0.25;

    private final Recorder recorder;
    private final OptionalDouble seconds;
    private final List<CircuitFault> faults = new ArrayList<>(1);
    private Group group;

    /** A clock, known by the first terminal that its records serve. */
    record Recorder(String lineId, TwoSides side) {
    }

    Inception(Recorder recorder, Reading reading) {
        this.recorder = recorder;
        seconds = secondsOf(reading);
    }

    static OptionalDouble secondsOf(Reading reading) {
        return reading.time().map(time -> OptionalDouble.of(time.toEpochSecond(ZoneOffset.UTC) + time.getNano() / 1e9))
                .orElse(OptionalDouble.empty());
    }

    Recorder recorder() {
        return recorder;
    }

    boolean hasTime() {
        return seconds.isPresent();
    }

    /** By its recorder's clock, from 1970. */
    double seconds() {
        return seconds.orElseThrow();
    }

    /** The seconds to another reading of the same clock; none if either has no time. */
    double secondsFrom(OptionalDouble other) {
        return seconds.isPresent() && other.isPresent() ? Math.abs(seconds() - other.getAsDouble()) : 0;
    }

    double secondsFrom(Inception other) {
        return secondsFrom(other.seconds);
    }

    /** What the circuits made of it. */
    List<CircuitFault> faults() {
        return faults;
    }

    Group group() {
        return group;
    }

    void moveTo(Group joined) {
        group = joined;
    }

    Likeness likeness(Inception other, Grid grid) {
        Likeness likeness = Likeness.COMPATIBLE;
        for (CircuitFault one : faults) {
            for (CircuitFault two : other.faults) {
                Likeness pair = likeness(one, two, grid);
                if (pair == Likeness.DIFFERENT) {
                    return pair;
                }
                likeness = pair == Likeness.SAME_SAG ? pair : likeness;
            }
        }
        return likeness;
    }

    private static Likeness likeness(CircuitFault one, CircuitFault two, Grid grid) {
        if (!one.is(EventStatus.NO_FAULT) && !two.is(EventStatus.NO_FAULT) && one.hasOtherPhasesThan(two)) {
            return Likeness.DIFFERENT;
        }
        Likeness likeness = Likeness.COMPATIBLE;
        for (TerminalView here : one.view().terminals()) {
            for (TerminalView there : two.view().terminals()) {
                if (here.sag().isPresent() && there.sag().isPresent() && grid.busOf(here).equals(grid.busOf(there))) {
                    Sag first = here.sag().get();
                    Sag second = there.sag().get();
                    if (first.isDeeperThan(second) && one.knowsSagAt(here) && !two.is(EventStatus.NO_FAULT)
                            || second.isDeeperThan(first) && two.knowsSagAt(there) && !one.is(EventStatus.NO_FAULT)) {
                        return Likeness.DIFFERENT;
                    }
                    if (first.agreesWith(second) && first.tolerance() + second.tolerance() < TELLING_SAG * (first.depth() + second.depth())) {
                        likeness = Likeness.SAME_SAG;
                    }
                }
            }
        }
        return likeness;
    }
}
