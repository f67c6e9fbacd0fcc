package com.powsybl.faultlocation;

import com.google.auto.value.AutoValue;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.powsybl.faultlocation.recording.RecordSource;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a run takes beside the network. With nothing in it, the run only estimates the lines from their P, Q and V. */
@AutoValue
public abstract class FaultLocationInput {

    FaultLocationInput() {
    }

    /** The disturbance records. */
    public abstract Optional<RecordSource> getRecords();

    /** Phasors, for faults that have no waveforms. */
    public abstract List<EndPhasors> getPhasors();

    /** The phase matrices of untransposed lines by line id, for {@link LocationMethod#MODAL}. */
    public abstract Map<String, PhaseMatrices> getPhaseMatrices();

    /** The lines' towers by line id. */
    public abstract Map<String, List<Tower>> getTowers();

    abstract Map<Class<?>, Object> getExtensions();

    /** What {@link Builder#addExtension} was given under this type. */
    public final <T> Optional<T> getExtension(Class<T> type) {
        return Optional.ofNullable(type.cast(getExtensions().get(type)));
    }

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_FaultLocationInput.Builder().setPhasors(List.of()).setPhaseMatrices(Map.of()).setTowers(Map.of())
                .setExtensions(Map.of());
    }

    /** Builds a {@link FaultLocationInput}. What is not set stays empty. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setRecords(RecordSource records);

        public abstract Builder setPhasors(List<EndPhasors> phasors);

        public abstract Builder setPhaseMatrices(Map<String, PhaseMatrices> phaseMatrices);

        public abstract Builder setTowers(Map<String, List<Tower>> towers);

        /**
         * Adds data whose type a provider defines, in place of any earlier value of that type. The default provider takes the iidm module's
         * {@code LineInputs}: measurement points and line data. The value must not change afterward.
         */
        public final <T> Builder addExtension(Class<T> type, T value) {
            return setExtensions(ImmutableMap.<Class<?>, Object>builder().putAll(getExtensions()).put(type, type.cast(value)).buildKeepingLast());
        }

        abstract Builder setExtensions(Map<Class<?>, Object> extensions);

        abstract Map<Class<?>, Object> getExtensions();

        abstract List<EndPhasors> getPhasors();

        abstract Map<String, PhaseMatrices> getPhaseMatrices();

        abstract Map<String, List<Tower>> getTowers();

        abstract FaultLocationInput autoBuild();

        /** Builds the value, with its own unmodifiable copy of each collection. */
        public final FaultLocationInput build() {
            setPhasors(List.copyOf(getPhasors()));
            setPhaseMatrices(ImmutableMap.copyOf(getPhaseMatrices()));
            setTowers(ImmutableMap.copyOf(Maps.transformValues(getTowers(), List::copyOf)));
            return autoBuild();
        }
    }
}
