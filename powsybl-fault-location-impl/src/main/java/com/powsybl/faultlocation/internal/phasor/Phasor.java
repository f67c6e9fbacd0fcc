package com.powsybl.faultlocation.internal.phasor;

import com.powsybl.faultlocation.ThreePhase;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.Optional;

/**
 * A measured RMS phasor.
 *
 * @param value the phasor
 * @param sigma the standard deviation of each of its two parts, from noise and transients; the instrument transformer's error comes on top
 * @param ringing what more there is to the signal, if it rings below the power frequency
 */
public record Phasor(Complex value, double sigma, Optional<Ringing> ringing) {
    public Phasor(Complex value, double sigma) {
        this(value, sigma, Optional.empty());
    }

    public Phasor times(Complex factor) {
        return new Phasor(value.multiply(factor), sigma * factor.abs(), ringing.map(own -> own.times(factor)));
    }

    /** The values of phases A, B and C. */
    public static ThreePhase values(List<Phasor> phases) {
        return new ThreePhase(phases.get(0).value, phases.get(1).value, phases.get(2).value);
    }

    /** The largest modulus, or zero if there is none. */
    public static double largest(List<Phasor> phases) {
        double largest = 0;
        for (Phasor phase : phases) {
            largest = Math.max(largest, phase.value.abs());
        }
        return largest;
    }
}
