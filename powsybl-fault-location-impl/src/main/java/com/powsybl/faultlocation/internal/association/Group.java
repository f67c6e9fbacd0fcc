package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.circuit.Circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The onsets that are known so far to be of one moment. Groups are compared by identity. */
final class Group {

    /** The same in every run. */
    static final Comparator<Onset> ORDER = Comparator.comparingInt((Onset onset) -> onset.log().number()).thenComparingDouble(Onset::seconds)
            .thenComparing(Onset::name);

    private final List<Onset> onsets;
    private final Map<Log, Onset> byLog = new HashMap<>(4);
    private final Map<Circuit, List<Sighting>> byCircuit = new LinkedHashMap<>(4);

    /** Moves the onsets into a new group. */
    Group(List<Onset> members) {
        onsets = members.stream().sorted(ORDER).toList();
        for (Onset onset : onsets) {
            onset.moveTo(this);
            byLog.putIfAbsent(onset.log(), onset);
            onset.sightings().forEach(sighting -> byCircuit.computeIfAbsent(sighting.circuit(), circuit -> new ArrayList<>(2)).add(sighting));
        }
    }

    /** The two as one, which takes their place. */
    Group join(Group other) {
        return new Group(Stream.concat(onsets.stream(), other.onsets.stream()).toList());
    }

    List<Onset> onsets() {
        return onsets;
    }

    /** A recorder's onset, or null. */
    Onset of(Log log) {
        return byLog.get(log);
    }

    boolean has(Log log) {
        return byLog.containsKey(log);
    }

    Map<Circuit, List<Sighting>> byCircuit() {
        return byCircuit;
    }

    /** Its sightings of one kind. */
    <T extends Sighting> Stream<T> all(Class<T> kind) {
        return onsets.stream().flatMap(onset -> onset.sightings().stream()).filter(kind::isInstance).map(kind::cast);
    }
}
