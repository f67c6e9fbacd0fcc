package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;
import com.google.common.collect.ImmutableMap;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The answer of one published method: a distance, or the reason why it has none. */
@AutoValue
public abstract class MethodResult {

    MethodResult() {
    }

    /** The method. */
    public abstract LocationMethod getMethod();

    /** The share of the line's length from side 1. It may lie outside 0 to 1. */
    public abstract OptionalDouble getDistance();

    /** In ohms, as in {@link FaultEvent#getFaultResistance()}. */
    public abstract OptionalDouble getFaultResistance();

    /** In degrees. */
    public abstract OptionalDouble getSynchronizationAngle();

    /** Why the method gives no distance. */
    public abstract Optional<String> getReason();

    /** The method's intermediate values by name, such as its roots, its lumped start and its iterations. */
    public abstract Map<String, Double> getDetails();

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_MethodResult.Builder().setDetails(Map.of());
    }

    /** Builds a {@link MethodResult}. What is not set stays empty. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setMethod(LocationMethod method);

        public abstract Builder setDistance(double distance);

        public abstract Builder setFaultResistance(double faultResistance);

        public abstract Builder setSynchronizationAngle(double synchronizationAngle);

        public abstract Builder setReason(String reason);

        public abstract Builder setDetails(Map<String, Double> details);

        abstract Map<String, Double> getDetails();

        abstract MethodResult autoBuild();

        /** Builds the value, with its own unmodifiable copy of each collection. */
        public final MethodResult build() {
            setDetails(ImmutableMap.copyOf(getDetails()));
            return autoBuild();
        }
    }
}
