package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.Set;
import java.util.function.IntFunction;

/**
 * A part of the circuit from which there is no record, as admittances seen from where it joins the rest.
 *
 * @param load what it drew before the fault over the voltage then; a source that sends power has a negative conductance
 * @param positive how its positive-sequence current follows the change of voltage at the fault
 * @param negative its negative sequence
 * @param zero its zero sequence
 */
record Equivalent(Term load, Term positive, Term negative, Term zero) {

    /** A busbar's short-circuit amperes are within a factor of e of this, two times out of three. */
    private static final double USUAL_SHORT_CIRCUIT = 10_000;
    static final double SOURCE_SIGMA = 1;

    /** What lies behind a tap feeds through a transformer or two, and so about a third as much. */
    private static final double USUAL_TAP_SHORT_CIRCUIT = 3000;

    /** With this standard deviation around a half, no infeed and the usual one are both likely, and twice that is possible. */
    private static final double ANY_INFEED_SIGMA = 0.6;

    /** A grid's X/R is between 4 and 30. */
    private static final double SOURCE_ANGLE = Math.toRadians(84);
    private static final double SOURCE_ANGLE_SIGMA = Math.toRadians(3);

    /** Machines have a negative-sequence impedance near their positive-sequence one, and lines and transformers the same in both. */
    private static final double SOURCE_UNBALANCE_SIGMA = 0.05;

    /** A tap's transformer carries a few hundred amperes, or as much as the recorded terminals do if that is more. */
    private static final double USUAL_LOAD = 200;

    /** In a sag, motors feed back and converters drop out, so a load's admittance may change by its whole size. Each part has half of that. */
    private static final double LOAD_RESPONSE_SIGMA = Math.sqrt(0.5);

    /** An earthed transformer is a reactance, with a resistance of at most this share. The model does not say whether it is earthed. */
    private static final double EARTHING_LOSS = 0.15;

    /** Nothing, as at an open end. */
    static Equivalent none(Unknowns unknowns) {
        Term zero = unknowns.constant(0);
        return new Equivalent(zero, zero, zero, zero);
    }

    /** A terminal that has no record of this fault. */
    static Equivalent of(Unknowns unknowns, FaultData data, int terminal, Set<ErrorHypothesis> hypotheses) {
        return switch (data.circuit().terminal(terminal).kind()) {
            case OPEN -> none(unknowns);
            case LOAD -> hypotheses.contains(ErrorHypothesis.Kind.INFEED.at(terminal)) ? source(unknowns, data, terminal, USUAL_TAP_SHORT_CIRCUIT)
                    : load(unknowns, data, terminal);
            case SOURCE, MEASURED -> source(unknowns, data, terminal, USUAL_SHORT_CIRCUIT);
        };
    }

    /** A load, whose size the state before the fault measures. */
    static Equivalent load(Unknowns unknowns, FaultData data, int terminal) {
        Term load = preFaultAdmittance(unknowns, data, terminal);
        IntFunction<Term> response = sequence -> load
                .times(unknowns.complex(Unknown.Kind.LOAD_RESPONSE.of(terminal, sequence), LOAD_RESPONSE_SIGMA).plus(1));
        return new Equivalent(load, response.apply(1), response.apply(2), earthing(unknowns, data, terminal, USUAL_TAP_SHORT_CIRCUIT));
    }

    private static Equivalent source(Unknowns unknowns, FaultData data, int terminal, double shortCircuit) {
        Unknown name = Unknown.Kind.SOURCE_IMPEDANCE.of(terminal);
        // A line's far end is a busbar. The third terminal of a tee may as well feed nothing, and its size trades against the fault's place,
        // so there the prior is even from nothing to the usual size.
        Term size = data.circuit().twoEnded().isPresent() ? unknowns.gain(name, SOURCE_SIGMA, SOURCE_ANGLE_SIGMA)
                : unknowns.real(name, ANY_INFEED_SIGMA).plus(0.5)
                        .times(unknowns.real(Unknown.Kind.SOURCE_ANGLE.of(terminal), SOURCE_ANGLE_SIGMA).times(Complex.I).exp());
        Term admittance = size.times(ComplexUtils.polar2Complex(shortCircuit / data.circuit().phaseVoltage(), -SOURCE_ANGLE));
        Term unbalance = unknowns.gain(Unknown.Kind.SOURCE_UNBALANCE.of(terminal), SOURCE_UNBALANCE_SIGMA, SOURCE_ANGLE_SIGMA / 2);
        return new Equivalent(preFaultAdmittance(unknowns, data, terminal), admittance, admittance.times(unbalance),
                earthing(unknowns, data, terminal, shortCircuit));
    }

    private static Term preFaultAdmittance(Unknowns unknowns, FaultData data, int terminal) {
        return unknowns.complex(Unknown.Kind.LOAD.of(terminal), Math.max(USUAL_LOAD, data.largestLoad()) / data.circuit().phaseVoltage());
    }

    /** Anything from an isolated neutral to one that passes the short-circuit current is within half a standard deviation. */
    private static Term earthing(Unknowns unknowns, FaultData data, int terminal, double shortCircuit) {
        double susceptance = shortCircuit / data.circuit().phaseVoltage();
        return unknowns.complex(Unknown.Kind.EARTHING.of(terminal), EARTHING_LOSS * susceptance, susceptance).plus(new Complex(0, -susceptance / 2));
    }

    /** Both in parallel. */
    Equivalent plus(Equivalent other) {
        return new Equivalent(load.plus(other.load), positive.plus(other.positive), negative.plus(other.negative), zero.plus(other.zero));
    }

    /** As seen from the far end of a stretch that starts here. */
    Equivalent behind(Stretch stretch) {
        Port aerial = stretch.positive();
        return new Equivalent(aerial.admittance(load), aerial.admittance(positive), aerial.admittance(negative), stretch.zero().admittance(zero));
    }

    /** The currents that it draws before the fault. */
    Term[] drawnBefore(Term[] voltages) {
        return State.ofSequences(zero.times(State.mean(voltages)), load.times(State.positive(voltages)), negative.times(State.negative(voltages)));
    }

    /**
     * The currents that it draws during the fault.
     *
     * @param before the positive-sequence voltage before the fault
     */
    Term[] drawnDuring(Term[] voltages, Term before) {
        return State.ofSequences(zero.times(State.mean(voltages)), load.times(before).plus(positive.times(State.positive(voltages).minus(before))),
                negative.times(State.negative(voltages)));
    }
}
