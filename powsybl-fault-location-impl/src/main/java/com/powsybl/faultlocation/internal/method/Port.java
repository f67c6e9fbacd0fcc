package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import org.apache.commons.math3.complex.Complex;

/**
 * A voltage and a current of one sequence at one place.
 *
 * @param v the voltage
 * @param i the current into the line, or along it away from the end
 */
public record Port(Complex v, Complex i) {

    /** A sequence (0, 1 or 2) of a state that has voltages. */
    static Port of(EndState state, int sequence) {
        return new Port(Sequences.of(state.voltage().orElseThrow()).get(sequence), Sequences.of(state.current()).get(sequence));
    }

    /** The operator exp(jδ). */
    static Complex operator(double radians) {
        return new Complex(Math.cos(radians), Math.sin(radians));
    }

    /** The same phasors on a time base that is turned by an angle. */
    public Port turned(double radians) {
        Complex e = operator(radians);
        return new Port(v.multiply(e), i.multiply(e));
    }

    /** The phasors at the far end of a stretch of line. */
    public Port through(TwoPort stretch) {
        return new Port(stretch.voltage(v, i), stretch.current(v, i));
    }

    /** V·conj(I). */
    public Complex power() {
        return v.multiply(i.conjugate());
    }
}
