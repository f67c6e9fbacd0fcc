package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Sequences;

import java.util.List;

/** The voltages that other circuits induce along a leg. Their currents are not recorded, so these are unknowns. */
final class Induction {

    /** A circuit on the same towers couples by over half the zero-sequence impedance, and carries a like earth current or less. */
    private static final double PARALLEL_EARTH = 0.25;

    /** In the other sequences it couples by a few per cent. */
    private static final double PARALLEL_PHASE = 0.015;

    private Induction() {
    }

    /** One voltage for each phase. */
    static Term[] along(Unknowns unknowns, FaultData data, int leg, Unknown.Period period) {
        LineModel line = data.circuit().legs().get(leg).model();
        if (!line.parallelCircuit()) {
            return State.phases(phase -> unknowns.constant(0));
        }
        double earthCurrent = 0;
        double phaseCurrent = 0;
        for (EndMeasurement measured : data.measurements()) {
            List<Phasor> currents = FaultData.phasors(measured.currents(), period);
            earthCurrent = Math.max(earthCurrent, Sequences.of(Phasor.values(currents)).zero().abs());
            phaseCurrent = Math.max(phaseCurrent, Phasor.largest(currents));
        }
        Term earth = unknowns.complex(Unknown.Kind.INDUCED_EARTH.of(leg, Unknown.WHOLE, period),
                PARALLEL_EARTH * line.zero().totalZ().abs() * earthCurrent);
        double sigma = PARALLEL_PHASE * line.positive().totalZ().abs() * phaseCurrent;
        return State.phases(phase -> earth.plus(unknowns.complex(Unknown.Kind.INDUCED_PHASE.of(leg, phase, period), sigma)));
    }
}
