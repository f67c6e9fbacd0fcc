package com.powsybl.faultlocation.iidm.extensions;

import com.powsybl.commons.extensions.ExtensionAdder;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.iidm.internal.extension.EstimatedParametersImpl;
import com.powsybl.iidm.network.Identifiable;

/**
 * Adds {@link EstimatedParameters} to a line, in place of any that it has.
 *
 * @param <I> the type of what it extends
 */
public interface EstimatedParametersAdder<I extends Identifiable<I>> extends ExtensionAdder<I, EstimatedParameters<I>> {

    @Override
    default Class<? super EstimatedParameters<I>> getExtensionClass() {
        return EstimatedParameters.class;
    }

    /** Sets the estimate. It takes the line's identifier. */
    EstimatedParametersAdder<I> withEstimate(LineEstimate estimate);

    /** The same as {@code line.newExtension(EstimatedParametersAdder.class)}, without the raw type. */
    static EstimatedParametersAdder<?> on(Identifiable<?> line) {
        return EstimatedParametersImpl.adder(line);
    }
}
