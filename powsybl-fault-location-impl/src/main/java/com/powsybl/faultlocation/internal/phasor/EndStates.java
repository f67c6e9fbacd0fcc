package com.powsybl.faultlocation.internal.phasor;

import java.util.Optional;

/**
 * What one end saw of a fault. Both states are on one time base.
 *
 * @param preFault the load before the fault, unless there is no healthy one
 * @param fault the state during the fault
 */
public record EndStates(Optional<EndState> preFault, EndState fault) {
}
