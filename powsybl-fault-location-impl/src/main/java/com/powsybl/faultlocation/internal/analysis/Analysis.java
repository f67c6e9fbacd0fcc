package com.powsybl.faultlocation.internal.analysis;

import com.google.common.base.Suppliers;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.association.Association;
import com.powsybl.faultlocation.internal.association.Occurrence;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.clock.ClockZone;
import com.powsybl.faultlocation.internal.fault.Failure;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.fault.Setup;
import com.powsybl.faultlocation.internal.fault.SharedCurrents;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.incident.Attribution;
import com.powsybl.faultlocation.internal.incident.CircuitFault;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.incident.Findings;
import com.powsybl.faultlocation.internal.math.DisjointSets;
import com.powsybl.faultlocation.internal.sequence.SequenceNetworks;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Takes a run's circuits through the steps, from their records to the findings: timelines, association, location and incidents. A record or a
 * fault that cannot be used is reported, and the others go on.
 *
 * <p>Circuits that no line and no file joins cannot share a fault. So each area is finished by itself, and its samples are then let go.
 */
public final class Analysis {

    private static final Logger LOGGER = LoggerFactory.getLogger(Analysis.class);

    /** The cycles around a fault take up to about these bytes in one record. */
    private static final long RECORD_BYTES = 100_000;
    /** They are held in up to this share of the heap. Further records are read twice instead. */
    private static final double HEAP_SHARE = 0.2;

    private final Grid grid;
    private final Supplier<Optional<SequenceNetworks>> networks;
    private final FaultLocationParameters parameters;
    private final Parallel parallel;
    private final Semaphore room = new Semaphore((int) Math.min(Integer.MAX_VALUE, HEAP_SHARE * Runtime.getRuntime().maxMemory() / RECORD_BYTES));

    private Analysis(Grid grid, Supplier<Optional<SequenceNetworks>> networks, FaultLocationParameters parameters, Parallel parallel) {
        this.grid = grid;
        this.networks = networks;
        this.parameters = parameters;
        this.parallel = parallel;
    }

    /** @param networks gives the sequence networks, unless the grid has none. It is asked once at most, when an incident needs them */
    public static Findings of(Grid grid, Supplier<Optional<SequenceNetworks>> networks, List<CircuitCase> cases, FaultLocationParameters parameters,
            Parallel parallel) {
        Analysis analysis = new Analysis(grid, Suppliers.memoize(networks::get), parameters, parallel);
        return Findings.together(parallel.map(analysis.areas(cases), analysis::analyze));
    }

    private List<List<CircuitCase>> areas(List<CircuitCase> cases) {
        DisjointSets<String> islands = grid.islands();
        Map<String, String> byFile = new HashMap<>();
        for (CircuitCase one : cases) {
            one.inputs().forEach(input -> islands.join(byFile.computeIfAbsent(input.source().name(), name -> substation(one)), substation(one)));
        }
        return List.copyOf(cases.stream().collect(Collectors.groupingBy(one -> islands.find(substation(one)), LinkedHashMap::new,
                Collectors.toList()))
                .values());
    }

    private String substation(CircuitCase one) {
        return grid.busOf(one.circuit().terminal(0)).substationId();
    }

    private Findings analyze(List<CircuitCase> area) {
        AtomicInteger kept = new AtomicInteger();
        List<Failure> failures = Collections.synchronizedList(new ArrayList<>());
        List<CircuitReading> readings = parallel.map(area, one -> read(one, kept, failures)).stream().flatMap(Optional::stream).toList();
        Map<Circuit, Setup> setups = new LinkedHashMap<>();
        readings.forEach(reading -> setups.put(reading.setup().circuit(), reading.setup()));
        List<Occurrence> occurrences = Association.of(grid, readings.stream().flatMap(reading -> reading.sightings().stream()).toList());
        List<Findings> parts = new ArrayList<>(List.of(new Findings(List.copyOf(setups.values()), List.of(), List.of(), failures,
                readings.stream().flatMap(reading -> reading.skipped().stream()).toList())));
        parts.addAll(parallel.map(occurrences, occurrence -> explain(parallel.map(occurrence.circuits(),
                records -> CircuitLocation.of(setups.get(records.circuit()), records, parameters)))));
        room.release(kept.get());
        return Findings.together(parts);
    }

    private Optional<CircuitReading> read(CircuitCase one, AtomicInteger kept, List<Failure> failures) {
        boolean keep = room.tryAcquire(one.inputs().size());
        kept.addAndGet(keep ? one.inputs().size() : 0);
        Function<String, Optional<CircuitReading>> fail = reason -> {
            failures.add(Failure.of(one.circuit().lineIds(), one.recordNames(), reason));
            return Optional.empty();
        };
        return Isolation.of(() -> Optional.of(CircuitReading.of(one, new ClockZone(Optional.empty(), parameters.getTimeZone()), keep)), fail, fail);
    }

    /** Holds the circuits' answers for one fault against each other. */
    private Findings explain(List<CircuitLocation> locations) {
        List<CircuitFault> faults = SharedCurrents.resolve(locations.stream().flatMap(location -> location.fault().stream())
                .sorted(Comparator.comparing(Fault::lineId)).toList()).stream().map(CircuitFault::new).toList();
        Function<String, List<Finding>> withoutNetwork = cause -> {
            LOGGER.warn("The network fit failed for the fault that {} saw: {}", faults.get(0).fault().lineId(), cause);
            return Attribution.of(grid, Optional::empty, faults, List.of(), parameters);
        };
        List<Finding> findings = Isolation.of(() -> Attribution.of(grid, networks, faults, List.of(), parameters), withoutNetwork, withoutNetwork);
        return new Findings(List.of(), findings,
                findings.isEmpty() ? faults.stream().map(fault -> new Finding.Member(fault, Finding.Role.AS_FOUND)).toList() : List.of(),
                locations.stream().flatMap(location -> location.failure().stream()).toList(),
                locations.stream().flatMap(location -> location.skipped().stream()).toList());
    }
}
