package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.signal.Change;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.Ending;
import com.powsybl.faultlocation.internal.signal.PhasorExtraction;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses the stage of a fault from which it is located: the main one, unless that fails and another gives a place that fits. */
record StageChoice(Circuit circuit, FaultLocationParameters parameters) {

    /** Two sets of changes are the same stretch of time apart if their lags differ by less than these seconds, half a cycle. */
    private static final double SAME_LAG = 0.01;


    RecordedFault locate(List<TerminalEpisode> records) {
        List<List<Disturbance>> changes = records.stream().map(TerminalEpisode::stages).toList();
        List<List<Disturbance>> choices = choices(changes);
        List<Disturbance> likeliest = choices.get(0);
        RecordedFault best = attempt(records, likeliest);
        for (List<Disturbance> choice : choices.subList(1, choices.size())) {
            if (best.location().filter(Location::isSound).isPresent()) {
                break;
            }
            boolean sameLag = isSameLag(choice, likeliest);
            if (!(best.outcome() instanceof Outcome.External) || sameLag && mayBeOwnFault(choice)) {
                RecordedFault other = attempt(records, choice);
                best = isBetter(other, best, sameLag) ? other : best;
            }
        }
        return best.isSettled() ? best : olderThanRecords(records, likeliest).orElse(best);
    }

    /** After an external fault: its current may turn round as other breakers open, which looks like a new fault ahead but trips nothing here. */
    private static boolean mayBeOwnFault(List<Disturbance> choice) {
        return choice.stream().anyMatch(Disturbance::isTripped)
                || choice.stream().allMatch(one -> one.kind() == Change.Kind.FAULT && one.ending().kind() == Ending.Kind.UNSEEN);
    }

    /** Changes of two different moments can fit by losing a terminal, or with some error assumed, and that is no gain. */
    private static boolean isBetter(RecordedFault other, RecordedFault best, boolean sameLag) {
        return rank(other) > rank(best) && usedTerminals(other) >= usedTerminals(best) && (sameLag || other.isSettled());
    }

    private static int usedTerminals(RecordedFault fault) {
        return fault.location().map(location -> location.diagnosis().terminals().size()).orElse(0);
    }

    /** The main stages first. Then each other stage with those at its time, and with the others' main ones in case those are that stage. */
    private static List<List<Disturbance>> choices(List<List<Disturbance>> stages) {
        List<Disturbance> main = stages.stream().map(own -> own.get(0)).toList();
        Set<List<Disturbance>> choices = new LinkedHashSet<>(List.of(main));
        for (List<Disturbance> own : stages) {
            for (Disturbance stage : own.subList(1, own.size())) {
                choices.add(stages.stream().map(other -> shifted(other, stage.inception() - own.get(0).inception())).toList());
                choices.add(stages.stream().map(other -> other == own ? stage : other.get(0)).toList());
            }
        }
        return List.copyOf(choices);
    }

    private static Disturbance shifted(List<Disturbance> changes, double seconds) {
        return Collections.min(changes, Comparator.comparingDouble(change -> Math.abs(change.inception() - changes.get(0).inception() - seconds)));
    }

    private static boolean isSameLag(List<Disturbance> one, List<Disturbance> other) {
        return Math.abs(lag(one) - lag(other)) < SAME_LAG;
    }

    private static double lag(List<Disturbance> choice) {
        return choice.get(choice.size() - 1).inception() - choice.get(0).inception();
    }

    private static int rank(RecordedFault fault) {
        return fault.location().map(location -> location.isSound() ? 3 : location.outcome() instanceof Outcome.NoFault ? 1 : 2).orElse(0);
    }

    /** A fault that was there from the first sample leaves only its clearing to be found as a change. */
    private Optional<RecordedFault> olderThanRecords(List<TerminalEpisode> records, List<Disturbance> likeliest) {
        List<Disturbance> earlier = likeliest.stream().map(change -> change.earlier().orElse(change)).toList();
        boolean sagging = earlier.size() > 1 && !earlier.equals(likeliest) && PhasorExtraction.of(earlier).stream()
                .flatMap(extraction -> extraction.ends().stream()).anyMatch(measured -> Verdict.showsInVoltages(circuit, measured));
        return sagging ? Optional.of(attempt(records, earlier)).filter(older -> older.location().filter(Location::isClean).isPresent())
                : Optional.empty();
    }

    private RecordedFault attempt(List<TerminalEpisode> records, List<Disturbance> choice) {
        RecordedFault chosen = new RecordedFault(records, choice, Optional.empty());
        return new RecordedFault(records, choice, PhasorExtraction.of(choice).map(extraction -> {
            boolean distorted = extraction.distorted().stream().anyMatch(names -> !names.isEmpty());
            Observation observation = new Observation(records.stream().map(TerminalEpisode::terminal).toList(), extraction.ends(), true,
                    distorted);
            Locator locator = new Locator(circuit, parameters);
            RecordContext context = context(chosen, extraction);
            return new RecordedFault.Phasors(extraction, noFault(choice).map(outcome -> locator.unfitted(observation, context, outcome))
                    .orElseGet(() -> locator.locate(observation, context)));
        }));
    }

    /** Inrush and swings have phasors like a fault's, and only their waveforms tell them from one. */
    private static Optional<Outcome> noFault(List<Disturbance> choice) {
        Set<Change.Kind> kinds = choice.stream().map(Disturbance::kind).collect(Collectors.toSet());
        if (kinds.stream().anyMatch(Change.Kind::isFault) || !kinds.contains(Change.Kind.INRUSH) && !kinds.contains(Change.Kind.SWING)) {
            return Optional.empty();
        }
        return Optional.of(new Outcome.NoFault(kinds.contains(Change.Kind.INRUSH) ? Outcome.NoFault.Sign.INRUSH : Outcome.NoFault.Sign.SWING));
    }

    private static RecordContext context(RecordedFault fault, PhasorExtraction extraction) {
        Map<Integer, Double> clockAngles = new HashMap<>();
        for (int k = 0; k < fault.disturbances().size(); k++) {
            // Whole seconds are left out of the angle: they are whole cycles only at exactly the nominal frequency.
            clockAngles.put(fault.episodes().get(k).terminal(),
                    2 * Math.PI * extraction.frequency() * Math.IEEEremainder(fault.clockDifference(k).orElse(0), 1));
        }
        double nominal = fault.disturbances().get(0).record().nominalFrequency();
        return new RecordContext(OptionalDouble.of(nominal), extraction.frequency() / nominal, clockAngles, fault.isTripped(),
                extraction.recovered(),
                fault.episodes().stream().collect(Collectors.toMap(TerminalEpisode::terminal, episode -> episode.record().voltageLimitations())));
    }
}
