package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;
import com.powsybl.iidm.network.TwoSides;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One fault in the grid, with all that the recorders around it saw. Its events carry its id. It has the best answer that is known, which is an
 * earlier run's if that one had records which this one lacks.
 */
@AutoValue
public abstract class Incident {

    Incident() {
    }

    /** It stays the same in later runs on the saved network. */
    public abstract String getId();

    /** Whether this run found it first, changed its answer, or left that as it was. */
    public abstract IncidentState getState();

    /** The inception, as the most trusted of its recorders' clocks shows it. */
    public abstract Optional<LocalDateTime> getTime();

    /** The inception in UTC, by all the clocks that saw the fault. It is empty unless one that is right has a known time zone. */
    public abstract Optional<Instant> getTimeUtc();

    /** The faulted phases. */
    public abstract Optional<FaultType> getFaultType();

    /** Where the fault is, for a person. */
    public abstract String getSummary();

    /** The ids of the lines that may hold it, or of the substation for a busbar, the likeliest first. */
    public abstract List<String> getSuspects();

    /** The same suspects, each with its probability and its part of the region. An incident that release 1.1 stored has none. */
    public abstract List<Suspect> getRanking();

    /** If it is located, the share of the first suspect's length from its side 1. */
    public abstract OptionalDouble getDistance();

    /** The lower bound of the distance's 95 % interval. */
    public abstract OptionalDouble getDistanceLow();

    /** The upper bound of the distance's 95 % interval. */
    public abstract OptionalDouble getDistanceHigh();

    /** The whole 95 % region, on every line that it touches. An incident that release 1.1 stored has none. */
    public abstract List<Stretch> getStretches();

    /** The km along the first suspect from one of its sides, if it is located and that line's length is known. */
    public final OptionalDouble getDistanceKm(TwoSides side) {
        return getDistance().stream().map(share -> side == TwoSides.ONE ? share : 1 - share)
                .flatMap(share -> getRanking().stream().limit(1).flatMapToDouble(first -> first.getLengthKm().stream()).map(km -> km * share))
                .findAny();
    }

    /** The fault's resistance in ohms, if it is located and the records determine that. */
    public abstract OptionalDouble getFaultResistance();

    /** Where it is on the ground. */
    public abstract Optional<FaultPlace> getPlace();

    /** The record that would narrow the answer most, in words. */
    public abstract Optional<String> getRecordNeeded();

    /** The names of the records or phasor sets of every recorder that saw it. */
    public abstract List<String> getRecords();

    /** Those of its records that its place or its suspects rest on. */
    public abstract List<String> getFittedRecords();

    /** What the records around it showed to be wrong with the network or the tables. Each event has its own warnings besides. */
    public abstract List<FaultWarning> getWarnings();

    /** Whether it has a place on a line. */
    public final boolean isLocated() {
        return getDistance().isPresent();
    }

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_Incident.Builder().setState(IncidentState.NEW).setSummary("").setSuspects(List.of()).setRecords(List.of())
                .setRanking(List.of()).setStretches(List.of()).setFittedRecords(List.of()).setWarnings(List.of());
    }

    /** Builds an {@link Incident}. It needs the id. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setId(String id);

        public abstract Builder setState(IncidentState state);

        public abstract Builder setTime(LocalDateTime time);

        public abstract Builder setTimeUtc(Instant timeUtc);

        public abstract Builder setFaultType(FaultType faultType);

        public abstract Builder setSummary(String summary);

        public abstract Builder setSuspects(List<String> suspects);

        public abstract Builder setDistance(double distance);

        public abstract Builder setDistanceLow(double distanceLow);

        public abstract Builder setDistanceHigh(double distanceHigh);

        public abstract Builder setPlace(FaultPlace place);

        public abstract Builder setRecordNeeded(String recordNeeded);

        public abstract Builder setRecords(List<String> records);

        public abstract Builder setRanking(List<Suspect> ranking);

        public abstract Builder setStretches(List<Stretch> stretches);

        public abstract Builder setFaultResistance(double faultResistance);

        public abstract Builder setFittedRecords(List<String> fittedRecords);

        public abstract Builder setWarnings(List<FaultWarning> warnings);

        abstract List<Suspect> getRanking();

        abstract List<Stretch> getStretches();

        abstract List<String> getFittedRecords();

        abstract List<FaultWarning> getWarnings();

        abstract List<String> getSuspects();

        abstract List<String> getRecords();

        abstract Incident autoBuild();

        /** Builds the value, with its own unmodifiable copy of each collection. */
        public final Incident build() {
            setSuspects(List.copyOf(getSuspects()));
            setRecords(List.copyOf(getRecords()));
            setRanking(List.copyOf(getRanking()));
            setStretches(List.copyOf(getStretches()));
            setFittedRecords(List.copyOf(getFittedRecords()));
            setWarnings(List.copyOf(getWarnings()));
            return autoBuild();
        }
    }
}
