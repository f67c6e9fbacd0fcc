package com.powsybl.faultlocation.iidm.internal.extension;

import com.google.auto.service.AutoService;
import com.powsybl.commons.extensions.AbstractExtension;
import com.powsybl.commons.extensions.AbstractExtensionAdder;
import com.powsybl.commons.extensions.ExtensionAdderProvider;
import com.powsybl.commons.extensions.ExtensionSerDe;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.iidm.network.Identifiable;

import java.util.ArrayList;
import java.util.List;

/** {@link LineData}, with its adder and its serializer. */
public final class LineDataImpl<I extends Identifiable<I>> extends AbstractExtension<I> implements LineData<I> {

    private final List<SectionData> sections;

    private LineDataImpl(I line, List<SectionData> sections) {
        super(Lines.requireLineOrTieLine(line, NAME));
        this.sections = checked(line.getId(), sections);
    }

    /** An unmodifiable copy of a line's sections, unless they do not make a line. */
    public static List<SectionData> checked(String lineId, List<SectionData> sections) {
        if (sections.size() > 1 && sections.stream().anyMatch(section -> section.getLengthKm().isEmpty())) {
            throw new IllegalArgumentException("Line " + lineId + " has several sections, so each needs its length");
        }
        return List.copyOf(sections);
    }

    @Override
    public List<SectionData> getSections() {
        return sections;
    }

    public static <I extends Identifiable<I>> LineDataAdder<I> adder(Identifiable<I> line) {
        return new Adder<>(Lines.self(line));
    }

    private static final class Adder<I extends Identifiable<I>> extends AbstractExtensionAdder<I, LineData<I>>
            implements LineDataAdder<I> {

        private final List<SectionData> sections = new ArrayList<>();

        private Adder(I line) {
            super(line);
        }

        @Override
        public LineDataAdder<I> withSection(SectionData section) {
            sections.add(section);
            return this;
        }

        @Override
        protected LineData<I> createExtension(I line) {
            return new LineDataImpl<>(line, sections);
        }
    }

    /** Serves {@code newExtension}. */
    @AutoService(ExtensionAdderProvider.class)
    @SuppressWarnings("rawtypes") // AutoService asks for this on a generic service.
    public static final class Provider<I extends Identifiable<I>> extends AdderProvider<I, LineData<I>, LineDataAdder<I>> {

        public Provider() {
            super(NAME, LineDataAdder.class, Adder::new);
        }
    }

    /** Serves XIIDM, JIIDM and BIIDM. */
    @AutoService(ExtensionSerDe.class)
    @SuppressWarnings("rawtypes") // AutoService asks for this on a generic service.
    public static final class SerDe<I extends Identifiable<I>> extends ShapeSerDe<I, LineData<I>, List<SectionData>> {

        public SerDe() {
            super(NAME, LineData.class, "flld", ExtensionShapes.SECTIONS, LineData::getSections, LineDataImpl::new);
        }
    }
}
