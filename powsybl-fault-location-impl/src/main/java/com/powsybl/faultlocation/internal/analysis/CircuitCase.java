package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.List;

/**
 * Everything that one run has for one circuit.
 *
 * @param circuit the circuit
 * @param records the records of all its terminals, in a stable order
 * @param phasors the phasors that the caller gave for its terminals
 */
public record CircuitCase(Circuit circuit, List<TerminalRecord.Source> records, List<EndPhasors> phasors) {
}
