package com.powsybl.faultlocation.internal.fit;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

import java.util.List;
import java.util.Map;
import java.util.Random;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** The tape's derivatives against central differences of Commons Math's complex arithmetic. */
class TermTest {
    private static final double STEP = 1e-6;
    private static final Complex FACTOR = new Complex(0.3, -1.1);
    private static final List<Unknown> FREE = List.of(Unknown.DISTANCE, Unknown.Kind.CLOCK_ANGLE.of(0), Unknown.FAULT_RESISTANCE);
    private static final Unknown COMPLEX = Unknown.Kind.LOAD.of(0);
    private static final Unknown REAL = Unknown.Kind.X1.of(0);

    private static Complex reference(double[] free, double[] errors) {
        Complex z = new Complex(errors[0], errors[1]).add(free[0]);
        Complex gamma = z.multiply(FACTOR).sqrt();
        Complex gain = new Complex(errors[2], free[1]).exp();
        return gamma.cosh().multiply(gain).subtract(gamma.sinh().divide(gamma).divide(z.add(free[2] + 2)));
    }

    private static Term taped(Unknowns unknowns) {
        Term z = unknowns.complex(COMPLEX, 2).plus(unknowns.free(FREE.get(0)));
        Term square = z.times(FACTOR);
        Term gain = unknowns.real(REAL, 2).plusJ(unknowns.free(FREE.get(1))).exp();
        return square.coshOfRoot().times(gain).minus(square.sinhOfRootOverRoot().over(z.plus(unknowns.free(FREE.get(2))).plus(2)));
    }

    private static double[] moved(double[] values, int which, double step) {
        double[] moved = values.clone();
        moved[which] += step;
        return moved;
    }

    @Test
    void anErrorKeepsItsValueWhenAnotherIsAskedForBeforeIt() {
        Unknowns unknowns = new Unknowns(new Tape(), List.of(), new double[0], new Errors(Map.of(REAL, 0), new double[] {0.25}, false));
        assertEquals(0, unknowns.complex(COMPLEX, 1).re());
        assertEquals(0.25, unknowns.real(REAL, 1).re());
    }

    @Test
    void valuesAndDerivativesAreExact() {
        Random random = new Random(1);
        Tape tape = new Tape();
        for (int draw = 0; draw < 50; draw++) {
            double[] free = random.doubles(3, 0, 1).toArray();
            double[] errors = random.doubles(3, -0.8, 0.8).toArray();
            Unknowns unknowns = new Unknowns(tape, FREE, free, new Errors(Map.of(COMPLEX, 0, REAL, 2), errors, false));
            Term term = taped(unknowns);
            assertEquals(0, reference(free, errors).subtract(new Complex(term.re(), term.im())).abs(), 1e-12);
            List<Unknowns.Row> rows = unknowns.linearize(term);
            for (int k = 0; k < 3; k++) {
                Complex byFree = reference(moved(free, k, STEP), errors).subtract(reference(moved(free, k, -STEP), errors)).divide(2 * STEP);
                assertEquals(0, byFree.subtract(new Complex(rows.get(0).free()[k], rows.get(1).free()[k])).abs(), 1e-7);
                Complex bySigma = reference(free, moved(errors, k, STEP)).subtract(reference(free, moved(errors, k, -STEP))).divide(STEP);
                assertEquals(0, bySigma.subtract(new Complex(rows.get(0).errors()[k], rows.get(1).errors()[k])).abs(), 1e-7);
            }
        }
    }
}
