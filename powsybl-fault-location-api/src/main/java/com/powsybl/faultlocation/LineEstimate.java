package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;

import java.util.Optional;
import java.util.OptionalDouble;

/** A line's measured equivalent pi. The network model may choose between roots, but does not pull these values toward itself. */
@AutoValue
public abstract class LineEstimate {

    private static final double DOUBT_SIGMAS = 3;

    LineEstimate() {
    }

    /** The line, the tie line, or the half of a tie line. */
    public abstract String getLineId();

    /** Whether the parameters could be measured. */
    public abstract LineStatus getStatus();

    /** Why the status is not {@link LineStatus#ESTIMATED}. */
    public abstract Optional<String> getReason();

    /** What the estimate was made from. */
    public abstract Optional<EstimateSource> getSource();

    /** The series resistance in ohms. */
    public abstract OptionalDouble getR();

    /** The series reactance in ohms. */
    public abstract OptionalDouble getX();

    /** The shunt susceptance of both sides together, in siemens. */
    public abstract OptionalDouble getB();

    /** In degrees. From P, Q and V, it is the angle of side 1's voltage less side 2's. */
    public abstract OptionalDouble getSynchronizationAngle();

    /** The standard deviation of r. */
    public abstract OptionalDouble getResistanceSigma();

    /** The standard deviation of x. */
    public abstract OptionalDouble getReactanceSigma();

    /** The standard deviation of b. */
    public abstract OptionalDouble getSusceptanceSigma();

    /** The standard deviation of the angle. */
    public abstract OptionalDouble getAngleSigma();

    /** The network model's r, in the same terms as the estimate. */
    public abstract OptionalDouble getModelR();

    /** The network model's x, in the same terms as the estimate. */
    public abstract OptionalDouble getModelX();

    /** The network model's b, in the same terms as the estimate. */
    public abstract OptionalDouble getModelB();

    /** How far the model is from the measurements, in standard deviations. */
    public abstract OptionalDouble getDisagreement();

    /** Whether the model is more than three standard deviations from the measurements, which chance rarely explains. */
    public final boolean isModelInDoubt() {
        return getDisagreement().orElse(0) > DOUBT_SIGMAS;
    }

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_LineEstimate.Builder();
    }

    /** Builds a {@link LineEstimate}. What is not set stays empty. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setLineId(String lineId);

        public abstract Builder setStatus(LineStatus status);

        public abstract Builder setReason(String reason);

        public abstract Builder setSource(EstimateSource source);

        public abstract Builder setR(double r);

        public abstract Builder setX(double x);

        public abstract Builder setB(double b);

        public abstract Builder setSynchronizationAngle(double synchronizationAngle);

        public abstract Builder setResistanceSigma(double resistanceSigma);

        public abstract Builder setReactanceSigma(double reactanceSigma);

        public abstract Builder setSusceptanceSigma(double susceptanceSigma);

        public abstract Builder setAngleSigma(double angleSigma);

        public abstract Builder setModelR(double modelR);

        public abstract Builder setModelX(double modelX);

        public abstract Builder setModelB(double modelB);

        public abstract Builder setDisagreement(double disagreement);

        public abstract LineEstimate build();
    }
}
