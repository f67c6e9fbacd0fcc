package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;

/** The accuracy of the readings that state none, as the residuals of the network's lines show it. */
@AutoValue
public abstract class LearnedAccuracy {

    /** What a reading reads. */
    public enum Quantity {
        /** The magnitude of a voltage. */
        VOLTAGE,
        /** P and Q. */
        POWER,
        /** The angle of a voltage. */
        ANGLE
    }

    LearnedAccuracy() {
    }

    /** The readings that it holds for. */
    public abstract EstimateSource getSource();

    /** What they read. */
    public abstract Quantity getQuantity();

    /** The standard deviation of one reading. */
    public abstract double getSigma();

    /**
     * The unit of the standard deviation: {@code %} of the voltage or of the apparent power, {@code kV}, {@code deg}, {@code A} or
     * {@code MVA}. A voltage in MVA is off by as much as drives that power through the line.
     */
    public abstract String getUnit();

    /** How many lines it was learned from. */
    public abstract int getLineCount();

    public static Builder builder() {
        return new AutoValue_LearnedAccuracy.Builder();
    }

    /** Builds a {@link LearnedAccuracy}. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setSource(EstimateSource source);

        public abstract Builder setQuantity(Quantity quantity);

        public abstract Builder setSigma(double sigma);

        public abstract Builder setUnit(String unit);

        public abstract Builder setLineCount(int lineCount);

        public abstract LearnedAccuracy build();
    }
}
