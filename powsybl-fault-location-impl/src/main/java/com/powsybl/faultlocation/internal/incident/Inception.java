package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.internal.incident.Imprint.Likeness;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** One fault in one record, which may serve several circuits. Inceptions are compared by identity, and joined into {@link Group}s. */
final class Inception {

    private final Recorder recorder;
    private final OptionalDouble seconds;
    private final List<Imprint> imprints = new ArrayList<>(1);
    private Group group;

    /** A clock, which stands at the first terminal that its records serve. There is one object for each, so they are compared by identity. */
    static final class Recorder {
        private final String substationId;

        Recorder(String substationId) {
            this.substationId = substationId;
        }

        String substationId() {
            return substationId;
        }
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

    void add(Imprint imprint) {
        imprints.add(imprint);
    }

    /** What the circuits made of it. */
    Stream<CircuitFault> faults() {
        return imprints.stream().map(Imprint::fault);
    }

    Group group() {
        return group;
    }

    void moveTo(Group joined) {
        group = joined;
    }

    Likeness likeness(Inception other) {
        Likeness likeness = Likeness.COMPATIBLE;
        for (Imprint one : imprints) {
            for (Imprint two : other.imprints) {
                Likeness pair = one.likeness(two);
                if (pair == Likeness.DIFFERENT) {
                    return pair;
                }
                likeness = pair == Likeness.SAME_SAG ? pair : likeness;
            }
        }
        return likeness;
    }
}
