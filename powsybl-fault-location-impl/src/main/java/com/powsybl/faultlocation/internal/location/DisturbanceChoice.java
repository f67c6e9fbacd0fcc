package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.matching.FaultRecords;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.PhasorExtraction;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses, among the changes in a fault's records, those that are the fault: the likeliest, unless they fail and others locate one that fits. */
public record DisturbanceChoice(Circuit circuit, FaultLocationParameters parameters) {

    /** Two sets of changes are the same stretch of time apart if their lags differ by less than these seconds, half a cycle. */
    private static final double SAME_LAG = 0.01;

    /** Locates a fault from its records. A record that ends before the fault, as a file that was cut short does, is left out. */
    public RecordedFault locate(FaultRecords records) {
        List<List<Disturbance>> changes = records.records().stream().map(TerminalRecord::disturbances).toList();
        List<Disturbance> likeliest = changes.stream().map(each -> each.get(0)).toList();
        RecordedFault best = best(records, changes);
        RecordedFault whole = isSettled(best) ? best : olderThanRecords(records, likeliest).orElse(best);
        return isSettled(whole) ? whole : withoutBlindRecord(records, likeliest).orElse(whole);
    }

    private static boolean isSettled(RecordedFault fault) {
        return fault.location().filter(Location::isClean).isPresent() || fault.outcome() instanceof Outcome.External;
    }

    private RecordedFault best(FaultRecords records, List<List<Disturbance>> changes) {
        List<List<Disturbance>> choices = choices(changes);
        RecordedFault best = attempt(records, choices.get(0));
        for (List<Disturbance> choice : choices.subList(1, choices.size())) {
            if (best.location().filter(Location::isSound).isPresent()) {
                break;
            }
            // A through current at two different moments looks like an internal fault, and so does its clearing seen from one terminal.
            // A fault that follows an external one must therefore keep the lag between the records, and trip the circuit.
            if (!(best.outcome() instanceof Outcome.External)
                    || Math.abs(lag(choice) - lag(best.disturbances())) < SAME_LAG && choice.stream().anyMatch(Disturbance::isTripped)) {
                RecordedFault other = attempt(records, choice);
                best = rank(other) > rank(best) ? other : best;
            }
        }
        return best;
    }

    /** Each change of the first record with each of the last. The others take the change that is as far from their likeliest as the first's. */
    private static List<List<Disturbance>> choices(List<List<Disturbance>> changes) {
        List<List<Disturbance>> choices = new ArrayList<>();
        for (Disturbance first : changes.get(0)) {
            double shift = first.inception() - changes.get(0).get(0).inception();
            for (Disturbance last : changes.size() == 1 ? List.of(first) : changes.get(changes.size() - 1)) {
                choices.add(IntStream.range(0, changes.size())
                        .mapToObj(k -> k == 0 ? first : k == changes.size() - 1 ? last : shifted(changes.get(k), shift)).toList());
            }
        }
        return choices;
    }

    private static Disturbance shifted(List<Disturbance> changes, double seconds) {
        return Collections.min(changes, Comparator.comparingDouble(change -> Math.abs(change.inception() - changes.get(0).inception() - seconds)));
    }

    private static double lag(List<Disturbance> choice) {
        return choice.get(choice.size() - 1).inception() - choice.get(0).inception();
    }

    private static int rank(RecordedFault fault) {
        return fault.location().map(location -> location.isSound() ? 3 : location.outcome() instanceof Outcome.NoFault ? 1 : 2).orElse(0);
    }

    /** A fault that was there from the first sample leaves only its clearing to be found as a change. */
    private Optional<RecordedFault> olderThanRecords(FaultRecords records, List<Disturbance> likeliest) {
        List<Disturbance> earlier = likeliest.stream().map(change -> change.earlier().orElse(change)).toList();
        boolean sagging = earlier.size() > 1 && !earlier.equals(likeliest) && PhasorExtraction.of(earlier).stream()
                .flatMap(extraction -> extraction.ends().stream()).anyMatch(measured -> Verdict.showsInVoltages(circuit, measured));
        return sagging ? Optional.of(attempt(records, earlier)).filter(older -> older.location().filter(Location::isClean).isPresent())
                : Optional.empty();
    }

    private Optional<RecordedFault> withoutBlindRecord(FaultRecords records, List<Disturbance> likeliest) {
        for (int k = 0; k < likeliest.size(); k++) {
            TerminalRecord blind = records.records().get(k);
            Disturbance own = likeliest.get(k);
            if (likeliest.stream().anyMatch(other -> other != own && other.preFault().isPresent()) && isBlind(blind, own)) {
                RecordedFault rest = locate(records.without(blind));
                if (rest.phasors().isPresent() && !(rest.outcome() instanceof Outcome.NoFault)) {
                    return Optional.of(new RecordedFault(rest.records(), rest.disturbances(), rest.phasors(),
                            Stream.concat(rest.cutShort().stream(), Stream.of(blind)).toList()));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a record ends right after its change, or has none and shows a healthy circuit. */
    private boolean isBlind(TerminalRecord record, Disturbance likeliest) {
        boolean steady = likeliest.preFault().isEmpty() && likeliest.opening().isEmpty();
        return record.summary().map(alone -> steady && Verdict.of(circuit, alone.measurement()) == Verdict.NOTHING).orElse(true);
    }

    private RecordedFault attempt(FaultRecords records, List<Disturbance> choice) {
        RecordedFault chosen = new RecordedFault(records, choice, Optional.empty(), List.of());
        return new RecordedFault(records, choice, PhasorExtraction.of(choice).map(extraction -> {
            boolean distorted = extraction.distorted().stream().anyMatch(names -> !names.isEmpty());
            Observation observation = new Observation(records.records().stream().map(TerminalRecord::terminal).toList(), extraction.ends(), true,
                    distorted);
            return new RecordedFault.Phasors(extraction, new Locator(circuit, parameters).locate(observation, context(chosen, extraction)));
        }), List.of());
    }

    private static RecordContext context(RecordedFault fault, PhasorExtraction extraction) {
        Map<Integer, Double> clockAngles = new HashMap<>();
        for (int k = 0; k < fault.disturbances().size(); k++) {
            // Whole seconds are left out of the angle: they are whole cycles only at exactly the nominal frequency.
            clockAngles.put(fault.records().records().get(k).terminal(),
                    2 * Math.PI * extraction.frequency() * Math.IEEEremainder(fault.clockDifference(k).orElse(0), 1));
        }
        double nominal = fault.disturbances().get(0).record().nominalFrequency();
        return new RecordContext(OptionalDouble.of(nominal), extraction.frequency() / nominal, clockAngles, fault.isTripped(),
                extraction.recovered(),
                fault.records().records().stream().collect(Collectors.toMap(TerminalRecord::terminal, TerminalRecord::voltageLimitations)));
    }
}
