package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.internal.phasor.Sequences;

/**
 * The proportion and the angle between the positive and the negative sequence that a fault adds. The grid has the same impedances in both, so
 * every voltage and current around one fault has the same signature, whatever the recorder's clock. Faults on other phases have another.
 */
public record Signature(Sequences added) {

    /** The cosine between the nearest two types, phase to phase with and without earth, is above this; between other phases it is 0.87 at most. */
    private static final double ALIKE = 0.93;

    boolean differsFrom(Signature other) {
        return added.aerialProduct(other.added).abs() < ALIKE * added.aerialNorm() * other.added.aerialNorm();
    }
}
