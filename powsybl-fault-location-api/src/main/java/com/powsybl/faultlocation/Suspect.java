package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;

import java.util.OptionalDouble;

/** A line or a busbar that may hold an {@link Incident}. */
@AutoValue
public abstract class Suspect {

    Suspect() {
    }

    /** That of the line, or of the busbar's substation. */
    public abstract String getId();

    /** Whether it is a busbar, which stands for its substation's transformers and what lies behind them too. */
    public abstract boolean isBusbar();

    /** That it holds the fault, from 0 to 1. It is empty where no fit has weighed the suspects. */
    public abstract OptionalDouble getProbability();

    /** The line's length. */
    public abstract OptionalDouble getLengthKm();

    /** Where the incident's 95 % region begins on this line, in km from its side 1. */
    public abstract OptionalDouble getKmLow();

    /** Where that region ends. */
    public abstract OptionalDouble getKmHigh();

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_Suspect.Builder().setBusbar(false);
    }

    /** Builds a {@link Suspect}. It needs the id. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setId(String id);

        public abstract Builder setBusbar(boolean busbar);

        public abstract Builder setProbability(double probability);

        public abstract Builder setLengthKm(double lengthKm);

        public abstract Builder setKmLow(double kmLow);

        public abstract Builder setKmHigh(double kmHigh);

        public abstract Suspect build();
    }
}
