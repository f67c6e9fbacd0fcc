package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.SequenceComponent;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import org.apache.commons.math3.complex.Complex;

/** Solves {@code VS(d)·e = VR(d)} for d alone, with an angle that is known. On a uniform line this is the equation in tanh(γd). */
final class SynchronizedMethod {

    /** In line lengths. Instrument and model errors leave a few hundredths of the equation; more than this takes a wrong angle. */
    private static final double LARGEST_MISFIT = 0.1;

    private SynchronizedMethod() {
    }

    static void locate(FaultCase fault, LineEquations line, SequenceComponent sequence, double angle, Findings findings) {
        locate(fault, line, sequence, angle, "the clocks are not in step, or the line data are wrong", findings);
    }

    /** The suspect is what the reason blames if the ends do not agree. */
    static void locate(FaultCase fault, LineEquations line, SequenceComponent sequence, double angle, String suspect, Findings findings) {
        VoltageBalance balance = VoltageBalance.of(fault, line, sequence);
        balance.requireFaultCurrent(findings);
        NewtonRaphson.Solution solution = solve(balance, angle);
        findings.note("misfit", solution.misfit());
        if (!solution.fitsWithin(LARGEST_MISFIT)) {
            throw new NoAnswerException("The voltages that the two ends compute agree nowhere: " + suspect);
        }
        findings.setDistance(solution);
        findings.setAngle(angle);
        FaultLoop.impedance(fault, line, solution.distance(), angle).ifPresent(z -> findings.setResistance(z.getReal()));
    }

    /** The real distance that comes nearest to the balance. Its misfit is the imaginary part of the complex one. */
    static NewtonRaphson.Solution solve(VoltageBalance balance, double angle) {
        return NewtonRaphson.solve((distance, unused) -> {
            NewtonRaphson.Tangent tangent = balance.at(distance, angle);
            return new NewtonRaphson.Tangent(tangent.value(), tangent.byDistance(), Complex.ZERO);
        }, 0.5, 0);
    }
}
