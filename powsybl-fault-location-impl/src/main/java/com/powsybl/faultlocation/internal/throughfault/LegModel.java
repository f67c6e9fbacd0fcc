package com.powsybl.faultlocation.internal.throughfault;

import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.line.SequenceLine.Segment;
import com.powsybl.faultlocation.internal.line.SurgeImpedance;
import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import org.apache.commons.math3.complex.Complex;

import java.util.function.ToDoubleFunction;

/**
 * A leg for some values of its unknowns: a distributed, transposed line whose sections keep the model's proportions, with the asymmetry
 * of its phases lumped at its middle.
 */
final class LegModel {

    private static final double MIDDLE = 0.5;

    /** The voltages at a place, and the currents that flow on from it. */
    record State(Sequences v, Sequences i) {
    }

    private final SequenceLine positive;
    private final SequenceLine zero;
    private final TwoPort[] positiveHalves;
    private final TwoPort[] zeroHalves;
    private final double[] self;
    private final double[] mutual;

    /** The line is carried from its side 2 to its side 1. */
    LegModel(LineModel line, ToDoubleFunction<LegUnknown> value, double frequencyRatio) {
        positive = changed(line.positive(), new Complex(1 + value.applyAsDouble(LegUnknown.Z1_SIZE), value.applyAsDouble(LegUnknown.Z1_ANGLE)),
                value.applyAsDouble(LegUnknown.B1), frequencyRatio);
        zero = changed(line.zero(), new Complex(1 + value.applyAsDouble(LegUnknown.Z0_SIZE), value.applyAsDouble(LegUnknown.Z0_ANGLE)),
                value.applyAsDouble(LegUnknown.B0), frequencyRatio);
        positiveHalves = halves(positive);
        zeroHalves = halves(zero);
        double x1 = positive.totalZ().getImaginary();
        self = lessTheirMean(x1, value, LegUnknown.SELF_A, LegUnknown.SELF_B, LegUnknown.SELF_C);
        mutual = lessTheirMean(x1, value, LegUnknown.MUTUAL_BC, LegUnknown.MUTUAL_CA, LegUnknown.MUTUAL_AB);
    }

    /** The added susceptance is a share of the model's, or of an overhead line's where the model has less. */
    private static SequenceLine changed(SequenceLine line, Complex factor, double addedSusceptance, double frequencyRatio) {
        return new SequenceLine(line.segments().stream().map(segment -> {
            Complex z = segment.z().multiply(factor);
            double b = segment.y().getImaginary();
            double added = addedSusceptance * Math.max(b, SurgeImpedance.susceptance(segment.z().getImaginary(), SurgeImpedance.USUAL_OVERHEAD));
            return new Segment(segment.share(), new Complex(z.getReal(), z.getImaginary() * frequencyRatio),
                    new Complex(segment.y().getReal(), (b + added) * frequencyRatio));
        }).toList(), line.elements());
    }

    private static TwoPort[] halves(SequenceLine line) {
        TwoPort toSide1 = line.fromSide1(MIDDLE);
        return new TwoPort[] {line.fromSide2(MIDDLE), new TwoPort(toSide1.d(), toSide1.b(), toSide1.c(), toSide1.a())};
    }

    private static double[] lessTheirMean(double x1, ToDoubleFunction<LegUnknown> value, LegUnknown a, LegUnknown b, LegUnknown c) {
        double mean = (value.applyAsDouble(a) + value.applyAsDouble(b) + value.applyAsDouble(c)) / 3;
        return new double[] {x1 * (value.applyAsDouble(a) - mean), x1 * (value.applyAsDouble(b) - mean), x1 * (value.applyAsDouble(c) - mean)};
    }

    SequenceLine positive() {
        return positive;
    }

    SequenceLine zero() {
        return zero;
    }

    State toSide1(State atSide2) {
        State middle = through(0, atSide2);
        ThreePhase i = middle.i.phases();
        Sequences drop = Sequences.of(new ThreePhase(drop(i, self[0], mutual[2], mutual[1]), drop(i, mutual[2], self[1], mutual[0]),
                drop(i, mutual[1], mutual[0], self[2])));
        return through(1, new State(middle.v.minus(drop), middle.i));
    }

    private static Complex drop(ThreePhase i, double xa, double xb, double xc) {
        return i.a().multiply(xa).add(i.b().multiply(xb)).add(i.c().multiply(xc)).multiply(Complex.I);
    }

    private State through(int half, State state) {
        TwoPort earth = zeroHalves[half];
        TwoPort aerial = positiveHalves[half];
        Sequences v = state.v;
        Sequences i = state.i;
        return new State(new Sequences(earth.voltage(v.zero(), i.zero()), aerial.voltage(v.positive(), i.positive()),
                aerial.voltage(v.negative(), i.negative())), new Sequences(earth.current(v.zero(), i.zero()),
                aerial.current(v.positive(), i.positive()), aerial.current(v.negative(), i.negative())));
    }
}
