package com.powsybl.faultlocation.iidm.extensions;

import com.powsybl.commons.extensions.ExtensionAdder;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.iidm.internal.extension.FaultHistoryImpl;
import com.powsybl.iidm.network.Identifiable;

/**
 * Adds {@link FaultHistory} to a line, in place of any that it has.
 *
 * @param <I> the type of what it extends
 */
public interface FaultHistoryAdder<I extends Identifiable<I>> extends ExtensionAdder<I, FaultHistory<I>> {

    @Override
    default Class<? super FaultHistory<I>> getExtensionClass() {
        return FaultHistory.class;
    }

    /** Adds an event. It takes the line's identifier. */
    FaultHistoryAdder<I> withEvent(FaultEvent event);

    /** The same as {@code line.newExtension(FaultHistoryAdder.class)}, without the raw type. */
    static FaultHistoryAdder<?> on(Identifiable<?> line) {
        return FaultHistoryImpl.adder(line);
    }
}
