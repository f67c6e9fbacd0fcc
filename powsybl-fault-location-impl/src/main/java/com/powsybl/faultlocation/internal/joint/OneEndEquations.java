package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * One end alone gives the voltage at the fault, but only its own share of the current. The far end's share follows from the impedance of
 * the grid behind it, which is an unknown; all that matters of it is that its angle is a transmission grid's.
 */
final class OneEndEquations implements Equations {
    /** A grid's X/R is between 4 and 30. */
    private static final double SOURCE_ANGLE = Math.toRadians(84);
    private static final double SOURCE_ANGLE_SIGMA = Math.toRadians(3);
    /** A busbar's short-circuit amperes are within a factor of e of this, two times out of three. */
    private static final double USUAL_SHORT_CIRCUIT = 10_000;
    private static final double SOURCE_SIGMA = 1;
    /** Without a pre-fault state, the load is mistaken for fault current, and turns it by this many radians. */
    private static final double LOAD_ANGLE_SIGMA = 0.25;

    private final FaultData data;
    private final FaultLocationParameters parameters;

    OneEndEquations(FaultData data, FaultLocationParameters parameters) {
        this.data = data;
        this.parameters = parameters;
    }

    @Override
    public int spentEquations() {
        return 2;
    }

    @Override
    public Evaluation evaluate(Unknowns unknowns, Set<Doubt> doubts) {
        LineTerms line = new LineTerms(unknowns, data, parameters, doubts);
        LineTerms.Stretch near = line.toFault(0);
        EndTerms end = new EndTerms(unknowns, data, 0, parameters, doubts);
        State fault = near.carry(end.fault());
        Term source = unknowns.gain(SOURCE_SIGMA, SOURCE_ANGLE_SIGMA)
                .times(ComplexUtils.polar2Complex(data.phaseVoltage() / USUAL_SHORT_CIRCUIT, SOURCE_ANGLE));
        Port far = line.toFault(1).positive();
        Term admittance = far.c().times(source).plus(far.d()).over(far.a().times(source).plus(far.b()));
        Term[] i = new Term[3];
        Arrays.setAll(i, p -> fault.currents()[p].minus(admittance.times(fault.voltages()[p])));
        if (data.hasPreFault()) {
            State before = near.carry(end.preFault());
            Arrays.setAll(i, p -> i[p].minus(before.currents()[p]).plus(admittance.times(before.voltages()[p])));
        }
        int p = FaultPath.specialPhase(data.type());
        int q = (p + 1) % 3;
        int r = (p + 2) % 3;
        Term[] induced = Induction.along(unknowns, data.line(), List.of(data.ends().get(0).currents().fault()));
        Term[] v = new Term[3];
        Arrays.setAll(v, k -> fault.voltages()[k].minus(induced[k].times(unknowns.free(Unknowns.DISTANCE))));
        FaultPath path = new FaultPath(unknowns, data, doubts, true);
        if (data.type().getPhaseCount() == 1) {
            // Three times the negative sequence, which neither the load nor the earth has a part in.
            return new Evaluation(List.of(path.toEarth(v[p], i[p].plus(i[q].times(Sequences.A2)).plus(i[r].times(Sequences.A)))), line, 0, 1);
        }
        Term difference = data.hasPreFault() ? i[q].minus(i[r])
                : fault.currents()[q].minus(fault.currents()[r]).times(unknowns.gain(SOURCE_SIGMA, LOAD_ANGLE_SIGMA));
        return new Evaluation(List.of(path.betweenPhases(v[q].minus(v[r]), difference, difference.times(new Complex(0, 0.5)))), line, 0, 1);
    }
}
