package com.powsybl.faultlocation.iidm.internal.topology;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.InjectionAdder;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.LineAdder;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VoltageLevel;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A 225 kV network from a few words. The line "A*-j" joins A and j, and is measured at A; its id is "A-j". A name in capitals is a
 * substation, and one in small letters a fictitious level. "j.2" is a second bus of the level j, and "A-j#2" a second line.
 * In node-breaker topology each feeder has a disconnector and a breaker.
 */
final class Sketch {

    final Network network = Network.create("sketch", "test");

    private final TopologyKind topology;
    private final Set<LineEnd> measured = new HashSet<>();
    private final Map<String, Integer> busbars = new HashMap<>();
    private int nodeCount;

    Sketch(TopologyKind topology, String lines) {
        this.topology = topology;
        for (String text : lines.split(" ")) {
            String[] ends = text.split("[-#]");
            String one = ends[0].replace("*", "");
            String two = ends[1].replace("*", "");
            LineAdder adder = network.newLine().setId(text.replace("*", "")).setVoltageLevel1(level(one).getId()).setVoltageLevel2(level(two).getId())
                    .setR(1).setX(10).setB1(4e-5).setB2(4e-5);
            Line line = (isNodeBreaker() ? adder.setNode1(bay(one)).setNode2(bay(two)) : adder.setBus1(busId(one)).setBus2(busId(two))).add();
            LineEnd.both(new NetworkLine(line)).stream().filter(end -> ends[end.side().getNum() - 1].endsWith("*")).forEach(measured::add);
        }
    }

    Sketch generators(String... buses) {
        for (String bus : buses) {
            at(level(bus).newGenerator(), bus).setId(bus + " generator").setMinP(0).setMaxP(100).setTargetP(50).setTargetQ(0)
                    .setVoltageRegulatorOn(false).add();
        }
        return this;
    }

    Sketch loads(String... buses) {
        for (String bus : buses) {
            at(level(bus).newLoad(), bus).setId(bus + " load").setP0(20).setQ0(5).add();
        }
        return this;
    }

    /** Adds a 63 kV level to a substation, whose bus is called by the substation's name and "63". */
    Sketch transformer(String station) {
        String low = station + "63";
        network.getSubstation("S" + station).newVoltageLevel().setId(low).setNominalV(63).setTopologyKind(topology).add();
        var adder = network.getSubstation("S" + station).newTwoWindingsTransformer().setId(station + " transformer").setR(0).setX(5)
                .setRatedU1(225).setRatedU2(63).setVoltageLevel1(level(station).getId()).setVoltageLevel2(level(low).getId());
        (isNodeBreaker() ? adder.setNode1(bay(station)).setNode2(bay(low)) : adder.setBus1(busId(station)).setBus2(busId(low))).add();
        return this;
    }

    /** Adds an unpaired dangling line like the other lines. */
    Sketch interconnector(String id, String bus) {
        at(level(bus).newDanglingLine(), bus).setId(id).setR(1).setX(10).setB(8e-5).setP0(0).setQ0(0).add();
        return this;
    }

    Sketch measure(String id, TwoSides side) {
        measured.add(new LineEnd(NetworkLine.find(network, id).orElseThrow(), side));
        return this;
    }

    Sketch circuit(String circuitId, String... lines) {
        SectionData row = SectionData.builder().setCircuitId(circuitId).build();
        Stream.of(lines).forEach(id -> LineDataAdder.on(network.getLine(id)).withSection(row).add());
        return this;
    }

    /** Opens the breaker of a line or an injection in one voltage level. */
    Sketch trip(String id, String level) {
        Terminal terminal = terminal(id, level);
        if (isNodeBreaker()) {
            network.getSwitch("breaker " + terminal.getNodeBreakerView().getNode()).setOpen(true);
        } else {
            terminal.disconnect();
        }
        return this;
    }

    /** Opens the breaker, and the disconnector behind it. */
    Sketch isolate(String id, String level) {
        network.getSwitch("disconnector " + terminal(id, level).getNodeBreakerView().getNode()).setOpen(true);
        return trip(id, level);
    }

    List<FoundCircuit> find() {
        return CircuitFinder.find(network, new LineModels(network, new FaultLocationParameters().getImpedanceConvention(), Map.of()), measured);
    }

    /** Each circuit as its lines, then its terminals. */
    List<String> circuits() {
        return find().stream().map(found -> String.join(" ", found.lineIds()) + ": " + found.circuit().map(circuit -> circuit.terminals().stream()
                .map(terminal -> terminal.name() + " " + terminal.kind()).sorted().collect(Collectors.joining(", "))).orElse("unusable")).toList();
    }

    private Terminal terminal(String id, String level) {
        return ((Connectable<?>) network.getIdentifiable(id)).getTerminals().stream().filter(each -> each.getVoltageLevel().getId().equals(level))
                .findFirst().orElseThrow();
    }

    private boolean isNodeBreaker() {
        return topology == TopologyKind.NODE_BREAKER;
    }

    private <A extends InjectionAdder<?, A>> A at(A adder, String bus) {
        return isNodeBreaker() ? adder.setNode(bay(bus)) : adder.setBus(busId(bus));
    }

    private static String busId(String bus) {
        return bus + " bus";
    }

    private VoltageLevel level(String bus) {
        String id = bus.split("\\.")[0];
        if (network.getVoltageLevel(id) == null) {
            (Character.isLowerCase(id.charAt(0)) ? network.newVoltageLevel().setFictitious(true)
                    : network.newSubstation().setId("S" + id).setName(id).add().newVoltageLevel())
                    .setId(id).setNominalV(225).setTopologyKind(topology).add();
        }
        VoltageLevel level = network.getVoltageLevel(id);
        if (busbars.putIfAbsent(bus, nodeCount) == null) {
            if (isNodeBreaker()) {
                level.getNodeBreakerView().newBusbarSection().setId(busId(bus)).setNode(nodeCount++).add();
            } else {
                level.getBusBreakerView().newBus().setId(busId(bus)).add();
            }
        }
        return level;
    }

    private int bay(String bus) {
        VoltageLevel.NodeBreakerView view = level(bus).getNodeBreakerView();
        int between = nodeCount++;
        int node = nodeCount++;
        view.newDisconnector().setId("disconnector " + node).setNode1(busbars.get(bus)).setNode2(between).add();
        view.newBreaker().setId("breaker " + node).setNode1(between).setNode2(node).add();
        return node;
    }
}
