package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.iidm.network.TwoSides;

import java.util.List;
import java.util.function.Supplier;

/**
 * Everything that one run has for one line.
 *
 * @param line the line
 * @param records the records of both ends, in a stable order
 * @param phasors the phasors that the caller gave for this line
 */
public record LineCase(LineModel line, List<EndRecord> records, List<EndPhasors> phasors) {

    /**
     * A record that is read only when it is needed.
     *
     * @param name its name in results
     * @param side the end that it measures
     * @param waveforms reads it, or throws a {@link RecordException}; it may be called more than once
     */
    public record EndRecord(String name, TwoSides side, Supplier<Waveforms> waveforms) {
    }
}
