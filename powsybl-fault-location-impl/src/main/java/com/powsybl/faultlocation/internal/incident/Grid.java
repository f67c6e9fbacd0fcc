package com.powsybl.faultlocation.internal.incident;

import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

        Bus opposite(Bus bus) {
            return bus.equals(bus1) ? bus2 : bus1;
        }
    }

    private final Map<String, Line> lines = new HashMap<>();
    private final Map<String, List<Line>> bySubstation = new HashMap<>();

    public Grid(List<Line> all) {
        for (Line line : all) {
            lines.put(line.id(), line);
            bySubstation.computeIfAbsent(line.bus1.substationId, id -> new ArrayList<>(2)).add(line);
            if (!line.bus2.substationId.equals(line.bus1.substationId)) {
                bySubstation.computeIfAbsent(line.bus2.substationId, id -> new ArrayList<>(2)).add(line);
            }
        }
    }

    public Line line(String id) {
        return lines.get(id);
    }

    Bus busOf(TerminalView terminal) {
        return line(terminal.lineId()).bus(terminal.side());
    }

    List<Line> linesAt(Bus bus) {
        return bySubstation.get(bus.substationId).stream().filter(line -> line.bus1.equals(bus) || line.bus2.equals(bus)).toList();
    }

    /** A substation, then those up to some lines away, the nearest first. Its voltage levels count as one place. */
    Set<String> substationsAround(String substationId, int reach) {
        Set<String> found = new LinkedHashSet<>(List.of(substationId));
        List<String> ring = List.of(substationId);
        for (int step = 0; step < reach && !ring.isEmpty(); step++) {
            List<String> next = new ArrayList<>();
            for (String substation : ring) {
                for (Line line : bySubstation.get(substation)) {
                    String far = line.bus1.substationId.equals(substation) ? line.bus2.substationId : line.bus1.substationId;
                    if (found.add(far)) {
                        next.add(far);
                    }
                }
            }
            ring = next;
        }
        return found;
    }
}
