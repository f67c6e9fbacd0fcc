package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.phasor.Sag;

import java.util.Optional;

/**
 * A fault at one terminal of a circuit.
 *
 * @param direction where it saw the fault
 * @param sag as measured, or else as the other terminals give it if the circuit is healthy. If the fault is on the circuit, that is too deep
 * @param measured whether the sag is measured
 */
public record TerminalView(CircuitTerminal terminal, Direction direction, Optional<Sag> sag, boolean measured) {

    Grid.Bus busIn(Grid grid) {
        return grid.busOf(terminal);
    }
}
