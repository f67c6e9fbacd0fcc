package com.powsybl.faultlocation.iidm.extensions;

import com.powsybl.commons.extensions.Extension;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.iidm.network.Identifiable;

import java.util.Optional;

/**
 * The measured parameters of a line, a tie line or a half of one.
 *
 * @param <I> the type of what it extends
 */
public interface EstimatedParameters<I extends Identifiable<I>> extends Extension<I> {

    String NAME = "estimatedLineParameters";

    @Override
    default String getName() {
        return NAME;
    }

    /** The latest estimate, or why there has been none. */
    LineEstimate getEstimate();

    /** What the line's extension holds, or nothing if it has none. */
    static Optional<LineEstimate> of(Identifiable<?> line) {
        Extension<?> extension = line.getExtensionByName(NAME);
        return extension instanceof EstimatedParameters<?> found ? Optional.of(found.getEstimate()) : Optional.empty();
    }
}
