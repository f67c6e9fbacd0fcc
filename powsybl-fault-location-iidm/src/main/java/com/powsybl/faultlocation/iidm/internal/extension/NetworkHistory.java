package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.IncidentState;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.internal.result.IncidentResults;
import com.powsybl.iidm.network.Network;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Holds a run's result against the histories that earlier runs left on the network. An incident that is found again keeps its id. Its stored
 * answer is replaced if the run has read all of its records again, or has better ones.
 */
public final class NetworkHistory {

    /** A place that moves by less than this share of the line, some metres to a span, changes nothing for a crew. */
    private static final double SAME_PLACE = 0.001;

    /** A run's incident with its events, the leading one first. */
    private record Found(Incident incident, List<StoredEvent> events) {

        StoredEvent lead() {
            return events.get(0);
        }
    }

    /** A stored event that a run's event shows again. */
    private record Match(Found found, StoredEvent event, StoredEvent stored) {

        /** A record may hold several faults, and two faults at once share their neighbours' records. */
        static final Comparator<Match> CLOSEST_FIRST = Comparator.comparing((Match match) -> match.event != match.found.lead())
                .thenComparing(match -> match.stored.incident().isEmpty()).thenComparing(Match::timeApart);

        Duration timeApart() {
            return event.event().getTime().flatMap(time -> stored.event().getTime().map(then -> Duration.between(then, time).abs()))
                    .orElse(Duration.ZERO);
        }
    }

    private final Network network;
    private final Map<String, Map<String, String>> fingerprints;
    private final Function<FaultEvent, StoredEvent> entryOf;
    private final Set<String> namesRead = new HashSet<>();
    private final Set<String> fingerprintsRead = new HashSet<>();
    private final Map<String, List<StoredEvent>> storedByLine = new HashMap<>();
    private final Map<String, List<StoredEvent>> storedByIncident = new HashMap<>();
    private final Map<List<String>, HistoryMerger> mergers = new HashMap<>();
    /** What {@link #store} will write, by the lines of the circuit. */
    private final Map<List<String>, List<StoredEvent>> updates = new LinkedHashMap<>();

    /**
     * @param fingerprints those of the records that the run read: by line, then by record
     * @param entryOf one of the run's events with what is stored beside it
     */
    public NetworkHistory(Network network, Map<String, Map<String, String>> fingerprints, Function<FaultEvent, StoredEvent> entryOf) {
        this.network = network;
        this.fingerprints = fingerprints;
        this.entryOf = entryOf;
    }

    /** The result with each incident's lasting id, its state, and its best answer. Call it once. */
    public FaultLocationResult compare(FaultLocationResult result) {
        if (result.getEvents().isEmpty()) {
            return result;
        }
        read();
        Map<String, List<StoredEvent>> byIncident = new HashMap<>();
        for (FaultEvent event : result.getEvents()) {
            StoredEvent entry = entryOf.apply(event);
            event.getIncidentId().ifPresentOrElse(id -> byIncident.computeIfAbsent(id, key -> new ArrayList<>(1)).add(entry), () -> update(entry));
        }
        if (!storedByLine.isEmpty()) {
            result.getEvents().forEach(event -> namesRead.addAll(event.getRecords()));
            fingerprints.values().forEach(byRecord -> fingerprintsRead.addAll(byRecord.values()));
        }
        List<Found> found = result.getIncidents().stream().map(incident -> new Found(incident, byIncident.get(incident.getId()).stream()
                .sorted(Comparator.comparing(entry -> entry.event().getStatus() != EventStatus.LOCATED)).toList())).toList();
        Map<String, String> ids = lastingIds(found);
        return result.toBuilder().setEvents(result.getEvents().stream().map(event -> renamed(event, ids)).toList())
                .setIncidents(found.stream().map(one -> settle(one, ids)).sorted(IncidentResults.BY_TIME).toList()).build();
    }

    /** Puts the compared result's events on their lines. */
    public void store() {
        updates.forEach((circuit, found) -> {
            List<StoredEvent> merged = isUnknown(circuit) ? found : merger(circuit).merge(found);
            for (String lineId : circuit) {
                List<StoredEvent> own = merged.stream().filter(entry -> entry.event().getLineId().equals(lineId)).toList();
                if (!own.isEmpty() || storedByLine.containsKey(lineId)) {
                    FaultHistoryImpl.set(network.getIdentifiable(lineId), own);
                }
            }
        });
    }

    private void read() {
        for (NetworkLine line : NetworkLine.all(network)) {
            FaultHistoryImpl.historyOf(line.element()).map(FaultHistoryImpl::stored).ifPresent(entries -> {
                storedByLine.put(line.id(), entries);
                entries.forEach(entry -> entry.event().getIncidentId()
                        .ifPresent(id -> storedByIncident.computeIfAbsent(id, key -> new ArrayList<>(1)).add(entry)));
            });
        }
    }

    private static List<String> circuitOf(StoredEvent entry) {
        return entry.event().getCircuitLines().isEmpty() ? List.of(entry.event().getLineId()) : entry.event().getCircuitLines();
    }

    private boolean isUnknown(List<String> circuit) {
        return circuit.stream().noneMatch(storedByLine::containsKey);
    }

    private HistoryMerger merger(List<String> circuit) {
        return mergers.computeIfAbsent(circuit, lineIds -> new HistoryMerger(
                lineIds.stream().flatMap(lineId -> storedByLine.getOrDefault(lineId, List.of()).stream()).toList(), this::isReadAgain));
    }

    private boolean isReadAgain(StoredEvent stored) {
        return namesRead.containsAll(stored.event().getRecords())
                || !stored.fingerprints().isEmpty() && fingerprintsRead.containsAll(stored.fingerprints());
    }

    private Stream<Match> matches(Found found) {
        return found.events.stream().filter(entry -> !isUnknown(circuitOf(entry)))
                .flatMap(entry -> merger(circuitOf(entry)).sameFault(entry).stream().map(stored -> new Match(found, entry, stored)));
    }

    /** By the id that the run gave, where that changes. A stored id goes to one incident only, and no new one takes it. */
    private Map<String, String> lastingIds(List<Found> found) {
        Map<String, String> ids = new HashMap<>();
        Set<String> claimed = new HashSet<>();
        found.stream().flatMap(this::matches).sorted(Match.CLOSEST_FIRST).forEach(match -> match.stored.event().getIncidentId()
                .filter(id -> !ids.containsKey(match.found.incident.getId()) && claimed.add(id))
                .ifPresent(id -> ids.put(match.found.incident.getId(), id)));
        Set<String> taken = new HashSet<>(storedByIncident.keySet());
        found.forEach(one -> taken.add(one.incident.getId()));
        found.stream().map(one -> one.incident.getId()).filter(storedByIncident::containsKey)
                .forEach(id -> ids.computeIfAbsent(id, wanted -> IncidentResults.unique(wanted, taken)));
        return ids;
    }

    private static FaultEvent renamed(FaultEvent event, Map<String, String> ids) {
        return event.getIncidentId().filter(id -> !id.equals(ids.getOrDefault(id, id)))
                .map(id -> event.toBuilder().setIncidentId(ids.get(id)).build()).orElse(event);
    }

    private Incident settle(Found found, Map<String, String> ids) {
        String id = ids.getOrDefault(found.incident.getId(), found.incident.getId());
        List<StoredEvent> earlier = storedByIncident.getOrDefault(id, List.of());
        Optional<StoredEvent> lead = earlier.stream().filter(entry -> entry.incident().isPresent())
                .reduce((one, other) -> weight(other).exceeds(weight(one)) ? other : one);
        boolean outweighed = !isUnknown(circuitOf(found.lead())) && merger(circuitOf(found.lead())).isOutweighed(found.lead());
        if (lead.isPresent() && (outweighed && found.incident.isLocated()
                || !earlier.stream().allMatch(this::isReadAgain) && !Weight.of(found.incident, found.lead().event()).exceeds(weight(lead.get())))) {
            return lead.get().incident().orElseThrow().toBuilder().setState(IncidentState.STORED).build();
        }
        IncidentState state = lead.flatMap(StoredEvent::incident)
                .map(stored -> hasSameAnswer(stored, found.incident) ? IncidentState.STORED : IncidentState.CHANGED)
                .orElseGet(() -> outweighed ? IncidentState.STORED : stateByEvents(found));
        Incident incident = found.incident.toBuilder().setId(id).setState(state).build();
        // The incident is stored with one of its events, which must not be one that gives way to a stored event.
        Optional<StoredEvent> carrier = found.events.stream().filter(entry -> isUnknown(circuitOf(entry))
                || !merger(circuitOf(entry)).isOutweighed(entry)).findFirst().filter(entry -> entry == found.lead() || !incident.isLocated());
        found.events.forEach(entry -> update(new StoredEvent(renamed(entry.event(), ids), entry.fingerprints(),
                carrier.filter(one -> one == entry).map(one -> incident), entry.throughPhasors())));
        return incident;
    }

    private static Weight weight(StoredEvent lead) {
        return Weight.of(lead.incident().orElseThrow(), lead.event());
    }

    private static boolean hasSameAnswer(Incident one, Incident other) {
        return one.getSuspects().equals(other.getSuspects()) && one.getFaultType().equals(other.getFaultType())
                && Stream.<Function<Incident, OptionalDouble>>of(Incident::getDistance, Incident::getDistanceLow, Incident::getDistanceHigh)
                        .allMatch(share -> Math.abs(share.apply(one).orElse(-1) - share.apply(other).orElse(-1)) < SAME_PLACE);
    }

    /** Release 1.0 stored events and no incidents. Its faults must not raise their alarms again. */
    private IncidentState stateByEvents(Found found) {
        List<Match> known = matches(found).filter(match -> match.stored.event().getIncidentId().isEmpty()
                && !EnumSet.of(EventStatus.FAILED, EventStatus.NO_FAULT).contains(match.stored.event().getStatus())).toList();
        if (known.isEmpty()) {
            return IncidentState.NEW;
        }
        return known.stream().anyMatch(match -> match.event == found.lead() && match.event.event().getStatus() == match.stored.event().getStatus()
                && HistoryMerger.compatible(match.event.event(), match.stored.event())) ? IncidentState.STORED : IncidentState.CHANGED;
    }

    private void update(StoredEvent entry) {
        updates.computeIfAbsent(circuitOf(entry), circuit -> new ArrayList<>(1)).add(entry);
    }
}
