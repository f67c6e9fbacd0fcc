package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.FaultEvent;

import java.util.List;
import java.util.Objects;

/**
 * An event in a line's history.
 *
 * @param event the event
 * @param fingerprints a hash of the content of each of its records that was read, by which a later run knows them under any name
 */
public record StoredEvent(FaultEvent event, List<String> fingerprints) {

    public StoredEvent {
        Objects.requireNonNull(event, "event");
    }
}
