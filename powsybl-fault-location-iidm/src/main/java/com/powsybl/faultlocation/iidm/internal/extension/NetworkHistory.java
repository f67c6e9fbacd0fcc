package com.powsybl.faultlocation.iidm.internal.extension;

import com.google.common.collect.Sets;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.IncidentState;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.internal.history.Answer;
import com.powsybl.faultlocation.internal.history.KnownFaults;
import com.powsybl.faultlocation.internal.history.Standing;
import com.powsybl.faultlocation.internal.history.Weight;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.incident.Findings;
import com.powsybl.faultlocation.internal.result.Results;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds a run's findings against the histories that earlier runs left on the network. An incident that is found again keeps its id. Its stored
 * answer is replaced if the run has read all of its records again, or has better ones.
 */
public final class NetworkHistory {

    /** A place that moves by less than this share of the line, some metres to a span, changes nothing for a crew. */
    private static final double SAME_PLACE = 0.001;

    /** A finding with its circuits' answers, the leading one first. */
    private record Found(Finding finding, List<Answer> answers) {

        Answer lead() {
            return answers.get(0);
        }
    }

    /** A stored event that a run's answer shows again. */
    private record Match(Found found, Answer answer, StoredEvent stored) {

        /** Two faults at once share their neighbours' records. */
        static final Comparator<Match> CLOSEST_FIRST = Comparator.comparing((Match match) -> match.answer != match.found.lead())
                .thenComparing(match -> match.stored.incident().isEmpty()).thenComparing(Match::timeApart);

        Duration timeApart() {
            return answer.time().flatMap(time -> stored.event().getTime().map(then -> Duration.between(then, time).abs())).orElse(Duration.ZERO);
        }
    }

    private final Network network;
    private final Set<String> namesRead = new HashSet<>();
    private final Set<String> fingerprintsRead = new HashSet<>();
    private final Map<String, List<StoredEvent>> storedByLine = new HashMap<>();
    private final Map<String, List<StoredEvent>> storedByIncident = new HashMap<>();
    private final Map<List<String>, KnownFaults<StoredEvent>> known = new HashMap<>();
    private final Map<Finding, Standing> standings;

    public NetworkHistory(Network network, Findings findings) {
        this.network = network;
        standings = Standing.asNew(findings.findings());
        if (findings.members().findAny().isPresent() || !findings.failures().isEmpty()) {
            read();
        }
        if (!storedByLine.isEmpty()) {
            findings.members().forEach(member -> namesRead.addAll(member.fault().fault().basis().names()));
            findings.failures().forEach(failure -> namesRead.addAll(failure.records()));
            findings.setups().forEach(setup -> fingerprintsRead.addAll(setup.fingerprints().values()));
            List<Found> found = findings.findings().stream()
                    .map(finding -> new Found(finding, leadFirst(finding).stream().map(Answer::of).toList())).toList();
            Map<Finding, String> ids = lastingIds(found);
            found.forEach(one -> standings.put(one.finding, settle(one, ids.get(one.finding))));
        }
    }

    /** Each finding's lasting id, its state, and the stored answer where that is the better one. */
    public Map<Finding, Standing> standings() {
        return standings;
    }

    /** Puts the run's events on their lines, but for those of an incident whose stored answer stands. */
    public void store(Results results) {
        Map<String, Incident> incidents = results.incidents().stream().collect(Collectors.toMap(Incident::getId, incident -> incident));
        Map<List<String>, List<StoredEvent>> updates = new LinkedHashMap<>();
        for (Results.Entry entry : results.entries()) {
            if (entry.finding().map(standings::get).flatMap(Standing::stored).isEmpty()) {
                Optional<Finding.Member> member = entry.member();
                Optional<Incident> carried = entry.finding().filter(finding -> carrier(finding).orElse(null) == member.orElseThrow())
                        .map(finding -> incidents.get(standings.get(finding).id()));
                updates.computeIfAbsent(entry.event().getCircuitLines(), circuit -> new ArrayList<>(1))
                        .add(new StoredEvent(entry.event(), member.map(one -> one.fault().fault().fingerprints()).orElse(List.of()), carried,
                                member.flatMap(Finding.Member::throughFault).map(StoredPhasors::text).orElse("")));
            }
        }
        updates.forEach((circuit, found) -> {
            List<StoredEvent> merged = known(circuit).map(faults -> faults.merge(found)).orElse(found);
            for (String lineId : circuit) {
                List<StoredEvent> own = merged.stream().filter(entry -> entry.event().getLineId().equals(lineId)).toList();
                if (!own.isEmpty() || storedByLine.containsKey(lineId)) {
                    Identifiable<?> line = network.getIdentifiable(lineId);
                    FaultHistoryImpl.set(line, new StoredHistory(own, FaultHistoryImpl.placedOn(line)));
                }
            }
        });
        storePlaces(incidents);
    }

    /** An incident that no event locates is put on its line by itself, and taken off the line where an earlier run had it. */
    private void storePlaces(Map<String, Incident> incidents) {
        Set<String> renewed = new HashSet<>();
        Map<String, List<Incident>> byLine = new TreeMap<>();
        standings.forEach((finding, standing) -> {
            if (standing.stored().isEmpty()) {
                renewed.add(standing.id());
                finding.placement().filter(any -> finding.located().isEmpty())
                        .ifPresent(place -> byLine.computeIfAbsent(place.lineId(), id -> new ArrayList<>(1)).add(incidents.get(standing.id())));
            }
        });
        Sets.union(storedByLine.keySet(), byLine.keySet()).forEach(lineId -> {
            Identifiable<?> line = network.getIdentifiable(lineId);
            List<Incident> before = FaultHistoryImpl.placedOn(line);
            List<Incident> placed = Stream.concat(before.stream().filter(incident -> !renewed.contains(incident.getId())),
                    byLine.getOrDefault(lineId, List.of()).stream()).sorted(Comparator.comparing(Incident::getId)).toList();
            if (!placed.equals(before)) {
                FaultHistoryImpl.set(line, new StoredHistory(FaultHistoryImpl.storedOn(line), placed));
            }
        });
    }

    /** The incident is stored with one of its events, which must not be one that gives way to a stored event. */
    private Optional<Finding.Member> carrier(Finding finding) {
        List<Finding.Member> members = leadFirst(finding);
        return members.stream().filter(member -> storedByLine.isEmpty() || !isOutweighed(Answer.of(member))).findFirst()
                .filter(member -> member == members.get(0) || finding.located().isEmpty());
    }

    private static List<Finding.Member> leadFirst(Finding finding) {
        return finding.members().stream().sorted(Comparator.comparing(member -> member.status() != EventStatus.LOCATED)).toList();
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

    /** Empty if the circuit has no history. */
    private Optional<KnownFaults<StoredEvent>> known(List<String> circuit) {
        return circuit.stream().noneMatch(storedByLine::containsKey) ? Optional.empty() : Optional.of(known.computeIfAbsent(circuit,
                lineIds -> new KnownFaults<>(lineIds.stream().flatMap(lineId -> storedByLine.getOrDefault(lineId, List.of()).stream()).toList(),
                        StoredEvent::answer, this::isReadAgain)));
    }

    private boolean isOutweighed(Answer answer) {
        return known(answer.circuitLines()).filter(faults -> faults.isOutweighed(answer)).isPresent();
    }

    private boolean isReadAgain(Answer stored) {
        return namesRead.containsAll(stored.records()) || !stored.fingerprints().isEmpty() && fingerprintsRead.containsAll(stored.fingerprints());
    }

    private Stream<Match> matches(Found found) {
        return found.answers.stream().flatMap(answer -> known(answer.circuitLines()).stream().flatMap(faults -> faults.sameFault(answer).stream())
                .map(stored -> new Match(found, answer, stored)));
    }

    /** A stored id goes to one incident only, and no new one takes it. */
    private Map<Finding, String> lastingIds(List<Found> found) {
        Map<Finding, String> ids = new IdentityHashMap<>();
        Set<String> claimed = new HashSet<>();
        found.stream().flatMap(this::matches).sorted(Match.CLOSEST_FIRST).forEach(match -> match.stored.event().getIncidentId()
                .filter(id -> !ids.containsKey(match.found.finding) && claimed.add(id)).ifPresent(id -> ids.put(match.found.finding, id)));
        Set<String> taken = new HashSet<>(storedByIncident.keySet());
        standings.values().forEach(standing -> taken.add(standing.id()));
        found.forEach(one -> ids.computeIfAbsent(one.finding, finding -> {
            String wanted = standings.get(finding).id();
            return storedByIncident.containsKey(wanted) ? Standing.unique(wanted, taken) : wanted;
        }));
        return ids;
    }

    private Standing settle(Found found, String id) {
        List<StoredEvent> earlier = storedByIncident.getOrDefault(id, List.of());
        Optional<StoredEvent> lead = earlier.stream().filter(entry -> entry.incident().isPresent())
                .reduce((one, other) -> weight(other).exceeds(weight(one)) ? other : one);
        boolean located = found.finding.located().isPresent();
        boolean outweighed = isOutweighed(found.lead());
        if (lead.isPresent() && (outweighed && located || !earlier.stream().map(StoredEvent::answer).allMatch(this::isReadAgain)
                && !Weight.ofIncident(located, found.finding.records().size(), found.lead()).exceeds(weight(lead.get())))) {
            return new Standing(id, IncidentState.STORED, lead.get().incident().map(stored -> stored.toBuilder().setState(IncidentState.STORED)
                    .build()));
        }
        return new Standing(id, lead.flatMap(StoredEvent::incident)
                .map(stored -> hasSameAnswer(stored, found.finding) ? IncidentState.STORED : IncidentState.CHANGED)
                .orElseGet(() -> outweighed ? IncidentState.STORED : stateByEvents(found)), Optional.empty());
    }

    private static Weight weight(StoredEvent lead) {
        Incident incident = lead.incident().orElseThrow();
        return Weight.ofIncident(lead.event().getStatus() == EventStatus.LOCATED, incident.getRecords().size(), lead.answer());
    }

    private static boolean hasSameAnswer(Incident stored, Finding finding) {
        return stored.getSuspects().equals(finding.suspectIds()) && stored.getFaultType().equals(finding.type())
                && finding.placement().map(place -> isAt(stored.getDistance(), place.distance()) && isAt(stored.getDistanceLow(), place.low())
                && isAt(stored.getDistanceHigh(), place.high())).orElse(!stored.isLocated());
    }

    private static boolean isAt(OptionalDouble stored, double share) {
        return stored.isPresent() && Math.abs(stored.getAsDouble() - share) < SAME_PLACE;
    }

    /** Release 1.0 stored events and no incidents. Its faults must not raise their alarms again. */
    private IncidentState stateByEvents(Found found) {
        List<Match> old = matches(found).filter(match -> match.stored.event().getIncidentId().isEmpty()
                && !EnumSet.of(EventStatus.FAILED, EventStatus.NO_FAULT).contains(match.stored.event().getStatus())).toList();
        if (old.isEmpty()) {
            return IncidentState.NEW;
        }
        return old.stream().anyMatch(match -> match.answer == found.lead() && match.answer.status() == match.stored.event().getStatus()
                && !match.answer.contradicts(match.stored.answer())) ? IncidentState.STORED : IncidentState.CHANGED;
    }
}
