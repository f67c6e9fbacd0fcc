package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;
import com.powsybl.faultlocation.internal.ModelDoubt;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A line's measured equivalent pi. The network model may choose between roots, but does not pull these values toward itself. */
@AutoValue
public abstract class LineEstimate {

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

    /** The zero-sequence resistance in ohms, which only faults to earth measure. */
    public abstract OptionalDouble getR0();

    /** The zero-sequence reactance in ohms. */
    public abstract OptionalDouble getX0();

    /** The standard deviation of r0. */
    public abstract OptionalDouble getZeroSequenceResistanceSigma();

    /** The standard deviation of x0. */
    public abstract OptionalDouble getZeroSequenceReactanceSigma();

    /** The modulus of the residual factor (Z0 − Z1) / 3·Z1. As in a relay, it is of the values for one km, and not of the equivalent pi. */
    public abstract OptionalDouble getK0();

    /** The angle of k0, in degrees. */
    public abstract OptionalDouble getK0Angle();

    /** The standard deviation of k0's modulus. */
    public abstract OptionalDouble getK0Sigma();

    /** The model's r0, in the same terms as the estimate. */
    public abstract OptionalDouble getModelR0();

    /** The model's x0, in the same terms as the estimate. */
    public abstract OptionalDouble getModelX0();

    /** The modulus of the model's k0. */
    public abstract OptionalDouble getModelK0();

    /** The angle of the model's k0, in degrees. */
    public abstract OptionalDouble getModelK0Angle();

    /** How far the model's zero sequence is from the measured one, in standard deviations. {@link #getDisagreement()} is at least this. */
    public abstract OptionalDouble getZeroSequenceDisagreement();

    /** Why the zero sequence is unreliable, or why the through faults did not measure it. */
    public abstract Optional<String> getZeroSequenceRemark();

    /** How many through faults were pooled, those of earlier runs included. */
    public abstract OptionalInt getThroughFaultCount();

    /** The readings among which a bad one is, where that and not the model explains the disagreement. */
    public abstract List<LineReading> getSuspectReadings();

    /** Whether the model is more than three standard deviations from the measurements, which chance rarely explains. */
    public final boolean isModelInDoubt() {
        return getDisagreement().orElse(0) > ModelDoubt.SIGMAS;
    }

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_LineEstimate.Builder().setSuspectReadings(List.of());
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

        public abstract Builder setR0(double r0);

        public abstract Builder setX0(double x0);

        public abstract Builder setZeroSequenceResistanceSigma(double zeroSequenceResistanceSigma);

        public abstract Builder setZeroSequenceReactanceSigma(double zeroSequenceReactanceSigma);

        public abstract Builder setK0(double k0);

        public abstract Builder setK0Angle(double k0Angle);

        public abstract Builder setK0Sigma(double k0Sigma);

        public abstract Builder setModelR0(double modelR0);

        public abstract Builder setModelX0(double modelX0);

        public abstract Builder setModelK0(double modelK0);

        public abstract Builder setModelK0Angle(double modelK0Angle);

        public abstract Builder setZeroSequenceDisagreement(double zeroSequenceDisagreement);

        public abstract Builder setZeroSequenceRemark(String zeroSequenceRemark);

        public abstract Builder setThroughFaultCount(int throughFaultCount);

        public abstract Builder setSuspectReadings(List<LineReading> suspectReadings);

        abstract List<LineReading> getSuspectReadings();

        abstract LineEstimate autoBuild();

        /** Builds the value, with its own unmodifiable copy of each collection. */
        public LineEstimate build() {
            setSuspectReadings(List.copyOf(getSuspectReadings()));
            return autoBuild();
        }
    }
}
