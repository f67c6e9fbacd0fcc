package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;
import com.powsybl.iidm.network.TwoSides;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One fault as one line saw it. A reclose shot belongs to the same event. */
@AutoValue
public abstract class FaultEvent {

    FaultEvent() {
    }

    /** The line or tie line. */
    public abstract String getLineId();

    /** What became of the event. */
    public abstract EventStatus getStatus();

    /** Why the status is not {@link EventStatus#LOCATED}. */
    public abstract Optional<String> getReason();

    /** The fault's inception by the clock of side 1's recorder, or of side 2's if side 1 has no record. */
    public abstract Optional<LocalDateTime> getTime();

    /** The inception in UTC, by all the clocks that saw the fault. It is empty unless one that is right has a known time zone. */
    public abstract Optional<Instant> getTimeUtc();

    /** The names of the records or phasor sets of this event, side 1 first. */
    public abstract List<String> getRecords();

    /** The method that gave the answer. */
    public abstract Optional<LocationMethod> getMethod();

    /** The faulted phases. */
    public abstract Optional<FaultType> getFaultType();

    /** The share of the line's length from side 1 to the fault. */
    public abstract OptionalDouble getDistance();

    /** The lower bound of the distance's 95 % interval. */
    public abstract OptionalDouble getDistanceLow();

    /** The upper bound of the distance's 95 % interval. */
    public abstract OptionalDouble getDistanceHigh();

    /** The line's length in km, if it is known. */
    public abstract OptionalDouble getLengthKm();

    /** In ohms: to earth for one phase, between the phases for two without earth, and for each arm otherwise. */
    public abstract OptionalDouble getFaultResistance();

    /** The angle in degrees that turns side 1's phasors onto side 2's time base. */
    public abstract OptionalDouble getSynchronizationAngle();

    /** Side 2's clock less side 1's, in seconds. */
    public abstract OptionalDouble getClockOffset();

    /** Seconds from inception to the first opening of a breaker, if the records show one. */
    public abstract OptionalDouble getFaultDuration();

    /** For an {@link EventStatus#EXTERNAL} fault, the side behind which it lies. */
    public abstract Optional<TwoSides> getExternalSide();

    /** The microseconds that a travelling wave took through the whole of a two-ended circuit, if this event measured them. */
    public abstract OptionalDouble getTravelTimeUs();

    /** Their standard deviation. */
    public abstract OptionalDouble getTravelTimeUsSigma();

    /** What the engineer should check. */
    public abstract List<FaultWarning> getWarnings();

    /** What each applicable published method gives, as a cross-check. */
    public abstract List<MethodResult> getMethodResults();

    /** The line's parameters as this event measured them. */
    public abstract Optional<LineEstimate> getLineEstimate();

    /** Where the fault is on the ground. */
    public abstract Optional<FaultPlace> getPlace();

    /** The whole 95 % region, on every line that it touches. Empty unless the fault is located, and in an event stored by release 1.0. */
    public abstract List<Stretch> getStretches();

    /** The ids of the lines that were taken as one circuit. Empty in an event stored by release 1.0. */
    public abstract List<String> getCircuitLines();

    /** The circuit's ends, recorded or not. Empty in an event stored by release 1.0. */
    public abstract List<EventTerminal> getTerminals();

    /** The id of the {@link Incident} that it belongs to. A failed event has none, nor has one that is part of no fault. */
    public abstract Optional<String> getIncidentId();

    /** The distance from the given side in km, if the fault is located and the length is known. */
    public final OptionalDouble getDistanceKm(TwoSides side) {
        if (getDistance().isEmpty() || getLengthKm().isEmpty()) {
            return OptionalDouble.empty();
        }
        double share = side == TwoSides.ONE ? getDistance().getAsDouble() : 1 - getDistance().getAsDouble();
        return OptionalDouble.of(share * getLengthKm().getAsDouble());
    }

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_FaultEvent.Builder().setRecords(List.of()).setWarnings(List.of()).setMethodResults(List.of())
                .setStretches(List.of()).setCircuitLines(List.of()).setTerminals(List.of());
    }

    /** Builds a {@link FaultEvent}. What is not set stays empty. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setLineId(String lineId);

        public abstract Builder setStatus(EventStatus status);

        public abstract Builder setReason(String reason);

        public abstract Builder setTime(LocalDateTime time);

        public abstract Builder setTimeUtc(Instant timeUtc);

        public abstract Builder setRecords(List<String> records);

        public abstract Builder setMethod(LocationMethod method);

        public abstract Builder setFaultType(FaultType faultType);

        public abstract Builder setDistance(double distance);

        public abstract Builder setDistanceLow(double distanceLow);

        public abstract Builder setDistanceHigh(double distanceHigh);

        public abstract Builder setLengthKm(double lengthKm);

        public abstract Builder setFaultResistance(double faultResistance);

        public abstract Builder setSynchronizationAngle(double synchronizationAngle);

        public abstract Builder setClockOffset(double clockOffset);

        public abstract Builder setFaultDuration(double faultDuration);

        public abstract Builder setExternalSide(TwoSides externalSide);

        public abstract Builder setTravelTimeUs(double travelTimeUs);

        public abstract Builder setTravelTimeUsSigma(double travelTimeUsSigma);

        public abstract Builder setWarnings(List<FaultWarning> warnings);

        public abstract Builder setMethodResults(List<MethodResult> methodResults);

        public abstract Builder setLineEstimate(LineEstimate lineEstimate);

        public abstract Builder setPlace(FaultPlace place);

        public abstract Builder setStretches(List<Stretch> stretches);

        public abstract Builder setCircuitLines(List<String> circuitLines);

        public abstract Builder setTerminals(List<EventTerminal> terminals);

        public abstract Builder setIncidentId(String incidentId);

        abstract List<String> getRecords();

        abstract List<FaultWarning> getWarnings();

        abstract List<MethodResult> getMethodResults();

        abstract List<Stretch> getStretches();

        abstract List<String> getCircuitLines();

        abstract List<EventTerminal> getTerminals();

        abstract FaultEvent autoBuild();

        /** Builds the value, with its own unmodifiable copy of each collection. */
        public final FaultEvent build() {
            setRecords(List.copyOf(getRecords()));
            setWarnings(List.copyOf(getWarnings()));
            setMethodResults(List.copyOf(getMethodResults()));
            setStretches(List.copyOf(getStretches()));
            setCircuitLines(List.copyOf(getCircuitLines()));
            setTerminals(List.copyOf(getTerminals()));
            return autoBuild();
        }
    }
}
