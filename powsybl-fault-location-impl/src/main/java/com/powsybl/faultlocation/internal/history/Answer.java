package com.powsybl.faultlocation.internal.history;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.iidm.network.TwoSides;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What it takes to know one circuit's fault again, whether this run found it or an earlier one stored it.
 *
 * @param circuitLines the lines of its circuit
 * @param terminals those that recorded it, each as its line and side; none if release 1.0 stored it
 * @param time by the first terminal's clock
 * @param clockOffset the second terminal's clock less the first's
 * @param fingerprints a hash of the content of each of its records that was read
 */
public record Answer(List<String> circuitLines, EventStatus status, Optional<FaultType> type, Optional<Placement> placement, List<String> terminals,
                     Optional<LocalDateTime> time, OptionalDouble clockOffset, Optional<Instant> utc, List<String> records,
                     List<String> fingerprints) {

    public static Answer of(Finding.Member member) {
        Fault fault = member.fault().fault();
        List<String> terminals = IntStream.range(0, fault.circuit().terminals().size()).filter(fault.basis()::isRecorded)
                .mapToObj(fault.circuit()::terminal).map(end -> terminal(end.lineId(), end.side())).toList();
        return new Answer(fault.circuit().lineIds(), member.status(), fault.type(), member.placement(), terminals, fault.basis().shown(),
                fault.basis().clockOffset(), fault.time().utc(), fault.basis().names(), fault.fingerprints());
    }

    public static Answer of(FaultEvent stored, List<String> fingerprints) {
        return new Answer(stored.getCircuitLines().isEmpty() ? List.of(stored.getLineId()) : stored.getCircuitLines(), stored.getStatus(),
                stored.getFaultType(), Placement.of(stored), stored.getTerminals().stream().filter(EventTerminal::isRecorded)
                .map(end -> terminal(end.getLineId(), end.getSide())).toList(), stored.getTime(), stored.getClockOffset(), stored.getTimeUtc(),
                stored.getRecords(), fingerprints);
    }

    /** How {@link #terminals} names the end of a line. */
    public static String terminal(String lineId, TwoSides side) {
        return side.getNum() + " " + lineId;
    }

    /** Whether the two have other phases, or regions that do not meet. */
    public boolean contradicts(Answer other) {
        return type.isPresent() && other.type.isPresent() && !type.equals(other.type)
                || placement.flatMap(own -> other.placement.filter(its -> !own.overlaps(its))).isPresent();
    }

    /** Its time by each clock that is known, in the order of the terminals. */
    List<LocalDateTime> readings() {
        return time.map(first -> clockOffset.isEmpty() ? List.of(first) : List.of(first, Stamp.plus(first, clockOffset.getAsDouble())))
                .orElse(List.of());
    }

    /** Without their folders, which get renamed. */
    List<String> fileNames() {
        return records.isEmpty() ? List.of("") : records.stream().map(name -> name.substring(name.lastIndexOf('/') + 1)).toList();
    }
}
