package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.phasor.BankResponse;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Ringing;
import com.powsybl.faultlocation.internal.phasor.VoltageLimitation;
import org.apache.commons.math3.complex.Complex;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The true phasors of a recorded terminal: the measured ones less their noise, times the errors of the instrument transformers. */
final class TerminalTerms {

    /** Three transformers of one make on one burden share this much of their error's standard deviation. */
    private static final double SHARED = 0.4;

    /** Protection cores and windings are allowed errors of 1 to 3 %, where those for metering are allowed 0.2 to 1 %. */
    private static final double PROTECTION_CLASS_FACTOR = 3;

    /** A wrong ratio is the next tap, or one ampere for five, on all three phases or on one. */
    private static final double WRONG_RATIO_SIGMA = 0.8;
    private static final double WRONG_PHASE_SIGMA = 0.2;

    /** A voltage that was not recorded has a prior of this many times the nominal one, which says nothing. */
    private static final double MISSING_VOLTAGE_SIGMA = 10;

    /** Radians. Two recorders that are timed by a fault's inception or over the station's network differ by about a millisecond. */
    private static final double VOLTAGE_TIMING_SIGMA = 0.35;

    /** An inception is found to about a third of a millisecond, which is this many radians. */
    private static final double WINDOW_SHIFT_SIGMA = 0.1;

    private final Unknowns unknowns;
    private final int terminal;
    private final EndMeasurement measured;
    private final double phaseVoltage;
    private final Term[] voltageGains;
    private final Term[] currentGains;
    private final Optional<Stretch> unlisted;
    private final double wrongRatio;
    private final boolean lacksZeroSequence;

    /** Takes a terminal's errors from the unknowns. Its phasors are turned by its clock's angle, unless it is the reference. */
    TerminalTerms(Unknowns unknowns, FaultData data, int terminal, FaultLocationParameters parameters, Set<ErrorHypothesis> hypotheses) {
        this.unknowns = unknowns;
        this.terminal = terminal;
        measured = data.measurement(terminal);
        phaseVoltage = data.circuit().phaseVoltage();
        boolean reference = terminal == data.terminals().get(data.terminals().size() - 1);
        Term turn = reference ? unknowns.constant(1) : unknowns.free(Unknown.Kind.CLOCK_ANGLE.of(terminal)).times(Complex.I).exp();
        boolean wrongVt = hypotheses.contains(ErrorHypothesis.Kind.VT_RATIO.at(terminal));
        boolean wrongCt = hypotheses.contains(ErrorHypothesis.Kind.CT_RATIO.at(terminal));
        lacksZeroSequence = measured.hasVoltages() && data.type().isGrounded() && data.has(terminal, VoltageLimitation.NO_ZERO_SEQUENCE);
        Term voltageTurn = !data.has(terminal, VoltageLimitation.UNSYNCHRONIZED) ? turn
                : unknowns.real(Unknown.Kind.VOLTAGE_TIMING.of(terminal), VOLTAGE_TIMING_SIGMA).times(Complex.I).exp().times(turn);
        double rough = hypotheses.contains(ErrorHypothesis.Kind.PROTECTION_CLASS.anywhere()) ? PROTECTION_CLASS_FACTOR : 1;
        voltageGains = gains(Unknown.Kind.VT_ERROR, voltageTurn, rough * parameters.getVtRatioSigma(), rough * parameters.getVtAngleSigma(), wrongVt);
        currentGains = gains(Unknown.Kind.CT_ERROR, turn, rough * parameters.getCtRatioSigma(), rough * parameters.getCtAngleSigma(), wrongCt);
        wrongRatio = wrongVt ? furthestRatio(voltageGains) : wrongCt ? furthestRatio(currentGains) : 1;
        unlisted = UnlistedEquipment.at(unknowns, data, terminal, hypotheses);
    }

    private Term[] gains(Unknown.Kind kind, Term turn, double ratioSigma, double degreesSigma, boolean wrong) {
        double angleSigma = Math.toRadians(degreesSigma);
        double own = Math.sqrt(1 - SHARED * SHARED);
        Term shared = unknowns.gain(kind.of(terminal), wrong ? WRONG_RATIO_SIGMA : SHARED * ratioSigma, SHARED * angleSigma).times(turn);
        return State.phases(p -> unknowns.gain(kind.of(terminal, p), wrong ? WRONG_PHASE_SIGMA : own * ratioSigma, own * angleSigma).times(shared));
    }

    private static double furthestRatio(Term[] gains) {
        return Arrays.stream(gains).map(gain -> 1 / Math.sqrt(gain.norm())).max(Comparator.comparingDouble(ratio -> Math.abs(Math.log(ratio))))
                .orElseThrow();
    }

    /** The sum of the logarithms of the factors by which this terminal's ratios scale so many equations of voltages and of currents. */
    double logScale(double voltages, double currents) {
        return voltages * logRatio(voltageGains) + currents * logRatio(currentGains);
    }

    private static double logRatio(Term[] gains) {
        return Math.log(gains[0].norm() * gains[1].norm() * gains[2].norm()) / 6;
    }

    /** Where a ratio is taken to be wrong, the recorded value over the true one in the phase that is furthest off; else 1. */
    double wrongRatio() {
        return wrongRatio;
    }

    /** The state on the line's side of the terminal. */
    State state(Unknown.Period period) {
        Term[] voltages = measured.hasVoltages() ? phases(Unknown.Kind.VOLTAGE_NOISE, measured.voltages(), voltageGains, period)
                : State.phases(p -> unknowns.complex(Unknown.Kind.MISSING_VOLTAGE.of(terminal, p, period), MISSING_VOLTAGE_SIGMA * phaseVoltage));
        if (lacksZeroSequence && period == Unknown.Period.FAULT) {
            // A fault to earth may shift the neutral by up to the whole voltage to earth.
            Term zeroSequence = unknowns.complex(Unknown.Kind.MISSING_ZERO_SEQUENCE.of(terminal), phaseVoltage);
            Arrays.setAll(voltages, p -> voltages[p].plus(zeroSequence));
        }
        State state = new State(voltages, phases(Unknown.Kind.CURRENT_NOISE, measured.currents(), currentGains, period), measured.hasVoltages());
        State whole = period == Unknown.Period.FAULT && measured.rings() ? withRinging(state) : state;
        return unlisted.map(equipment -> equipment.carry(whole, period)).orElse(whole);
    }

    /** Terminals find the inception a little apart, so their windows differ by as much, and each phasor by that much of its drift. */
    private State withRinging(State state) {
        State rates = new State(drifts(measured.voltages(), voltageGains), drifts(measured.currents(), currentGains), state.measured());
        Term shift = unknowns.real(Unknown.Kind.WINDOW_SHIFT.of(terminal), WINDOW_SHIFT_SIGMA);
        return new State(State.phases(p -> state.voltages()[p].plus(rates.voltages()[p].times(shift))),
                State.phases(p -> state.currents()[p].plus(rates.currents()[p].times(shift))), state.measured(),
                Optional.of(new Drift(rates, Optional.of(this))));
    }

    private Term[] drifts(Channels channels, Term[] gains) {
        return State.phases(p -> channels.isPresent() ? gains[p].times(channels.fault().get(p).ringing().orElseThrow().drift())
                : unknowns.constant(0));
    }

    /**
     * A fault current as recorded.
     *
     * @param response what its waveform does to a bank
     * @param gain the factor that corrects both
     */
    record Recorded(Complex value, BankResponse response, Term gain) {
    }

    Optional<Recorded> recordedCurrent(int phase) {
        Phasor current = measured.currents().fault().get(phase);
        return current.ringing().flatMap(Ringing::bank).map(response -> new Recorded(current.value(), response, currentGains[phase]));
    }

    private Term[] phases(Unknown.Kind noise, Channels channels, Term[] gains, Unknown.Period period) {
        List<Phasor> phasors = FaultData.phasors(channels, period);
        return State.phases(p -> unknowns.complex(noise.of(terminal, p, period), phasors.get(p).sigma()).plus(phasors.get(p).value())
                .times(gains[p]));
    }
}
