package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

/**
 * Takagi's method from side 1 alone, on the distributed line: the fault is where the loop's voltage is in phase with the superimposed
 * current. That is exact if both ends feed the fault in phase, or if the fault has no resistance.
 *
 * <p>Propagating each sequence with its own line data amounts to residual compensation: on a lumped line the loop's drop is
 * {@code z1·(I + k0·3·I0)}.
 */
final class TakagiMethod {

    private TakagiMethod() {
    }

    static void locate(FaultCase fault, MethodOutput output) {
        EndStates end = fault.side1().orElseThrow();
        SequenceEquations line = SequenceEquations.of(fault.line());
        FaultLoop loop = FaultLoop.of(fault.type());
        LineEquations.Profile voltage = loop.profile(line, end.fault(), TwoSides.ONE);

        // With no pre-fault data, polarize with the negative sequence. For ABC and two phases to earth, this is then the reactance method.
        boolean superimposed = EndQuantities.hasPreFaultVoltages(end);
        output.note("superimposed", superimposed ? 1 : 0);
        LineEquations.Profile polarizing = superimposed ? loop.profile(line, EndQuantities.superimposed(end), TwoSides.ONE) : voltage;
        Complex change = polarizing.at(0).i();
        if (!(change.abs() > EndQuantities.negligibleCurrent(end))) {
            throw new NoAnswerException("The end feeds no current into the fault");
        }

        Sequences current = Sequences.of(end.fault().current());
        Complex drop = FaultLoop.sum(loop.voltageWeights(), k -> line.impedance(k).multiply(current.get(k)));
        double[] lumped = NewtonRaphson.step(new NewtonRaphson.Linearization(voltage.at(0).v(), drop.negate(), change.negate()));
        double start = line.placeOf(lumped[0], 1);
        output.noteDistance("lumpedDistance", start);

        // The polarizing current changes along the line only by the small charging current, which the derivative leaves out.
        NewtonRaphson.Solution solution = NewtonRaphson.solve((d, resistance) -> {
            LineEquations.Point point = voltage.at(d);
            Complex added = polarizing.at(d).i();
            return new NewtonRaphson.Linearization(point.v().subtract(added.multiply(resistance)), point.slope(), added.negate());
        }, start, lumped[1]);
        if (!solution.isRoot()) {
            throw new NoAnswerException("The fault loop has no solution on or near the line");
        }
        output.setDistance(solution);
        output.note("apparentResistance", solution.other());
    }
}
