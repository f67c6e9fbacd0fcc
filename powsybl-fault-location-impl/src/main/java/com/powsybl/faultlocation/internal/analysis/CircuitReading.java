package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.association.PhasorFault;
import com.powsybl.faultlocation.internal.association.Sighting;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.clock.ClockZone;
import com.powsybl.faultlocation.internal.fault.Setup;
import com.powsybl.faultlocation.internal.result.SkippedRecords;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.internal.terminal.TerminalRecords;
import com.powsybl.faultlocation.internal.wave.WaveRecord;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What one circuit's records and phasors show, each by itself.
 *
 * @param skipped those that could not be used
 */
record CircuitReading(Setup setup, List<Sighting> sightings, List<SkippedInput> skipped) {

    /**
     * @param zone that of the phasors' times
     * @param keep whether to hold on to the cycles around each fault, which saves reading its files again
     */
    static CircuitReading of(CircuitCase circuitCase, ClockZone zone, boolean keep) {
        Circuit circuit = circuitCase.circuit();
        SkippedRecords wording = new SkippedRecords(circuit);
        List<Sighting> sightings = new ArrayList<>();
        List<SkippedInput> skipped = new ArrayList<>();
        List<TerminalRecord.Source> ordinary = new ArrayList<>();
        for (CircuitCase.Input input : circuitCase.inputs().stream().sorted(Comparator.comparing(one -> one.source().name())).toList()) {
            Function<String, Boolean> skip = cause -> !skipped.add(wording.unreadable(input.source(), cause));
            boolean hasPhasors = Isolation.of(() -> {
                Optional<WaveRecord> waves = input.waves().get();
                waves.ifPresent(record -> sightings.add(new Sighting.Waves(circuit, record, input.source().recorder())));
                return waves.map(WaveRecord::hasPhasors).orElse(true);
            }, skip, skip);
            if (hasPhasors) {
                ordinary.add(input.source());
            }
        }
        TerminalRecords records = TerminalRecords.read(circuit, ordinary, keep);
        records.unusable().forEach(record -> skipped.addAll(wording.unusable(record)));
        sightings.addAll(Sighting.of(circuit, records));
        for (PhasorFault fault : PhasorFault.group(circuit, circuitCase.phasors())) {
            if (fault.repeatsTerminal()) {
                skipped.addAll(SkippedRecords.repeatedTerminal(fault));
            } else {
                sightings.add(new Sighting.Given(circuit, fault, zone));
            }
        }
        return new CircuitReading(new Setup(circuit, circuitCase.remarks(), circuitCase.exchanges(), records.fingerprints()), sightings, skipped);
    }
}
