package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.Circuit;

import java.util.List;
import java.util.Optional;

/** Tells the engineer where the measurement points contradict the records. */
public final class TableErrors {

    private TableErrors() {
    }

    /** For a record that was taken at the terminal whose substation it names. */
    public static FaultWarning sidesExchanged(Circuit circuit, String record, int listed, int named) {
        Words words = new Words(circuit);
        return new FaultWarning(WarningCode.SIDES_EXCHANGED, "The sides are exchanged: the measurement points put " + record + " at "
                + words.terminal(listed) + ", but its station is " + circuit.terminal(named).name() + ", so it was taken at " + words.terminal(named)
                + ". Correct the side in the measurement points, or the station's name in the record.");
    }

    /**
     * An event without its place, because the same currents place the fault on other lines too.
     *
     * @param confirmed the one of those lines whose other end bears the fault out
     */
    public static FaultEvent sharedCurrents(FaultEvent located, String record, List<String> otherLines, Optional<String> confirmed) {
        FaultEvent.Builder event = FaultEvent.builder().setLineId(located.getLineId()).setCircuitLines(located.getCircuitLines())
                .setStatus(EventStatus.UNDETERMINED).setRecords(located.getRecords())
                .setTerminals(located.getTerminals().stream().map(terminal -> EventTerminal.builder().setName(terminal.getName())
                        .setLineId(terminal.getLineId()).setSide(terminal.getSide()).setRecorded(terminal.isRecorded()).build()).toList())
                .setReason("The same currents of " + record + " also locate this fault on " + String.join(" and ", otherLines)
                        + confirmed.map(line -> ", and the other end of " + line + " confirms it there").orElse("")
                        + ". They can be of one line only: tell the feeders apart in the measurement points, by device, file pattern or channels");
        located.getTime().ifPresent(event::setTime);
        located.getLengthKm().ifPresent(event::setLengthKm);
        located.getFaultType().ifPresent(event::setFaultType);
        return event.build();
    }
}
