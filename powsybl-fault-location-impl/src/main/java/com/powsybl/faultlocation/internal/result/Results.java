package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.internal.association.FaultTime;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.fault.Setup;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.history.Standing;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.incident.Findings;
import com.powsybl.faultlocation.internal.place.FaultPlaces;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A run's public values. Each event and each incident is built here, once, from what the steps before have decided.
 *
 * @param incidents in order of time; those without one come last
 * @param entries the events, by line and then by time
 * @param lines for each line of each circuit, the best measurement among its events, or why there is none
 */
public record Results(List<Incident> incidents, List<Entry> entries, List<LineEstimate> lines) {

    /**
     * An event, with what it was worded from.
     *
     * @param member empty if it failed
     * @param finding empty if it is in no incident
     */
    public record Entry(FaultEvent event, FaultTime time, Optional<Finding.Member> member, Optional<Finding> finding) {
    }

    private record Unworded(String lineId, Finding.Member member, Optional<Finding> finding) {

        static Unworded of(Finding.Member member, Optional<Finding> finding) {
            return new Unworded(member.fault().fault().lineId(), member, finding);
        }

        Fault fault() {
            return member.fault().fault();
        }
    }

    /** @param ground puts a place on the ground, given the km of its line. It is called in the order of the lines */
    public static Results of(Grid grid, Findings findings, Map<Finding, Standing> standings, BiFunction<Placement, OptionalDouble,
            FaultPlaces> ground,
                             FaultLocationParameters parameters) {
        IncidentWords words = new IncidentWords(grid);
        List<Unworded> all = Stream.concat(findings.findings().stream().flatMap(finding -> finding.members().stream()
                        .map(member -> Unworded.of(member, Optional.of(finding)))),
                        findings.faultless().stream().map(member -> Unworded.of(member, Optional.empty())))
                .sorted(Comparator.comparing(Unworded::lineId)).toList();
        List<Entry> entries = new ArrayList<>();
        findings.failures().forEach(failure -> entries.add(new Entry(Events.of(failure), failure.time(), Optional.empty(), Optional.empty())));
        Map<Finding, FaultPlaces> places = new IdentityHashMap<>();
        Map<Circuit, List<FaultEvent>> byCircuit = new HashMap<>();
        for (Unworded one : all) {
            FaultPlaces place = one.member.placement().map(placement -> ground.apply(placement, one.fault().circuit().lengthKm(placement.lineId())))
                    .orElse(FaultPlaces.NONE);
            if (one.member.placement().equals(one.finding.flatMap(Finding::placement)) && one.member.placement().isPresent()) {
                places.put(one.finding.orElseThrow(), place);
            }
            FaultEvent.Builder event = Events.of(one.member, one.finding, place, words, parameters.getMethod(),
                    LineEstimates.of(one.fault(), parameters));
            one.finding.ifPresent(finding -> event.setIncidentId(standings.get(finding).id()));
            entries.add(new Entry(event.build(), one.fault().time(), Optional.of(one.member), one.finding));
            byCircuit.computeIfAbsent(one.fault().circuit(), circuit -> new ArrayList<>(1)).add(entries.get(entries.size() - 1).event);
        }
        entries.sort(Comparator.comparing((Entry entry) -> entry.event.getLineId()).thenComparingDouble(entry -> entry.time.seconds()));
        List<Incident> incidents = inOrderOfTime(findings.findings()).stream().map(finding -> standings.get(finding).stored()
                .orElseGet(() -> Incidents.of(finding, standings.get(finding), placeOf(finding, places, ground), words))).toList();
        return new Results(incidents, entries, lines(findings, byCircuit));
    }

    /** @param places those that an event has already */
    private static Optional<FaultPlace> placeOf(Finding finding, Map<Finding, FaultPlaces> places,
                                                BiFunction<Placement, OptionalDouble, FaultPlaces> ground) {
        return finding.placement().map(placement -> places.containsKey(finding) ? places.get(finding)
                : ground.apply(placement, ((Finding.OnLine) finding.suspects().get(0)).lengthKm())).flatMap(FaultPlaces::place);
    }

    public List<FaultEvent> events() {
        return entries.stream().map(Entry::event).toList();
    }

    private static List<LineEstimate> lines(Findings findings, Map<Circuit, List<FaultEvent>> byCircuit) {
        return Stream.concat(findings.setups().stream().map(Setup::circuit)
                        .flatMap(circuit -> LineEstimates.best(circuit, byCircuit.getOrDefault(circuit, List.of())).stream()),
                findings.failures().stream().filter(failure -> failure.circuit().isEmpty()).flatMap(failure -> failure.lineIds().stream()
                        .map(lineId -> LineEstimate.builder().setLineId(lineId).setStatus(LineStatus.FAILED).setReason(failure.reason())
                                .setSource(EstimateSource.RECORDS).build()))).toList();
    }

    /** By UTC. Where that is not known, the clocks are taken to be in the zone that most others are in. */
    private static List<Finding> inOrderOfTime(List<Finding> findings) {
        Map<Finding, FaultTime> times = new IdentityHashMap<>();
        findings.forEach(finding -> times.put(finding, finding.time()));
        ZoneOffset usual = Stamp.usualZone(findings.stream().flatMap(finding -> times.get(finding).zone().stream()));
        return findings.stream().sorted(Comparator.comparing(finding -> times.get(finding).utc()
                .or(() -> times.get(finding).shown().map(shown -> shown.toInstant(usual))).orElse(Instant.MAX))).toList();
    }
}
