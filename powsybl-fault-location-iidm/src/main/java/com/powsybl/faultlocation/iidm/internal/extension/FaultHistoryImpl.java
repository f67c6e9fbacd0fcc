package com.powsybl.faultlocation.iidm.internal.extension;

import com.google.auto.service.AutoService;
import com.powsybl.commons.extensions.AbstractExtension;
import com.powsybl.commons.extensions.AbstractExtensionAdder;
import com.powsybl.commons.extensions.Extension;
import com.powsybl.commons.extensions.ExtensionAdderProvider;
import com.powsybl.commons.extensions.ExtensionSerDe;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.FaultHistoryAdder;
import com.powsybl.iidm.network.Identifiable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** {@link FaultHistory}, with its adder and its serializer. */
public final class FaultHistoryImpl<I extends Identifiable<I>> extends AbstractExtension<I> implements FaultHistory<I> {

    private static final Comparator<StoredEvent> BY_TIME = Comparator.comparing(stored -> stored.event().getTime().orElse(null),
            Comparator.nullsLast(Comparator.naturalOrder()));

    private final List<StoredEvent> events;

    private FaultHistoryImpl(I line, List<StoredEvent> events) {
        super(Lines.requireLineOrTieLine(line, NAME));
        this.events = events.stream().sorted(BY_TIME).toList();
    }

    @Override
    public List<FaultEvent> getEvents() {
        return events.stream().map(stored -> Lines.rename(stored.event(), getExtendable())).toList();
    }

    static Optional<FaultHistory<?>> historyOf(Identifiable<?> line) {
        Extension<?> extension = line.getExtensionByName(NAME);
        return extension instanceof FaultHistory<?> history ? Optional.of(history) : Optional.empty();
    }

    static <I extends Identifiable<I>> void set(Identifiable<I> line, List<StoredEvent> events) {
        line.addExtension(FaultHistory.class, new FaultHistoryImpl<>(Lines.self(line), events));
    }

    /** A line's history, which is empty if it has none. */
    public static List<StoredEvent> storedOn(Identifiable<?> line) {
        return historyOf(line).map(FaultHistoryImpl::stored).orElse(List.of());
    }

    static List<StoredEvent> stored(FaultHistory<?> history) {
        return history instanceof FaultHistoryImpl<?> own
                ? own.events.stream().map(entry -> new StoredEvent(Lines.rename(entry.event(), own.getExtendable()), entry.fingerprints(),
                        entry.incident(), entry.throughPhasors())).toList()
                : history.getEvents().stream().map(event -> new StoredEvent(Lines.rename(event, history.getExtendable()), List.of())).toList();
    }

    public static <I extends Identifiable<I>> FaultHistoryAdder<I> adder(Identifiable<I> line) {
        return new Adder<>(Lines.self(line));
    }

    private static final class Adder<I extends Identifiable<I>> extends AbstractExtensionAdder<I, FaultHistory<I>>
            implements FaultHistoryAdder<I> {

        private final List<StoredEvent> events = new ArrayList<>();

        private Adder(I line) {
            super(line);
        }

        @Override
        public FaultHistoryAdder<I> withEvent(FaultEvent event) {
            events.add(new StoredEvent(event, List.of()));
            return this;
        }

        @Override
        protected FaultHistory<I> createExtension(I line) {
            return new FaultHistoryImpl<>(line, events);
        }
    }

    /** Serves {@code newExtension}. */
    @AutoService(ExtensionAdderProvider.class)
    @SuppressWarnings("rawtypes") // AutoService asks for this on a generic service.
    public static final class Provider<I extends Identifiable<I>> extends AdderProvider<I, FaultHistory<I>, FaultHistoryAdder<I>> {

        public Provider() {
            super(NAME, FaultHistoryAdder.class, Adder::new);
        }
    }

    /** Serves XIIDM, JIIDM and BIIDM. */
    @AutoService(ExtensionSerDe.class)
    @SuppressWarnings("rawtypes") // AutoService asks for this on a generic service.
    public static final class SerDe<I extends Identifiable<I>> extends ShapeSerDe<I, FaultHistory<I>, List<StoredEvent>> {

        public SerDe() {
            super(NAME, FaultHistory.class, "flfh", ExtensionShapes.HISTORY, FaultHistoryImpl::stored, FaultHistoryImpl::new);
        }
    }
}
