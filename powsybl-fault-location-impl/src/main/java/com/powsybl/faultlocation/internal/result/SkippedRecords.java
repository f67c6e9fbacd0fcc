package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.location.RecordedFault;
import com.powsybl.faultlocation.internal.matching.PhasorFault;
import com.powsybl.faultlocation.internal.terminal.TerminalFault;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.List;

/** Why a record or a set of phasors was not used, in words. */
public record SkippedRecords(Circuit circuit) {

    /** @param cause the reader's own message */
    public SkippedInput unreadable(TerminalRecord.Source source, String cause) {
        return new SkippedInput(source.name(), where(source.terminal()) + cause);
    }

    public SkippedInput unreadableNow(TerminalRecord record, String cause) {
        return new SkippedInput(record.name(), "A second reading failed: " + cause);
    }

    public List<SkippedInput> copies(TerminalFault fault) {
        return fault.copies().stream().map(copy -> new SkippedInput(copy.name(), "It shows the same fault at "
                + new Words(circuit).terminal(copy.terminal()) + " as " + fault.record().name() + ", which was used instead")).toList();
    }

    public List<SkippedInput> cutShort(RecordedFault fault) {
        return fault.cutShort().stream().map(record -> new SkippedInput(record.name(), where(record.terminal()) + "it holds less than a cycle of the "
                + "fault that " + fault.records().first().name() + " shows. Check that the file is whole")).toList();
    }

    public static List<SkippedInput> repeatedTerminal(PhasorFault fault) {
        return fault.names().stream()
                .map(name -> new SkippedInput(name, "One side has several sets of phasors for this fault; give each fault its own event id"))
                .toList();
    }

    /** What to say of an error that no check foresaw. */
    public static String unexpected(RuntimeException error) {
        return "The analysis stopped on an unexpected error: " + error;
    }

    private String where(int terminal) {
        return "For side " + circuit.terminal(terminal).side().getNum() + " of " + circuit.terminal(terminal).lineId() + ": ";
    }
}
