package com.powsybl.faultlocation.internal.phasor;

import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;

/**
 * The voltage that a current drops across a series capacitor of one ohm, at each of a range of protective levels. Far below the level it
 * is −j·I.
 *
 * @param clamped with a varistor that holds the voltage at the level's crest
 */
public record BankResponse(List<Complex> clamped) {

    /** Banks are rated for 0.5 to 4 kA and protected at 2 to 3 times that. The levels are RMS amperes, a quarter of an octave apart. */
    public static final int LEVELS = 17;
    private static final double LOWEST_LEVEL = 1000;
    public static final double LOG_STEP = Math.log(2) / 4;

    public static double level(int index) {
        return LOWEST_LEVEL * Math.exp(index * LOG_STEP);
    }

    /** The inverse of {@link #level}. */
    public static double index(double level) {
        return Math.log(level / LOWEST_LEVEL) / LOG_STEP;
    }

    /** For a steady sinusoid. */
    public static BankResponse ofSteady(Complex current) {
        List<Complex> clamped = new ArrayList<>();
        for (int k = 0; k < LEVELS; k++) {
            // After a current zero the capacitor charges from one crest to the other in this angle, and the varistor takes the rest.
            double charging = Math.acos(Math.max(-1, 1 - 2 * level(k) / current.abs()));
            double sine = Math.sin(charging);
            clamped.add(current.multiply(new Complex(sine * sine, sine * Math.cos(charging) - charging).divide(Math.PI)));
        }
        return new BankResponse(clamped);
    }

    BankResponse times(Complex factor) {
        return new BankResponse(clamped.stream().map(factor::multiply).toList());
    }
}
