package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The fault loop that a distance relay measures, as weights of the sequences: {@code w1·V1 + w2·V2 + w0·V0 = RF·IF}.
 * The fault current is written without the zero sequence, whose line data are the least reliable.
 *
 * @param voltageWeights w0, w1 and w2
 * @param currentWeights the same for IF, from the sequences of the current into the fault
 */
record FaultLoop(Sequences voltageWeights, Sequences currentWeights) {

    static FaultLoop of(FaultType type) {
        int phase = referencePhase(type);
        if (type.getPhaseCount() == 1) {
            Sequences w = phase(phase);
            return new FaultLoop(w, new Sequences(Complex.ZERO, Complex.ZERO, w.negative().multiply(3)));
        }
        Sequences first = phase(phase);
        Sequences second = phase((phase + 1) % 3);
        Sequences w = new Sequences(Complex.ZERO, first.positive().subtract(second.positive()), first.negative().subtract(second.negative()));
        boolean betweenPhases = type.getPhaseCount() == 2 && !type.isGrounded();
        return new FaultLoop(w, betweenPhases ? new Sequences(Complex.ZERO, Complex.ZERO, w.negative()) : w);
    }

    /** The phase that the type names first. */
    static int referencePhase(FaultType type) {
        return type.name().charAt(0) - 'A';
    }

    /** The weights that give one phase (0 is A) from the sequences. */
    static Sequences phase(int phase) {
        Complex turn = phase == 0 ? Complex.ONE : phase == 1 ? Sequences.A2 : Sequences.A;
        return new Sequences(Complex.ONE, turn, turn.conjugate());
    }

    /** The weighted sum. A sequence of zero weight is not evaluated, so its line data may be missing. */
    static Complex sum(Sequences weights, IntFunction<Complex> value) {
        Complex sum = Complex.ZERO;
        for (int sequence = 0; sequence < 3; sequence++) {
            if (!weights.get(sequence).equals(Complex.ZERO)) {
                sum = sum.add(weights.get(sequence).multiply(value.apply(sequence)));
            }
        }
        return sum;
    }

    boolean needsZeroSequence() {
        return !voltageWeights.zero().equals(Complex.ZERO);
    }

    /** The loop's voltage and current along the line, as one end computes them. */
    LineEquations.Profile profile(LineEquations line, EndState state, TwoSides side) {
        LineEquations.Profile zero = needsZeroSequence() ? line.profile(state, 0, side) : null;
        LineEquations.Profile positive = line.profile(state, 1, side);
        LineEquations.Profile negative = line.profile(state, 2, side);
        return place -> {
            LineEquations.Point[] points = {zero == null ? null : zero.at(place), positive.at(place), negative.at(place)};
            return new LineEquations.Point(sum(voltageWeights, k -> points[k].v()), sum(currentWeights, k -> points[k].i()),
                    sum(voltageWeights, k -> points[k].slope()));
        };
    }

    /** The fault impedance VF / IF at a place, from both ends. Empty if the loop needs zero-sequence line data that are missing. */
    static Optional<Complex> impedance(FaultCase fault, LineEquations line, double place, double angle) {
        FaultLoop loop = of(fault.type());
        if (loop.needsZeroSequence() && !line.hasZeroSequence()) {
            return Optional.empty();
        }
        Complex e = Port.operator(angle);
        LineEquations.Point s = loop.profile(line, fault.side1().orElseThrow().fault(), TwoSides.ONE).at(place);
        LineEquations.Point r = loop.profile(line, fault.side2().orElseThrow().fault(), TwoSides.TWO).at(place);
        return Optional.of(s.v().multiply(e).add(r.v()).divide(2).divide(s.i().multiply(e).add(r.i())));
    }
}
