package com.powsybl.faultlocation.internal.throughfault;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * The unknowns that all of a circuit's through faults share: each leg's, and then each channel's ratio and angle error. Their values are
 * counted in prior standard deviations. A terminal's channels are VA, VB, VC, IA, IB and IC.
 */
record Unknowns(Circuit circuit, FaultLocationParameters parameters) {

    static final int PHASES = 3;
    static final int CHANNELS_PER_TERMINAL = 2 * PHASES;

    static boolean isVoltage(int channel) {
        return channel % CHANNELS_PER_TERMINAL < PHASES;
    }

    int count() {
        return ratioError(channels());
    }

    int channels() {
        return CHANNELS_PER_TERMINAL * circuit.terminals().size();
    }

    int of(int leg, LegUnknown unknown) {
        return leg * LegUnknown.COUNT + unknown.ordinal();
    }

    int ratioError(int channel) {
        return circuit.legs().size() * LegUnknown.COUNT + 2 * channel;
    }

    int angleError(int channel) {
        return ratioError(channel) + 1;
    }

    /** The accuracy class of a channel's transformer: of the ratio as the real part, and of the angle in radians as the imaginary part. */
    Complex accuracyClass(int channel) {
        return isVoltage(channel) ? new Complex(parameters.getVtRatioSigma(), Math.toRadians(parameters.getVtAngleSigma()))
                : new Complex(parameters.getCtRatioSigma(), Math.toRadians(parameters.getCtAngleSigma()));
    }

    /** The factor that corrects a channel. */
    Complex correction(double[] values, int channel) {
        Complex sigmas = accuracyClass(channel);
        return ComplexUtils.polar2Complex(Math.exp(values[ratioError(channel)] * sigmas.getReal()),
                values[angleError(channel)] * sigmas.getImaginary());
    }

    /** A leg, with its side 1 toward terminal 0. */
    LegModel leg(double[] values, int leg, double frequencyRatio) {
        LegEnd near = circuit.endToward(leg, circuit.terminal(0).node());
        return new LegModel(circuit.seenFrom(near), unknown -> values[of(leg, unknown)] * unknown.sigma(), frequencyRatio);
    }
}
