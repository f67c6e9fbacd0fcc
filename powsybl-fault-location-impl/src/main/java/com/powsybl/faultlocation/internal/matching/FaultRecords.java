package com.powsybl.faultlocation.internal.matching;

import com.powsybl.faultlocation.internal.terminal.TerminalFault;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The records of one fault on one circuit.
 *
 * @param terminals one for each terminal that recorded it, in order
 * @param uncertainties why some of them might not belong together
 */
public record FaultRecords(List<TerminalFault> terminals, List<Uncertainty> uncertainties) {

    /**
     * A match that is not sure.
     *
     * @param rival the name of a record that fits almost as well; empty if neither the clocks nor the signals agree well
     */
    public record Uncertainty(Optional<String> rival) {
    }

    static FaultRecords of(TerminalFault only) {
        return new FaultRecords(List.of(only), List.of());
    }

    FaultRecords with(TerminalFault next, Optional<Uncertainty> uncertainty) {
        return new FaultRecords(Stream.concat(terminals.stream(), Stream.of(next)).toList(),
                Stream.concat(uncertainties.stream(), uncertainty.stream()).toList());
    }

    /** Without one terminal's record of the fault, and with what was uncertain of the rest. */
    public FaultRecords without(TerminalRecord record) {
        List<TerminalFault> rest = terminals.stream().filter(terminal -> terminal.record() != record).toList();
        return new FaultRecords(rest, rest.size() > 1 ? uncertainties : List.of());
    }

    /** Each terminal's record of the fault itself. */
    public List<TerminalRecord> records() {
        return terminals.stream().map(TerminalFault::record).toList();
    }

    /** The record by whose clock the fault is known. */
    public TerminalRecord first() {
        return terminals.get(0).record();
    }

    /** The names of the records: those of the fault, then those of the reclose shots. */
    public List<String> names() {
        return Stream.concat(records().stream(), terminals.stream().flatMap(terminal -> terminal.shots().stream()))
                .flatMap(record -> record.source().names().stream())
                .toList();
    }
}
