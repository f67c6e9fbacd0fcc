package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.PhaseMatrices;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.List;

/**
 * A uniform untransposed line, in which the sequences are coupled, and only the modes of Z·Y are independent.
 *
 * <p>All three modes are propagated at once by the power series of {@code V' = −Z·I, I' = −Y·V}. That equals transforming to modes, propagating
 * each and transforming back, and needs no eigenvectors, which are undefined where two modes coincide or Y is zero.
 */
record ModalEquations(PhaseMatrices matrices) implements LineEquations {

    /** Enough for a double's precision up to |γ·d| = 3, which is half a wavelength. */
    private static final int TERMS = 28;

    /** A line with a larger |Z·Y| would be many wavelengths long: its matrices are in wrong units. */
    private static final double LARGEST_PROPAGATION = 100;

    static ModalEquations of(LineModel line) {
        PhaseMatrices matrices = line.phaseMatrices().orElseThrow(() -> new NoAnswerException("The line has no phase matrices"));
        double impedance = largestEntry(matrices.impedance());
        if (!(impedance > 0 && impedance * largestEntry(matrices.admittance()) < LARGEST_PROPAGATION)) {
            throw new NoAnswerException("The phase matrices are not those of a line in ohms and siemens");
        }
        return new ModalEquations(matrices);
    }

    @Override
    public Profile profile(EndState state, int sequence, TwoSides side) {
        Complex[] v = phases(state.voltage().orElseThrow());
        Complex[] i = phases(state.current());
        Port[] terms = new Port[TERMS];
        for (int k = 0; k < TERMS; k++) {
            terms[k] = new Port(component(v, sequence), component(i, sequence));
            Complex[] nextV = times(matrices.impedance(), i, -1.0 / (k + 1));
            i = times(matrices.admittance(), v, -1.0 / (k + 1));
            v = nextV;
        }
        return place -> side == TwoSides.ONE ? sum(terms, place, 1) : sum(terms, 1 - place, -1);
    }

    private static Point sum(Port[] terms, double length, double direction) {
        Complex v = Complex.ZERO;
        Complex i = Complex.ZERO;
        Complex slope = Complex.ZERO;
        for (int k = terms.length - 1; k >= 0; k--) {
            slope = slope.multiply(length).add(v);
            v = v.multiply(length).add(terms[k].v());
            i = i.multiply(length).add(terms[k].i());
        }
        return new Point(v, i, slope.multiply(direction));
    }

    @Override
    public Complex impedance(int sequence) {
        Complex[] unit = phases(new Sequences(unit(sequence, 0), unit(sequence, 1), unit(sequence, 2)).phases());
        return component(times(matrices.impedance(), unit, 1), sequence);
    }

    @Override
    public double placeOf(double impedanceShare, int sequence) {
        return impedanceShare;
    }

    @Override
    public boolean hasZeroSequence() {
        return true;
    }

    private static Complex unit(int sequence, int component) {
        return sequence == component ? Complex.ONE : Complex.ZERO;
    }

    private static double largestEntry(List<ThreePhase> matrix) {
        return matrix.stream().mapToDouble(EndQuantities::largestPhase).max().orElse(0);
    }

    private static Complex[] phases(ThreePhase x) {
        return new Complex[] {x.a(), x.b(), x.c()};
    }

    private static Complex component(Complex[] x, int sequence) {
        Complex turn = sequence == 0 ? Complex.ONE : sequence == 1 ? Sequences.A : Sequences.A2;
        return x[0].add(x[1].multiply(turn)).add(x[2].multiply(turn.conjugate())).divide(3);
    }

    private static Complex[] times(List<ThreePhase> matrix, Complex[] x, double factor) {
        Complex[] product = new Complex[3];
        for (int k = 0; k < 3; k++) {
            ThreePhase row = matrix.get(k);
            product[k] = row.a().multiply(x[0]).add(row.b().multiply(x[1])).add(row.c().multiply(x[2])).multiply(factor);
        }
        return product;
    }
}
