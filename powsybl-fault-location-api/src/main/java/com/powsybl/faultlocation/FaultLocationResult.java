package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;

import java.util.List;

/** What one run found. */
@AutoValue
public abstract class FaultLocationResult {

    FaultLocationResult() {
    }

    /** One for each fault in the grid, in order of time. */
    public abstract List<Incident> getIncidents();

    /** The events, ordered by line and time. */
    public abstract List<FaultEvent> getEvents();

    /** The lines' measured parameters, those that could not be measured included. */
    public abstract List<LineEstimate> getLines();

    /** Each record, file or table row that could not be used. */
    public abstract List<SkippedInput> getSkipped();

    /** The accuracies that were learned for readings of P, Q and V that state none, where they are coarser than the defaults. */
    public abstract List<LearnedAccuracy> getLearnedAccuracies();

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_FaultLocationResult.Builder().setIncidents(List.of()).setEvents(List.of()).setLines(List.of()).setSkipped(List.of())
                .setLearnedAccuracies(List.of());
    }

    /** Builds a {@link FaultLocationResult}. What is not set stays empty. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setIncidents(List<Incident> incidents);

        public abstract Builder setEvents(List<FaultEvent> events);

        public abstract Builder setLines(List<LineEstimate> lines);

        public abstract Builder setSkipped(List<SkippedInput> skipped);

        public abstract Builder setLearnedAccuracies(List<LearnedAccuracy> learnedAccuracies);

        abstract List<LearnedAccuracy> getLearnedAccuracies();

        abstract List<Incident> getIncidents();

        abstract List<FaultEvent> getEvents();

        abstract List<LineEstimate> getLines();

        abstract List<SkippedInput> getSkipped();

        abstract FaultLocationResult autoBuild();

        /** Builds the value, with its own unmodifiable copy of each collection. */
        public final FaultLocationResult build() {
            setIncidents(List.copyOf(getIncidents()));
            setEvents(List.copyOf(getEvents()));
            setLines(List.copyOf(getLines()));
            setSkipped(List.copyOf(getSkipped()));
            setLearnedAccuracies(List.copyOf(getLearnedAccuracies()));
            return autoBuild();
        }
    }
}
