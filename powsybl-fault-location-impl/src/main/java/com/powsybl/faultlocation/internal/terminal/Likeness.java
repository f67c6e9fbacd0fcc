package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.stream.IntStream;

/** Compares what two recorders measured at one terminal. */
public final class Likeness {

    /** Two recorders at one terminal measure one state alike to this share. */
    public static final double TOLERANCE = 0.05;

    private Likeness() {
    }

    /** Whether each phase has the same size in both: before the fault, and to a given share during it. */
    public static boolean areAlike(Channels a, Channels b, double faultTolerance) {
        double noise = 3 * (a.noise() + b.noise());
        return areAlike(a.fault(), b.fault(), faultTolerance, noise)
                && (!a.hasPreFault() || !b.hasPreFault() || areAlike(a.preFault(), b.preFault(), TOLERANCE, noise));
    }

    private static boolean areAlike(List<Phasor> a, List<Phasor> b, double share, double noise) {
        double tolerance = share * Phasor.largest(a) + noise;
        return IntStream.range(0, 3).allMatch(phase -> Math.abs(a.get(phase).value().abs() - b.get(phase).value().abs()) <= tolerance);
    }

    /** The radians by which the second's phasors lead the first's: before the fault if both have that. */
    public static double angle(Channels a, Channels b) {
        return (a.hasPreFault() && b.hasPreFault() ? product(b.preFault(), a.preFault()) : product(b.fault(), a.fault())).getArgument();
    }

    /** The sum over the phases of one phasor times the conjugate of the other. Of voltages and currents, it is the complex power. */
    static Complex product(List<Phasor> a, List<Phasor> b) {
        return IntStream.range(0, 3).mapToObj(phase -> a.get(phase).value().multiply(b.get(phase).value().conjugate()))
                .reduce(Complex.ZERO, Complex::add);
    }
}
