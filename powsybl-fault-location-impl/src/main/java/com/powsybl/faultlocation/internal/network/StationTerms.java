package com.powsybl.faultlocation.internal.network;

import com.google.common.collect.Iterables;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.math.Cholesky;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The equations of one station: each sequence that it measured is the network's, turned by its clock and scaled by its transformers' errors. */
final class StationTerms {

    /** A substation's recorder is on protection cores and windings, which are this many times rougher than the parameters say. */
    private static final double PROTECTION_CLASS_FACTOR = 2.5;

    /** Three transformers of one make share part of their errors. Their mean has this share of one's, and each unbalance this. */
    private static final double MEAN_ERROR = 0.66;
    private static final double UNBALANCED_ERROR = 0.53;

    /** Untransposed lines, and a current that decays through windows which differ, leave this share of a change unexplained. */
    private static final double MISMATCH = 0.01;

    /** A feeder picks up this share of the largest current beside it. */
    private static final double CROSSTALK = 0.003;

    /** A line's charging is known to this share. */
    private static final double CHARGING_SIGMA = 0.15;

    /** The radians of a clock's prior, which say nothing. */
    private static final double ANGLE_SIGMA = 1;

    /** A wrong ratio may be any, reversed too. */
    private static final double WRONG_RATIO_SIGMA = 1;

    private final Unknowns unknowns;
    private final Scene scene;
    private final Station station;
    private final Set<ErrorHypothesis> hypotheses;
    private final List<Term> zeros = new ArrayList<>();

    /**
     * Three channels.
     *
     * @param owner tells them from all others
     * @param gain of their transformers, with the turn of the clock
     * @param unbalance the standard deviation of the parts of their errors that differ among the phases
     * @param floor by state, what they may miss by whatever their own size
     * @param foreign the hypotheses that they measure something else, of about the {@code scale}
     */
    private record Triple(int owner, Channels measured, Term gain, double unbalance, IntToDoubleFunction floor, List<ErrorHypothesis> foreign,
                          double scale) {
    }

    /** @param angle the first value of the radians by which the network's time base leads the station's */
    StationTerms(Unknowns unknowns, Scene scene, int number, double angle, NetworkTerms network, Set<ErrorHypothesis> hypotheses) {
        this.unknowns = unknowns;
        this.scene = scene;
        this.hypotheses = hypotheses;
        station = scene.stations().get(number);
        FaultLocationParameters parameters = scene.parameters();
        Term turn = unknowns.real(Unknown.Kind.RECORDER_ANGLE.of(number), ANGLE_SIGMA).plus(angle).times(Complex.I.negate()).exp();
        ErrorHypothesis wrongRecord = ErrorHypothesis.Kind.WRONG_RECORD.at(number);
        if (station.voltages().isPresent()) {
            int owner = -1 - number;
            Term gain = gain(Unknown.Kind.VT_ERROR.of(number), parameters.getVtRatioSigma(), parameters.getVtAngleSigma()).times(turn);
            add(new Triple(owner, station.voltages(), withRatio(gain, ErrorHypothesis.Kind.VT_RATIO.at(number), Unknown.Kind.WRONG_RATIO.of(owner)),
                    unbalance(parameters.getVtRatioSigma(), parameters.getVtAngleSigma()), state -> 0, List.of(wrongRecord),
                    Station.change(station.voltages())), state -> network.voltage(state, station.bus()));
        }
        Term common = withRatio(turn, ErrorHypothesis.Kind.RECORDER_RATIO.at(number), Unknown.Kind.RECORDER_RATIO.of(number));
        for (int k = 0; k < station.feeders().size(); k++) {
            Station.Feeder feeder = station.feeders().get(k);
            int owner = Scene.number(feeder);
            Term gain = gain(Unknown.Kind.CT_ERROR.of(owner), parameters.getCtRatioSigma(), parameters.getCtAngleSigma()).times(common);
            IntToDoubleFunction floor = state -> (state == Scene.BEFORE ? 0 : CROSSTALK * station.largestCurrent() + feeder.drift()
                    * Station.change(feeder.currents()))
                    + (feeder.line().isClosed() ? CHARGING_SIGMA : 1) * feeder.line().pi(state).shunt(feeder.side()).abs()
                    * (state == Scene.BEFORE ? scene.grid().bus(scene.grid().place(station.bus())).phaseVoltage() : station.sag());
            add(new Triple(owner, feeder.currents(), withRatio(gain, ErrorHypothesis.Kind.CT_RATIO.at(owner), Unknown.Kind.WRONG_RATIO.of(owner)),
                    unbalance(parameters.getCtRatioSigma(), parameters.getCtAngleSigma()), floor,
                    List.of(wrongRecord, ErrorHypothesis.Kind.WRONG_FEEDER.at(owner)), station.largestCurrent()),
                    state -> network.current(state, feeder.line(), feeder.side()));
        }
    }

    List<Term> zeros() {
        return zeros;
    }

    private Term gain(Unknown name, double ratioSigma, double degreesSigma) {
        double share = PROTECTION_CLASS_FACTOR * MEAN_ERROR;
        return unknowns.gain(name, share * ratioSigma, share * Math.toRadians(degreesSigma));
    }

    private static double unbalance(double ratioSigma, double degreesSigma) {
        return PROTECTION_CLASS_FACTOR * UNBALANCED_ERROR * Math.hypot(ratioSigma, Math.toRadians(degreesSigma)) / Math.sqrt(2);
    }

    private Term withRatio(Term gain, ErrorHypothesis wrong, Unknown name) {
        return hypotheses.contains(wrong) ? gain.times(unknowns.under(wrong, () -> unknowns.real(name, WRONG_RATIO_SIGMA)).plus(1)) : gain;
    }

    /** A sequence's noise holds what the phases' unequal errors take over from the two others. */
    private void add(Triple triple, IntFunction<Term> model) {
        Sequences change = triple.measured.superimposed();
        double whole = Station.change(triple.measured);
        for (int state : Iterables.concat(scene.sequences(), List.of(Scene.BEFORE))) {
            if (triple.measured.hasPreFault() || state == 0 || state == 2) {
                Complex value = state == Scene.BEFORE ? triple.measured.preFaultSequences().positive() : change.get(state);
                double others = state == Scene.BEFORE ? 0 : Math.sqrt(Math.max(0, whole * whole - value.abs() * value.abs()));
                double standing = triple.measured.hasPreFault() ? 0 : triple.unbalance * triple.measured.faultSequences().positive().abs();
                double sigma = norm(triple.measured.noise() / Math.sqrt(3), triple.unbalance * others, standing, triple.floor.applyAsDouble(state),
                        state == Scene.BEFORE ? 0 : MISMATCH * whole);
                Term zero = model.apply(state).times(triple.gain).plus(value.negate())
                        .plus(unknowns.complex(Unknown.Kind.CURRENT_NOISE.of(triple.owner, state), sigma));
                for (ErrorHypothesis foreign : triple.foreign) {
                    Unknown.Kind kind = foreign.kind() == ErrorHypothesis.Kind.WRONG_RECORD ? Unknown.Kind.WRONG_RECORD : Unknown.Kind.WRONG_FEEDER;
                    zero = !hypotheses.contains(foreign) ? zero
                            : zero.plus(unknowns.under(foreign, () -> unknowns.complex(kind.of(triple.owner, state), triple.scale / 2)));
                }
                zeros.add(zero);
            }
        }
    }

    private static double norm(double... parts) {
        return Math.sqrt(Cholesky.dot(parts, parts, parts.length));
    }
}
