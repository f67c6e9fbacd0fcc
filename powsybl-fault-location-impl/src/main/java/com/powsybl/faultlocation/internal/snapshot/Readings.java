package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.LineReading;
import com.powsybl.faultlocation.internal.method.Port;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.Reading;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.function.Function;

/**
 * A snapshot's seven readings with their standard deviations. With kV between phases and MVA, S = V·conj(I) and V/I is in ohms.
 *
 * @param values V, P and Q of side 1 and of side 2, in the order of {@link LineReading}, and then the angle in radians
 * @param sigmas in the same order; the angle's is infinite if it was not measured
 */
record Readings(double[] values, double[] sigmas) {

    static final int SIDE_1 = 0;
    static final int SIDE_2 = 3;
    static final int ANGLE = 6;

    /** The place of a reading within its side. */
    static final int V = 0;
    static final int P = 1;
    static final int Q = 2;

    /** A step for derivatives, as a share of a quantity's scale: a little above the square root of a double's rounding. */
    static final double DERIVATIVE_STEP = 1e-7;

    static Readings of(LineSnapshot snapshot, Accuracy accuracy) {
        double[] values = new double[ANGLE + 1];
        double[] sigmas = new double[ANGLE + 1];
        double angleVariance = 0;
        int first = SIDE_1;
        for (End end : List.of(snapshot.side1(), snapshot.side2())) {
            Accuracy.Sigmas unstated = accuracy.of(snapshot, end);
            values[first + V] = end.v().value();
            values[first + P] = end.p().value();
            values[first + Q] = end.q().value();
            sigmas[first + V] = end.v().sigmaOr(unstated.voltage());
            sigmas[first + P] = end.p().sigmaOr(unstated.power());
            sigmas[first + Q] = end.q().sigmaOr(unstated.power());
            angleVariance += Math.pow(end.angle().sigmaOr(unstated.angle()), 2);
            first = SIDE_2;
        }
        Reading angle1 = snapshot.side1().angle();
        Reading angle2 = snapshot.side2().angle();
        sigmas[ANGLE] = Double.POSITIVE_INFINITY;
        if (angle1.isPresent() && angle2.isPresent()) {
            values[ANGLE] = Math.toRadians(angle1.value() - angle2.value());
            sigmas[ANGLE] = Math.toRadians(Math.sqrt(angleVariance));
        }
        return new Readings(values, sigmas);
    }

    boolean hasAngle() {
        return Double.isFinite(sigmas[ANGLE]);
    }

    Readings withoutAngle() {
        double[] changed = sigmas.clone();
        changed[ANGLE] = Double.POSITIVE_INFINITY;
        return new Readings(values, changed);
    }

    /** The same readings with the sides exchanged. */
    Readings reversed() {
        return new Readings(exchanged(values, -values[ANGLE]), exchanged(sigmas, sigmas[ANGLE]));
    }

    private static double[] exchanged(double[] x, double angle) {
        return new double[] {x[SIDE_2 + V], x[SIDE_2 + P], x[SIDE_2 + Q], x[V], x[P], x[Q], angle};
    }

    /** The phasors of one side, with its voltage at angle zero. */
    Port port(int side) {
        return new Port(new Complex(values[side + V]), new Complex(values[side + P] / values[side + V], -values[side + Q] / values[side + V]));
    }

    double apparentPower(int side) {
        return Math.sqrt(values[side + P] * values[side + P] + values[side + Q] * values[side + Q]);
    }

    Readings with(int index, double value) {
        double[] changed = values.clone();
        changed[index] = value;
        return new Readings(changed, sigmas);
    }

    /** The derivatives of some functions by one reading, from their values here and one step on. */
    double[] derivatives(Function<Readings, double[]> functions, double[] here, int index) {
        double scale = index == ANGLE ? 1 : index % SIDE_2 == V ? values[index] : apparentPower(SIDE_1) + apparentPower(SIDE_2);
        double step = DERIVATIVE_STEP * scale;
        double[] above = functions.apply(with(index, values[index] + step));
        for (int k = 0; k < above.length; k++) {
            above[k] = (above[k] - here[k]) / step;
        }
        return above;
    }
}
