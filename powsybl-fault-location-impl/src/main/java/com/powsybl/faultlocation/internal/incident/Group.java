package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The inceptions that are known so far to be of one fault. A recorder's clock gives a fault one time, which keeps faults apart. */
final class Group {

    /** A fault's later stages begin within these seconds of it. The next fault comes after a dead time of 0.3 s or more. */
    static final double ONE_FAULT = 0.25;

    private final List<Inception> inceptions = new ArrayList<>(2);
    private final Map<Inception.Recorder, Inception> byRecorder = new IdentityHashMap<>(2);

    private Group() {
    }

    /** Puts an inception in a group of its own. */
    static void start(Inception first) {
        new Group().add(first);
    }

    private void add(Inception inception) {
        inceptions.add(inception);
        byRecorder.putIfAbsent(inception.recorder(), inception);
        inception.moveTo(this);
    }

    Optional<Inception> of(Inception.Recorder recorder) {
        return Optional.ofNullable(byRecorder.get(recorder));
    }

    Stream<CircuitFault> faults() {
        return inceptions.stream().flatMap(Inception::faults);
    }

    boolean hasLocatedFault() {
        return faults().anyMatch(fault -> fault.is(EventStatus.LOCATED));
    }

    /** Whether some recorder has the two at different times. */
    boolean isApartFrom(Group other) {
        return inceptions.size() > other.inceptions.size() ? other.isApartFrom(this)
                : inceptions.stream().anyMatch(own -> other.of(own.recorder()).filter(its -> own.secondsFrom(its) > ONE_FAULT).isPresent());
    }

    /** The smaller group moves into the larger one, so that no inception moves often. */
    void join(Group other) {
        if (inceptions.size() < other.inceptions.size()) {
            other.join(this);
        } else if (other != this) {
            other.inceptions.forEach(this::add);
        }
    }
}
