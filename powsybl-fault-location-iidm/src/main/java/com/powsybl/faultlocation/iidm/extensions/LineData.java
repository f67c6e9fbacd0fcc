package com.powsybl.faultlocation.iidm.extensions;

import com.powsybl.commons.extensions.Extension;
import com.powsybl.iidm.network.Identifiable;

import java.util.List;

/**
 * What IIDM lacks about a line or a tie line: its length, its sections and its zero sequence.
 *
 * @param <I> the type of what it extends
 */
public interface LineData<I extends Identifiable<I>> extends Extension<I> {

    String NAME = "faultLineData";

    @Override
    default String getName() {
        return NAME;
    }

    /** The sections in order from side 1. A uniform line has one. */
    List<SectionData> getSections();

    /** What the line's extension holds, or nothing if it has none. */
    static List<SectionData> of(Identifiable<?> line) {
        Extension<?> extension = line.getExtensionByName(NAME);
        return extension instanceof LineData<?> found ? found.getSections() : List.of();
    }
}
