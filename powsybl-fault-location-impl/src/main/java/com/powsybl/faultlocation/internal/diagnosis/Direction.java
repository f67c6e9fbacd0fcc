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

    /** A terminal whose other two sequences are below this share of its zero sequence has no source behind it, only an earthed neutral. */
    private static final double ZERO_SEQUENCE_ONLY = 0.25;

    /** By the positive and the negative sequence, which a parallel circuit does not disturb; or by the zero sequence if there is no other. */
    public static Direction of(EndMeasurement end) {
        if (!end.hasVoltages()) {
            return UNKNOWN;
        }
        Sequences v = end.voltages().superimposed();
        Sequences i = end.currents().superimposed();
        double hidden = end.hasPreFault() ? 0 : STANDING_UNBALANCE * Phasor.largest(end.voltages().fault());
        if (hasZeroSequenceOnly(end)) {
            return v.zero().abs() <= hidden + Pickup.ABOVE_NOISE * end.voltages().noise() ? UNKNOWN
                    : of(-v.zero().multiply(i.zero().multiply(GRID).conjugate()).getReal() / (v.zero().abs() * i.zero().abs()));
        }
        if (v.aerialNorm() <= hidden + Pickup.ABOVE_NOISE * end.voltages().noise()
                || i.aerialNorm() <= Pickup.ABOVE_NOISE * end.currents().noise()) {
            return UNKNOWN;
        }
        return of(v, i);
    }

    /** From what a fault added to the voltages, and to the currents that flow on from them. */
    static Direction of(Sequences v, Sequences i) {
        return of(-v.aerialProduct(i.times(GRID)).getReal() / (v.aerialNorm() * i.aerialNorm()));
    }

    /** Whether the fault added nearly the same current to all three phases. */
    public static boolean hasZeroSequenceOnly(EndMeasurement end) {
        Sequences added = end.currents().superimposed();
        return added.aerialNorm() < ZERO_SEQUENCE_ONLY * added.zero().abs() && added.zero().abs() > Pickup.ABOVE_NOISE * end.currents().noise();
    }

    private static Direction of(double cosine) {
        return cosine > CLEAR ? FORWARD : cosine < -CLEAR ? REVERSE : UNKNOWN;
    }
}
