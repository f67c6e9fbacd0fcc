package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.fault.Setup;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.internal.wave.WaveRecord;
import com.powsybl.faultlocation.recording.RecordException;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Everything that one run has for one circuit. Nothing of it has been read yet.
 *
 * @param inputs the records of all its terminals
 * @param phasors the phasors that the caller gave for its terminals
 * @param remarks what is missing or was assumed in its line data
 * @param exchanges by record, where the measurement points put it at the wrong end
 */
public record CircuitCase(Circuit circuit, List<Input> inputs, List<EndPhasors> phasors, List<String> remarks,
                          Map<String, Setup.Exchange> exchanges) {

    /**
     * A record of one terminal.
     *
     * @param source reads its waveforms
     * @param waves reads its travelling waves if it is sampled fast enough for them, or throws a {@link RecordException}
     */
    public record Input(TerminalRecord.Source source, Supplier<Optional<WaveRecord>> waves) {
    }

    /** A case with sound tables, and without wave records. */
    public CircuitCase(Circuit circuit, List<TerminalRecord.Source> records, List<EndPhasors> phasors) {
        this(circuit, records.stream().map(source -> new Input(source, Optional::empty)).toList(), phasors, List.of(), Map.of());
    }

    /** In the order of the terminals. */
    List<String> recordNames() {
        return inputs.stream().map(Input::source).sorted(Comparator.comparingInt(TerminalRecord.Source::terminal))
                .map(TerminalRecord.Source::name).toList();
    }
}
