package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.signal.Change;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Locates a fault from its records, and from fewer of them if that does better: several terminals must never do worse than one. */
public record RecordLocator(Circuit circuit, FaultLocationParameters parameters) {

    /** With less than this share of the nominal voltage left, the fault is so near that no wrong ratio or impedance moves its place far. */
    private static final double COLLAPSED = 0.03;

    /** @param episodes one for each terminal that recorded the fault, in order */
    public RecordedFault locate(List<TerminalEpisode> episodes) {
        return orFromFewer(together(episodes));
    }

    private RecordedFault together(List<TerminalEpisode> episodes) {
        return new StageChoice(circuit, parameters).locate(episodes);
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
            TerminalEpisode blind = fault.episodes().get(k);
            Disturbance own = chosen.get(k);
            if (chosen.stream().anyMatch(other -> other != own && other.preFault().isPresent()) && isBlind(blind, own)) {
                RecordedFault rest = locate(without(fault, blind));
                if (rest.phasors().isPresent() && !(rest.outcome() instanceof Outcome.NoFault)) {
                    return Optional.of(new RecordedFault(rest.episodes(), rest.disturbances(), rest.phasors(), rest.setAside(),
                            Stream.concat(rest.cutShort().stream(), Stream.of(blind)).toList()));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a record ends right after its change, or has none and shows a healthy circuit. */
    private boolean isBlind(TerminalEpisode record, Disturbance disturbance) {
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
                .mapToObj(k -> together(List.of(fault.episodes().get(k))))
                .filter(one -> one.outcome() instanceof Outcome.Located)
                .filter(one -> one.location().filter(location -> location.isSound() && location.diagnosis().hasSoundCurrents()).isPresent()).toList();
        return alone.stream().filter(one -> areOthersDistorted(fault, one.episodes().get(0)) || isAtTerminal(one)
                || alone.stream().anyMatch(other -> other != one && overlap(one, other)))
                .min(Comparator.comparingDouble(one -> located(one).region().stream().mapToDouble(LegStretch::width).sum()))
                .map(one -> new RecordedFault(one.episodes(), one.disturbances(), one.phasors(), without(fault, one.episodes().get(0)), List.of()));
    }

    private static List<TerminalEpisode> without(RecordedFault fault, TerminalEpisode one) {
        return fault.episodes().stream().filter(episode -> episode != one).toList();
    }

    /** Whether the common window is too short, or every other terminal's currents are saturated and this one's are not. */
    private static boolean areOthersDistorted(RecordedFault fault, TerminalEpisode own) {
        List<TerminalEpisode> records = fault.episodes();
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
