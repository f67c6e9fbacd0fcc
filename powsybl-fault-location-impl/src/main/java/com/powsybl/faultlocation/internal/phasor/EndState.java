package com.powsybl.faultlocation.internal.phasor;

import com.powsybl.faultlocation.ThreePhase;

import java.util.Optional;

/**
 * One steady state at one end of a line, as primary RMS phasors.
 *
 * @param voltage volts to earth, unless this end has none
 * @param current amperes into the line
 */
public record EndState(Optional<ThreePhase> voltage, ThreePhase current) {
}
