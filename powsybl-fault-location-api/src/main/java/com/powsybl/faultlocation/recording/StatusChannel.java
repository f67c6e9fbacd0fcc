package com.powsybl.faultlocation.recording;

import com.google.auto.value.AutoValue;

/** What a record says about one of its status channels, which are on or off: a breaker's auxiliary contact, a trip command. */
@AutoValue
public abstract class StatusChannel {

    StatusChannel() {
    }

    /** The channel's name. */
    public abstract String getName();

    /** Its phase field, or an empty string. */
    public abstract String getPhase();

    /** The circuit that it monitors, or an empty string. */
    public abstract String getCircuit();

    /** Whether it is on while the equipment is in service, as the record declares. */
    public abstract boolean isNormallyOn();

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_StatusChannel.Builder().setPhase("").setCircuit("").setNormallyOn(false);
    }

    /** Builds a {@link StatusChannel}. It needs a name; by default the channel is normally off. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setName(String name);

        public abstract Builder setPhase(String phase);

        public abstract Builder setCircuit(String circuit);

        public abstract Builder setNormallyOn(boolean normallyOn);

        public abstract StatusChannel build();
    }
}
