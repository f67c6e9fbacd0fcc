package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.matching.FaultRecords;
import com.powsybl.faultlocation.internal.matching.Matching;
import com.powsybl.faultlocation.internal.signal.Change;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Locates a fault from its records, and from fewer of them if that does better: several terminals must never do worse than one. */
public record RecordLocator(Circuit circuit, FaultLocationParameters parameters) {

    /** With less than this share of the nominal voltage left, the fault is so near that no wrong ratio or impedance moves its place far. */
    private static final double COLLAPSED = 0.03;

    /** One fault; or several, if the records were paired by their clocks alone and their phasors show that they do not belong together. */
    public List<RecordedFault> locate(FaultRecords records) {
        RecordedFault fault = together(records);
        if (records.provisional() && !isConfirmed(fault)) {
            List<FaultRecords> parts = Matching.again(circuit, records);
            if (parts.size() > 1) {
                return parts.stream().map(this::locateMatched).toList();
            }
        }
        return List.of(orFromFewer(fault));
    }

    private RecordedFault locateMatched(FaultRecords records) {
        return orFromFewer(together(records));
    }

    private RecordedFault together(FaultRecords records) {
        return new DisturbanceChoice(circuit, parameters).locate(records);
    }

    private boolean isConfirmed(RecordedFault fault) {
        return fault.phasors().filter(phasors -> Matching.isConfirmed(circuit, fault.records(), IntStream.range(0, fault.disturbances().size())
                .mapToObj(k -> new TerminalRecord.Summary(phasors.extraction().ends().get(k), fault.disturbances().get(k).frequency(),
                        fault.disturbances().get(k).opening())).toList(), phasors.location().fromInception())).isPresent();
    }

    private RecordedFault orFromFewer(RecordedFault fault) {
        if (fault.isSettled() || fault.disturbances().size() == 1) {
            return fault;
        }
        return withoutBlindRecord(fault).or(() -> fromOneTerminal(fault)).orElse(fault);
    }

    /** A record that ends before the fault, as a file that was cut short does, is left out. */
    private Optional<RecordedFault> withoutBlindRecord(RecordedFault fault) {
        List<Disturbance> chosen = fault.disturbances();
        for (int k = 0; k < chosen.size(); k++) {
            TerminalRecord blind = fault.records().records().get(k);
            Disturbance own = chosen.get(k);
            if (chosen.stream().anyMatch(other -> other != own && other.preFault().isPresent()) && isBlind(blind, own)) {
                RecordedFault rest = locateMatched(fault.records().without(blind));
                if (rest.phasors().isPresent() && !(rest.outcome() instanceof Outcome.NoFault)) {
                    return Optional.of(new RecordedFault(rest.records(), rest.disturbances(), rest.phasors(),
                            Stream.concat(rest.cutShort().stream(), Stream.of(blind)).toList()));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a record ends right after its change, or has none and shows a healthy circuit. */
    private boolean isBlind(TerminalRecord record, Disturbance disturbance) {
        return record.summary().map(alone -> disturbance.kind() == Change.Kind.NONE && Verdict.of(circuit, alone.measurement()) == Verdict.NOTHING)
                .orElse(true);
    }

    /**
     * The answer of a terminal that tripped, where all together give none. Terminals that contradict each other may each be the wrong one, so
     * one is believed only if the others' signals are the trouble, if the fault is right at it, or if another agrees.
     */
    private Optional<RecordedFault> fromOneTerminal(RecordedFault fault) {
        if (fault.location().filter(Location::isLocatedByFit).isPresent()) {
            return Optional.empty();
        }
        List<RecordedFault> alone = IntStream.range(0, fault.disturbances().size()).filter(k -> fault.disturbances().get(k).isTripped())
                .mapToObj(k -> together(fault.records().using(List.of(fault.records().records().get(k)))))
                .filter(one -> one.outcome() instanceof Outcome.Located)
                .filter(one -> one.location().filter(location -> location.isSound() && location.diagnosis().hasSoundCurrents()).isPresent()).toList();
        return alone.stream().filter(one -> areOthersDistorted(fault, one.records().first()) || isAtTerminal(one)
                || alone.stream().anyMatch(other -> other != one && overlap(one, other)))
                .min(Comparator.comparingDouble(one -> located(one).region().stream().mapToDouble(LegStretch::width).sum()));
    }

    /** Whether the common window is too short, or every other terminal's currents are saturated and this one's are not. */
    private static boolean areOthersDistorted(RecordedFault fault, TerminalRecord own) {
        List<TerminalRecord> records = fault.records().records();
        return fault.phasors().map(phasors -> IntStream.range(0, records.size())
                .allMatch(k -> phasors.extraction().distorted().get(k).isEmpty() == (records.get(k) == own))).orElse(true);
    }

    private boolean isAtTerminal(RecordedFault alone) {
        return alone.location().flatMap(location -> location.diagnosis().typeEvidence())
                .filter(only -> only.loopVoltage() < COLLAPSED * circuit.phaseVoltage()).isPresent();
    }

    private static boolean overlap(RecordedFault one, RecordedFault other) {
        return holds(other, one) && holds(one, other);
    }

    private static boolean holds(RecordedFault region, RecordedFault place) {
        return located(region).region().stream().anyMatch(stretch -> stretch.leg() == located(place).position().leg()
                && stretch.low() <= located(place).position().share() && located(place).position().share() <= stretch.high());
    }

    private static Outcome.Located located(RecordedFault fault) {
        return (Outcome.Located) fault.outcome();
    }
}
