package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.internal.history.Answer;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * An event in a line's history.
 *
 * @param event the event
 * @param fingerprints a hash of the content of each of its records that was read, by which a later run knows them under any name
 * @param incident the incident that it leads. The incident's other events have only its id
 * @param throughPhasors the {@link StoredPhasors} of a fault that passed through the circuit, in the order of the event's terminals, by which
 *                       later runs measure the circuit; empty for any other event
 */
public record StoredEvent(FaultEvent event, List<String> fingerprints, Optional<Incident> incident, String throughPhasors) {

    public StoredEvent {
        Objects.requireNonNull(event, "event");
    }

    public StoredEvent(FaultEvent event, List<String> fingerprints) {
        this(event, fingerprints, Optional.empty(), "");
    }

    public Answer answer() {
        return Answer.of(event, fingerprints);
    }

    public boolean hasThroughPhasors() {
        return !throughPhasors.isEmpty();
    }
}
