package com.powsybl.faultlocation.iidm.extensions;

import com.powsybl.commons.extensions.Extension;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.Incident;
import com.powsybl.iidm.network.Identifiable;

import java.util.List;

/**
 * The events that runs have found on a line or a tie line.
 *
 * @param <I> the type of what it extends
 */
public interface FaultHistory<I extends Identifiable<I>> extends Extension<I> {

    String NAME = "faultHistory";

    @Override
    default String getName() {
        return NAME;
    }

    /** The events in order of time; those without a time come last. */
    List<FaultEvent> getEvents();

    /** The incidents that are located on the line, in order of time. The line needs no recorder, and so no event, to have one. */
    default List<Incident> getIncidents() {
        return List.of();
    }

    /** The incidents of the line's extension, or none if it has none. */
    static List<Incident> incidentsOf(Identifiable<?> line) {
        Extension<?> extension = line.getExtensionByName(NAME);
        return extension instanceof FaultHistory<?> found ? found.getIncidents() : List.of();
    }

    /** What the line's extension holds, or nothing if it has none. */
    static List<FaultEvent> of(Identifiable<?> line) {
        Extension<?> extension = line.getExtensionByName(NAME);
        return extension instanceof FaultHistory<?> found ? found.getEvents() : List.of();
    }
}
