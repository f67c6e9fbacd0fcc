package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.circuit.Circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The onsets of one recorder. They share its clock. Logs are compared by identity. */
final class Log {

    /** So many onsets on each side of one say all that the clock's past can: further ones are timed worse. */
    private static final int NEAREST = 3;

    private final int number;
    private final String substationId;
    private final boolean waves;
    private final Set<Circuit> circuits = new LinkedHashSet<>(2);
    private final List<Onset> onsets = new ArrayList<>(1);
    private final List<Onset> dated = new ArrayList<>(1);
    private double[] times;

    /** @param number its place in an order that is the same in every run */
    Log(int number, String substationId, boolean waves) {
        this.number = number;
        this.substationId = substationId;
        this.waves = waves;
    }

    /** Call it once, with the onsets in order of time. */
    void fill(List<Onset> all) {
        onsets.addAll(all);
        all.stream().filter(Onset::isDated).forEach(dated::add);
        times = dated.stream().mapToDouble(Onset::seconds).toArray();
        all.forEach(onset -> onset.sightings().forEach(sighting -> circuits.add(sighting.circuit())));
    }

    int number() {
        return number;
    }

    String substationId() {
        return substationId;
    }

    /** Whether it records travelling waves alone. */
    boolean isOfWaves() {
        return waves;
    }

    /** The circuits that it serves. */
    Set<Circuit> circuits() {
        return circuits;
    }

    List<Onset> onsets() {
        return onsets;
    }

    /** In order of time. */
    List<Onset> dated() {
        return dated;
    }

    /** The few onsets before and after a time by its clock. One at that very time is among them. */
    List<Onset> around(double seconds) {
        int middle = position(times, seconds);
        return dated.subList(Math.max(0, middle - NEAREST), Math.min(times.length, middle + NEAREST + 1));
    }

    /** How many onsets are within some seconds of a time by its clock. */
    int count(double seconds, double reach) {
        return position(times, seconds + reach) - position(times, seconds - reach);
    }

    /** How many of some sorted values are below a given one. */
    static int position(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 1;
    }
}
