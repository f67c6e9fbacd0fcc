package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.internal.phasor.Signature;

import java.util.List;
import java.util.Optional;

/**
 * The little that the incidents step needs of one circuit's measurements of one fault.
 *
 * @param terminals all the circuit's terminals, in order
 * @param signature unless the signals are too weak for one, or lack the state before the fault
 * @param differential whether fault current enters the circuit and can leave it at no terminal, which no fault elsewhere explains
 * @param tripped whether a breaker of the circuit was seen to open
 * @param recovered whether the fault was seen to end with a terminal still closed
 */
public record CircuitView(List<TerminalView> terminals, Optional<Signature> signature, boolean differential, boolean tripped, boolean recovered) {
}
