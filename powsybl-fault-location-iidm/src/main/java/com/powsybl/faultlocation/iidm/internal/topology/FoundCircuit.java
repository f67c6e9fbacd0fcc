package com.powsybl.faultlocation.iidm.internal.topology;

import com.powsybl.faultlocation.internal.circuit.Circuit;

import java.util.List;
import java.util.Optional;

/**
 * A circuit that has a measurement point, or a line that has one and cannot be used.
 *
 * @param lineIds its lines, in order of their ids
 * @param circuit its model, unless there is a problem
 * @param problem why no fault can be located on it
 * @param remarks where it may not be the whole of what its breakers protect, and why; each of its events should carry them
 */
public record FoundCircuit(List<String> lineIds, Optional<Circuit> circuit, Optional<String> problem, List<String> remarks) {
}
