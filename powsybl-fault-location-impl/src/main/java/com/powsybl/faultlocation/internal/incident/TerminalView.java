package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.iidm.network.TwoSides;

import java.util.Optional;

/**
 * A fault at one terminal of a circuit.
 *
 * @param lineId the line that ends there
 * @param side that line's side
 * @param reading its record, if it has one
 * @param direction where it saw the fault
 * @param sag as measured, or else as the other terminals give it if the circuit is healthy. If the fault is on the circuit, that is too deep
 * @param measured whether the sag is measured
 */
public record TerminalView(String lineId, TwoSides side, Optional<Reading> reading, Direction direction, Optional<Sag> sag, boolean measured) {
}
