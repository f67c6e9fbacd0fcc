package com.powsybl.faultlocation.internal.phasor;

import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The voltages or the currents of one end, on one time base. Each list has phases A, B and C, or is empty if they were not measured.
 *
 * @param preFault before the fault
 * @param fault during the fault
 */
public record Channels(List<Phasor> preFault, List<Phasor> fault) {
    public static final Channels NONE = new Channels(List.of(), List.of());

    public boolean isPresent() {
        return !fault.isEmpty();
    }

    public boolean hasPreFault() {
        return !preFault.isEmpty();
    }

    public Channels withoutPreFault() {
        return new Channels(List.of(), fault);
    }

    public Channels times(Complex factor) {
        return new Channels(times(preFault, factor), times(fault, factor));
    }

    private static List<Phasor> times(List<Phasor> phases, Complex factor) {
        return phases.isEmpty() ? phases : List.of(phases.get(0).times(factor), phases.get(1).times(factor), phases.get(2).times(factor));
    }

    /** With one phase multiplied by a factor. */
    public Channels times(int phase, Complex factor) {
        UnaryOperator<List<Phasor>> scale = phases -> IntStream.range(0, phases.size())
                .mapToObj(k -> k == phase ? phases.get(k).times(factor) : phases.get(k)).toList();
        return new Channels(scale.apply(preFault), scale.apply(fault));
    }

    public Sequences preFaultSequences() {
        return Sequences.of(Phasor.values(preFault));
    }

    public Sequences faultSequences() {
        return Sequences.of(Phasor.values(fault));
    }

    /** What the fault added. Without a pre-fault state, that is only known for the sequences which a healthy grid lacks. */
    public Sequences superimposed() {
        Sequences during = faultSequences();
        return hasPreFault() ? during.minus(preFaultSequences()) : new Sequences(during.zero(), Complex.ZERO, during.negative());
    }

    /** What the fault added, in standard deviations. */
    public double clarity() {
        return superimposed().aerialNorm() / noise();
    }

    /** The standard deviation of a superimposed phasor. */
    public double noise() {
        double noise = 0;
        for (int phase = 0; phase < fault.size(); phase++) {
            noise = Math.max(noise, fault.get(phase).sigma() + (hasPreFault() ? preFault.get(phase).sigma() : 0));
        }
        return noise;
    }
}
