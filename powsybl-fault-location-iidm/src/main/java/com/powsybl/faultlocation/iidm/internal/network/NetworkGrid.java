package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VoltageLevel;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Copies the working variant's topology for the incidents step. A line that is open counts at the bus to which it would close. */
public final class NetworkGrid {

    private NetworkGrid() {
    }

    public static Grid of(Network network, LineDescriptions descriptions) {
        Map<String, Grid.Bus> buses = new HashMap<>();
        return new Grid(NetworkLine.all(network).stream().map(line -> new Grid.Line(line.id(), line.element().getNameOrId(),
                bus(line, TwoSides.ONE, descriptions, buses), bus(line, TwoSides.TWO, descriptions, buses))).toList());
    }

    private static Grid.Bus bus(NetworkLine line, TwoSides side, LineDescriptions descriptions, Map<String, Grid.Bus> buses) {
        Optional<Terminal> terminal = line.terminal(side);
        if (terminal.isEmpty()) {
            String station = descriptions.stationName(line, side);
            String abroad = station + " of " + line.id();
            return new Grid.Bus(abroad, abroad, station, !descriptions.reachesSide2(line));
        }
        VoltageLevel level = terminal.get().getVoltageLevel();
        Optional<Substation> substation = level.getSubstation();
        return buses.computeIfAbsent(busId(terminal.get()), id -> new Grid.Bus(id, substation.map(Substation::getId).orElse(level.getId()),
                line.stationName(side), isJunction(level)));
    }

    static boolean isJunction(VoltageLevel level) {
        return level.isFictitious() || level.getSubstation().filter(Substation::isFictitious).isPresent();
    }

    /** Closed switches join buses. Where the level has none, asking for that would only cost time. */
    static Optional<Bus> busOf(Terminal terminal) {
        VoltageLevel level = terminal.getVoltageLevel();
        return Optional.ofNullable(level.getTopologyKind() == TopologyKind.BUS_BREAKER && level.getSwitchCount() == 0
                ? terminal.getBusBreakerView().getConnectableBus()
                : terminal.getBusView().getConnectableBus());
    }

    static String busId(Terminal terminal) {
        return busOf(terminal).map(Bus::getId).orElse(terminal.getVoltageLevel().getId());
    }
}
