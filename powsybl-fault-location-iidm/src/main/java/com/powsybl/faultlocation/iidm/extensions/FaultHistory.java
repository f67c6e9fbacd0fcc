package com.powsybl.faultlocation.iidm.extensions;

import com.powsybl.commons.extensions.Extension;
import com.powsybl.faultlocation.FaultEvent;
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

    /** What the line's extension holds, or nothing if it has none. */
    static List<FaultEvent> of(Identifiable<?> line) {
        Extension<?> extension = line.getExtensionByName(NAME);
        return extension instanceof FaultHistory<?> found ? found.getEvents() : List.of();
    }
}
