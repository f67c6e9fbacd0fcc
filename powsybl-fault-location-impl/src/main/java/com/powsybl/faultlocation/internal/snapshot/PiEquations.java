package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.internal.line.EquivalentPi;
import com.powsybl.faultlocation.internal.method.AngleRoots;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import com.powsybl.faultlocation.internal.method.Port;
import org.apache.commons.math3.complex.Complex;

import java.util.List;

/**
 * The equivalent pi that carries a state, and the one condition on it: its shunt has no conductance but the model's own. Of the model it
 * takes only that conductance and the way in which the shunt is split between the ends.
 */
final class PiEquations {

    static final int R = 0;
    static final int X = 1;
    static final int B = 2;
    static final int ANGLE = 3;
    static final int CONDITION = 4;

    /** Shunts that cancel to less than this share of their size are no capacitance to be split: they stand for a transformer's ratio. */
    private static final double SHUNT_CANCELLATION = 0.5;

    private final Complex share;
    private final Complex known1;
    private final Complex known2;
    private final boolean distributed;

    /**
     * @param model the model's circuit
     * @param conductances whether its conductances are really there, rather than an effect of lumping the line
     * @param distributed whether the state is that of a distributed line
     */
    PiEquations(PiCircuit model, boolean conductances, boolean distributed) {
        double b1 = model.y1().getImaginary();
        double b2 = model.y2().getImaginary();
        boolean split = Math.abs(b1 + b2) > SHUNT_CANCELLATION * (Math.abs(b1) + Math.abs(b2));
        double excess = split ? 0 : (b1 - b2) / 2;
        share = new Complex(split ? b1 / (b1 + b2) : 0.5);
        known1 = new Complex(conductances ? model.y1().getReal() : 0, excess);
        known2 = new Complex(conductances ? model.y2().getReal() : 0, -excess);
        this.distributed = distributed;
    }

    /** r, x, b, the angle, and the conductance that must vanish. */
    double[] at(Readings state) {
        double angle = state.values()[Readings.ANGLE];
        PiCircuit pi = PiCircuit.measured(side1(state).turned(angle), side2(state), share);
        Complex y = distributed ? new EquivalentPi(pi.z(), pi.y()).distributed().y() : pi.y();
        return new double[] {pi.z().getReal(), pi.z().getImaginary(), pi.y().getImaginary(), angle, y.getReal()};
    }

    /** The angles that meet the condition on a lumped line, as {@link AngleRoots#byActivePower} gives them. */
    List<Double> lumpedRoots(Readings state) {
        return AngleRoots.byActivePower(side1(state), side2(state), share.getReal());
    }

    /** The angles that meet the condition near one of those. */
    List<Double> rootsNear(Readings state, double start) {
        return AngleRoots.near(angle -> at(state.with(Readings.ANGLE, angle))[CONDITION], start);
    }

    private Port side1(Readings state) {
        return without(state.port(Readings.SIDE_1), known1);
    }

    private Port side2(Readings state) {
        return without(state.port(Readings.SIDE_2), known2);
    }

    private static Port without(Port end, Complex shunt) {
        return shunt.getReal() == 0 && shunt.getImaginary() == 0 ? end : new Port(end.v(), end.i().subtract(end.v().multiply(shunt)));
    }
}
