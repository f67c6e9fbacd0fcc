package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.internal.line.TwoPort;
import org.apache.commons.math3.complex.Complex;

/**
 * A pi circuit whose two shunts may differ.
 *
 * @param z the series impedance in ohms
 * @param y1 the shunt admittance at side 1 in siemens
 * @param y2 the shunt admittance at side 2 in siemens
 */
public record PiCircuit(Complex z, Complex y1, Complex y2) {

    static final Complex HALF = new Complex(0.5);

    /** The circuit that behaves as a stretch of line does at its ends. */
    public static PiCircuit of(TwoPort line) {
        Complex shunt = line.equivalentPi().y();
        Complex excess = line.b().equals(Complex.ZERO) ? Complex.ZERO : line.a().subtract(line.d()).divide(line.b());
        return new PiCircuit(line.b(), shunt.add(excess).divide(2), shunt.subtract(excess).divide(2));
    }

    /**
     * The circuit that carries one synchronized steady state. For equal shunts this is {@code Y = 2·(IS + IR) / (VS + VR)} and
     * {@code Z = (VS² − VR²) / (IS·VR − IR·VS)}.
     *
     * @param share the share of the shunt that is at side 1
     */
    public static PiCircuit measured(Port s, Port r, Complex share) {
        Complex rest = Complex.ONE.subtract(share);
        Complex weightedS = s.v().multiply(share);
        Complex weightedR = r.v().multiply(rest);
        Complex shuntVoltage = weightedS.add(weightedR);
        Complex y = s.i().add(r.i()).divide(shuntVoltage);
        Complex seriesCurrent = s.i().multiply(weightedR).subtract(r.i().multiply(weightedS)).divide(shuntVoltage);
        return new PiCircuit(s.v().subtract(r.v()).divide(seriesCurrent), y.multiply(share), y.multiply(rest));
    }

    /** Both shunts together. */
    public Complex y() {
        return y1.add(y2);
    }

    /** The share of the shunt that is at side 1; a half if there is none. */
    public Complex share() {
        return y().abs() > 0 ? y1.divide(y()) : HALF;
    }

    /** The same circuit with its sides exchanged. */
    public PiCircuit reversed() {
        return new PiCircuit(z, y2, y1);
    }

    public TwoPort twoPort() {
        return new TwoPort(z.multiply(y1).add(1), z, y().add(z.multiply(y1).multiply(y2)), z.multiply(y2).add(1));
    }
}
