package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.phasor.BankResponse;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * A series capacitor with its protection, which acts phase by phase. The bank's current is known, so its voltage follows from that current
 * and one unknown, the protective level: see {@link BankResponse}.
 */
final class BankTerms implements Stretch {

    /** Banks are rated for 1.5 to 3 kA, and protected at 2 to 2.5 times that. The standard deviation is that of the logarithm. */
    private static final double USUAL_LEVEL = 4500;
    private static final double LEVEL_SIGMA = 0.3;
    private static final double GIVEN_LEVEL_SIGMA = 0.05;

    /** Capacitors are built to this share. */
    static final double REACTANCE_SIGMA = 0.02;

    /** A varistor's knee is round, so it does not act quite as a clamp does: by this share of what the clamp changes. */
    private static final double VARISTOR_SIGMA = 0.1;

    /** The recorded current's errors, added up by the capacitor, leave this share of its voltage unknown. */
    private static final double CHARGE_SIGMA = 0.01;

    /** A bank whose state is not known is anything from a capacitor to a short. */
    private static final double UNKNOWN_STATE_SIGMA = 0.4;

    private final Unknowns unknowns;
    private final FaultType type;
    private final int number;
    private final boolean gapFired;
    private final boolean stateUnknown;
    private final Term ohms;
    private final double usualIndex;
    private final Term levelIndex;

    /**
     * Takes a bank's errors from the unknowns.
     *
     * @param number tells this bank from the circuit's others
     * @param ohms its reactance at the actual frequency
     */
    BankTerms(Unknowns unknowns, FaultType type, int number, Term ohms, OptionalDouble level, Set<ErrorHypothesis> hypotheses) {
        this.unknowns = unknowns;
        this.type = type;
        this.number = number;
        this.ohms = ohms;
        gapFired = hypotheses.contains(ErrorHypothesis.Kind.SPARK_GAP.at(number));
        stateUnknown = hypotheses.contains(ErrorHypothesis.Kind.BANK_STATE.at(number));
        usualIndex = BankResponse.index(level.orElse(USUAL_LEVEL));
        levelIndex = unknowns.real(Unknown.Kind.PROTECTIVE_LEVEL.of(number), level.isPresent() ? GIVEN_LEVEL_SIGMA : LEVEL_SIGMA)
                .times(1 / BankResponse.LOG_STEP).plus(usualIndex);
    }

    /** The ways in which a bank's protection may have acted, other than by its varistor alone. */
    static List<ErrorHypothesis> alternatives(int number) {
        return List.of(ErrorHypothesis.Kind.SPARK_GAP.at(number), ErrorHypothesis.Kind.BANK_STATE.at(number));
    }

    /** Whether a current comes near enough to a bank's protective level for its protection to matter. Its crest may be doubled by an offset. */
    static boolean mayConduct(OptionalDouble level, double amperes) {
        return 2 * amperes > level.orElse(USUAL_LEVEL * Math.exp(-LEVEL_SIGMA));
    }

    @Override
    public State carry(State near, Unknown.Period period) {
        Term[] perOhm = State.phases(p -> period == Unknown.Period.PRE_FAULT ? near.currents()[p].times(Complex.I.negate()) : duringFault(near, p));
        State far = new State(State.phases(p -> near.voltages()[p].minus(ohms.times(perOhm[p]))), near.currents(), near.measured());
        return near.drift().map(drift -> new State(far.voltages(), far.currents(), far.measured(), Optional.of(drift.with(new State(
                State.phases(p -> drift.rates().voltages()[p].plusJ(ohms.times(drift.rates().currents()[p]))), drift.rates().currents(),
                near.measured()))))).orElse(far);
    }

    /** The voltage across one ohm of the bank. */
    private Term duringFault(State near, int phase) {
        boolean faulted = type.involves(phase);
        if (faulted && gapFired) {
            return unknowns.constant(0);
        }
        Term clamped = withVaristor(near, phase);
        if (!faulted || !stateUnknown) {
            return clamped;
        }
        // Anything from the varistor's voltage to none. A gap that fires within the window also turns it.
        return clamped.times(unknowns.complex(Unknown.Kind.BANK_STATE.of(number, phase), UNKNOWN_STATE_SIGMA, UNKNOWN_STATE_SIGMA / 2).plus(0.5));
    }

    private Term withVaristor(State near, int phase) {
        Term current = near.currents()[phase];
        Optional<TerminalTerms.Recorded> recorded = near.drift().flatMap(Drift::source).flatMap(terminal -> terminal.recordedCurrent(phase));
        Complex amperes = recorded.map(TerminalTerms.Recorded::value).orElse(new Complex(current.re(), current.im()));
        BankResponse response = recorded.map(TerminalTerms.Recorded::response).orElseGet(() -> BankResponse.ofSteady(amperes));
        // How far the waveform and the protection take the bank from a capacitor that carries a sinusoid.
        Term departure = at(response.clamped(), levelIndex).plus(amperes.multiply(Complex.I));
        Term scale = recorded.map(TerminalTerms.Recorded::gain).orElseGet(() -> amperes.abs() > 0 ? current.times(amperes.reciprocal()) : current);

        Term nearLevel = at(response.clamped(), unknowns.constant(usualIndex - 1));
        double protection = response.clamped().get(BankResponse.LEVELS - 1).subtract(new Complex(nearLevel.re(), nearLevel.im())).abs();
        double unknownRinging = recorded.isPresent() ? 0 : near.drift().map(drift -> Math.sqrt(drift.rates().currents()[phase].norm())).orElse(0.0);
        double sigma = CHARGE_SIGMA * amperes.abs() + VARISTOR_SIGMA * protection + unknownRinging;
        return current.times(Complex.I.negate()).plus(departure.times(scale))
                .plus(unknowns.complex(Unknown.Kind.BANK_VOLTAGE.of(number, phase), sigma));
    }

    /** Interpolates between two levels. */
    private Term at(List<Complex> voltages, Term index) {
        if (index.re() <= 0 || index.re() >= voltages.size() - 1) {
            return unknowns.constant(0).plus(voltages.get(index.re() <= 0 ? 0 : voltages.size() - 1));
        }
        int below = (int) index.re();
        return index.plus(-below).times(voltages.get(below + 1).subtract(voltages.get(below))).plus(voltages.get(below));
    }

    @Override
    public Port positive() {
        return port(1);
    }

    @Override
    public Port zero() {
        return port(0);
    }

    private Port port(int sequence) {
        Term state = unknowns.complex(Unknown.Kind.UNRECORDED_BANK.of(number, sequence), UNKNOWN_STATE_SIGMA / 2, UNKNOWN_STATE_SIGMA)
                .plus(new Complex(0, UNKNOWN_STATE_SIGMA - 1));
        return new Port(unknowns.constant(1), ohms.times(state), unknowns.constant(0), unknowns.constant(1));
    }
}
