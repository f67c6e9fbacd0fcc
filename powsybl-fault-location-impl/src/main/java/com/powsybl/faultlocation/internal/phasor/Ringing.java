package com.powsybl.faultlocation.internal.phasor;

import org.apache.commons.math3.complex.Complex;

import java.util.Optional;

/**
 * What a phasor alone cannot say of a signal that rings below the power frequency, as a series-compensated grid does. With it, the laws of
 * an inductance and of a capacitance hold for any waveform.
 *
 * @param drift how the phasor changes as its window moves on by one radian. An inductance X then drops X·(j·I + drift)
 * @param bank for a current, what it does to a series capacitor
 */
public record Ringing(Complex drift, Optional<BankResponse> bank) {

    Ringing times(Complex factor) {
        return new Ringing(drift.multiply(factor), bank.map(response -> response.times(factor)));
    }
}
