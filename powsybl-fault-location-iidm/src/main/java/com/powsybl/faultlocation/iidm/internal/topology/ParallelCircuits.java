package com.powsybl.faultlocation.iidm.internal.topology;

import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.iidm.network.BusbarSection;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.VoltageLevel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells which lines of a circuit run beside another circuit: those on the way between two substations that the other one joins too.
 * The two circuits' junctions are different nodes, so their lines cannot be compared one by one.
 */
final class ParallelCircuits {

    private final Nodes nodes;
    private final Map<String, Map<String, List<NetworkLine>>> feedersByStation = new HashMap<>();

    ParallelCircuits(Nodes nodes) {
        this.nodes = nodes;
    }

    Set<NetworkLine> among(Tree tree) {
        Set<NetworkLine> parallel = new HashSet<>();
        List<LineEnd> inNetwork = tree.ends().stream().filter(end -> end.terminal().isPresent()).toList();
        for (LineEnd from : inNetwork) {
            for (LineEnd to : inNetwork) {
                if (!station(from).equals(station(to)) && !tree.lines().containsAll(feeders(from).getOrDefault(station(to), List.of()))) {
                    parallel.addAll(tree.way(from, to));
                }
            }
        }
        return parallel;
    }

    /** The lines that leave an end's substation, by the substations that they reach through junctions. */
    private Map<String, List<NetworkLine>> feeders(LineEnd end) {
        return feedersByStation.computeIfAbsent(station(end), id -> {
            VoltageLevel own = end.terminal().orElseThrow().getVoltageLevel();
            Map<String, List<NetworkLine>> feeders = new HashMap<>();
            own.getSubstation().map(Substation::getVoltageLevelStream).orElse(Stream.of(own)).flatMap(this::lineEnds)
                    .forEach(feeder -> reached(feeder).forEach(far -> feeders.computeIfAbsent(far, key -> new ArrayList<>()).add(feeder.line())));
            return feeders;
        });
    }

    private Stream<LineEnd> lineEnds(VoltageLevel level) {
        return nodes.terminals(level).stream().flatMap(terminal -> LineEnd.at(terminal).stream());
    }

    /** A real substation that holds only lines may be a tee, but two of them in a row are a way round through the grid. */
    private Set<String> reached(LineEnd feeder) {
        Set<String> stations = new HashSet<>();
        Set<NetworkLine> seen = new HashSet<>(Set.of(feeder.line()));
        Deque<LineEnd> next = new ArrayDeque<>(List.of(feeder));
        boolean realTeeCrossed = false;
        while (!next.isEmpty()) {
            LineEnd far = next.remove().opposite();
            VoltageLevel level = far.terminal().map(Terminal::getVoltageLevel).orElse(null);
            if (level != null) {
                stations.add(station(far));
                boolean fictitious = LevelSwitches.isFictitious(level);
                if (fictitious || !realTeeCrossed && mayBeTee(level) && nodes.neighbours(far).size() == 2) {
                    realTeeCrossed |= !fictitious;
                    nodes.neighbours(far).stream().filter(end -> seen.add(end.line())).forEach(next::add);
                }
            }
        }
        return stations;
    }

    /** Whether a level has terminals enough for a tee, and only of lines and busbars. This spares reading the switches of every substation around. */
    private boolean mayBeTee(VoltageLevel level) {
        return nodes.terminals(level).size() >= 3 && nodes.terminals(level).stream()
                .allMatch(terminal -> terminal.getConnectable() instanceof BusbarSection || NetworkLine.at(terminal).isPresent());
    }

    private static String station(LineEnd end) {
        return LineModels.station(end.terminal().orElseThrow().getVoltageLevel());
    }
}
