package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;
import com.powsybl.iidm.network.TwoSides;

import java.util.Optional;
import java.util.OptionalDouble;

/** One end of the circuit that saw a fault. */
@AutoValue
public abstract class EventTerminal {

    EventTerminal() {
    }

    /** The name of the substation. */
    public abstract String getName();

    /** The line of the circuit that ends here. */
    public abstract String getLineId();

    /** The side of that line. */
    public abstract TwoSides getSide();

    /** The km from here to the fault along the conductors, if the fault is located and the lengths are known. */
    public abstract OptionalDouble getDistanceKm();

    /** Whether the event has a record or phasors of this end. */
    public abstract boolean isRecorded();

    /** Whether an {@link EventStatus#EXTERNAL} fault lies behind this end. */
    public abstract boolean isExternalFaultBehind();

    /** Where its recorder saw the fault, if its voltages and currents tell. */
    public abstract Optional<FaultDirection> getDirection();

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_EventTerminal.Builder().setRecorded(false).setExternalFaultBehind(false);
    }

    /** Builds an {@link EventTerminal}. What is not set stays empty or false. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setName(String name);

        public abstract Builder setLineId(String lineId);

        public abstract Builder setSide(TwoSides side);

        public abstract Builder setDistanceKm(double distanceKm);

        public abstract Builder setRecorded(boolean recorded);

        public abstract Builder setExternalFaultBehind(boolean externalFaultBehind);

        public abstract Builder setDirection(FaultDirection direction);

        public abstract EventTerminal build();
    }
}
