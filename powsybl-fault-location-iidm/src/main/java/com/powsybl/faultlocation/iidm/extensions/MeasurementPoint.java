package com.powsybl.faultlocation.iidm.extensions;

import com.google.auto.value.AutoValue;
import com.powsybl.faultlocation.iidm.internal.match.FilePattern;
import com.powsybl.iidm.network.TwoSides;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/**
 * Ties a recorder to one end of a line. A record belongs to the point if it fits each of the station's name, the device's
 * identifier and the file pattern that is given. An empty string stands for what is not given.
 */
@AutoValue
public abstract class MeasurementPoint {

    private static final List<String> RECOGNIZED = List.of("", "", "");

    MeasurementPoint() {
    }

    /** The end of the line. */
    public abstract TwoSides getSide();

    /** The station's name in the record, compared without regard to case and surrounding spaces. */
    public abstract String getStationName();

    /** The recorder's identifier in the record, compared in the same way. */
    public abstract String getDeviceId();

    /** A glob for the record's path under the records folder. */
    public abstract String getFilePattern();

    /** The channels of the voltages of phases A, B and C. An empty name is recognized from the record. */
    public abstract List<String> getVoltageChannels();

    /** The channels of the currents of phases A, B and C. An empty name is recognized from the record. */
    public abstract List<String> getCurrentChannels();

    /** The zone of the recorder's clock. It counts before the time code of a record. */
    public abstract Optional<ZoneId> getTimeZone();

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_MeasurementPoint.Builder().setStationName("").setDeviceId("").setFilePattern("")
                .setVoltageChannels(RECOGNIZED).setCurrentChannels(RECOGNIZED);
    }

    /** Builds a {@link MeasurementPoint}. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setSide(TwoSides side);

        public abstract Builder setStationName(String stationName);

        public abstract Builder setDeviceId(String deviceId);

        public abstract Builder setFilePattern(String filePattern);

        public abstract Builder setVoltageChannels(List<String> voltageChannels);

        public abstract Builder setCurrentChannels(List<String> currentChannels);

        public abstract Builder setTimeZone(ZoneId timeZone);

        abstract List<String> getVoltageChannels();

        abstract List<String> getCurrentChannels();

        abstract MeasurementPoint autoBuild();

        /**
         * Builds the point.
         *
         * @throws IllegalArgumentException if nothing identifies the recorder, the pattern is malformed, or a list has not three names
         */
        public final MeasurementPoint build() {
            MeasurementPoint point = setVoltageChannels(List.copyOf(getVoltageChannels())).setCurrentChannels(List.copyOf(getCurrentChannels()))
                    .autoBuild();
            if (point.getStationName().isBlank() && point.getDeviceId().isBlank() && point.getFilePattern().isBlank()) {
                throw new IllegalArgumentException("A measurement point needs a station name, a device id or a file pattern");
            }
            if (point.getVoltageChannels().size() != 3 || point.getCurrentChannels().size() != 3) {
                throw new IllegalArgumentException("A measurement point has three voltage channels and three current channels");
            }
            if (!point.getFilePattern().isBlank()) {
                FilePattern.compile(point.getFilePattern());
            }
            return point;
        }
    }
}
