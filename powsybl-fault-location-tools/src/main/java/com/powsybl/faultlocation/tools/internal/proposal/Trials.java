package com.powsybl.faultlocation.tools.internal.proposal;

import com.google.common.collect.Lists;
import com.powsybl.faultlocation.iidm.internal.topology.FoundCircuit;
import com.powsybl.faultlocation.iidm.internal.topology.LineEnd;
import com.powsybl.faultlocation.internal.association.RecordFit;
import com.powsybl.faultlocation.internal.association.Sighting;
import com.powsybl.faultlocation.internal.channel.WaveformReader;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.internal.terminal.TerminalRecords;
import com.powsybl.faultlocation.tools.internal.feeder.Feeder;
import org.slf4j.LoggerFactory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tries the feeders at their candidate ends: on each circuit, every way of giving one feeder to each terminal that has any. */
final class Trials {

    /** More ways than this on one circuit mean that the names said next to nothing, and trying them all would take long. */
    private static final int MOST_WAYS = 200;

    /** A feeder at an end. */
    record Placement(Proposal proposal, LineEnd end) {
    }

    /** Feeders that were tried together. */
    record Trial(List<Placement> placements, RecordFit fit) {
    }

    /** The records are read again for each terminal's number and voltage, but not for each trial. */
    private record Reading(Feeder feeder, int terminal, double nominalVoltage) {
    }

    private final Map<Reading, TerminalRecords> records = new HashMap<>();
    private final Map<Placement, List<Trial>> byPlacement = new HashMap<>();

    Trials(Directory directory, List<Proposal> proposals) {
        List<Placement> placements = proposals.stream().flatMap(proposal -> proposal.candidates().stream().map(end -> new Placement(proposal, end)))
                .filter(placement -> Directory.isAt(placement.proposal.feeder().kv(), placement.end)).toList();
        Map<String, FoundCircuit> circuits = directory.circuits(placements.stream().flatMap(placement -> Site.at(placement.end).stream()).toList());
        placements.stream().filter(placement -> Site.at(placement.end).isPresent())
                .collect(Collectors.groupingBy(placement -> circuits.get(placement.end.line().id()).circuit()))
                .forEach((circuit, onCircuit) -> circuit.ifPresent(usable -> tryAll(usable, onCircuit)));
    }

    /** The trials in which the feeders had a fault in common. */
    List<Trial> of(Proposal proposal, LineEnd end) {
        return byPlacement.getOrDefault(new Placement(proposal, end), List.of());
    }

    private void tryAll(Circuit circuit, List<Placement> placements) {
        List<List<Placement>> byTerminal = List.copyOf(placements.stream()
                .collect(Collectors.groupingBy(placement -> terminal(circuit, placement), TreeMap::new, Collectors.toList())).values());
        if (byTerminal.size() < 2 || byTerminal.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MOST_WAYS) {
            return;
        }
        for (List<Placement> way : Lists.cartesianProduct(byTerminal)) {
            if (way.stream().map(placement -> placement.proposal.feeder().recorder()).distinct().count() == way.size()) {
                attempt(circuit, way);
            }
        }
    }

    private void attempt(Circuit circuit, List<Placement> way) {
        try {
            RecordFit fit = RecordFit.of(circuit, way.stream().map(placement -> Sighting.of(circuit, records.computeIfAbsent(
                    new Reading(placement.proposal.feeder(), terminal(circuit, placement), circuit.nominalVoltage()),
                    reading -> read(circuit, reading)))).toList());
            if (fit.total() > 0) {
                way.forEach(placement -> byPlacement.computeIfAbsent(placement, key -> new ArrayList<>()).add(new Trial(way, fit)));
            }
        } catch (RuntimeException e) {
            // Their notes say that nothing could be compared, and the other feeders keep their proposals.
            LoggerFactory.getLogger(Trials.class).debug("The records of {} were not compared", circuit.lineIds(), e);
        }
    }

    private static int terminal(Circuit circuit, Placement placement) {
        return circuit.terminalOf(placement.end.line().id(), placement.end.side()).orElseThrow();
    }

    /** A record that cannot be used is no evidence either way. A run that needs it gives the reason. */
    private static TerminalRecords read(Circuit circuit, Reading reading) {
        List<TerminalRecord.Source> sources = reading.feeder.records().stream().map(Feeder.Seen::entry)
                .map(entry -> new TerminalRecord.Source(entry.getName(), reading.terminal,
                        () -> WaveformReader.read(entry.getName(), entry.open(), reading.feeder.channels(), reading.nominalVoltage))).toList();
        return TerminalRecords.read(circuit, sources, false);
    }
}
