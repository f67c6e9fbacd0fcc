package com.powsybl.faultlocation.internal.circuit;

import com.powsybl.iidm.network.TwoSides;

/**
 * Where a circuit meets the rest of the grid. A measured terminal ends a leg; one without a recorder may also lie at a junction.
 *
 * @param name what people call the place: its substation
 * @param node its node in the circuit
 * @param lineId the line that reaches it
 * @param side that line's side
 * @param kind what the network says is there
 */
public record CircuitTerminal(String name, int node, String lineId, TwoSides side, Kind kind) {

    /** What is known of a terminal before any record is read. */
    public enum Kind {
        /** It has a measurement point. For a fault whose record is lost, it counts as a source. */
        MEASURED,
        /** It has no recorder, and may feed a fault: generators, or more of the grid, lie behind it. */
        SOURCE,
        /** It has no recorder, and only load behind it. */
        LOAD,
        /** The line is open there, or nothing is connected. */
        OPEN
    }
}
