package com.powsybl.faultlocation.recording;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A record whose description has been read. It holds no open file. */
public interface Recording {

    /** The time of the first sample by the recorder's clock, unless the record gives no valid one. */
    Optional<LocalDateTime> getStartTime();

    /** By how much the recorder's clock is ahead of UTC, if the record says so. {@link #getStartTime()} does not apply it. */
    default Optional<ZoneOffset> getUtcOffset() {
        return Optional.empty();
    }

    /** The state of the recorder's clock, if the record gives it. */
    default Optional<TimeQuality> getTimeQuality() {
        return Optional.empty();
    }

    /**
     * The highest sampling rate in Hz that the record declares. Like the start time, it is known without decoding any sample.
     * It is empty where only the samples' time stamps tell; {@link #read} with no channel then gives the times.
     */
    default OptionalDouble getHighestSamplingRate() {
        return OptionalDouble.empty();
    }

    /** The grid's nominal frequency in Hz, if the record gives one. */
    OptionalDouble getNominalFrequency();

    List<AnalogChannel> getAnalogChannels();

    /** The status channels. A record that has any also implements {@link #readWithStatus}. */
    default List<StatusChannel> getStatusChannels() {
        return List.of();
    }

    /**
     * Decodes some of the analog channels.
     *
     * @param channels positions in {@link #getAnalogChannels()}
     * @throws RecordException if the samples cannot be read
     */
    Samples read(int... channels);

    /**
     * Decodes some of the analog channels and some of the status channels, in one pass over the data.
     *
     * @param analog positions in {@link #getAnalogChannels()}
     * @param status positions in {@link #getStatusChannels()}
     * @throws RecordException if the samples cannot be read
     */
    default SamplesWithStatus readWithStatus(int[] analog, int[] status) {
        if (status.length > 0) {
            throw new RecordException("The record's status channels cannot be read");
        }
        return new SamplesWithStatus(read(analog), List.of());
    }
}
