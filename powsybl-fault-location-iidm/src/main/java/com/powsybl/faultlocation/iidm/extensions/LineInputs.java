package com.powsybl.faultlocation.iidm.extensions;

import com.google.auto.value.AutoValue;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.powsybl.faultlocation.iidm.internal.extension.LineDataImpl;

import java.util.List;
import java.util.Map;

/**
 * Measurement points and line data as an extension of a run's input, for a network that cannot hold them or must not be changed. What is
 * given for a line takes the place of its {@link MeasurementPoints} or its {@link LineData}, in that run alone.
 *
 * @see com.powsybl.faultlocation.FaultLocationInput.Builder#addExtension
 */
@AutoValue
public abstract class LineInputs {

    LineInputs() {
    }

    /** The points of both ends, by line id. */
    public abstract Map<String, List<MeasurementPoint>> getMeasurementPoints();

    /** The sections in order from side 1, by line id. */
    public abstract Map<String, List<SectionData>> getLineData();

    public static Builder builder() {
        return new AutoValue_LineInputs.Builder().setMeasurementPoints(Map.of()).setLineData(Map.of());
    }

    /** Builds {@link LineInputs}. What is not set stays empty. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setMeasurementPoints(Map<String, List<MeasurementPoint>> measurementPoints);

        public abstract Builder setLineData(Map<String, List<SectionData>> lineData);

        abstract Map<String, List<MeasurementPoint>> getMeasurementPoints();

        abstract Map<String, List<SectionData>> getLineData();

        abstract LineInputs autoBuild();

        /**
         * Builds the value, with its own unmodifiable copy of each collection.
         *
         * @throws IllegalArgumentException if a line has several sections, and one of them has no length
         */
        public final LineInputs build() {
            setMeasurementPoints(ImmutableMap.copyOf(Maps.transformValues(getMeasurementPoints(), List::copyOf)));
            setLineData(ImmutableMap.copyOf(Maps.transformEntries(getLineData(), LineDataImpl::checked)));
            return autoBuild();
        }
    }
}
