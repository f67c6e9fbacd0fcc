package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;

import java.util.List;
import java.util.Optional;

/** Where a located fault is on the ground. */
@AutoValue
public abstract class FaultPlace {

    FaultPlace() {
    }

    /** The fault's coordinates. */
    public abstract Optional<GeoPoint> getPosition();

    /** The end of the 95 % interval that is nearer to side 1. */
    public abstract Optional<GeoPoint> getPositionLow();

    /** The end of the 95 % interval that is nearer to side 2. */
    public abstract Optional<GeoPoint> getPositionHigh();

    /** What the coordinates come from. */
    public abstract Optional<PositionSource> getSource();

    /** The tower on side 1's end of the faulted span. */
    public abstract Optional<String> getTowerBefore();

    /** The tower on side 2's end of the faulted span. */
    public abstract Optional<String> getTowerAfter();

    /** The towers that bound and lie within the 95 % interval, in order from side 1; then those of the event's stretches on other lines. */
    public abstract List<String> getTowersToPatrol();

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_FaultPlace.Builder().setTowersToPatrol(List.of());
    }

    /** Builds a {@link FaultPlace}. What is not set stays empty. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setPosition(GeoPoint position);

        public abstract Builder setPositionLow(GeoPoint positionLow);

        public abstract Builder setPositionHigh(GeoPoint positionHigh);

        public abstract Builder setSource(PositionSource source);

        public abstract Builder setTowerBefore(String towerBefore);

        public abstract Builder setTowerAfter(String towerAfter);

        public abstract Builder setTowersToPatrol(List<String> towersToPatrol);

        abstract List<String> getTowersToPatrol();

        abstract FaultPlace autoBuild();

        /** Builds the value, with its own unmodifiable copy of each collection. */
        public final FaultPlace build() {
            setTowersToPatrol(List.copyOf(getTowersToPatrol()));
            return autoBuild();
        }
    }
}
