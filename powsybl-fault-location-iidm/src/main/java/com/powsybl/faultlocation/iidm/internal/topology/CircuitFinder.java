package com.powsybl.faultlocation.iidm.internal.topology;

import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.iidm.network.Network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the circuit of each measured line end from the network's topology. Use it on the thread that owns the network.
 *
 * <p>A node with a measurement point is never crossed. Of the others, the search crosses as many kinds as still give a tree within the bounds:
 * see {@link Reach}. Whether a node is crossed does not depend on the line from which the search came, so circuits never overlap.
 */
public final class CircuitFinder {

    /** The largest circuit of the French grid has seven ends. One with more than this many is a part of the grid that lacks recorders. */
    private static final int MOST_TERMINALS = 8;

    /** A circuit passes through few substations, because one fault on it cuts them all off. */
    private static final int MOST_STATIONS = 4;

    /** What the search crosses, from the most to the least. Each also crosses what the later ones do. */
    private enum Reach {
        /** Substations that have only load, and lie between measured ends. */
        TAPPED_STATIONS,
        /** Nodes that hold only lines. */
        BARE_NODES,
        /** Nodes of fictitious voltage levels, and those between lines of one {@code circuit_id}. */
        JUNCTIONS,
        NOTHING
    }

    private final LineModels models;
    private final Map<NetworkLine, LineModel> usable = new HashMap<>();
    private final Set<LineEnd> measured;
    private final Nodes nodes = new Nodes();
    private final CircuitAssembly assembly;
    private final Map<NetworkLine, Optional<String>> problems = new HashMap<>();
    private final Map<String, List<String>> declared = new HashMap<>();

    private CircuitFinder(Network network, LineModels models, Set<LineEnd> measured) {
        this.models = models;
        this.measured = measured;
        NetworkLine.all(network).forEach(line -> circuitId(line)
                .ifPresent(id -> declared.computeIfAbsent(id, key -> new ArrayList<>()).add(line.id())));
        assembly = new CircuitAssembly(nodes, usable::get, models.descriptions(), measured);
    }

    /**
     * The circuits, in order of their first line's id. Each measured line is in exactly one.
     *
     * @param measured the ends that have a measurement point or given phasors
     */
    public static List<FoundCircuit> find(Network network, LineModels models, Set<LineEnd> measured) {
        CircuitFinder finder = new CircuitFinder(network, models, measured);
        Set<String> done = new HashSet<>();
        List<FoundCircuit> found = new ArrayList<>();
        for (NetworkLine line : measured.stream().map(LineEnd::line).sorted(Comparator.comparing(NetworkLine::id)).toList()) {
            if (!done.contains(line.id())) {
                found.add(finder.circuitOf(line));
                done.addAll(found.get(found.size() - 1).lineIds());
            }
        }
        found.sort(Comparator.comparing(circuit -> circuit.lineIds().get(0)));
        return found;
    }

    private FoundCircuit circuitOf(NetworkLine line) {
        if (problem(line).isPresent()) {
            return new FoundCircuit(List.of(line.id()), Optional.empty(), problem(line), List.of());
        }
        List<String> remarks = new ArrayList<>();
        for (Reach reach : Reach.values()) {
            Predicate<Tree> tooLarge = tree -> circuitId(line).isEmpty() && isTooLarge(tree);
            Tree tree = Tree.around(line, end -> joined(end, reach), tooLarge);
            if (!tooLarge.test(tree) && !tree.hasLoop()) {
                remarks.addAll(linesLeftOut(tree));
                circuitId(line).flatMap(id -> linesNotJoined(id, tree)).ifPresent(remarks::add);
                return assembled(tree, List.copyOf(remarks));
            }
            // To stop at a substation with load needs no remark: its busbar ends a circuit.
            if (reach != Reach.TAPPED_STATIONS && remarks.isEmpty()) {
                remarks.add("The lines " + String.join(", ", tree.lineIds())
                        + (tooLarge.test(tree) ? " and those beyond them have too many ends or substations" : " form a loop")
                        + ", so they were not taken as one circuit, and a fault that seems external may be on one of them. "
                        + "Say which are one circuit with circuit_id in the line data.");
            }
        }
        throw new IllegalStateException("A line alone is always a tree");
    }

    private FoundCircuit assembled(Tree tree, List<String> remarks) {
        try {
            return new FoundCircuit(tree.lineIds(), Optional.of(assembly.circuit(tree)), Optional.empty(), remarks);
        } catch (IllegalArgumentException impossible) {
            return new FoundCircuit(tree.lineIds(), Optional.empty(), Optional.of(impossible.getMessage()), List.of());
        }
    }

    private boolean isTooLarge(Tree tree) {
        return tree.ends().size() > MOST_TERMINALS
                || tree.joints().stream().filter(joint -> !nodes.at(joint.get(0)).orElseThrow().isFictitious()).count() > MOST_STATIONS;
    }

    /** The ends to which the circuit goes on from one. */
    private List<LineEnd> joined(LineEnd end, Reach reach) {
        List<LineEnd> others = unmeasuredNeighbours(end);
        List<LineEnd> own = others.stream().filter(other -> belongTogether(end.line(), other.line())).toList();
        if (own.isEmpty() || reach == Reach.NOTHING) {
            return List.of();
        }
        Node node = nodes.at(end).orElseThrow();
        if (node.isFictitious() || circuitId(end.line()).isPresent()) {
            return own;
        }
        boolean crossed = own.size() == others.size() && (node.isJunction() ? reach != Reach.JUNCTIONS
                : reach == Reach.TAPPED_STATIONS && nodes.isPassive(node) && isBetweenMeasuredEnds(node));
        return crossed ? own : List.of();
    }

    /** The other lines at an end's node, or none if any line is measured there. */
    private List<LineEnd> unmeasuredNeighbours(LineEnd end) {
        List<LineEnd> others = measured.contains(end) ? List.of() : nodes.neighbours(end);
        return others.stream().anyMatch(measured::contains) ? List.of() : others;
    }

    private boolean belongTogether(NetworkLine one, NetworkLine other) {
        return circuitId(one).equals(circuitId(other)) && problem(other).isEmpty();
    }

    private boolean isBetweenMeasuredEnds(Node station) {
        return nodes.linesAt(station).stream().filter(end -> leadsToMeasuredEnd(end, station)).limit(2).count() == 2;
    }

    /** Whether a line from a station comes to a measured end, through nothing but junctions and load. */
    private boolean leadsToMeasuredEnd(LineEnd start, Node station) {
        Set<Node> seen = new HashSet<>(Set.of(station));
        Deque<LineEnd> next = new ArrayDeque<>(List.of(start));
        while (!next.isEmpty()) {
            LineEnd far = next.remove().opposite();
            if (measured.contains(far)) {
                return true;
            }
            if (nodes.at(far).filter(node -> seen.add(node) && (node.isFictitious() || nodes.isPassive(node))).isPresent()) {
                next.addAll(unmeasuredNeighbours(far));
            }
        }
        return false;
    }

    /** A remark for each line that would be a part of the circuit if it could be used. */
    private List<String> linesLeftOut(Tree tree) {
        return Stream.concat(tree.ends().stream(), tree.joints().stream().map(joint -> joint.get(0)))
                .flatMap(end -> unmeasuredNeighbours(end).stream().filter(other -> nodes.at(other).orElseThrow().isJunction()))
                .map(LineEnd::line).distinct()
                .flatMap(other -> problem(other).stream().map(problem -> "The circuit of " + String.join(", ", tree.lineIds()) + " goes on through "
                        + other.id() + ", which was left out, so a fault at or beyond their junction may be on that line. " + problem + "."))
                .toList();
    }

    private Optional<String> linesNotJoined(String circuitId, Tree tree) {
        List<String> missing = declared.get(circuitId).stream().filter(id -> !tree.lineIds().contains(id)).toList();
        return missing.isEmpty() ? Optional.empty() : Optional.of("The line data put " + String.join(", ", missing) + " in the circuit " + circuitId
                + ", with " + String.join(", ", tree.lineIds()) + ". They were left out, because they do not meet these lines, or do so at an open "
                + "switch or a measurement point, or in a loop, or cannot be used.");
    }

    private Optional<String> circuitId(NetworkLine line) {
        return models.descriptions().circuitId(line);
    }

    /** Models a line once, and tells why if it cannot. Every line of a tree has passed here. */
    private Optional<String> problem(NetworkLine line) {
        return problems.computeIfAbsent(line, key -> {
            try {
                usable.put(line, models.of(line.element()));
                return Optional.empty();
            } catch (PowsyblException e) {
                return Optional.of(e.getMessage());
            }
        });
    }
}
