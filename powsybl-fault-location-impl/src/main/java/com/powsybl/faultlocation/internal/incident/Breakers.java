package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.network.Site;
import com.powsybl.iidm.network.TwoSides;

import java.util.List;
import java.util.stream.Stream;

/** How likely each site makes what the breakers did, and what the circuits found by themselves. */
record Breakers(Grid grid, List<CircuitFault> faults) {

    /** A circuit trips for a fault on the next one twice in a hundred times, and for one further off twice in a thousand. */
    private static final double NEXT_TRIPS = 0.02;
    private static final double FAR_TRIPS = 0.002;

    /** A fault on a circuit ends with that circuit closed in this share of cases: it goes out by itself, or the other end alone opens. */
    private static final double STAYS_CLOSED = 0.03;

    /** A substation that has only lines parts them by breakers in about this share of cases. */
    private static final double OWN_BREAKERS = 0.3;

    /** A busbar's feeders trip for a fault on it, and stay closed for one behind its transformers or on another section: about half each. */
    private static final double BUSBAR_TRIPS = 0.5;

    /** A line that the network has open was in service in this share of cases, since a model is often saved after the trip. */
    private static final double WAS_CLOSED = 0.1;

    double odds(Site site) {
        double odds = site instanceof Site.OnLine on && on.closed() && !on.line().isClosed() ? WAS_CLOSED : 1;
        boolean watched = false;
        for (CircuitFault fault : faults) {
            if (site instanceof Site.OnLine on && fault.circuitLines().contains(on.line().id())) {
                odds *= fault.isCleared() ? 0 : !fault.stayedClosed() ? 1 : mayHaveOwnBreakers(fault, on.line().id()) ? OWN_BREAKERS : STAYS_CLOSED;
            } else if (site instanceof Site.OnBusbar on && endsAt(fault, grid.bus(on.bus().id()))) {
                watched |= fault.isTripped() || fault.stayedClosed();
            } else if (fault.isTripped()) {
                odds *= site instanceof Site.OnLine on && Stream.of(TwoSides.values())
                        .anyMatch(side -> endsAt(fault, grid.line(on.line().id()).bus(side))) ? NEXT_TRIPS : FAR_TRIPS;
            }
        }
        return watched ? BUSBAR_TRIPS * odds : odds;
    }

    /** Whether a line has no recorded end, and its circuit was taken through a substation, where there may be breakers after all. */
    private boolean mayHaveOwnBreakers(CircuitFault fault, String lineId) {
        List<CircuitTerminal> terminals = fault.fault().circuit().terminals();
        return fault.fault().basis().terminals().stream().noneMatch(k -> terminals.get(k).lineId().equals(lineId))
                && fault.circuitLines().stream().anyMatch(id -> Stream.of(TwoSides.values()).anyMatch(side -> !grid.line(id).bus(side).junction()
                        && fault.fault().circuit().terminalOf(id, side).isEmpty()));
    }

    boolean endsAt(CircuitFault fault, Grid.Bus bus) {
        return fault.fault().circuit().terminals().stream().map(grid::busOf).anyMatch(bus::equals);
    }
}
