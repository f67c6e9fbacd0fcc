package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.iidm.internal.extension.NetworkHistory;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkEquipment;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGrid;
import com.powsybl.faultlocation.iidm.internal.network.NetworkSnapshot;
import com.powsybl.faultlocation.iidm.internal.report.Reports;
import com.powsybl.faultlocation.internal.analysis.Analysis;
import com.powsybl.faultlocation.internal.analysis.CircuitCase;
import com.powsybl.faultlocation.internal.analysis.Parallel;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.incident.Findings;
import com.powsybl.faultlocation.internal.result.Results;
import com.powsybl.faultlocation.internal.sequence.SequenceNetworks;
import com.powsybl.iidm.network.Network;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One run over a network: the constructor copies what it needs of the working variant, and {@link #execute} computes and attaches. */
final class Run {

    private final Network network;
    private final FaultLocationInput input;
    private final FaultLocationParameters parameters;
    private final CircuitJobs jobs;
    private final Grid grid;
    private final Supplier<Optional<SequenceNetworks>> networks;
    private final NetworkSnapshot snapshot;
    private final ThroughFaultPool pool;

    Run(Network network, FaultLocationInput input, FaultLocationParameters parameters) {
        this.network = network;
        this.input = input;
        this.parameters = parameters;
        LineModels models = new LineModels(network, parameters.getImpedanceConvention(), input);
        jobs = new CircuitJobs(network, input, models);
        boolean faults = input.getRecords().isPresent() || !input.getPhasors().isEmpty();
        grid = faults ? NetworkGrid.of(network, models.descriptions()) : new Grid(List.of());
        networks = faults ? new NetworkEquipment(network, grid, models)::build : Optional::empty;
        snapshot = parameters.isSnapshotEstimation() ? NetworkSnapshot.read(network, parameters, models) : NetworkSnapshot.NONE;
        pool = new ThroughFaultPool(network, jobs.circuits(), models, parameters);
    }

    /** @param evidence is given what stands behind each event */
    FaultLocationResult execute(Optional<EvidenceStore> evidence, Executor executor, BooleanSupplier cancelled, ReportNode reportNode) {
        Parallel parallel = Workers.on(executor, cancelled);
        Set<SkippedInput> skipped = new LinkedHashSet<>();
        Map<String, LineEstimate> lines = new TreeMap<>();
        parallel.map(snapshot.estimates(), Supplier::get).forEach(estimate -> lines.put(estimate.getLineId(), estimate));
        Findings findings = analyze(jobs.assign(skipped::add), parallel, cancelled);
        skipped.addAll(findings.skipped());
        List<List<LineEstimate>> throughFaults = parallel.map(pool.measurements(findings, skipped::add), Supplier::get);
        // Runs on several variants of one network share its extensions.
        synchronized (network.getNetwork()) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            NetworkHistory history = new NetworkHistory(network, findings);
            Results results = Results.of(grid, findings, history.standings(), new NetworkGeography(network, input)::place, parameters);
            results.lines().forEach(estimate -> lines.merge(estimate.getLineId(), estimate, BestEstimate::withLocatedFaults));
            throughFaults.stream().flatMap(List::stream).forEach(estimate -> lines.merge(estimate.getLineId(), estimate,
                    BestEstimate::withThroughFaults));
            evidence.ifPresent(store -> results.entries().forEach(entry -> entry.member()
                    .ifPresent(member -> store.put(entry.event(), member.fault().fault()))));
            Optional<SkippedInput> unattached = Optional.empty();
            if (parameters.isAttachResults()) {
                history.store(results);
                unattached = Attachments.attach(network, lines.values(), !results.entries().isEmpty());
            }
            FaultLocationResult result = FaultLocationResult.builder().setIncidents(results.incidents()).setEvents(results.events())
                    .setLines(List.copyOf(lines.values())).setSkipped(Stream.concat(unattached.stream(), skipped.stream()).toList())
                    .setLearnedAccuracies(snapshot.accuracies()).build();
            Reports.run(reportNode, network.getId(), result);
            return result;
        }
    }

    private Findings analyze(List<CircuitJob> assigned, Parallel parallel, BooleanSupplier cancelled) {
        List<CircuitCase> cases = assigned.stream().flatMap(job -> job.toCase(parameters.getTimeZone(), cancelled).stream()).toList();
        return Findings.together(List.of(Analysis.of(grid, networks, cases, parameters, parallel),
                Findings.of(assigned.stream().flatMap(job -> job.failure().stream()).toList())));
    }
}
