package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.iidm.internal.extension.FaultHistoryImpl;
import com.powsybl.faultlocation.iidm.internal.extension.StoredEvent;
import com.powsybl.faultlocation.iidm.internal.extension.StoredPhasors;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.iidm.internal.topology.CircuitFinder;
import com.powsybl.faultlocation.iidm.internal.topology.LineEnd;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.history.Answer;
import com.powsybl.faultlocation.internal.history.KnownFaults;
import com.powsybl.faultlocation.internal.incident.Findings;
import com.powsybl.faultlocation.internal.result.SkippedRecords;
import com.powsybl.faultlocation.internal.throughfault.ThroughFault;
import com.powsybl.faultlocation.internal.throughfault.ThroughFaultEstimator;
import com.powsybl.iidm.network.Network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pools each circuit's through faults of this run with those that the network has stored. Only the constructor reads the network. */
final class ThroughFaultPool {

    private final FaultLocationParameters parameters;

    /** The circuits, each by the identifiers of its lines. */
    private final Map<Set<String>, Circuit> circuits = new HashMap<>();
    private final Map<Circuit, List<Pooled>> earlier;

    /** @param phasors as {@link StoredPhasors}; empty for a fault that did not pass through */
    private record Pooled(Answer answer, String phasors) {
    }

    /** Where a stored fault's circuit is none of the run's, its terminals say where the recorders are, so that it is still measured. */
    ThroughFaultPool(Network network, List<Circuit> ofRun, LineModels models, FaultLocationParameters parameters) {
        this.parameters = parameters;
        ofRun.forEach(this::index);
        List<StoredEvent> stored = NetworkLine.all(network).stream().flatMap(line -> FaultHistoryImpl.storedOn(line.element()).stream())
                .filter(StoredEvent::hasThroughPhasors).toList();
        Set<LineEnd> recorded = stored.stream().map(StoredEvent::event).filter(event -> !circuits.containsKey(lines(event)))
                .flatMap(event -> event.getTerminals().stream())
                .flatMap(end -> NetworkLine.find(network, end.getLineId()).map(line -> new LineEnd(line, end.getSide())).stream())
                .collect(Collectors.toSet());
        if (!recorded.isEmpty()) {
            CircuitFinder.find(network, models, recorded).forEach(found -> found.circuit().ifPresent(this::index));
        }
        earlier = byCircuit(stored);
    }

    private void index(Circuit circuit) {
        circuits.putIfAbsent(Set.copyOf(circuit.lineIds()), circuit);
    }

    private static Set<String> lines(FaultEvent event) {
        return Set.copyOf(event.getCircuitLines());
    }

    private Map<Circuit, List<Pooled>> byCircuit(List<StoredEvent> events) {
        return events.stream().filter(stored -> circuits.containsKey(lines(stored.event())))
                .collect(Collectors.groupingBy(stored -> circuits.get(lines(stored.event())), LinkedHashMap::new,
                        Collectors.mapping(stored -> new Pooled(stored.answer(), stored.throughPhasors()), Collectors.toList())));
    }

    /** For each circuit that has any through fault, the work of measuring its lines. A fault that was found again counts once. */
    List<Supplier<List<LineEstimate>>> measurements(Findings findings, Consumer<SkippedInput> skipped) {
        Map<Circuit, List<Pooled>> now = new LinkedHashMap<>();
        // This run's faults take the stored form too, so that a later run gives the same figures.
        findings.members().forEach(member -> {
            Circuit circuit = member.fault().fault().circuit();
            Optional<String> phasors = member.throughFault().map(StoredPhasors::text);
            if (phasors.isPresent() || earlier.containsKey(circuit)) {
                now.computeIfAbsent(circuit, any -> new ArrayList<>()).add(new Pooled(Answer.of(member), phasors.orElse("")));
            }
        });
        List<Supplier<List<LineEstimate>>> measurements = new ArrayList<>();
        Stream.concat(earlier.keySet().stream(), now.keySet().stream()).distinct().forEach(circuit -> {
            List<ThroughFault> faults = new KnownFaults<>(earlier.getOrDefault(circuit, List.of()), Pooled::answer, stored -> false)
                    .merge(now.getOrDefault(circuit, List.of())).stream().filter(pooled -> !pooled.phasors.isEmpty())
                    .flatMap(pooled -> onCircuit(pooled, circuit, skipped).stream()).toList();
            if (!faults.isEmpty()) {
                measurements.add(() -> measure(circuit, faults));
            }
        });
        return measurements;
    }

    /** The fault with its terminals in the circuit's order, unless the circuit has other terminals now. */
    private static Optional<ThroughFault> onCircuit(Pooled pooled, Circuit circuit, Consumer<SkippedInput> skipped) {
        List<String> stored = pooled.answer.terminals();
        List<Integer> positions = circuit.terminals().stream().map(end -> stored.indexOf(Answer.terminal(end.lineId(), end.side()))).toList();
        if (positions.contains(-1) || positions.size() != stored.size()) {
            return Optional.empty();
        }
        try {
            ThroughFault fault = StoredPhasors.parse(pooled.phasors, stored.size());
            return Optional.of(new ThroughFault(positions.stream().map(fault.terminals()::get).toList(), fault.frequencyRatio()));
        } catch (IllegalArgumentException e) {
            skipped.accept(new SkippedInput("history of " + circuit.lineIds().get(0), "The stored phasors of the through fault of "
                    + String.join(", ", pooled.answer.records()) + " are damaged: " + e.getMessage()));
            return Optional.empty();
        }
    }

    private List<LineEstimate> measure(Circuit circuit, List<ThroughFault> faults) {
        try {
            return ThroughFaultEstimator.estimate(circuit, faults, parameters);
        } catch (RuntimeException e) {
            return ThroughFaultEstimator.declined(circuit, LineStatus.FAILED, SkippedRecords.unexpected(e));
        }
    }
}
