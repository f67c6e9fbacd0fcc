package com.powsybl.faultlocation.internal.terminal;

import java.util.List;
import java.util.stream.Stream;

/**
 * One fault as one terminal recorded it.
 *
 * @param record the record of the fault
 * @param shots the records of the reclose shots that followed
 * @param copies other records of the same fault, which were no better
 */
public record TerminalFault(TerminalRecord record, List<TerminalRecord> shots, List<TerminalRecord> copies) {

    TerminalFault withShot(TerminalRecord shot) {
        return new TerminalFault(record, Stream.concat(shots.stream(), Stream.of(shot)).toList(), copies);
    }

    TerminalFault withCopy(TerminalRecord copy, boolean better) {
        return new TerminalFault(better ? copy : record, shots, Stream.concat(copies.stream(), Stream.of(better ? record : copy)).toList());
    }
}
