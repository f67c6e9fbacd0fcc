package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.iidm.internal.extension.NetworkHistory;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGrid;
import com.powsybl.faultlocation.iidm.internal.network.NetworkSnapshot;
import com.powsybl.faultlocation.iidm.internal.report.Reports;
import com.powsybl.faultlocation.internal.analysis.CircuitAnalysis;
import com.powsybl.faultlocation.internal.analysis.CircuitCase;
import com.powsybl.faultlocation.internal.incident.CircuitFault;
import com.powsybl.faultlocation.internal.incident.Grid;
import com.powsybl.faultlocation.internal.incident.Incidents;
import com.powsybl.faultlocation.internal.result.IncidentResults;
import com.powsybl.iidm.network.Network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/** One run over a network: the constructor copies what it needs of the working variant, and {@link #execute} computes and attaches. */
final class Run {

    private final Network network;
    private final FaultLocationInput input;
    private final boolean attachResults;
    private final CircuitJobs jobs;
    private final Grid grid;
    private final NetworkSnapshot snapshot;
    private final ThroughFaultPool pool;

    Run(Network network, FaultLocationInput input, FaultLocationParameters parameters) {
        this.network = network;
        this.input = input;
        attachResults = parameters.isAttachResults();
        LineModels models = new LineModels(network, parameters.getImpedanceConvention(), input);
        jobs = new CircuitJobs(network, input, models);
        grid = input.getRecords().isEmpty() && input.getPhasors().isEmpty() ? new Grid(List.of()) : NetworkGrid.of(network, models.descriptions());
        snapshot = parameters.isSnapshotEstimation() ? NetworkSnapshot.read(network, parameters, models) : NetworkSnapshot.NONE;
        pool = new ThroughFaultPool(network, jobs.circuits(), models, parameters);
    }

    FaultLocationResult execute(Function<CircuitCase, CircuitAnalysis> analyzer, Executor executor, BooleanSupplier cancelled,
            ReportNode reportNode) {
        Set<SkippedInput> skipped = new LinkedHashSet<>();
        Map<String, LineEstimate> lines = new TreeMap<>();
        Workers.map(snapshot.estimates(), Supplier::get, executor, cancelled).forEach(estimate -> lines.put(estimate.getLineId(), estimate));
        List<CircuitFault> faults = new ArrayList<>();
        FoundEvents entries = new FoundEvents();
        List<CircuitJob.Outcome> outcomes = Workers.map(jobs.assign(skipped::add), job -> job.run(analyzer, cancelled), executor, cancelled);
        for (CircuitJob.Outcome outcome : SharedCurrents.resolve(outcomes)) {
            faults.addAll(CircuitFault.of(outcome.analysis().events(), outcome.analysis().views()));
            skipped.addAll(outcome.analysis().skipped());
            outcome.analysis().estimates().forEach(estimate -> lines.merge(estimate.getLineId(), estimate, BestEstimate::withLocatedFaults));
            entries.add(outcome);
        }
        faults.sort(Comparator.comparing(fault -> fault.event().getLineId()));
        FaultLocationResult found = IncidentResults.of(grid, faults.stream().map(CircuitFault::event).toList(), Incidents.find(grid, faults));
        Workers.map(pool.measurements(found.getEvents().stream().map(entries::stored).toList(), skipped::add), Supplier::get, executor, cancelled)
                .stream().flatMap(List::stream).forEach(estimate -> lines.merge(estimate.getLineId(), estimate, BestEstimate::withThroughFaults));
        // Runs on several variants of one network share its extensions.
        synchronized (network.getNetwork()) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            NetworkHistory history = new NetworkHistory(network, entries.fingerprints(), entries::stored);
            FaultLocationResult result = history.compare(placed(found)).toBuilder().setLines(List.copyOf(lines.values()))
                    .setSkipped(List.copyOf(skipped)).setLearnedAccuracies(snapshot.accuracies()).build();
            if (attachResults) {
                result = Attachments.attach(network, result, history);
            }
            Reports.run(reportNode, network.getId(), result);
            return result;
        }
    }

    /** Puts the located events on the ground, and their incidents with them. */
    private FaultLocationResult placed(FaultLocationResult result) {
        List<FaultEvent> events = new NetworkGeography(network, input).place(result.getEvents());
        Map<String, FaultPlace> places = new HashMap<>();
        events.forEach(event -> event.getPlace().ifPresent(place -> event.getIncidentId().ifPresent(id -> places.put(id, place))));
        return result.toBuilder().setEvents(events).setIncidents(result.getIncidents().stream().map(incident -> places.containsKey(incident.getId())
                ? incident.toBuilder().setPlace(places.get(incident.getId())).build() : incident).toList()).build();
    }
}
