package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;

/** Makes one estimate of those that a line has from its snapshot, from the faults on it, and from the faults that passed through it. */
final class BestEstimate {

    private static final int MEASURED = 2;

    private BestEstimate() {
    }

    static LineEstimate withLocatedFaults(LineEstimate snapshot, LineEstimate records) {
        // A snapshot that gives no estimate may still have tested the model, or found a bad reading.
        if (records.getStatus() != LineStatus.ESTIMATED && hasFinding(snapshot)) {
            return snapshot;
        }
        return isBetter(snapshot, records) ? snapshot
                : records.toBuilder().setSuspectReadings(snapshot.getSuspectReadings()).build();
    }

    /** The better determined positive sequence, with the through faults' zero sequence and the larger disagreement. */
    static LineEstimate withThroughFaults(LineEstimate other, LineEstimate through) {
        if (through.getDisagreement().isEmpty()) {
            return other.getStatus() == LineStatus.ESTIMATED || hasFinding(other) ? other : through;
        }
        LineEstimate.Builder best = rank(other) == MEASURED && isBetter(other, through) ? withZeroSequence(other, through)
                : through.toBuilder().setSuspectReadings(other.getSuspectReadings());
        return best.setDisagreement(Math.max(through.getDisagreement().orElseThrow(), other.getDisagreement().orElse(0))).build();
    }

    private static LineEstimate.Builder withZeroSequence(LineEstimate positive, LineEstimate zero) {
        LineEstimate.Builder both = positive.toBuilder();
        zero.getR0().ifPresent(both::setR0);
        zero.getX0().ifPresent(both::setX0);
        zero.getZeroSequenceResistanceSigma().ifPresent(both::setZeroSequenceResistanceSigma);
        zero.getZeroSequenceReactanceSigma().ifPresent(both::setZeroSequenceReactanceSigma);
        zero.getK0().ifPresent(both::setK0);
        zero.getK0Angle().ifPresent(both::setK0Angle);
        zero.getK0Sigma().ifPresent(both::setK0Sigma);
        zero.getModelR0().ifPresent(both::setModelR0);
        zero.getModelX0().ifPresent(both::setModelX0);
        zero.getModelK0().ifPresent(both::setModelK0);
        zero.getModelK0Angle().ifPresent(both::setModelK0Angle);
        zero.getZeroSequenceDisagreement().ifPresent(both::setZeroSequenceDisagreement);
        zero.getZeroSequenceRemark().ifPresent(both::setZeroSequenceRemark);
        zero.getThroughFaultCount().ifPresent(both::setThroughFaultCount);
        return both;
    }

    /** A measurement outranks a computed state, which only repeats a model however small its standard deviations are. Both outrank no estimate. */
    static int rank(LineEstimate estimate) {
        if (estimate.getStatus() != LineStatus.ESTIMATED) {
            return 0;
        }
        return estimate.getSource().filter(EstimateSource.NETWORK_STATE::equals).isPresent() ? 1 : MEASURED;
    }

    private static boolean isBetter(LineEstimate one, LineEstimate other) {
        return rank(one) == rank(other) ? reactanceSigma(one) < reactanceSigma(other) : rank(one) > rank(other);
    }

    private static boolean hasFinding(LineEstimate estimate) {
        return estimate.getDisagreement().isPresent() || !estimate.getSuspectReadings().isEmpty();
    }

    private static double reactanceSigma(LineEstimate estimate) {
        return estimate.getStatus() == LineStatus.ESTIMATED ? estimate.getReactanceSigma().orElse(Double.MAX_VALUE) : Double.POSITIVE_INFINITY;
    }
}
