package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.iidm.internal.extension.StoredEvent;
import com.powsybl.faultlocation.iidm.internal.extension.StoredPhasors;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What a line's history keeps of a run's events besides the events themselves. */
final class FoundEvents {

    /** What names an event, whatever later steps add to it. */
    private record Key(String lineId, List<String> records, Optional<LocalDateTime> time) {

        static Key of(FaultEvent event) {
            return new Key(event.getLineId(), event.getRecords(), event.getTime());
        }
    }

    /** By line, then by record. */
    private final Map<String, Map<String, String>> fingerprints = new HashMap<>();
    private final Map<Key, String> throughPhasors = new HashMap<>();

    void add(CircuitJob.Outcome outcome) {
        outcome.lineIds().forEach(lineId -> fingerprints.put(lineId, outcome.fingerprints()));
        outcome.analysis().throughFaults().forEach((event, fault) -> throughPhasors.put(Key.of(event), StoredPhasors.text(fault)));
    }

    Map<String, Map<String, String>> fingerprints() {
        return fingerprints;
    }

    StoredEvent stored(FaultEvent event) {
        return new StoredEvent(event, event.getRecords().stream().map(fingerprints.get(event.getLineId())::get).filter(Objects::nonNull).toList(),
                Optional.empty(), throughPhasors.getOrDefault(Key.of(event), ""));
    }
}
