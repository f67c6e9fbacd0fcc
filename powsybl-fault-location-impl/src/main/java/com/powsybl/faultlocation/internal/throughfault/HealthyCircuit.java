package com.powsybl.faultlocation.internal.throughfault;

import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.faultlocation.internal.throughfault.LegModel.State;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;

/**
 * Kirchhoff's laws on a circuit with no fault. Every terminal's state is carried toward terminal 0. The voltages must agree at each junction
 * and at terminal 0, and there the currents must cancel. These residuals are linear in the phasors, and there are three for each terminal.
 */
record HealthyCircuit(Circuit circuit, List<LegModel> legs) {

    HealthyCircuit with(int leg, LegModel model) {
        List<LegModel> changed = new ArrayList<>(legs);
        changed.set(leg, model);
        return new HealthyCircuit(circuit, changed);
    }

    /** The residuals of one state, whose synchronized phasors are in the order of {@link Unknowns}' channels. */
    List<Complex> residuals(Complex[] channels) {
        List<Complex> residuals = new ArrayList<>();
        State arriving = arriving(circuit.endOf(0), channels, residuals);
        State own = terminal(0, channels);
        add(arriving.v().minus(own.v()), residuals);
        add(arriving.i().plus(own.i()), residuals);
        return residuals;
    }

    /** The state that arrives at one end of a leg from all that lies beyond its other end. */
    private State arriving(LegEnd near, Complex[] channels, List<Complex> residuals) {
        LegEnd far = near.opposite();
        List<LegEnd> onward = circuit.neighbours(far);
        if (onward.isEmpty()) {
            return legs.get(near.leg()).toSide1(terminal(circuit.terminalsAt(circuit.node(far)).get(0), channels));
        }
        State junction = arriving(onward.get(0), channels, residuals);
        for (LegEnd branch : onward.subList(1, onward.size())) {
            State other = arriving(branch, channels, residuals);
            add(other.v().minus(junction.v()), residuals);
            junction = new State(junction.v(), junction.i().plus(other.i()));
        }
        return legs.get(near.leg()).toSide1(junction);
    }

    private static State terminal(int terminal, Complex[] channels) {
        int first = terminal * Unknowns.CHANNELS_PER_TERMINAL;
        return new State(sequences(channels, first), sequences(channels, first + Unknowns.PHASES));
    }

    private static Sequences sequences(Complex[] channels, int first) {
        return Sequences.of(new ThreePhase(channels[first], channels[first + 1], channels[first + 2]));
    }

    private static void add(Sequences residual, List<Complex> residuals) {
        residuals.add(residual.zero());
        residuals.add(residual.positive());
        residuals.add(residual.negative());
    }
}
