package com.powsybl.faultlocation;

import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.Objects;

/**
 * One complex value for each phase.
 *
 * @param a phase A
 * @param b phase B
 * @param c phase C
 */
public record ThreePhase(Complex a, Complex b, Complex c) {

    public ThreePhase {
        for (Complex value : List.of(a, b, c)) {
            if (value.isNaN() || value.isInfinite()) {
                throw new IllegalArgumentException("A phase has the value " + value + ", which is not finite");
            }
        }
    }

    /** The value of a phase: 0 is A, 1 is B and 2 is C. */
    public Complex get(int phase) {
        return switch (Objects.checkIndex(phase, 3)) {
            case 0 -> a;
            case 1 -> b;
            default -> c;
        };
    }
}
