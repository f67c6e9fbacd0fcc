package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.recording.RecordException;

import java.time.LocalDateTime;
import java.util.Optional;

/** A record holds RMS values, not waveforms. It cannot locate a fault, but its time tells which fault it belongs to. */
public final class RmsRecordException extends RecordException {

    private static final long serialVersionUID = 1L;

    private final LocalDateTime start;
    private final double duration;

    RmsRecordException(String record, Optional<LocalDateTime> start, double duration) {
        super(record + ": it holds RMS values, not waveforms");
        this.start = start.orElse(null);
        this.duration = duration;
    }

    /** The time of its first sample by the recorder's clock. */
    public Optional<LocalDateTime> start() {
        return Optional.ofNullable(start);
    }

    /** Seconds from its first sample to its last. */
    public double duration() {
        return duration;
    }
}
