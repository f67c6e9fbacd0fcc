package com.powsybl.faultlocation.internal.terminal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One fault as one terminal recorded it.
 *
 * @param record the record of the fault
 * @param shots the records of the reclose shots that followed
 * @param copies other records of the same fault, which were no better
 */
public record TerminalFault(TerminalRecord record, List<TerminalRecord> shots, List<TerminalRecord> copies) {

    static TerminalFault of(TerminalRecord only) {
        return new TerminalFault(only, List.of(), List.of());
    }

    TerminalFault withShot(TerminalRecord shot) {
        return new TerminalFault(record, Stream.concat(shots.stream(), Stream.of(shot)).toList(), copies);
    }

    /** With the records of the same fault that are no better. Their reclose shots count only if this one has none. */
    TerminalFault withCopies(TerminalFault dropped) {
        boolean ownShots = !shots.isEmpty();
        return new TerminalFault(record, ownShots ? shots : dropped.shots, Stream.of(copies, List.of(dropped.record), dropped.copies,
                ownShots ? dropped.shots : List.<TerminalRecord>of()).flatMap(List::stream).toList());
    }

    /** The recorders that have this fault. */
    Set<Recorder> recorders() {
        return Stream.concat(Stream.of(record), copies.stream()).map(each -> each.source().recorder()).collect(Collectors.toSet());
    }
}
