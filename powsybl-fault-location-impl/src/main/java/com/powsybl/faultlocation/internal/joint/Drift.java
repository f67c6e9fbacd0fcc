package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.phasor.Ringing;

import java.util.Optional;

/**
 * The {@link Ringing} of a state.
 *
 * @param rates the drift of each voltage and current
 * @param source the terminal whose currents alone flow here, so that their waveforms tell what a bank does
 */
record Drift(State rates, Optional<TerminalTerms> source) {

    Drift with(State otherRates) {
        return new Drift(otherRates, source);
    }

    /** At a junction, where this branch gives the voltages. */
    Drift join(Drift other) {
        return new Drift(new State(rates.voltages(), State.phases(p -> rates.currents()[p].plus(other.rates.currents()[p])), rates.measured()),
                Optional.empty());
    }
}
