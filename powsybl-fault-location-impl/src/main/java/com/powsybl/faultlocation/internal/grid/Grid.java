package com.powsybl.faultlocation.internal.grid;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.Leg;
import com.powsybl.faultlocation.internal.math.DisjointSets;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A plain copy of the network's topology: which lines meet at which bus. */
public final class Grid {

    /**
     * What closed switches join in a voltage level.
     *
     * @param id tells it from the others
     * @param substationId the id of its substation, or of its voltage level if it has none
     * @param name what people call that
     * @param junction whether lines meet here outside any substation, so that there is no busbar
     */
    public record Bus(String id, String substationId, String name, boolean junction) {

        @Override
        public boolean equals(Object other) {
            return other instanceof Bus bus && id.equals(bus.id);
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }
    }

    /** A line. Its side 2 may be a bus of its own, beyond the network's boundary. */
    public record Line(String id, String name, Bus bus1, Bus bus2) {

        public Bus bus(TwoSides side) {
            return side == TwoSides.ONE ? bus1 : bus2;
        }
    }

    private final Map<String, Line> lines = new HashMap<>();
    private final Map<String, Bus> buses = new HashMap<>();
    private final Map<String, List<Line>> bySubstation = new HashMap<>();

    /** Lines are kept in the order of their ids, so that nothing depends on the order in which a network lists them. */
    public Grid(List<Line> all) {
        for (Line line : all.stream().sorted(Comparator.comparing(Line::id)).toList()) {
            lines.put(line.id(), line);
            buses.put(line.bus1.id, line.bus1);
            buses.put(line.bus2.id, line.bus2);
            bySubstation.computeIfAbsent(line.bus1.substationId, id -> new ArrayList<>(2)).add(line);
            if (!line.bus2.substationId.equals(line.bus1.substationId)) {
                bySubstation.computeIfAbsent(line.bus2.substationId, id -> new ArrayList<>(2)).add(line);
            }
        }
    }

    /** The grid of one circuit alone, with a substation at each node. */
    public static Grid of(Circuit circuit) {
        List<Line> lines = new ArrayList<>();
        for (Leg leg : circuit.legs()) {
            for (int k = 0; k < leg.lines().size(); k++) {
                Leg.Line line = leg.lines().get(k);
                Bus first = k == 0 ? node(circuit, leg.node1()) : joint(leg.lines().get(k - 1));
                Bus last = k == leg.lines().size() - 1 ? node(circuit, leg.node2()) : joint(line);
                boolean backward = line.atSide1() > line.atSide2();
                lines.add(new Line(line.model().id(), line.model().id(), backward ? last : first, backward ? first : last));
            }
        }
        return new Grid(lines);
    }

    private static Bus node(Circuit circuit, int node) {
        Optional<String> name = circuit.terminalsAt(node).stream().findFirst().map(terminal -> circuit.terminal(terminal).name());
        return new Bus("node " + node, "node " + node, name.orElse("the tee"), name.isEmpty());
    }

    private static Bus joint(Leg.Line before) {
        String id = "after " + before.model().id();
        return new Bus(id, id, "the joint", true);
    }

    public Line line(String id) {
        return lines.get(id);
    }

    public Bus busOf(CircuitTerminal terminal) {
        return line(terminal.lineId()).bus(terminal.side());
    }

    /** A bus at which some line ends. */
    public Bus bus(String id) {
        return buses.get(id);
    }

    /** The substations that one line joins to a given one. Its voltage levels count as one place. */
    public List<String> neighbours(String substationId) {
        return bySubstation.get(substationId).stream()
                .map(line -> line.bus1.substationId.equals(substationId) ? line.bus2.substationId : line.bus1.substationId).toList();
    }

    /** The substations, in the sets that lines join. */
    public DisjointSets<String> islands() {
        DisjointSets<String> islands = new DisjointSets<>();
        lines.values().forEach(line -> islands.join(line.bus1.substationId, line.bus2.substationId));
        return islands;
    }
}
