package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.recording.RecordException;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The phasors that the caller gave for one fault: those of one circuit that carry the same event id.
 *
 * @param terminals the number of the terminal of each set, in order
 * @param sets the sets
 */
public record PhasorFault(List<Integer> terminals, List<EndPhasors> sets) {

    /** Groups sets of phasors, each of which is of a terminal of the circuit. */
    public static List<PhasorFault> group(Circuit circuit, List<EndPhasors> phasors) {
        ToIntFunction<EndPhasors> terminal = set -> circuit.terminalOf(set.getLineId(), set.getSide()).orElseThrow();
        Map<Optional<String>, List<EndPhasors>> byEvent = new LinkedHashMap<>();
        phasors.forEach(set -> byEvent.computeIfAbsent(set.getEventId(), id -> new ArrayList<>()).add(set));
        return byEvent.values().stream().map(sets -> sets.stream().sorted(Comparator.comparingInt(terminal)).toList())
                .map(sets -> new PhasorFault(sets.stream().map(terminal::applyAsInt).toList(), sets)).toList();
    }

    /** Whether a terminal has several sets, so that they cannot be of one fault. */
    public boolean repeatsTerminal() {
        return terminals.stream().distinct().count() < terminals.size();
    }

    /** What the sets are called in results. */
    public List<String> names() {
        return sets.stream().map(set -> "phasors/" + set.getLineId() + set.getEventId().map(id -> "/" + id).orElse("") + "/side"
                + set.getSide().getNum()).toList();
    }

    public Optional<LocalDateTime> time() {
        return sets.stream().flatMap(set -> set.getTime().stream()).findFirst();
    }

    /** @throws RecordException if a phasor is too large to be physical */
    public Observation observation() {
        for (int k = 0; k < sets.size(); k++) {
            EndPhasors set = sets.get(k);
            String name = names().get(k);
            Stream.of(set.getPreFaultVoltage(), set.getPreFaultCurrent(), set.getFaultVoltage(), Optional.of(set.getFaultCurrent()))
                    .flatMap(Optional::stream).flatMap(phases -> Stream.of(phases.a(), phases.b(), phases.c()))
                    .forEach(phasor -> Pickup.requirePhysical(phasor.abs(), () -> name));
        }
        return new Observation(terminals, sets.stream().map(EndMeasurement::of).toList(), false, false);
    }
}
