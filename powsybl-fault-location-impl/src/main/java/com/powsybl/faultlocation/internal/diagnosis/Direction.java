package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** Where one terminal sees a fault. A fault ahead draws current from the grid behind, whose reactance drops the voltage. */
public enum Direction {
    FORWARD, REVERSE, UNKNOWN;

    /** Without a pre-fault state to subtract, a healthy grid's unbalance of up to this share hides a fault's. */
    static final double STANDING_UNBALANCE = 0.02;

    /** The angle of a grid's impedance, halfway between one of machines and one with much load. */
    private static final Complex GRID = ComplexUtils.polar2Complex(1, Math.toRadians(70));
    /** The cosine of the widest angle from that which still says something. */
    private static final double CLEAR = 0.4;

    public static Direction of(EndMeasurement end) {
        if (!end.hasVoltages()) {
            return UNKNOWN;
        }
        Sequences v = end.voltages().superimposed();
        Sequences i = end.currents().superimposed();
        double hidden = end.hasPreFault() ? 0 : STANDING_UNBALANCE * Phasor.largest(end.voltages().fault());
        if (v.aerialNorm() <= hidden + Pickup.ABOVE_NOISE * end.voltages().noise()
                || i.aerialNorm() <= Pickup.ABOVE_NOISE * end.currents().noise()) {
            return UNKNOWN;
        }
        return of(v, i);
    }

    /** From what a fault added to the voltages, and to the currents that flow on from them. */
    static Direction of(Sequences v, Sequences i) {
        double cosine = -v.aerialProduct(i.times(GRID)).getReal() / (v.aerialNorm() * i.aerialNorm());
        return cosine > CLEAR ? FORWARD : cosine < -CLEAR ? REVERSE : UNKNOWN;
    }
}
