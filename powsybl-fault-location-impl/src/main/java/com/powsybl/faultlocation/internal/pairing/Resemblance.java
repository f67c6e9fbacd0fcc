package com.powsybl.faultlocation.internal.pairing;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.joint.FaultData;
import com.powsybl.faultlocation.internal.joint.JointEstimator;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.iidm.network.TwoSides;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Whether the signals of two records are those of one fault. */
final class Resemblance {
    /** The cost of a pair whose signals have nothing to do with each other. */
    static final double UNRELATED = 15;
    /** The cost of having to assume a wiring error, or of signals that say nothing either way. */
    private static final double ASSUMPTION = 3;
    /** Two recorders measure one frequency alike to this many Hz. */
    private static final double FREQUENCY_SIGMA = 0.03;
    /** The two ends' breakers open within these seconds of each other, unless one waits for its second zone. */
    private static final double DURATION_SIGMA = 0.08;
    /** Two recorders at one end measure one fault alike to this share. */
    private static final double SAME_END = 0.05;

    private Resemblance() {
    }

    /** Roughly minus twice the logarithm of the likelihood that records of side 1 and side 2 are of one fault; near zero if they are. */
    static double cost(LineModel line, FaultLocationParameters parameters, Sighting one, Sighting two) {
        if (one.summary().isEmpty() || two.summary().isEmpty()) {
            return 2 * ASSUMPTION;
        }
        Sighting.Summary first = one.summary().get();
        Sighting.Summary second = two.summary().get();
        double cost = Math.log1p(Math.pow((first.frequency() - second.frequency()) / FREQUENCY_SIGMA, 2));
        if (first.duration().isPresent() && second.duration().isPresent()) {
            cost += Math.log1p(Math.pow((first.duration().getAsDouble() - second.duration().getAsDouble()) / DURATION_SIGMA, 2));
        }
        Diagnosis diagnosis = Diagnosis.of(line, new Observation(List.of(TwoSides.values()), List.of(first.end(), second.end()), true, false));
        cost += ASSUMPTION * diagnosis.warnings().stream().filter(warning -> warning.code() != WarningCode.ACB_ROTATION).count();
        if (diagnosis.verdict() == Verdict.EXTERNAL) {
            return cost;
        }
        if (diagnosis.verdict() != Verdict.INTERNAL || !diagnosis.hasVoltages()) {
            return cost + ASSUMPTION;
        }
        FaultData data = new FaultData(line, diagnosis.type(), diagnosis.ends(), diagnosis.angle(), 1, OptionalDouble.empty());
        double excess = JointEstimator.excess(data, parameters);
        return Math.min(UNRELATED, cost + ASSUMPTION * Math.log(excess));
    }

    /** Whether two records of one end show the same load and the same fault currents. */
    static boolean isSameFault(Sighting one, Sighting other) {
        if (one.summary().isEmpty() || other.summary().isEmpty()) {
            return false;
        }
        Channels a = one.summary().get().end().currents();
        Channels b = other.summary().get().end().currents();
        double noise = 3 * (a.noise() + b.noise());
        return isAlike(a.fault(), b.fault(), noise) && (!a.hasPreFault() || !b.hasPreFault() || isAlike(a.preFault(), b.preFault(), noise));
    }

    private static boolean isAlike(List<Phasor> a, List<Phasor> b, double noise) {
        double tolerance = SAME_END * Phasor.largest(a) + noise;
        return IntStream.range(0, 3).allMatch(phase -> Math.abs(a.get(phase).value().abs() - b.get(phase).value().abs()) <= tolerance);
    }
}
