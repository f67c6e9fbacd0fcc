package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.commons.extensions.AbstractExtension;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.result.Evidence;
import com.powsybl.faultlocation.internal.result.RetainedEvidence;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;

/**
 * Asks a run to keep the evidence of its events, and holds it afterwards. A result carries none, so a caller that will draw it adds this
 * extension to the run's parameters.
 */
public final class EvidenceStore extends AbstractExtension<FaultLocationParameters> {

    /** What names an event. A record may hold several faults. */
    private record Key(String lineId, List<String> records, Optional<LocalDateTime> time) {

        static Key of(FaultEvent event) {
            return new Key(event.getLineId(), event.getRecords(), event.getTime());
        }
    }

    private final Map<Key, RetainedEvidence> byEvent = new ConcurrentHashMap<>();
    private final Map<String, Circuit> circuits = new ConcurrentHashMap<>();

    /** Adds a new store to some parameters. */
    public static void addTo(FaultLocationParameters parameters) {
        parameters.addExtension(EvidenceStore.class, new EvidenceStore());
    }

    public static Optional<EvidenceStore> of(FaultLocationParameters parameters) {
        return Optional.ofNullable(parameters.getExtension(EvidenceStore.class));
    }

    @Override
    public String getName() {
        return "faultEvidenceStore";
    }

    void put(FaultEvent event, Fault fault) {
        byEvent.put(Key.of(event), new RetainedEvidence(fault));
        fault.circuit().lineIds().forEach(lineId -> circuits.put(lineId, fault.circuit()));
    }

    /** The circuit of a line, as the run took it, if any of its events has evidence. */
    public Optional<Circuit> circuitOf(String lineId) {
        return Optional.ofNullable(circuits.get(lineId));
    }

    /**
     * Reads the waveforms of some events in parallel.
     *
     * @param reader is given each event that has evidence. It is called on the workers, so that each holds one event's waveforms at a time
     */
    public void read(List<FaultEvent> events, Executor executor, BiConsumer<FaultEvent, Evidence> reader) {
        Workers.map(events, event -> {
            Optional.ofNullable(byEvent.get(Key.of(event))).ifPresent(retained -> reader.accept(event, retained.load()));
            return event;
        }, executor, () -> false);
    }
}
