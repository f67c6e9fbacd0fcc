package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.incident.CircuitView;
import com.powsybl.faultlocation.internal.incident.CircuitViews;
import com.powsybl.faultlocation.internal.location.Fusion;
import com.powsybl.faultlocation.internal.location.FusionRules;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.location.Locator;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.location.RecordContext;
import com.powsybl.faultlocation.internal.location.RecordLocator;
import com.powsybl.faultlocation.internal.location.RecordedFault;
import com.powsybl.faultlocation.internal.matching.FaultRecords;
import com.powsybl.faultlocation.internal.matching.FaultWaves;
import com.powsybl.faultlocation.internal.matching.Matching;
import com.powsybl.faultlocation.internal.matching.PhasorFault;
import com.powsybl.faultlocation.internal.matching.WaveMatching;
import com.powsybl.faultlocation.internal.result.Events;
import com.powsybl.faultlocation.internal.result.LineEstimates;
import com.powsybl.faultlocation.internal.result.RetainedEvidence;
import com.powsybl.faultlocation.internal.result.SkippedRecords;
import com.powsybl.faultlocation.internal.result.UnusableRecords;
import com.powsybl.faultlocation.internal.result.WaveEvents;
import com.powsybl.faultlocation.internal.terminal.TerminalFault;
import com.powsybl.faultlocation.internal.terminal.TerminalFaults;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.internal.terminal.TerminalRecords;
import com.powsybl.faultlocation.internal.throughfault.ThroughFault;
import com.powsybl.faultlocation.internal.wave.WaveRecord;
import com.powsybl.faultlocation.recording.RecordException;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Takes one circuit through the steps, from its records to its events: disturbances, terminals, matching, location and results. A record
 * or a fault that cannot be used is reported, and the others go on.
 */
public final class CircuitAnalyzer {

    /** The cycles around the fault are held for up to this many records of a circuit; more are read twice, so that memory stays bounded. */
    private static final int MOST_KEPT_RECORDS = 16;

    private final Circuit circuit;
    private final FaultLocationParameters parameters;
    private final boolean withEvidence;
    private final Events eventWording;
    private final SkippedRecords skipWording;
    private final List<FaultEvent> events = new ArrayList<>();
    private final List<SkippedInput> skipped = new ArrayList<>();
    private final List<RetainedEvidence> evidence = new ArrayList<>();
    private final Map<FaultEvent, ThroughFault> throughFaults = new HashMap<>();
    private UnusableRecords unusable;
    private final List<CircuitView> views = new ArrayList<>();

    private CircuitAnalyzer(Circuit circuit, FaultLocationParameters parameters, boolean withEvidence) {
        this.circuit = circuit;
        this.parameters = parameters;
        this.withEvidence = withEvidence;
        eventWording = new Events(circuit, parameters);
        skipWording = new SkippedRecords(circuit);
    }

    /** Analyzes a circuit. Any thread may call it. */
    public static CircuitAnalysis analyze(CircuitCase circuitCase, FaultLocationParameters parameters, boolean withEvidence) {
        return new CircuitAnalyzer(circuitCase.circuit(), parameters, withEvidence).analyze(circuitCase);
    }

    private CircuitAnalysis analyze(CircuitCase circuitCase) {
        List<TerminalRecord.Source> sources = new ArrayList<>(circuitCase.records());
        List<WaveRecord> waveRecords = readWaves(circuitCase.waves(), sources::add);
        TerminalRecords records = TerminalRecords.read(circuit, sources, sources.size() <= MOST_KEPT_RECORDS);
        unusable = new UnusableRecords(circuit, records.unusable());
        skipped.addAll(unusable.skipped());
        List<List<TerminalFault>> byTerminal = TerminalFaults.of(records);
        byTerminal.forEach(faults -> faults.forEach(fault -> skipped.addAll(skipWording.copies(fault))));
        List<FaultRecords> recorded = WaveMatching.settle(circuit, Matching.provisional(circuit, byTerminal), waveRecords);
        List<PhasorFault> given = PhasorFault.group(circuit, circuitCase.phasors());
        Iterator<FaultWaves> waves = WaveMatching.of(circuit, recorded, given, waveRecords).iterator();
        recorded.forEach(fault -> locate(fault, waves.next()));
        given.forEach(fault -> locate(fault, waves.next()));
        // The wave records that no event holds yet are of faults without phasors, or whose phasors could not be used.
        Set<String> held = events.stream().flatMap(event -> event.getRecords().stream()).collect(Collectors.toSet());
        WaveMatching.of(circuit, List.of(), waveRecords.stream().filter(left -> !held.contains(left.name())).toList()).forEach(this::locate);
        events.addAll(unusable.faultsBeside(events, eventWording));
        events.sort(Comparator.comparing(event -> event.getTime().orElse(LocalDateTime.MIN)));
        return new CircuitAnalysis(events, LineEstimates.best(circuit, events), skipped, evidence, views, throughFaults);
    }

    /** @param withPhasors told of each record that gives phasors too */
    private List<WaveRecord> readWaves(List<CircuitCase.WaveSource> sources, Consumer<TerminalRecord.Source> withPhasors) {
        List<WaveRecord> records = new ArrayList<>();
        for (CircuitCase.WaveSource source : sources) {
            Consumer<String> skip = cause -> skipped.add(skipWording.unreadable(source.asOrdinary(), cause));
            isolated(() -> {
                WaveRecord waves = source.waves().get();
                records.add(waves);
                if (waves.hasPhasors()) {
                    withPhasors.accept(source.asOrdinary());
                }
            }, skip, skip);
        }
        return records;
    }

    private void locate(FaultRecords records, FaultWaves waves) {
        isolated(() -> {
            List<RecordedFault> faults = new RecordLocator(circuit, parameters).locate(records);
            Iterator<FaultWaves> shares = WaveMatching.shareOut(circuit, faults.stream().map(RecordedFault::records).toList(), waves).iterator();
            for (RecordedFault fault : faults) {
                FaultEvent event = conclude(fault.outcome(), () -> FusionRules.directions(fault.records()), shares.next(),
                        answer -> eventWording.of(fault, answer), () -> RetainedEvidence.of(circuit, fault));
                fault.location().ifPresent(location -> keepThroughFault(event, location));
                views.add(CircuitViews.of(circuit, fault));
                skipped.addAll(skipWording.cutShort(fault));
            }
        }, cause -> records.records().forEach(record -> skipped.add(skipWording.unreadableNow(record, cause))),
                reason -> events.add(eventWording.failed(records.records().stream().map(TerminalRecord::terminal).toList(), records.names(),
                        records.first().inception(), reason)));
    }

    private void locate(PhasorFault fault, FaultWaves waves) {
        if (fault.repeatsTerminal()) {
            skipped.addAll(SkippedRecords.repeatedTerminal(fault));
            return;
        }
        Consumer<String> fail = reason -> events.add(eventWording.failed(fault.terminals(), fault.names(), fault.time(), reason));
        isolated(() -> {
            Location location = new Locator(circuit, parameters).locate(fault.observation(), RecordContext.NONE);
            FaultEvent event = conclude(location.outcome(), () -> FusionRules.directions(fault.observation()), waves,
                    answer -> eventWording.of(fault, location, answer), () -> RetainedEvidence.of(circuit, fault, location));
            keepThroughFault(event, location);
            views.add(CircuitViews.of(circuit, fault, location));
        }, fail, fail);
    }

    /** Locates from wave records alone. */
    private void locate(FaultWaves waves) {
        Consumer<String> fail = reason -> events.add(eventWording.failed(waves.terminals(), waves.names(), waves.time(), reason));
        isolated(() -> {
            Fusion fusion = FusionRules.ofWavesAlone(circuit, waves.records());
            add(eventWording.of(fusion.outcome(), waves.terminals()), waves, fusion, () -> RetainedEvidence.withoutPhasors(circuit));
        }, fail, fail);
    }

    /** Fuses the phasors' outcome with the waves', if the fault has any. */
    private FaultEvent conclude(Outcome byPhasors, Supplier<Map<Integer, Direction>> directions, FaultWaves waves,
                                Function<Outcome, FaultEvent> wording, Supplier<RetainedEvidence> behindIt) {
        if (waves.records().isEmpty()) {
            return add(wording.apply(byPhasors), behindIt);
        }
        Fusion fusion = FusionRules.fuse(circuit, byPhasors, directions.get(), waves.records(), parameters.getMethod() == LocationMethod.JOINT);
        return add(wording.apply(fusion.outcome()), waves, fusion, behindIt);
    }

    private void keepThroughFault(FaultEvent event, Location location) {
        if (event.getStatus() == EventStatus.EXTERNAL) {
            ThroughFault.of(circuit, location).ifPresent(fault -> throughFaults.put(event, fault));
        }
    }

    private FaultEvent add(FaultEvent fused, FaultWaves waves, Fusion fusion, Supplier<RetainedEvidence> behindIt) {
        return add(new WaveEvents(circuit).add(fused, waves, fusion), () -> behindIt.get().withWaves(fusion.waves()));
    }

    private FaultEvent add(FaultEvent found, Supplier<RetainedEvidence> behindIt) {
        FaultEvent event = unusable.addTo(found);
        if (withEvidence) {
            evidence.add(behindIt.get().withRecords(event.getRecords()));
        }
        events.add(event);
        return event;
    }

    /** Runs the work on one record or one fault, so that its failure is its own. Only a cancelled run stops the others. */
    private static void isolated(Runnable work, Consumer<String> badInput, Consumer<String> unexpected) {
        try {
            work.run();
        } catch (RecordException e) {
            badInput.accept(e.getMessage());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            unexpected.accept(SkippedRecords.unexpected(e));
        }
    }
}
