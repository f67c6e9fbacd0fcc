package com.powsybl.faultlocation.recording;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A record whose description has been read. It holds no open file. */
public interface Recording {

    /** The time of the first sample by the recorder's clock, unless the record gives no valid one. */
    Optional<LocalDateTime> getStartTime();

    /** The grid's nominal frequency in Hz, if the record gives one. */
    OptionalDouble getNominalFrequency();

    List<AnalogChannel> getAnalogChannels();

    /**
     * Decodes some of the analog channels.
     *
     * @param channels positions in {@link #getAnalogChannels()}
     * @throws RecordException if the samples cannot be read
     */
    Samples read(int... channels);
}
