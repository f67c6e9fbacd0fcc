package com.powsybl.faultlocation.internal.phasor;

import org.apache.commons.math3.complex.Complex;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/**
 * The proportion and the angle between the positive and the negative sequence that a fault adds. The grid has the same impedances in both, so
 * every voltage and current around one fault has the same signature, whatever the recorder's clock. Faults on other phases have another.
 */
public final class Signature {

    /** The cosine between the nearest two types, phase to phase with and without earth, is above this; between other phases it is 0.87 at most. */
    private static final double ALIKE = 0.93;

    /** (|V1|² − |V2|²) and 2·V1·V2*, each over |V1|² + |V2|². The scalar product of two signatures is then 2·cos² − 1. */
    private final double imbalance;
    private final double crossRe;
    private final double crossIm;

    public Signature(Sequences added) {
        double square = Math.pow(added.aerialNorm(), 2);
        imbalance = 2 * Math.pow(added.positive().abs(), 2) / square - 1;
        Complex cross = added.positive().multiply(added.negative().conjugate()).multiply(2 / square);
        crossRe = cross.getReal();
        crossIm = cross.getImaginary();
    }

    /** From the channels that stand highest above their noise; empty if none is clear enough, or has a state before the fault. */
    public static Optional<Signature> of(Collection<EndMeasurement> ends) {
        return ends.stream().map(end -> end.hasVoltages() ? end.voltages() : end.currents()).filter(Channels::hasPreFault)
                .max(Comparator.comparingDouble(Channels::clarity)).filter(clearest -> clearest.clarity() > Pickup.ANGLE_KNOWN)
                .map(clearest -> new Signature(clearest.superimposed()));
    }

    public boolean differsFrom(Signature other) {
        double product = imbalance * other.imbalance + crossRe * other.crossRe + crossIm * other.crossIm;
        return (1 + product) / 2 < ALIKE * ALIKE;
    }
}
