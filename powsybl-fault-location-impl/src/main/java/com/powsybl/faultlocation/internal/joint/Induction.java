package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Sequences;

import java.util.Arrays;
import java.util.List;

/** The voltages that other circuits induce along the whole line. Their currents are not recorded, so these are unknowns. */
final class Induction {
    /** A circuit on the same towers couples by over half the zero-sequence impedance, and carries a like earth current or less. */
    private static final double PARALLEL_EARTH = 0.25;
    /** In the other sequences it couples by a few per cent. */
    private static final double PARALLEL_PHASE = 0.015;

    private Induction() {
    }

    /** One voltage for each phase, in a state with these currents at the ends. */
    static Term[] along(Unknowns unknowns, LineModel line, List<List<Phasor>> currents) {
        Term[] induced = new Term[3];
        if (!line.parallelCircuit()) {
            Arrays.fill(induced, unknowns.constant(0));
            return induced;
        }
        double earthCurrent = 0;
        double phaseCurrent = 0;
        for (List<Phasor> end : currents) {
            earthCurrent = Math.max(earthCurrent, Sequences.of(Phasor.values(end)).zero().abs());
            phaseCurrent = Math.max(phaseCurrent, Phasor.largest(end));
        }
        Term earth = unknowns.complex(PARALLEL_EARTH * line.zero().totalZ().abs() * earthCurrent);
        double sigma = PARALLEL_PHASE * line.positive().totalZ().abs() * phaseCurrent;
        Arrays.setAll(induced, phase -> earth.plus(unknowns.complex(sigma)));
        return induced;
    }
}
