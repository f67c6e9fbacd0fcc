package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.association.FaultRecords;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.fault.Basis;
import com.powsybl.faultlocation.internal.fault.Failure;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.fault.Setup;
import com.powsybl.faultlocation.internal.location.Fusion;
import com.powsybl.faultlocation.internal.location.FusionRules;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.location.Locator;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.location.RecordContext;
import com.powsybl.faultlocation.internal.location.RecordLocator;
import com.powsybl.faultlocation.internal.location.RecordedFault;
import com.powsybl.faultlocation.internal.result.SkippedRecords;
import com.powsybl.faultlocation.internal.terminal.UnusableRecord;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What one circuit makes of one fault by itself. It has a fault, a failure or both, unless all its records are among the skipped.
 *
 * @param skipped the records that were not used
 */
record CircuitLocation(Optional<Fault> fault, Optional<Failure> failure, List<SkippedInput> skipped) {

    static CircuitLocation of(Setup setup, FaultRecords records, FaultLocationParameters parameters) {
        SkippedRecords wording = new SkippedRecords(records.circuit());
        List<SkippedInput> skipped = new ArrayList<>(records.copies().stream().map(wording::copy).toList());
        // The waves still answer where the phasors cannot be used.
        boolean hasBoth = !records.waves().isEmpty() && (!records.episodes().isEmpty() || records.given().isPresent());
        Function<String, CircuitLocation> fail = reason -> {
            Optional<Fault> byWaves = hasBoth ? of(setup, records.wavesAlone(), parameters).fault : Optional.empty();
            return new CircuitLocation(byWaves, Optional.of(Failure.of(byWaves.isPresent() ? records.withoutWaves() : records, reason)), skipped);
        };
        return Isolation.of(() -> new CircuitLocation(locate(setup, records, parameters, skipped), Optional.empty(), skipped), cause -> {
            records.episodes().forEach(episode -> skipped.add(wording.unreadableNow(episode, cause)));
            return fail.apply(cause);
        }, fail);
    }

    private static Optional<Fault> locate(Setup setup, FaultRecords records, FaultLocationParameters parameters, List<SkippedInput> skipped) {
        Circuit circuit = records.circuit();
        BiFunction<Outcome, Supplier<Map<Integer, Direction>>, Optional<Fusion>> fuse = (byPhasors, directions) -> records.waves().isEmpty()
                ? Optional.empty() : Optional.of(FusionRules.fuse(circuit, byPhasors, directions.get(), records.waves(),
                parameters.getMethod() == LocationMethod.JOINT));
        if (!records.episodes().isEmpty()) {
            RecordedFault recorded = new RecordLocator(circuit, parameters).locate(records.episodes());
            skipped.addAll(new SkippedRecords(circuit).cutShort(recorded));
            return fault(setup, records, Basis.of(records, recorded), recorded.outcome(), recorded.location(),
                    fuse.apply(recorded.outcome(), () -> FusionRules.directions(recorded.episodes())));
        }
        if (records.given().isPresent()) {
            Observation given = records.given().get().observation();
            Location location = new Locator(circuit, parameters).locate(given, RecordContext.NONE);
            return fault(setup, records, Basis.of(records, location), location.outcome(), Optional.of(location),
                    fuse.apply(location.outcome(), () -> FusionRules.directions(given)));
        }
        if (!records.waves().isEmpty()) {
            Fusion fusion = FusionRules.ofWavesAlone(circuit, records.waves());
            return fault(setup, records, Basis.of(records), fusion.outcome(), Optional.empty(), Optional.of(fusion));
        }
        // A fault that only secondary amperes show must not pass for no fault at all.
        return records.unusable().stream().noneMatch(record -> record.cause() == UnusableRecord.Cause.SECONDARY_CURRENTS) ? Optional.empty()
                : fault(setup, records, Basis.of(records), Outcome.Undetermined.Cause.SECONDARY_CURRENTS.outcome(), Optional.empty(),
                Optional.empty());
    }

    private static Optional<Fault> fault(Setup setup, FaultRecords records, Basis basis, Outcome byPhasors, Optional<Location> location,
                                         Optional<Fusion> fusion) {
        return Optional.of(new Fault(setup, records.time(), basis, fusion.map(Fusion::outcome).orElse(byPhasors), location, fusion,
                Optional.empty()));
    }
}
