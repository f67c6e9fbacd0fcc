package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.method.Port;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.function.Function;

/**
 * A snapshot's seven quantities with their standard deviations. With kV between phases and MVA, S = V·conj(I) and V/I is in ohms.
 *
 * @param values V, P and Q of side 1, those of side 2, and the angle in radians
 * @param sigmas in the same order; the angle's is infinite if it was not measured
 */
record Observations(double[] values, double[] sigmas) {

    static final int SIDE_2 = 3;
    static final int ANGLE = 6;

    /** A solved state is as exact as its file: five significant digits, or a thousandth of a degree, at the least. */
    private static final double STATE_SIGMA = 1e-5;

    /** In MW or Mvar: files give flows to a kilowatt or better, however small they are. */
    private static final double STATE_POWER_FLOOR = 1e-4;

    /** In kA. A transducer errs by a share of its range, so below this current its error no longer shrinks with the reading. */
    private static final double TRANSDUCER_FLOOR = 0.02;

    /** A step for derivatives, as a share of a quantity's scale: near the cube root of a double's rounding. */
    private static final double STEP = 1e-6;

    static Observations of(LineSnapshot snapshot, FaultLocationParameters parameters) {
        boolean solved = snapshot.source() == EstimateSource.NETWORK_STATE;
        double[] values = new double[ANGLE + 1];
        double[] sigmas = new double[ANGLE + 1];
        int k = 0;
        for (LineSnapshot.End end : List.of(snapshot.side1(), snapshot.side2())) {
            double v = end.v().value();
            double apparent = Math.hypot(end.p().value(), end.q().value());
            double powerSigma = solved ? STATE_SIGMA * apparent + STATE_POWER_FLOOR
                    : parameters.getSnapshotPowerSigma() * Math.max(apparent, Math.sqrt(3) * v * TRANSDUCER_FLOOR);
            values[k] = v;
            sigmas[k++] = end.v().sigmaOr(v * (solved ? STATE_SIGMA : parameters.getSnapshotVoltageSigma()));
            values[k] = end.p().value();
            sigmas[k++] = end.p().sigmaOr(powerSigma);
            values[k] = end.q().value();
            sigmas[k++] = end.q().sigmaOr(powerSigma);
        }
        LineSnapshot.Reading angle1 = snapshot.side1().angle();
        LineSnapshot.Reading angle2 = snapshot.side2().angle();
        sigmas[ANGLE] = Double.POSITIVE_INFINITY;
        if (angle1.isPresent() && angle2.isPresent()) {
            double fallback = solved ? Math.toDegrees(STATE_SIGMA) : parameters.getVtAngleSigma();
            values[ANGLE] = Math.toRadians(angle1.value() - angle2.value());
            sigmas[ANGLE] = Math.toRadians(Math.hypot(angle1.sigmaOr(fallback), angle2.sigmaOr(fallback)));
        }
        return new Observations(values, sigmas);
    }

    boolean hasAngle() {
        return Double.isFinite(sigmas[ANGLE]);
    }

    /** The phasors of the end whose voltage has this index, with that voltage at angle zero. */
    Port port(int first) {
        return new Port(new Complex(values[first]), new Complex(values[first + 1] / values[first], -values[first + 2] / values[first]));
    }

    double apparentPower(int first) {
        return Math.hypot(values[first + 1], values[first + 2]);
    }

    Observations with(int index, double value) {
        double[] changed = values.clone();
        changed[index] = value;
        return new Observations(changed, sigmas);
    }

    /** The derivatives of some functions by one quantity, by central differences. */
    double[] derivatives(Function<Observations, double[]> functions, int index) {
        double scale = index == ANGLE ? 1 : index % SIDE_2 == 0 ? values[index] : apparentPower(0) + apparentPower(SIDE_2);
        double step = STEP * scale;
        double[] above = functions.apply(with(index, values[index] + step));
        double[] below = functions.apply(with(index, values[index] - step));
        for (int k = 0; k < above.length; k++) {
            above[k] = (above[k] - below[k]) / (2 * step);
        }
        return above;
    }
}
