package com.powsybl.faultlocation.internal.matching;

import com.powsybl.faultlocation.internal.wave.WaveRecord;

import java.util.List;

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
}
