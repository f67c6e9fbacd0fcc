package com.powsybl.faultlocation.internal.matching;

import com.powsybl.faultlocation.internal.wave.WaveRecord;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/**
 * The travelling-wave records of one fault on one circuit.
 *
 * @param records in the order of their terminals; of one terminal's, that of the fault's inception comes first
 * @param uncertain whether some were matched although their clocks do not agree
 */
public record FaultWaves(List<WaveRecord> records, boolean uncertain) {

    public List<Integer> terminals() {
        return records.stream().map(WaveRecord::terminal).distinct().toList();
    }

    public List<String> names() {
        return records.stream().map(WaveRecord::name).toList();
    }

    /** The fault's time by the first clock that gives one. */
    public Optional<LocalDateTime> time() {
        return records.stream().flatMap(waves -> waves.time().stream()).findFirst();
    }
}
