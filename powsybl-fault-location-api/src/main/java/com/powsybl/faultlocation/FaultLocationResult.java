package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;

import java.util.List;

/** What one run found. */
@AutoValue
public abstract class FaultLocationResult {

    FaultLocationResult() {
    }

    /** The events, ordered by line and time. */
    public abstract List<FaultEvent> getEvents();

    /** The lines' measured parameters, those that could not be measured included. */
    public abstract List<LineEstimate> getLines();

    /** Each record, file or table row that could not be used. */
    public abstract List<SkippedInput> getSkipped();

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_FaultLocationResult.Builder().setEvents(List.of()).setLines(List.of()).setSkipped(List.of());
    }

    /** Builds a {@link FaultLocationResult}. What is not set stays empty. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setEvents(List<FaultEvent> events);

        public abstract Builder setLines(List<LineEstimate> lines);

        public abstract Builder setSkipped(List<SkippedInput> skipped);

        abstract List<FaultEvent> getEvents();

        abstract List<LineEstimate> getLines();

        abstract List<SkippedInput> getSkipped();

        abstract FaultLocationResult autoBuild();

        /** Builds the value, with its own unmodifiable copy of each collection. */
        public final FaultLocationResult build() {
            setEvents(List.copyOf(getEvents()));
            setLines(List.copyOf(getLines()));
            setSkipped(List.copyOf(getSkipped()));
            return autoBuild();
        }
    }
}
