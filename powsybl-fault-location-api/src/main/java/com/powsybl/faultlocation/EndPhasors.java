package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;
import com.powsybl.iidm.network.TwoSides;

import java.time.LocalDateTime;
import java.util.Optional;

/** The phasors of one end of a line for one fault: primary RMS volts to earth, and amperes into the line. */
@AutoValue
public abstract class EndPhasors {

    EndPhasors() {
    }

    /** The line or tie line. */
    public abstract String getLineId();

    /** The end. */
    public abstract TwoSides getSide();

    /** Tells several faults of one line apart. The two ends of a fault carry the same one. */
    public abstract Optional<String> getEventId();

    /** The fault's inception. */
    public abstract Optional<LocalDateTime> getTime();

    /** The voltages before the fault, on the same time base as this end's fault phasors. */
    public abstract Optional<ThreePhase> getPreFaultVoltage();

    /** The currents before the fault. */
    public abstract Optional<ThreePhase> getPreFaultCurrent();

    /** The voltages during the fault. */
    public abstract Optional<ThreePhase> getFaultVoltage();

    /** The currents during the fault. */
    public abstract ThreePhase getFaultCurrent();

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_EndPhasors.Builder();
    }

    /** Builds an {@link EndPhasors}. It needs the line, the side and the fault currents. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setLineId(String lineId);

        public abstract Builder setSide(TwoSides side);

        public abstract Builder setEventId(String eventId);

        public abstract Builder setTime(LocalDateTime time);

        public abstract Builder setPreFaultVoltage(ThreePhase preFaultVoltage);

        public abstract Builder setPreFaultCurrent(ThreePhase preFaultCurrent);

        public abstract Builder setFaultVoltage(ThreePhase faultVoltage);

        public abstract Builder setFaultCurrent(ThreePhase faultCurrent);

        public abstract EndPhasors build();
    }
}
