package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.clock.Timing;
import com.powsybl.faultlocation.internal.grid.Grid;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/** One disturbance in one file, with the sightings of all the feeders that the file serves. Onsets are compared by identity. */
final class Onset {

    private final List<Sighting> sightings;
    private final Log log;
    private final Optional<Stamp> stamp;
    private final Optional<Timing> stated;
    private final double seconds;
    private final Imprint imprint;
    private Group group;

    /** @param sightings the one that times it first */
    Onset(List<Sighting> sightings, Log log, ZoneOffset usualZone, Grid grid) {
        this.sightings = sightings;
        this.log = log;
        stamp = sightings.get(0).stamp();
        stated = stamp.map(own -> Timing.of(own, usualZone));
        seconds = stamp.map(own -> own.seconds(usualZone)).orElse(Double.NaN);
        imprint = new Imprint(sightings, grid);
    }

    List<Sighting> sightings() {
        return sightings;
    }

    /** Its file's name. */
    String name() {
        return sightings.get(0).name();
    }

    /** All that its recorder has. */
    Log log() {
        return log;
    }

    boolean isDated() {
        return stamp.isPresent();
    }

    Stamp stamp() {
        return stamp.orElseThrow();
    }

    /** What its clock says by itself. */
    Timing stated() {
        return stated.orElseThrow();
    }

    /** From 1970, if its clock is right; NaN without a date. */
    double seconds() {
        return seconds;
    }

    /** Whether it is timed so well, to a cycle, that it shows how its clock stands to others. */
    boolean isSharp() {
        return stamp.filter(own -> own.sigma() < Onsets.CYCLE && own.claim().repeated() == 0).isPresent();
    }

    Imprint imprint() {
        return imprint;
    }

    Group group() {
        return group;
    }

    void moveTo(Group joined) {
        group = joined;
    }
}
