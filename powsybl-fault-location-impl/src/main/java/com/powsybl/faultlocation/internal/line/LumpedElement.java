package com.powsybl.faultlocation.internal.line;

import org.apache.commons.math3.complex.Complex;

import java.util.OptionalDouble;

/** Equipment at one point of a line, between its current transformers. */
public sealed interface LumpedElement {

    /** The share of the line's length from side 1. */
    double place();

    /** The same equipment at another share. */
    LumpedElement at(double otherPlace);

    /** As it acts at the nominal frequency in any sequence, with no varistor conducting. */
    TwoPort twoPort();

    /**
     * A series capacitor.
     *
     * @param ohms its reactance, as a positive number
     * @param protectiveLevel the RMS amperes above which its varistor conducts, if the user gave them
     */
    record SeriesBank(double place, double ohms, OptionalDouble protectiveLevel) implements LumpedElement {

        @Override
        public SeriesBank at(double otherPlace) {
            return new SeriesBank(otherPlace, ohms, protectiveLevel);
        }

        @Override
        public TwoPort twoPort() {
            return new TwoPort(Complex.ONE, new Complex(0, -ohms), Complex.ZERO, Complex.ONE);
        }
    }

    /**
     * A susceptance to earth.
     *
     * @param siemens negative for a reactor
     */
    record Shunt(double place, double siemens) implements LumpedElement {

        @Override
        public Shunt at(double otherPlace) {
            return new Shunt(otherPlace, siemens);
        }

        @Override
        public TwoPort twoPort() {
            return new TwoPort(Complex.ONE, Complex.ZERO, new Complex(0, siemens), Complex.ONE);
        }
    }
}
