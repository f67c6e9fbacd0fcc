package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.internal.wave.WaveRecord;
import com.powsybl.faultlocation.recording.RecordException;

import java.util.List;
import java.util.function.Supplier;

/**
 * Everything that one run has for one circuit.
 *
 * @param circuit the circuit
 * @param records the records of all its terminals, in a stable order
 * @param waves the travelling-wave records, which are not among those
 * @param phasors the phasors that the caller gave for its terminals
 */
public record CircuitCase(Circuit circuit, List<TerminalRecord.Source> records, List<WaveSource> waves, List<EndPhasors> phasors) {

    /**
     * A travelling-wave record that is read only when it is needed.
     *
     * @param asOrdinary the same record, for its phasors if it has any
     * @param waves reads it, or throws a {@link RecordException}
     */
    public record WaveSource(TerminalRecord.Source asOrdinary, Supplier<WaveRecord> waves) {
    }

    /** A case without wave records. */
    public CircuitCase(Circuit circuit, List<TerminalRecord.Source> records, List<EndPhasors> phasors) {
        this(circuit, records, List.of(), phasors);
    }
}
