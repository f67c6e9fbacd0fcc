package com.powsybl.faultlocation.testing;

import org.apache.commons.math3.complex.Complex;

/**
 * A series capacitor for the forward model, whose varistor and gap act phase by phase. It is immutable. Only the power frequency is modelled:
 * the records have neither the varistor's harmonics nor the ringing below the power frequency.
 *
 * @param ohms the capacitor's reactance at the nominal frequency, as a positive number
 * @param protectiveLevel the RMS amperes above which the varistor conducts
 * @param gapLevel the RMS amperes above which the gap fires at once, and bypasses that phase
 */
public record TestBank(String id, double ohms, double protectiveLevel, double gapLevel) {

    /** A bare capacitor. */
    public static TestBank of(String id, double ohms) {
        return new TestBank(id, ohms, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public TestBank withVaristor(double amperes) {
        return new TestBank(id, ohms, amperes, gapLevel);
    }

    public TestBank withGap(double amperes) {
        return new TestBank(id, ohms, protectiveLevel, amperes);
    }

    /**
     * The describing function of a capacitor with an ideal clamp. From each zero of a sinusoidal current, the capacitor charges from one limit
     * to the other, which takes the angle θ with cos θ = 1 − 2k. The varistor carries the rest of the half cycle.
     *
     * @param k the protective level over the current, at most 1; zero for a bypassed phase
     */
    Complex impedance(double k) {
        double theta = Math.acos(1 - 2 * k);
        return new Complex(4 * k * (1 - k), Math.sin(theta) * Math.cos(theta) - theta).multiply(ohms / Math.PI);
    }
}
