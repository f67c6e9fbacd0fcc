package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How to correct the wiring of three channels.
 *
 * @param shift true phase A is this recorded one, counted after the swap
 * @param swapped whether recorded B and C change places, which reverses the rotation
 * @param reversed a bit for each recorded phase whose polarity is reversed
 */
public record Wiring(int shift, boolean swapped, int reversed) {
    public static final Wiring SOUND = new Wiring(0, false, 0);
    private static final int ALL = 0b111;

    /** The recorded phase that carries a true one. */
    public int source(int phase) {
        int shifted = (phase + shift) % 3;
        return swapped ? (3 - shifted) % 3 : shifted;
    }

    /** Whether the recorded phase that carries a true one is reversed. */
    public boolean isReversed(int phase) {
        return (reversed >> source(phase) & 1) == 1;
    }

    Wiring shifted(int more) {
        return new Wiring((shift + more) % 3, swapped, reversed);
    }

    Wiring negated() {
        return new Wiring(shift, swapped, reversed ^ ALL);
    }

    public boolean hasOrderOf(Wiring other) {
        return shift == other.shift && swapped == other.swapped;
    }

    Channels correct(Channels recorded) {
        return equals(SOUND) ? recorded : new Channels(correct(recorded.preFault()), correct(recorded.fault()));
    }

    private List<Phasor> correct(List<Phasor> recorded) {
        List<Phasor> corrected = new ArrayList<>();
        for (int phase = 0; phase < recorded.size(); phase++) {
            Phasor phasor = recorded.get(source(phase));
            corrected.add(isReversed(phase) ? phasor.times(Complex.ONE.negate()) : phasor);
        }
        return corrected;
    }

    /** A type of the corrected phases, in the recorded phases' names. */
    public FaultType recordedName(FaultType type) {
        boolean[] faulted = new boolean[3];
        for (int phase = 0; phase < 3; phase++) {
            faulted[source(phase)] = type.involves(phase);
        }
        return FaultTyping.of(faulted, type.isGrounded());
    }

    /** The recorded names of the phases in their true order, such as "A, C, B". */
    public String order() {
        return IntStream.range(0, 3).mapToObj(phase -> Character.toString('A' + source(phase))).collect(Collectors.joining(", "));
    }

    /** The recorded phases that are reversed: 0 for A, 1 for B and 2 for C. */
    public List<Integer> reversedPhases() {
        return IntStream.range(0, 3).filter(phase -> (reversed >> phase & 1) == 1).boxed().toList();
    }
}
