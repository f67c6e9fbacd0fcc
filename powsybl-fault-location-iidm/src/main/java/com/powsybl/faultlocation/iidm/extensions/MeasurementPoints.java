package com.powsybl.faultlocation.iidm.extensions;

import com.powsybl.commons.extensions.Extension;
import com.powsybl.iidm.network.Identifiable;

import java.util.List;

/**
 * The recorders at the ends of a line or a tie line. An end may have several.
 *
 * @param <I> the type of what it extends
 */
public interface MeasurementPoints<I extends Identifiable<I>> extends Extension<I> {

    String NAME = "faultMeasurementPoints";

    @Override
    default String getName() {
        return NAME;
    }

    /** The points of both ends. */
    List<MeasurementPoint> getPoints();

    /** What the line's extension holds, or nothing if it has none. */
    static List<MeasurementPoint> of(Identifiable<?> line) {
        Extension<?> extension = line.getExtensionByName(NAME);
        return extension instanceof MeasurementPoints<?> found ? found.getPoints() : List.of();
    }
}
