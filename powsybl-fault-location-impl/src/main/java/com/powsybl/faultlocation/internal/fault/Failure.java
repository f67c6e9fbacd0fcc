package com.powsybl.faultlocation.internal.fault;

import com.powsybl.faultlocation.internal.association.FaultRecords;
import com.powsybl.faultlocation.internal.association.FaultTime;
import com.powsybl.faultlocation.internal.circuit.Circuit;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/**
 * Records that could not be analyzed. They are in no incident, since they tell nothing of a fault and may be of many.
 *
 * @param lineIds the lines of their circuit
 * @param circuit empty if the lines make none
 * @param terminals those that the records are of, if they are of one fault
 * @param shown that fault's inception by the first clock that gives one
 */
public record Failure(List<String> lineIds, Optional<Circuit> circuit, List<Integer> terminals, List<String> records, Optional<LocalDateTime> shown,
                      FaultTime time, String reason) {

    /** Of all of a circuit's records. */
    public static Failure of(List<String> lineIds, List<String> records, String reason) {
        return new Failure(lineIds, Optional.empty(), List.of(), records, Optional.empty(), FaultTime.UNKNOWN, reason);
    }

    /** Of one fault. */
    public static Failure of(FaultRecords records, String reason) {
        Basis basis = Basis.of(records);
        return new Failure(records.circuit().lineIds(), Optional.of(records.circuit()), basis.terminals(), basis.names(), basis.shown(),
                records.time(), reason);
    }

    public String lineId() {
        return circuit.map(known -> known.lineEnd(terminals.get(0)).lineId()).orElse(lineIds.get(0));
    }
}
