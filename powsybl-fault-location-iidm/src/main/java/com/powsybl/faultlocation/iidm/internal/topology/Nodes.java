package com.powsybl.faultlocation.iidm.internal.topology;

import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.ShuntCompensator;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.VoltageLevel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A network's nodes, and what lies at each. A voltage level is read when it is first asked for, so a search costs only what it visits. */
final class Nodes {

    private final Map<String, List<Terminal>> terminalsByLevel = new HashMap<>();
    private final Map<Terminal, Node> byTerminal = new HashMap<>();
    private final Map<Node, List<LineEnd>> linesByNode = new HashMap<>();

    /** There is none beyond the network's boundary. */
    Optional<Node> at(LineEnd end) {
        return end.terminal().map(this::at);
    }

    private Node at(Terminal terminal) {
        if (!byTerminal.containsKey(terminal)) {
            byTerminal.putAll(LevelSwitches.nodes(terminal.getVoltageLevel(), terminals(terminal.getVoltageLevel())));
        }
        return byTerminal.get(terminal);
    }

    List<Terminal> terminals(VoltageLevel level) {
        return terminalsByLevel.computeIfAbsent(level.getId(), id -> {
            List<Terminal> terminals = new ArrayList<>();
            for (Connectable<?> element : level.getConnectables()) {
                element.getTerminals().stream().filter(terminal -> terminal.getVoltageLevel().getId().equals(id)).forEach(terminals::add);
            }
            return terminals;
        });
    }

    /**
     * The lines that met at a node before the fault. Where the node is live, a line that is open there was switched out. Where it is dead,
     * the snapshot shows the circuit after it tripped, and all count.
     */
    List<LineEnd> linesAt(Node node) {
        return linesByNode.computeIfAbsent(node, key -> node.openLines().isEmpty() || isLive(node) ? node.closedLines()
                : Stream.concat(node.closedLines().stream(), node.openLines().stream()).toList());
    }

    /** The other lines that meet a line's end. There are none if it is switched out there. */
    List<LineEnd> neighbours(LineEnd end) {
        List<LineEnd> ends = at(end).map(this::linesAt).orElse(List.of());
        return ends.contains(end) ? ends.stream().filter(other -> !other.equals(end)).toList() : List.of();
    }

    private boolean isOpen(LineEnd end) {
        return at(end).filter(node -> node.openLines().contains(end)).isPresent();
    }

    /** Whether closed lines lead from a node to something that can feed it. */
    private boolean isLive(Node start) {
        Set<Node> seen = new HashSet<>(Set.of(start));
        Deque<Node> next = new ArrayDeque<>(seen);
        while (!next.isEmpty()) {
            Node node = next.remove();
            if (!isPassive(node)) {
                return true;
            }
            for (LineEnd end : node.closedLines()) {
                if (at(end.opposite()).isEmpty()) {
                    return true;
                }
                at(end.opposite()).filter(far -> !isOpen(end.opposite()) && seen.add(far)).ifPresent(next::add);
            }
        }
        return false;
    }

    /** Whether nothing at a node but its lines can feed a fault: it has only loads, shunts, and transformers down to such nodes. */
    boolean isPassive(Node node) {
        return isPassive(node, new HashSet<>(Set.of(node)));
    }

    private boolean isPassive(Node node, Set<Node> seen) {
        return node.equipment().stream().allMatch(terminal -> {
            Connectable<?> element = terminal.getConnectable();
            if (element instanceof TwoWindingsTransformer || element instanceof ThreeWindingsTransformer) {
                List<? extends Terminal> beyond = element.getTerminals().stream().filter(winding -> seen.add(at(winding))).toList();
                // With nothing at all behind it, the model has left out what is there.
                return beyond.stream().allMatch(winding -> isPassiveBelow(winding, terminal, seen))
                        && (beyond.isEmpty() || beyond.stream().anyMatch(winding -> at(winding).equipment().size() > 1));
            }
            // A load that sends power stands for generators.
            return element instanceof Load load ? !(load.getP0() < 0) : element instanceof ShuntCompensator;
        });
    }

    private boolean isPassiveBelow(Terminal winding, Terminal from, Set<Node> seen) {
        Node node = at(winding);
        return winding.getVoltageLevel().getNominalV() <= from.getVoltageLevel().getNominalV() && node.closedLines().isEmpty()
                && node.openLines().isEmpty() && isPassive(node, seen);
    }
}
