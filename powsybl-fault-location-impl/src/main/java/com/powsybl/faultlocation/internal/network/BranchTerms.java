package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.line.LumpedElement;
import com.powsybl.faultlocation.internal.sequence.GridLine;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** One line of the neighbourhood with its errors, in each of the {@link Scene#BEFORE states}. */
final class BranchTerms {

    /** Conductors warm and cool by this share of their resistance, and the earth's is known less well than its reactance by this factor. */
    private static final double RESISTANCE_SIGMA = 0.12;
    private static final double EARTH_RESISTANCE_FACTOR = 1.5;

    /** No line has less resistance than this share of its impedance, whatever its model says. */
    private static final double LEAST_RESISTANCE = 0.05;

    /** The usual ratio gives a zero-sequence impedance to this share. */
    private static final double ASSUMED_ZERO_SEQUENCE_SIGMA = 0.35;

    /** The share of it that is coupled: to a parallel circuit, and to whatever else shares the towers for a part of the way. */
    private static final double PARALLEL_SIGMA = 0.3;
    private static final double CORRIDOR_SIGMA = 0.1;

    /** A varistor or a gap may take this share of a series capacitor's reactance away, or turn it into resistance. */
    private static final double BANK_SIGMA = 0.5;

    /** An open breaker has this share of the change in its bus's voltage across it, and this share of the voltage before the fault. */
    private static final double ACROSS_BREAKER = 0.5;
    private static final double ACROSS_BREAKER_BEFORE = 0.1;

    /** One switch or machine acts on the negative sequence as on the positive one, to this share. */
    static final double SEQUENCES_ALIKE = 0.15;

    private final Unknowns unknowns;
    private final GridLine line;
    private final boolean closed;
    /** For the zero sequence, and for the two others. */
    private final Term[] series = new Term[2];
    private final Term[] admittances = new Term[2];
    /** For each side and state, the volts between the bus and the line; null where the two are joined. */
    private final Term[][] gaps = new Term[2][Scene.BEFORE + 1];
    /** For each side and state, the amperes that flow in besides those of the model; null for none. */
    private final Term[][] strays = new Term[2][Scene.BEFORE + 1];

    /** @param closed whether it is taken to be in service */
    BranchTerms(Unknowns unknowns, Scene scene, GridLine line, boolean closed) {
        this.unknowns = unknowns;
        this.line = line;
        this.closed = closed;
        FaultLocationParameters parameters = scene.parameters();
        double banks = line.model().banks().stream().mapToDouble(LumpedElement.SeriesBank::ohms).sum();
        Term bank = unknowns.complex(Unknown.Kind.BANK_REACTANCE.of(line.number()), BANK_SIGMA * banks);
        series[1] = withErrors(Unknown.Kind.X1, line.aerial().series(), line.model().positive().totalZ(), RESISTANCE_SIGMA,
                parameters.getReactanceSigma()).plus(bank);
        admittances[1] = unknowns.constant(closed ? 1 : 0).over(series[1]);
        if (scene.sequences().contains(0)) {
            double sigma = line.model().hasZeroSequence() ? parameters.getZeroSequenceSigma() : ASSUMED_ZERO_SEQUENCE_SIGMA;
            series[0] = withErrors(Unknown.Kind.X0, line.zero().series(), line.model().zero().totalZ(), EARTH_RESISTANCE_FACTOR * sigma, sigma)
                    .plus(bank);
            Term coupled = unknowns.factor(Unknown.Kind.MUTUAL.of(line.number()), line.model().parallelCircuit() ? PARALLEL_SIGMA : CORRIDOR_SIGMA);
            admittances[0] = unknowns.constant(closed ? 1 : 0).over(series[0].plus(line.coupling(0)).times(coupled));
        }
    }

    private Term withErrors(Unknown.Kind kind, Complex whole, Complex conductors, double resistanceSigma, double reactanceSigma) {
        Complex floored = conductors.abs() > 0 ? conductors : whole;
        double angleSigma = Math.hypot(resistanceSigma, reactanceSigma) * Math.max(LEAST_RESISTANCE, Math.abs(floored.getReal()) / floored.abs());
        return unknowns.gain(kind.of(line.number()), reactanceSigma, angleSigma).times(floored).plus(whole.subtract(floored));
    }

    GridLine line() {
        return line;
    }

    /** Its own impedance. */
    Term series(int state) {
        return series[Math.min(state, 1)];
    }

    /** What it passes for each volt between its ends, with the coupling. */
    Term admittance(int state) {
        return admittances[Math.min(state, 1)];
    }

    /**
     * Lets one side be apart from its bus. That covers an open breaker, and a busbar's other section.
     *
     * @param usual by state, about what the voltage of that bus is
     */
    void part(ErrorHypothesis hypothesis, Unknown.Kind kind, TwoSides side, Map<Integer, Complex> usual) {
        voltages(hypothesis, kind, side, usual).forEach((state, volts) -> add(gaps, side, state, volts));
    }

    /** Lets a line that the network has open pass a current. */
    void close(ErrorHypothesis hypothesis, Map<Integer, Complex> usual) {
        voltages(hypothesis, Unknown.Kind.ALTERED_LINE, TwoSides.ONE, usual).forEach((state, volts) -> {
            Term amperes = volts.times(line.pi(state).series().add(new Complex(0, Station.USUAL_IMPEDANCE)).reciprocal());
            add(strays, TwoSides.ONE, state, amperes);
            add(strays, TwoSides.TWO, state, amperes.times(-1));
        });
    }

    private Map<Integer, Term> voltages(ErrorHypothesis hypothesis, Unknown.Kind kind, TwoSides side, Map<Integer, Complex> usual) {
        Map<Integer, Term> shares = new TreeMap<>();
        for (int state : new TreeSet<>(usual.keySet())) {
            double sigma = state == Scene.BEFORE ? ACROSS_BREAKER_BEFORE : state == 2 ? SEQUENCES_ALIKE * ACROSS_BREAKER : ACROSS_BREAKER;
            Term own = unknowns.under(hypothesis, () -> unknowns.complex(kind.of(2 * line.number() + side.ordinal(), state), sigma));
            shares.put(state, state == 2 ? own.plus(shares.get(1)) : own);
        }
        shares.replaceAll((state, share) -> share.times(usual.get(state)));
        return shares;
    }

    /** Lets it draw any current at each side, as a second fault on it does. */
    void drain(ErrorHypothesis hypothesis, List<Integer> sequences, double amperes) {
        for (TwoSides side : TwoSides.values()) {
            sequences.forEach(state -> add(strays, side, state, unknowns.under(hypothesis,
                    () -> unknowns.complex(Unknown.Kind.SECOND_FAULT.of(2 * line.number() + side.ordinal(), state), amperes))));
        }
    }

    private static void add(Term[][] terms, TwoSides side, int state, Term more) {
        Term before = terms[side.ordinal()][state];
        terms[side.ordinal()][state] = before == null ? more : before.plus(more);
    }

    /** The voltage on the line at one side, given that of the bus. */
    Term voltage(int state, TwoSides side, Term ofBus) {
        Term gap = gaps[side.ordinal()][state];
        return gap == null ? ofBus : ofBus.plus(gap);
    }

    /** The current into one side that passes through, given the voltages of the buses at sides 1 and 2. */
    Term current(int state, TwoSides side, Term bus1, Term bus2) {
        Term through = voltage(state, TwoSides.ONE, bus1).minus(voltage(state, TwoSides.TWO, bus2)).times(admittance(state));
        Term stray = strays[side.ordinal()][state];
        return (stray == null ? unknowns.constant(0) : stray).plus(through, side == TwoSides.ONE ? 1 : -1);
    }

    /** Whether it is taken to be in service. */
    boolean isClosed() {
        return closed;
    }
}
