package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.SequenceComponent;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import org.apache.commons.math3.complex.Complex;

/** Solves {@code VS(d)·e = VR(d)} for d alone, with an angle that is known. On a uniform line this is the equation in tanh(γd). */
final class SynchronizedMethod {

    /** In line lengths. CT, VT and line data errors leave a residual of a few hundredths. A larger one than this means a wrong angle. */
    private static final double MAX_RESIDUAL = 0.1;

    private SynchronizedMethod() {
    }

    static void locate(FaultCase fault, LineEquations line, SequenceComponent sequence, double angle, MethodOutput output) {
        locate(fault, line, sequence, angle, "the clocks are not in step, or the line data are wrong", output);
    }

    /** If the two ends' voltages agree nowhere, the reason names {@code likelyCause}. */
    static void locate(FaultCase fault, LineEquations line, SequenceComponent sequence, double angle, String likelyCause, MethodOutput output) {
        VoltageBalance balance = VoltageBalance.of(fault, line, sequence);
        balance.requireFaultCurrent(output);
        NewtonRaphson.Solution solution = solve(balance, angle);
        output.note("misfit", solution.residual());
        if (!solution.fitsWithin(MAX_RESIDUAL)) {
            throw new NoAnswerException("The voltages that the two ends compute agree nowhere: " + likelyCause);
        }
        output.setDistance(solution);
        output.setAngle(angle);
        FaultLoop.impedance(fault, line, solution.distance(), angle).ifPresent(z -> output.setResistance(z.getReal()));
    }

    /** The real distance at which the two ends' voltages agree best. Its residual is the imaginary part of the complex distance. */
    static NewtonRaphson.Solution solve(VoltageBalance balance, double angle) {
        return NewtonRaphson.solve((distance, unused) -> {
            NewtonRaphson.Linearization linear = balance.at(distance, angle);
            return new NewtonRaphson.Linearization(linear.value(), linear.byDistance(), Complex.ZERO);
        }, 0.5, 0);
    }
}
