package com.powsybl.faultlocation.iidm.extensions;

import com.powsybl.commons.extensions.ExtensionAdder;
import com.powsybl.faultlocation.iidm.internal.extension.MeasurementPointsImpl;
import com.powsybl.iidm.network.Identifiable;

/**
 * Adds {@link MeasurementPoints} to a line, in place of any that it has.
 *
 * @param <I> the type of what it extends
 */
public interface MeasurementPointsAdder<I extends Identifiable<I>> extends ExtensionAdder<I, MeasurementPoints<I>> {

    @Override
    default Class<? super MeasurementPoints<I>> getExtensionClass() {
        return MeasurementPoints.class;
    }

    /** Adds a point. */
    MeasurementPointsAdder<I> withPoint(MeasurementPoint point);

    /** The same as {@code line.newExtension(MeasurementPointsAdder.class)}, without the raw type. */
    static MeasurementPointsAdder<?> on(Identifiable<?> line) {
        return MeasurementPointsImpl.adder(line);
    }
}
