package com.powsybl.faultlocation.internal.matching;

import com.powsybl.faultlocation.internal.terminal.TerminalFault;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The records of one fault on one circuit.
 *
 * @param terminals one for each terminal that recorded it, in order
 * @param uncertainties why some of them might not belong together
 * @param provisional whether some were paired by their clocks alone, so that their signals are still to be compared
 * @param setAside records of the fault that its location does without
 */
public record FaultRecords(List<TerminalFault> terminals, List<Uncertainty> uncertainties, boolean provisional, List<TerminalFault> setAside) {

    /**
     * A match that is not sure.
     *
     * @param rival the name of a record that fits almost as well; empty if neither the clocks nor the signals agree well
     */
    public record Uncertainty(Optional<String> rival) {
    }

    static FaultRecords of(TerminalFault only) {
        return new FaultRecords(List.of(only), List.of(), false, List.of());
    }

    FaultRecords with(TerminalFault next, Optional<Uncertainty> uncertainty, boolean byClocksAlone) {
        return new FaultRecords(Stream.concat(terminals.stream(), Stream.of(next)).toList(),
                Stream.concat(uncertainties.stream(), uncertainty.stream()).toList(), provisional || byClocksAlone, setAside);
    }

    /** Without one terminal's record of the fault, and with what was uncertain of the rest. */
    public FaultRecords without(TerminalRecord record) {
        List<TerminalFault> rest = terminals.stream().filter(terminal -> terminal.record() != record).toList();
        return new FaultRecords(rest, rest.size() > 1 ? uncertainties : List.of(), false, setAside);
    }

    /** With only some of the records in use. The others still belong to the fault. */
    public FaultRecords using(List<TerminalRecord> used) {
        Map<Boolean, List<TerminalFault>> parts = terminals.stream().collect(Collectors.partitioningBy(terminal -> used.contains(terminal.record())));
        return new FaultRecords(parts.get(true), uncertainties, provisional, Stream.concat(setAside.stream(), parts.get(false).stream()).toList());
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
        List<TerminalFault> all = Stream.concat(terminals.stream(), setAside.stream())
                .sorted(Comparator.comparingInt(terminal -> terminal.record().terminal())).toList();
        return Stream.concat(all.stream().map(TerminalFault::record), all.stream().flatMap(terminal -> terminal.shots().stream()))
                .flatMap(record -> record.source().names().stream()).toList();
    }
}
