package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

/**
 * Takagi's method from side 1 alone, on the distributed line: the fault is where the loop's voltage is in phase with the current that the
 * fault adds. That is exact if both ends feed the fault in phase, or if the fault has no resistance.
 *
 * <p>Carrying each sequence by its own line data is the zero-sequence compensation: on a lumped line the loop's drop is
 * {@code z1·(I + k0·3·I0)}.
 */
final class TakagiMethod {

    /** In line lengths: the loop is one complex equation in two unknowns, so a root meets it exactly. */
    private static final double SOLVED = 1e-6;

    /** A change below this share of the current is within the swings of the load, and its angle means nothing. */
    private static final double SMALLEST_CHANGE = 1e-3;

    private TakagiMethod() {
    }

    static void locate(FaultCase fault, Findings findings) {
        EndStates end = fault.side1().orElseThrow();
        SequenceEquations line = SequenceEquations.of(fault.line());
        FaultLoop loop = FaultLoop.of(fault.type());
        LineEquations.Profile voltage = loop.profile(line, end.fault(), TwoSides.ONE);

        // Without the load, the negative sequence stands in; where the type needs the positive one too, this is the reactance method.
        boolean superimposed = Ends.hasPreFaultVoltages(end);
        findings.note("superimposed", superimposed ? 1 : 0);
        LineEquations.Profile polarizing = superimposed ? loop.profile(line, Ends.superimposed(end), TwoSides.ONE) : voltage;
        Complex change = polarizing.at(0).i();
        if (!(change.abs() > SMALLEST_CHANGE * Ends.size(end.fault().current()))) {
            throw new NoAnswerException("The end feeds no current into the fault");
        }

        Sequences current = Sequences.of(end.fault().current());
        Complex drop = FaultLoop.sum(loop.voltageWeights(), k -> line.impedance(k).multiply(current.get(k)));
        double[] lumped = NewtonRaphson.step(new NewtonRaphson.Tangent(voltage.at(0).v(), drop.negate(), change.negate()));
        double start = line.placeOf(lumped[0], 1);
        findings.noteDistance("lumpedDistance", start);

        // The polarizing current changes along the line only by the little that the shunt takes, which the derivative leaves out.
        NewtonRaphson.Solution solution = NewtonRaphson.solve((d, resistance) -> {
            LineEquations.Point point = voltage.at(d);
            Complex added = polarizing.at(d).i();
            return new NewtonRaphson.Tangent(point.v().subtract(added.multiply(resistance)), point.slope(), added.negate());
        }, start, lumped[1]);
        if (!solution.fitsWithin(SOLVED)) {
            throw new NoAnswerException("The fault loop has no solution on or near the line");
        }
        findings.setDistance(solution);
        findings.note("apparentResistance", solution.other());
    }
}
