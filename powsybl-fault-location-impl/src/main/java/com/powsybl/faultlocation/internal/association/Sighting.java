package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.clock.ClockClaim;
import com.powsybl.faultlocation.internal.clock.ClockZone;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.terminal.Recorder;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;
import com.powsybl.faultlocation.internal.terminal.TerminalRecords;
import com.powsybl.faultlocation.internal.terminal.Timeline;
import com.powsybl.faultlocation.internal.terminal.UnusableRecord;
import com.powsybl.faultlocation.internal.wave.WaveRecord;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What one input shows of one disturbance on one circuit. */
public sealed interface Sighting {

    Circuit circuit();

    /** The circuit's terminal at which it was taken; the first, if there are several. */
    int terminal();

    /** Its record's name. */
    String name();

    Recorder recorder();

    /** Its inception, by the recorder's clock. */
    Optional<Stamp> stamp();

    /** The sightings of all that a circuit's terminals recorded. */
    static List<Sighting> of(Circuit circuit, TerminalRecords records) {
        return Stream.<Sighting>concat(records.byTerminal().values().stream().flatMap(own -> Timeline.of(circuit, own).entries().stream())
                        .map(entry -> new Recorded(circuit, entry.episode(), entry.shotOf())),
                records.unusable().stream().filter(record -> record.cause() != UnusableRecord.Cause.UNREADABLE)
                        .map(record -> new Unusable(circuit, record))).toList();
    }

    /** Those of one kind. */
    static <T extends Sighting> List<T> only(List<Sighting> sightings, Class<T> kind) {
        return sightings.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /**
     * An episode of a terminal's timeline.
     *
     * @param shotOf the fault whose reclose shot it is
     */
    record Recorded(Circuit circuit, TerminalEpisode episode, Optional<TerminalEpisode> shotOf) implements Sighting {

        @Override
        public int terminal() {
            return episode.terminal();
        }

        @Override
        public String name() {
            return episode.name();
        }

        @Override
        public Recorder recorder() {
            return episode.record().source().recorder();
        }

        @Override
        public Optional<Stamp> stamp() {
            return episode.stamp();
        }

        /** Whether the terminal's breaker opened for a fault that it saw ahead. */
        boolean tripsForOwnFault() {
            return episode.isTripped() && episode.wasLoaded()
                    && episode.summary().filter(alone -> Direction.of(alone.measurement()) == Direction.FORWARD).isPresent();
        }
    }

    /** A travelling-wave record. */
    record Waves(Circuit circuit, WaveRecord record, Recorder recorder) implements Sighting {

        @Override
        public int terminal() {
            return record.terminal();
        }

        @Override
        public String name() {
            return record.name();
        }

        @Override
        public Optional<Stamp> stamp() {
            return record.stamp().map(recorder::inZone);
        }
    }

    /** The phasors that the caller gave for one fault. They count as one recorder's. */
    record Given(Circuit circuit, PhasorFault fault, ClockZone zone) implements Sighting {

        @Override
        public int terminal() {
            return fault.terminals().get(0);
        }

        @Override
        public String name() {
            return fault.names().get(0);
        }

        @Override
        public Recorder recorder() {
            return new Recorder("", "", name(), zone);
        }

        @Override
        public Optional<Stamp> stamp() {
            return fault.time().map(shown -> recorder().inZone(new Stamp(shown, ClockClaim.NONE, Stamp.INCEPTION_SIGMA)));
        }
    }

    /** A record that shows when something happened, and gives no phasors. */
    record Unusable(Circuit circuit, UnusableRecord record) implements Sighting {

        @Override
        public int terminal() {
            return record.source().terminal();
        }

        @Override
        public String name() {
            return record.source().name();
        }

        @Override
        public Recorder recorder() {
            return record.source().recorder();
        }

        @Override
        public Optional<Stamp> stamp() {
            return record.stamp();
        }
    }
}
