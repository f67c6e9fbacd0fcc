package com.powsybl.faultlocation.iidm.internal.extension;

import com.google.auto.service.AutoService;
import com.powsybl.commons.extensions.AbstractExtension;
import com.powsybl.commons.extensions.AbstractExtensionAdder;
import com.powsybl.commons.extensions.Extension;
import com.powsybl.commons.extensions.ExtensionAdderProvider;
import com.powsybl.commons.extensions.ExtensionSerDe;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.FaultHistoryAdder;
import com.powsybl.iidm.network.Identifiable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@link FaultHistory}, with its adder and its serializer. */
public final class FaultHistoryImpl<I extends Identifiable<I>> extends AbstractExtension<I> implements FaultHistory<I> {

    private static final Comparator<StoredEvent> BY_TIME = Comparator.comparing(stored -> stored.event().getTime().orElse(null),
            Comparator.nullsLast(Comparator.naturalOrder()));

    private final List<StoredEvent> events;
    private final List<Incident> placed;

    private FaultHistoryImpl(I line, StoredHistory history) {
        super(Lines.requireLineOrTieLine(line, NAME));
        events = history.events().stream().sorted(BY_TIME).toList();
        placed = List.copyOf(history.placed());
    }

    @Override
    public List<Incident> getIncidents() {
        return Stream.concat(placed.stream(), events.stream().filter(stored -> stored.event().getStatus() == EventStatus.LOCATED)
                        .flatMap(stored -> stored.incident().stream()))
                .sorted(Comparator.comparing(incident -> incident.getTime().orElse(null), Comparator.nullsLast(Comparator.naturalOrder()))).toList();
    }

    @Override
    public List<FaultEvent> getEvents() {
        return events.stream().map(stored -> Lines.rename(stored.event(), getExtendable())).toList();
    }

    static Optional<FaultHistory<?>> historyOf(Identifiable<?> line) {
        Extension<?> extension = line.getExtensionByName(NAME);
        return extension instanceof FaultHistory<?> history ? Optional.of(history) : Optional.empty();
    }

    static <I extends Identifiable<I>> void set(Identifiable<I> line, StoredHistory history) {
        line.addExtension(FaultHistory.class, new FaultHistoryImpl<>(Lines.self(line), history));
    }

    static List<Incident> placedOn(Identifiable<?> line) {
        return historyOf(line).map(history -> whole(history).placed()).orElse(List.of());
    }

    private static StoredHistory whole(FaultHistory<?> history) {
        return new StoredHistory(stored(history), history instanceof FaultHistoryImpl<?> own ? own.placed : List.of());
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
            return new FaultHistoryImpl<>(line, new StoredHistory(events, List.of()));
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
    public static final class SerDe<I extends Identifiable<I>> extends ShapeSerDe<I, FaultHistory<I>, StoredHistory> {

        public SerDe() {
            super(NAME, FaultHistory.class, "flfh", ExtensionShapes.HISTORY, FaultHistoryImpl::whole, FaultHistoryImpl::new);
        }
    }
}
