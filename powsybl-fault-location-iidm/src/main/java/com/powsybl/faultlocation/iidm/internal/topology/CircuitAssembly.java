package com.powsybl.faultlocation.iidm.internal.topology;

import com.powsybl.faultlocation.iidm.internal.network.LineDescriptions;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitBuilder;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal.Kind;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.iidm.network.TwoSides;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/** Makes the model of a circuit from its lines: what each terminal is, what it is called, and which lines run beside another circuit. */
final class CircuitAssembly {

    private static final Comparator<LineEnd> BY_LINE = Comparator.comparing((LineEnd end) -> end.line().id()).thenComparing(LineEnd::side);

    private final Nodes nodes;
    private final Function<NetworkLine, LineModel> models;
    private final LineDescriptions descriptions;
    private final Set<LineEnd> measured;
    private final ParallelCircuits parallels;

    CircuitAssembly(Nodes nodes, Function<NetworkLine, LineModel> models, LineDescriptions descriptions, Set<LineEnd> measured) {
        this.nodes = nodes;
        this.models = models;
        this.descriptions = descriptions;
        this.measured = measured;
        parallels = new ParallelCircuits(nodes);
    }

    /** Terminals are in order of their lines' ids and sides, and taps at junctions come last. A reactor there is no terminal. */
    Circuit circuit(Tree tree) {
        Map<LineEnd, Kind> terminals = new LinkedHashMap<>();
        tree.ends().stream().sorted(BY_LINE).forEach(end -> terminals.put(end, kindOfEnd(end, tree)));
        Map<LineEnd, Double> shunts = new HashMap<>();
        for (List<LineEnd> joint : tree.joints().stream().map(ends -> ends.stream().sorted(BY_LINE).toList())
                .sorted(Comparator.comparing(ends -> ends.get(0), BY_LINE)).toList()) {
            Optional<Kind> tap = tapAt(joint);
            OptionalDouble siemens = nodes.at(joint.get(0)).orElseThrow().shuntsAlone();
            if (tap.equals(Optional.of(Kind.LOAD)) && siemens.isPresent()) {
                shunts.put(joint.get(0), siemens.getAsDouble());
            } else {
                tap.ifPresent(kind -> terminals.put(joint.get(0), kind));
            }
        }

        Set<NetworkLine> parallel = parallels.among(tree);
        CircuitBuilder builder = new CircuitBuilder();
        for (NetworkLine line : tree.lines().stream().sorted(Comparator.comparing(NetworkLine::id)).toList()) {
            LineModel model = models.apply(line).withShunts(shunts.getOrDefault(new LineEnd(line, TwoSides.ONE), 0.0),
                    shunts.getOrDefault(new LineEnd(line, TwoSides.TWO), 0.0));
            List<Object> buses = LineEnd.both(line).stream().map(end -> tree.jointAt(end).<Object>map(joint -> joint).orElse(end)).toList();
            builder.addLine(parallel.contains(line) ? model.besideAnother() : model, buses.get(0), buses.get(1));
        }
        terminals.forEach((end, kind) -> builder.addTerminal(name(end, terminals.keySet()), end.line().id(), end.side(), kind));
        return builder.build();
    }

    private Kind kindOfEnd(LineEnd end, Tree tree) {
        if (measured.contains(end) && (end.side() == TwoSides.ONE || descriptions.reachesSide2(end.line()))) {
            return Kind.MEASURED;
        }
        // A line by itself is often all that its model holds, so what that shows behind its far end proves nothing.
        Node node = nodes.at(end).orElse(null);
        if (node == null || tree.lines().size() == 1) {
            return Kind.SOURCE;
        }
        // An open breaker does not make an open end: it may have tripped at this very fault.
        if (node.isIsolated()) {
            return Kind.OPEN;
        }
        return tapAt(List.of(end)).orElse(node.isFictitious() ? Kind.OPEN : Kind.SOURCE);
    }

    /** What a node holds beside some of its lines, if anything. */
    private Optional<Kind> tapAt(List<LineEnd> ends) {
        Node node = nodes.at(ends.get(0)).orElseThrow();
        if (!ends.containsAll(nodes.linesAt(node)) || !nodes.isPassive(node)) {
            return Optional.of(Kind.SOURCE);
        }
        return node.equipment().isEmpty() ? Optional.empty() : Optional.of(Kind.LOAD);
    }

    private String station(LineEnd end) {
        return descriptions.stationName(end.line(), end.side());
    }

    /** Two terminals in one substation are told apart by their lines. */
    private String name(LineEnd end, Set<LineEnd> terminals) {
        List<LineEnd> namesakes = terminals.stream().filter(other -> !other.equals(end) && station(other).equals(station(end))).toList();
        if (namesakes.isEmpty()) {
            return station(end);
        }
        return station(end) + " (" + (namesakes.contains(end.opposite()) ? "side " + end.side().getNum() : end.line().id()) + ")";
    }
}
