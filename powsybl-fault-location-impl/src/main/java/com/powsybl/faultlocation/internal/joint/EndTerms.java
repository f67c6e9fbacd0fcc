package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import org.apache.commons.math3.complex.Complex;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The true phasors of one end: the measured ones less their noise, times the errors of the instrument transformers. */
final class EndTerms {
    /** Three transformers of one make on one burden share this much of their error's standard deviation. */
    private static final double SHARED = 0.4;
    /** A wrong ratio is the next tap, or one ampere for five, on all three phases or on one. */
    private static final double WRONG_RATIO_SIGMA = 0.8;
    private static final double WRONG_PHASE_SIGMA = 0.2;

    private final Unknowns unknowns;
    private final EndMeasurement end;
    private final double phaseVoltage;
    private final Term[] voltageGains;
    private final Term[] currentGains;
    private final Optional<SeriesCapacitor> bank;
    private double doubtedRatio = 1;

    /**
     * Takes one end's errors from the unknowns.
     *
     * @param side 0 or 1; side 1's phasors are turned by the synchronization angle
     */
    EndTerms(Unknowns unknowns, FaultData data, int side, FaultLocationParameters parameters, Set<Doubt> doubts) {
        this.unknowns = unknowns;
        end = data.ends().get(side);
        phaseVoltage = data.phaseVoltage();
        Term turn = side == 0 && data.ends().size() == 2 ? unknowns.free(Unknowns.ANGLE).times(Complex.I).exp() : unknowns.constant(1);
        voltageGains = gains(turn, parameters.getVtRatioSigma(), parameters.getVtAngleSigma(),
                doubts.contains(side == 0 ? Doubt.VOLTAGES_1 : Doubt.VOLTAGES_2));
        currentGains = gains(turn, parameters.getCtRatioSigma(), parameters.getCtAngleSigma(),
                doubts.contains(side == 0 ? Doubt.CURRENTS_1 : Doubt.CURRENTS_2));
        bank = doubts.contains(side == 0 ? Doubt.CAPACITOR_1 : Doubt.CAPACITOR_2) ? Optional.of(new SeriesCapacitor(unknowns, data))
                : Optional.empty();
    }

    private Term[] gains(Term turn, double ratioSigma, double degreesSigma, boolean wrong) {
        double angleSigma = Math.toRadians(degreesSigma);
        double own = Math.sqrt(1 - SHARED * SHARED);
        Term shared = unknowns.gain(wrong ? WRONG_RATIO_SIGMA : SHARED * ratioSigma, SHARED * angleSigma).times(turn);
        Term[] gains = new Term[3];
        Arrays.setAll(gains, phase -> unknowns.gain(wrong ? WRONG_PHASE_SIGMA : own * ratioSigma, own * angleSigma).times(shared));
        for (int phase = 0; wrong && phase < 3; phase++) {
            double ratio = 1 / Math.sqrt(gains[phase].norm());
            doubtedRatio = Math.abs(Math.log(ratio)) > Math.abs(Math.log(doubtedRatio)) ? ratio : doubtedRatio;
        }
        return gains;
    }

    /** The sum of the logarithms of the factors by which this end's ratios scale so many equations of voltages and of currents. */
    double logScale(int voltages, int currents) {
        return voltages * logRatio(voltageGains) + currents * logRatio(currentGains);
    }

    /** The recorded value over the true one, for the doubted transformer that is furthest off; 1 if none is in doubt. */
    double doubtedRatio() {
        return doubtedRatio;
    }

    private static double logRatio(Term[] gains) {
        return Math.log(gains[0].norm() * gains[1].norm() * gains[2].norm()) / 6;
    }

    State preFault() {
        State state = new State(phases(end.voltages().preFault(), voltageGains), phases(end.currents().preFault(), currentGains));
        return bank.isEmpty() ? state : bank.get().pass(state, false);
    }

    State fault() {
        State state = new State(phases(end.voltages().fault(), voltageGains), phases(end.currents().fault(), currentGains));
        return bank.isEmpty() ? state : bank.get().pass(state, true);
    }

    /** A voltage that was not measured is an unknown with a prior so wide that it says nothing. */
    private Term[] phases(List<Phasor> measured, Term[] gains) {
        Term[] phases = new Term[3];
        for (int p = 0; p < 3; p++) {
            phases[p] = measured.isEmpty() ? unknowns.complex(10 * phaseVoltage)
                    : unknowns.complex(measured.get(p).sigma()).plus(measured.get(p).value()).times(gains[p]);
        }
        return phases;
    }
}
