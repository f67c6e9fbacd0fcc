package com.powsybl.faultlocation.iidm;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.iidm.network.DanglingLineAdder;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.LineAdder;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A small 400 kV network.
 * <pre>
 *   A ---- L1 ---- B ---- L2 ---- C ---- H1 --x-- H2 ---- D
 *                                        '---- TIE ---'
 * </pre>
 */
public final class Grids {

    private Grids() {
    }

    public static Network chain() {
        return chain(TopologyKind.BUS_BREAKER);
    }

    public static Network chain(TopologyKind topology) {
        Network network = Network.create("chain", "test");
        for (String name : List.of("A", "B", "C", "D")) {
            VoltageLevel level = network.newSubstation().setId("S" + name).add().newVoltageLevel().setId(name).setNominalV(400)
                    .setTopologyKind(topology).add();
            if (topology == TopologyKind.BUS_BREAKER) {
                level.getBusBreakerView().newBus().setId(name + "_BUS").add();
            } else {
                level.getNodeBreakerView().newBusbarSection().setId(name + "_BUS").setNode(0).add();
            }
        }
        line(network, "L1", "A", "B");
        line(network, "L2", "B", "C");
        half(network, "H1", "C", 1, 10, 1e-4);
        half(network, "H2", "D", 2, 30, 2e-4);
        network.newTieLine().setId("TIE").setDanglingLine1("H1").setDanglingLine2("H2").add();
        return network;
    }

    /** Adds a line of 3 + j30 ohms and 400 microsiemens. */
    public static Line line(Network network, String id, String from, String to) {
        LineAdder adder = network.newLine().setId(id).setVoltageLevel1(from).setVoltageLevel2(to).setR(3).setX(30).setB1(2e-4).setB2(2e-4);
        if (network.getVoltageLevel(from).getTopologyKind() == TopologyKind.BUS_BREAKER) {
            return adder.setBus1(from + "_BUS").setBus2(to + "_BUS").add();
        }
        return adder.setNode1(bay(network.getVoltageLevel(from))).setNode2(bay(network.getVoltageLevel(to))).add();
    }

    private static void half(Network network, String id, String at, double r, double x, double b) {
        VoltageLevel level = network.getVoltageLevel(at);
        DanglingLineAdder adder = level.newDanglingLine().setId(id).setR(r).setX(x).setB(b).setP0(0).setQ0(0).setPairingKey("X");
        (level.getTopologyKind() == TopologyKind.BUS_BREAKER ? adder.setBus(at + "_BUS") : adder.setNode(bay(level))).add();
    }

    private static int bay(VoltageLevel level) {
        int node = level.getNodeBreakerView().getMaximumNodeIndex() + 1;
        level.getNodeBreakerView().newBreaker().setId(level.getId() + "_CB" + node).setNode1(0).setNode2(node).add();
        return node;
    }

    public static ReportNode newReport() {
        return ReportNode.newRootReportNode().withLocale(Locale.FRANCE).withMessageTemplateProvider((key, locale) -> key).withMessageTemplate("root")
                .build();
    }

    /** The messages below a node, depth first. */
    public static List<String> messages(ReportNode node) {
        return node.getChildren().stream().flatMap(child -> Stream.concat(Stream.of(child.getMessage()), messages(child).stream())).toList();
    }
}
