package com.powsybl.faultlocation.recording;

import com.google.auto.value.AutoValue;

/** What a record says about one of its analog channels. */
@AutoValue
public abstract class AnalogChannel {

    AnalogChannel() {
    }

    /** The channel's name. */
    public abstract String getName();

    /** Its phase field, or an empty string. */
    public abstract String getPhase();

    /** The circuit that it monitors, or an empty string. */
    public abstract String getCircuit();

    /** Its unit as recorded. */
    public abstract String getUnit();

    /** What its values are multiplied by to be primary values in that unit: 1 if they are already. */
    public abstract double getPrimaryFactor();

    /** Seconds by which its samples are taken after the record's sample times. */
    public abstract double getSkew();

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_AnalogChannel.Builder().setPhase("").setCircuit("").setPrimaryFactor(1).setSkew(0);
    }

    /** Builds an {@link AnalogChannel}. It needs a name and a unit; by default the values are primary and have no skew. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setName(String name);

        public abstract Builder setPhase(String phase);

        public abstract Builder setCircuit(String circuit);

        public abstract Builder setUnit(String unit);

        public abstract Builder setPrimaryFactor(double primaryFactor);

        public abstract Builder setSkew(double skew);

        public abstract AnalogChannel build();
    }
}
