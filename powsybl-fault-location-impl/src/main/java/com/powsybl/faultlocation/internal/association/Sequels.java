package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.clock.ClockErrors;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.math.DisjointSets;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the groups that are later moments of another group's fault, or its view through other feeders' files. */
final class Sequels {

    /** A fault that comes back is of the same size to within this factor, though one end of its line may be open then. */
    private static final double SAME_SIZE = 2;

    private final Map<TerminalEpisode, Group> groups = new HashMap<>();

    private Sequels(List<Group> all) {
        all.forEach(group -> group.all(Sighting.Recorded.class).forEach(recorded -> groups.put(recorded.episode(), group)));
    }

    /** Each fault's groups: that of its inception first, and the others in their given order. */
    static Collection<List<Group>> of(List<Group> all) {
        Sequels sequels = new Sequels(all);
        DisjointSets<Group> faults = new DisjointSets<>();
        for (Group group : all) {
            sequels.asShot(group).or(() -> sequels.asReturn(group)).or(() -> asOtherWaves(group)).or(() -> asOtherFeeder(group))
                    .ifPresent(first -> faults.join(first, group));
        }
        Map<Group, List<Group>> byFirst = new LinkedHashMap<>();
        all.stream().filter(group -> faults.find(group) == group).forEach(first -> byFirst.put(first, new ArrayList<>(List.of(first))));
        all.stream().filter(group -> faults.find(group) != group).forEach(group -> byFirst.get(faults.find(group)).add(group));
        return byFirst.values();
    }

    /** A terminal's timeline has it as a reclose shot. It is a fault of its own all the same if a circuit that was in service tripped for it. */
    private Optional<Group> asShot(Group group) {
        List<Sighting.Recorded> shots = group.all(Sighting.Recorded.class).filter(recorded -> recorded.shotOf().isPresent()).toList();
        if (shots.isEmpty() || group.all(Sighting.Recorded.class).anyMatch(recorded -> recorded.tripsForOwnFault()
                && shots.stream().noneMatch(shot -> shot.circuit() == recorded.circuit()))) {
            return Optional.empty();
        }
        return shots.stream().map(shot -> groups.get(shot.shotOf().orElseThrow())).filter(first -> first != group).findFirst();
    }

    /** Every recorder holds the same fault earlier in the same file, as when a line without a recorder is closed onto it, or it strikes again. */
    private Optional<Group> asReturn(Group group) {
        List<Optional<Group>> earlier = group.all(Sighting.Recorded.class).map(Sighting.Recorded::episode).filter(TerminalEpisode::isFault)
                .map(episode -> episode.record().episodes().stream().takeWhile(other -> other != episode)
                        .filter(other -> isSameFault(other, episode)).findFirst().map(groups::get)).distinct().toList();
        return earlier.size() == 1 ? earlier.get(0) : Optional.empty();
    }

    private static boolean isSameFault(TerminalEpisode first, TerminalEpisode later) {
        if (first.summary().isEmpty() || later.summary().isEmpty()) {
            return later.summary().isEmpty();
        }
        EndMeasurement one = first.summary().get().measurement();
        EndMeasurement other = later.summary().get().measurement();
        double ratio = size(other) / size(one);
        boolean opposite = EnumSet.of(Direction.of(one), Direction.of(other)).containsAll(List.of(Direction.FORWARD, Direction.REVERSE));
        return !first.isTripped() && !later.isTripped() && !later.hasOtherPhasesThan(first) && !opposite
                && ratio > 1 / SAME_SIZE && ratio < SAME_SIZE;
    }

    /** The currents of a healthy feeder change with the breakers that are open by then, more than its voltages do. */
    private static double size(EndMeasurement end) {
        return (end.hasVoltages() ? end.voltages() : end.currents()).superimposed().aerialNorm();
    }

    /** A wave recorder also starts for the strokes before a flashover, and for each pole that moves. Those have no fronts at two terminals. */
    private static Optional<Group> asOtherWaves(Group group) {
        if (!isOfWavesAlone(group) || frontsAtTerminals(group) > 1) {
            return Optional.empty();
        }
        return nearby(group, ClockErrors.SET).filter(other -> !isOfWavesAlone(other) || frontsAtTerminals(other) >= frontsAtTerminals(group))
                .findFirst();
    }

    private static boolean isOfWavesAlone(Group group) {
        return group.all(Sighting.class).allMatch(Sighting.Waves.class::isInstance);
    }

    private static long frontsAtTerminals(Group group) {
        return group.all(Sighting.Waves.class).filter(waves -> !waves.record().fronts().isEmpty()).map(Sighting::terminal).distinct().count();
    }

    /** A recorder that writes a file for each feeder, under names that the measurement points do not tell apart. */
    private static Optional<Group> asOtherFeeder(Group group) {
        return nearby(group, Onsets.CYCLE).filter(other -> other.onsets().size() >= group.onsets().size()).findFirst();
    }

    /** The groups of its recorders' other files within some seconds, the nearest first. */
    private static Stream<Group> nearby(Group group, double reach) {
        return group.onsets().stream().filter(Onset::isDated).flatMap(onset -> onset.log().around(onset.seconds()).stream()
                        .filter(other -> other.group() != group && !other.name().equals(onset.name()))
                        .map(other -> Map.entry(other.group(), Math.abs(other.seconds() - onset.seconds()))))
                .filter(near -> near.getValue() <= reach).sorted(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
