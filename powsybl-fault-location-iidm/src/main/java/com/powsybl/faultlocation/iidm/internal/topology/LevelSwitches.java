package com.powsybl.faultlocation.iidm.internal.topology;

import com.powsybl.iidm.network.BusbarSection;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Switch;
import com.powsybl.iidm.network.SwitchKind;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Divides one voltage level into {@link Node}s, in either kind of topology. A disconnected terminal counts as behind an open breaker. */
final class LevelSwitches {

    /** Between two vertices, which are node numbers, bus ids or disconnected terminals. */
    private record OpenSwitch(Object one, Object other, boolean breaker) {

        /** A terminal that is disconnected says nothing of what else is on its bus. */
        Stream<Object> sides() {
            return one instanceof Terminal ? Stream.of(one) : Stream.of(one, other);
        }
    }

    private final Map<Object, Object> joinedTo = new HashMap<>();
    private final List<OpenSwitch> openSwitches = new ArrayList<>();
    private final Map<Terminal, Object> vertices = new LinkedHashMap<>();

    private LevelSwitches() {
    }

    /** The node of each terminal of a level. */
    static Map<Terminal, Node> nodes(VoltageLevel level, List<Terminal> terminals) {
        LevelSwitches switches = new LevelSwitches();
        if (level.getTopologyKind() == TopologyKind.NODE_BREAKER) {
            switches.read(level.getNodeBreakerView(), terminals);
        } else {
            switches.read(level.getBusBreakerView(), terminals);
        }
        return switches.nodes(isFictitious(level));
    }

    static boolean isFictitious(VoltageLevel level) {
        return level.isFictitious() || level.getSubstation().filter(Substation::isFictitious).isPresent();
    }

    private void read(VoltageLevel.NodeBreakerView view, List<Terminal> terminals) {
        view.getInternalConnections().forEach(connection -> join(connection.getNode1(), connection.getNode2()));
        view.getSwitches().forEach(each -> add(each, view.getNode1(each.getId()), view.getNode2(each.getId())));
        terminals.forEach(terminal -> vertices.put(terminal, terminal.getNodeBreakerView().getNode()));
    }

    private void read(VoltageLevel.BusBreakerView view, List<Terminal> terminals) {
        view.getSwitches().forEach(each -> add(each, view.getBus1(each.getId()).getId(), view.getBus2(each.getId()).getId()));
        for (Terminal terminal : terminals) {
            String bus = terminal.getBusBreakerView().getConnectableBus().getId();
            boolean connected = terminal.getBusBreakerView().getBus() != null;
            vertices.put(terminal, connected ? bus : terminal);
            if (!connected) {
                openSwitches.add(new OpenSwitch(terminal, bus, true));
            }
        }
    }

    private void add(Switch each, Object one, Object other) {
        if (each.isOpen()) {
            openSwitches.add(new OpenSwitch(one, other, each.getKind() != SwitchKind.DISCONNECTOR));
        } else {
            join(one, other);
        }
    }

    private Map<Terminal, Node> nodes(boolean fictitious) {
        Set<Terminal> cutOff = feedersAtOpenSwitches(open -> true);
        Set<Object> waiting = cutOff.stream().map(this::group).collect(Collectors.toCollection(HashSet::new));
        // Each feeder takes one breaker only, so that one between two busbars does not couple them.
        List<OpenSwitch> reclosed = openSwitches.stream()
                .filter(open -> open.breaker && (waiting.remove(root(open.one)) || waiting.remove(root(open.other)))).toList();
        reclosed.forEach(open -> join(open.one, open.other));
        Set<Terminal> isolated = feedersAtOpenSwitches(open -> !open.breaker);
        Map<Object, Node> byGroup = new HashMap<>();
        Map<Terminal, Node> nodes = new HashMap<>();
        for (Terminal terminal : vertices.keySet()) {
            Node node = byGroup.computeIfAbsent(group(terminal), group -> new Node(fictitious));
            node.add(terminal, cutOff.contains(terminal));
            if (isolated.contains(terminal)) {
                node.isolate();
            }
            nodes.put(terminal, node);
        }
        return nodes;
    }

    /** The terminals, other than busbars, that closed switches join to no other, and that have one of some open switches beside them. */
    private Set<Terminal> feedersAtOpenSwitches(Predicate<OpenSwitch> kind) {
        Set<Object> bounded = openSwitches.stream().filter(kind).flatMap(OpenSwitch::sides).map(this::root).collect(Collectors.toSet());
        return vertices.keySet().stream().collect(Collectors.groupingBy(this::group)).entrySet().stream()
                .filter(group -> group.getValue().size() == 1 && bounded.contains(group.getKey())).map(group -> group.getValue().get(0))
                .filter(terminal -> !(terminal.getConnectable() instanceof BusbarSection)).collect(Collectors.toSet());
    }

    private Object group(Terminal terminal) {
        return root(vertices.get(terminal));
    }

    private void join(Object one, Object other) {
        if (!root(one).equals(root(other))) {
            joinedTo.put(root(one), root(other));
        }
    }

    private Object root(Object vertex) {
        Object root = vertex;
        while (joinedTo.containsKey(root)) {
            root = joinedTo.get(root);
        }
        if (root != vertex) {
            joinedTo.put(vertex, root);
        }
        return root;
    }
}
