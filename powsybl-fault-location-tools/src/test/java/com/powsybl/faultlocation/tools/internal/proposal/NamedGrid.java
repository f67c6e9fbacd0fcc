package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;

import java.util.HashMap;
import java.util.Map;

/** A network whose substations have names, and whose ids say nothing. */
final class NamedGrid {

    final Network network = Network.create("grid", "test");
    private final Map<String, Substation> substations = new HashMap<>();

    /** A line of 50 km at 225 kV. A place whose name starts with "tee" is a fictitious junction. */
    Line line(String id, String from, String to) {
        return line(TestLine.of(id, 225, 50, TestLine.OVERHEAD_225), from, to);
    }

    Line line(TestLine line, String from, String to) {
        TestLine.PerKm perKm = line.sections().get(0).values();
        double half = Math.PI * line.frequency() * perKm.c1() * 1e-9 * line.km();
        return network.newLine().setId(line.id()).setBus1(bus(from, line.nominalKv())).setBus2(bus(to, line.nominalKv()))
                .setR(perKm.r1() * line.km()).setX(perKm.x1() * line.km()).setB1(half).setB2(half).add();
    }

    private String bus(String place, double kv) {
        String id = "#" + Math.abs((place + kv).hashCode());
        if (network.getVoltageLevel(id) == null) {
            boolean junction = place.startsWith("tee");
            VoltageLevel level = (junction ? network.newVoltageLevel() : substations.computeIfAbsent(place,
                    name -> network.newSubstation().setId("#" + Math.abs(name.hashCode())).setName(name).add()).newVoltageLevel())
                    .setId(id).setFictitious(junction).setNominalV(kv).setTopologyKind(TopologyKind.BUS_BREAKER).add();
            level.getBusBreakerView().newBus().setId(id + " bus").add();
            if (!junction) {
                level.newGenerator().setId(id + " source").setBus(id + " bus").setMinP(0).setMaxP(100).setTargetP(50).setTargetQ(0)
                        .setVoltageRegulatorOn(false).add();
            }
        }
        return id + " bus";
    }

    LineModels models() {
        return new LineModels(network, new FaultLocationParameters().getImpedanceConvention(), Map.of());
    }
}
