package com.powsybl.faultlocation.iidm.extensions;

import com.powsybl.commons.extensions.ExtensionAdder;
import com.powsybl.faultlocation.iidm.internal.extension.LineDataImpl;
import com.powsybl.iidm.network.Identifiable;

/**
 * Adds {@link LineData} to a line, in place of any that it has.
 *
 * @param <I> the type of what it extends
 */
public interface LineDataAdder<I extends Identifiable<I>> extends ExtensionAdder<I, LineData<I>> {

    @Override
    default Class<? super LineData<I>> getExtensionClass() {
        return LineData.class;
    }

    /** Adds the next section from side 1. Where there are several, each needs its length. */
    LineDataAdder<I> withSection(SectionData section);

    /** The same as {@code line.newExtension(LineDataAdder.class)}, without the raw type. */
    static LineDataAdder<?> on(Identifiable<?> line) {
        return LineDataImpl.adder(line);
    }
}
