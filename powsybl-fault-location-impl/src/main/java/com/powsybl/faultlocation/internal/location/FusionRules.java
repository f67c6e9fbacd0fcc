package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.location.Fusion.Conflict;
import com.powsybl.faultlocation.internal.location.Outcome.Undetermined.Cause;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;
import com.powsybl.faultlocation.internal.wave.WaveLocation;
import com.powsybl.faultlocation.internal.wave.WaveLocator;
import com.powsybl.faultlocation.internal.wave.WaveOutcome;
import com.powsybl.faultlocation.internal.wave.WavePlace;
import com.powsybl.faultlocation.internal.wave.WaveRecord;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes one answer of a fault's phasors and its travelling waves. The waves are the more precise, and the phasors the harder to mislead: a
 * wrong clock or a parallel circuit's fault gives a sharp wrong place. So the waves narrow what the phasors allow, and where the two
 * conflict the narrow interval is not given.
 */
public final class FusionRules {

    private final Circuit circuit;
    private final Optional<Outcome> phasors;
    private final Map<Integer, Direction> directions;
    private final WaveLocation waves;

    private FusionRules(Circuit circuit, Optional<Outcome> phasors, Map<Integer, Direction> directions, List<WaveRecord> records) {
        this.circuit = circuit;
        this.phasors = phasors;
        this.directions = directions;
        waves = WaveLocator.locate(circuit, records, located().map(Outcome.Located::region).orElse(List.of()));
    }

    /**
     * Locates from the waves, guided by the phasors, and fuses the two outcomes.
     *
     * @param directions where each terminal that gave phasors sees the fault, by its own record alone
     * @param mayDecide false if the user asked for the answer of a published method
     */
    public static Fusion fuse(Circuit circuit, Outcome phasors, Map<Integer, Direction> directions, List<WaveRecord> records, boolean mayDecide) {
        FusionRules rules = new FusionRules(circuit, Optional.of(phasors), directions, records);
        Fusion fused = rules.fuse();
        return mayDecide || !fused.byWaves() ? fused
                : rules.byPhasors(fused.conflict().filter(Conflict.PHASORS_SET_ASIDE::equals).map(any -> Conflict.WAVES_SET_ASIDE));
    }

    /** Where each terminal sees a recorded fault. */
    public static Map<Integer, Direction> directions(List<TerminalEpisode> episodes) {
        return episodes.stream().collect(Collectors.toMap(TerminalEpisode::terminal,
                record -> record.summary().map(alone -> Direction.of(alone.measurement())).orElse(Direction.UNKNOWN)));
    }

    /** Where each terminal sees a fault that was given as phasors. */
    public static Map<Integer, Direction> directions(Observation fault) {
        return fault.terminals().stream().collect(Collectors.toMap(terminal -> terminal, terminal -> Direction.of(fault.at(terminal))));
    }

    /** The answer for a fault that has wave records alone. */
    public static Fusion ofWavesAlone(Circuit circuit, List<WaveRecord> records) {
        return new FusionRules(circuit, Optional.empty(), Map.of(), records).fuse();
    }

    private Fusion fuse() {
        if (waves.outcome() instanceof WaveOutcome.Located located) {
            return withPlace(located.place());
        }
        if (waves.outcome() instanceof WaveOutcome.AtTerminal atTerminal) {
            return withTerminal(atTerminal.terminal(), atTerminal.place());
        }
        if (waves.outcome() instanceof WaveOutcome.External external) {
            return withExternal(external);
        }
        return phasors.isPresent() ? byPhasors(Optional.empty()) : byWaves(Cause.WAVES_GIVE_NO_PLACE.outcome(), Optional.empty());
    }

    private Fusion withPlace(WavePlace place) {
        if (phasorsSeeNoFaultHere()) {
            return byPhasors(Optional.of(Conflict.WAVES_SET_ASIDE));
        }
        // A parallel circuit's fault has the arrival times of one on this circuit, and so has a through fault if the line is shorter than stated.
        Optional<Integer> lookingBack = directions.keySet().stream().filter(terminal -> directions.get(terminal) == Direction.REVERSE).sorted()
                .findFirst();
        if (located().isEmpty() && lookingBack.isPresent()) {
            return WavePlace.reaches(circuit, WaveLocator.allowedBy(place.stretches()), lookingBack.get()) ? behind(lookingBack.get())
                    : byPhasors(Optional.of(Conflict.WAVES_SET_ASIDE));
        }
        List<LegStretch> region = located().map(Outcome.Located::region).orElse(place.stretches());
        if (!place.overlaps(region)) {
            // One fault in twenty lies outside the phasors' interval, but not far.
            return place.overlaps(WaveLocator.allowedBy(region)) || waves.isConfirmedByEchoes()
                    ? byWaves(at(place, join(place.stretches(), region)), Optional.of(Conflict.PHASORS_SET_ASIDE))
                    : byPhasors(Optional.of(Conflict.WAVES_SET_ASIDE));
        }
        Optional<WavePlace> otherEchoes = waves.byEchoes().filter(echoes -> !echoes.overlaps(place.stretches()));
        if (otherEchoes.isPresent()) {
            return byWaves(at(place, join(place.stretches(), otherEchoes.get().stretches())), Optional.of(Conflict.ECHOES_DIFFER));
        }
        if (length(place.stretches()) <= length(region)) {
            return byWaves(at(place, place.stretches()), Optional.empty());
        }
        // A slow front, or a tap without a wave recorder, leaves the waves less sure than the phasors.
        return place.isIn(region) ? byWaves(at(place, common(place.stretches(), region)), Optional.empty()) : byPhasors(Optional.empty());
    }

    /** Only a record at that terminal tells whether the fault is on this side of its current transformers. */
    private Fusion withTerminal(int terminal, WavePlace place) {
        if (phasorsSeeNoFaultHere()) {
            return byPhasors(Optional.empty());
        }
        boolean mayBeBehind = !directions.containsKey(terminal) && place.position().leg() == circuit.endOf(terminal).leg();
        if (located().filter(found -> !mayBeBehind || !WavePlace.reaches(circuit, WaveLocator.allowedBy(found.region()), terminal)).isPresent()) {
            return withPlace(place);
        }
        // Reversed transformers would let a fault anywhere on the circuit seem to be behind, which the phasors cannot exclude. The waves do.
        boolean doubtedPolarity = phasors.orElse(null) instanceof Outcome.Undetermined doubt && doubt.terminal().equals(OptionalInt.of(terminal))
                && (doubt.cause() == Cause.POLARITY_UNCHECKED || doubt.cause() == Cause.TRIPPED_IN_REVERSE);
        return switch (doubtedPolarity ? Direction.REVERSE : directions.getOrDefault(terminal, Direction.UNKNOWN)) {
            case REVERSE -> behind(terminal);
            case FORWARD -> withPlace(place);
            case UNKNOWN -> byWaves(Cause.WAVES_FROM_TERMINAL.at(OptionalInt.of(terminal)), Optional.empty());
        };
    }

    /** Phasors that lack a terminal take a fault just behind it for one on the circuit. */
    private Fusion withExternal(WaveOutcome.External external) {
        if (phasorsSeeNoFaultHere()) {
            return byPhasors(Optional.empty());
        }
        if (located().isPresent() && external.terminal().stream().allMatch(directions::containsKey)) {
            return byPhasors(Optional.of(Conflict.WAVES_SET_ASIDE));
        }
        return byWaves(new Outcome.External(external.terminal(), Outcome.External.Sign.WAVES), located().map(any -> Conflict.PHASORS_SET_ASIDE));
    }

    private boolean phasorsSeeNoFaultHere() {
        return phasors.filter(outcome -> outcome instanceof Outcome.External || outcome instanceof Outcome.NoFault).isPresent();
    }

    private Optional<Outcome.Located> located() {
        return phasors.filter(Outcome.Located.class::isInstance).map(Outcome.Located.class::cast);
    }

    private Outcome at(WavePlace place, List<LegStretch> region) {
        return Outcome.Located.of(place.position(), region, located().map(Outcome.Located::resistance).orElse(OptionalDouble.empty()));
    }

    private Fusion behind(int terminal) {
        return byWaves(new Outcome.External(OptionalInt.of(terminal), Outcome.External.Sign.WAVES), Optional.empty());
    }

    private Fusion byWaves(Outcome outcome, Optional<Conflict> conflict) {
        return new Fusion(outcome, true, conflict, phasors, waves);
    }

    private Fusion byPhasors(Optional<Conflict> conflict) {
        return new Fusion(phasors.orElseThrow(), false, conflict, phasors, waves);
    }

    private double length(List<LegStretch> region) {
        return region.stream().mapToDouble(stretch -> stretch.width() * circuit.length(stretch.leg())).sum();
    }

    private static List<LegStretch> join(List<LegStretch> one, List<LegStretch> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }

    private static List<LegStretch> common(List<LegStretch> one, List<LegStretch> other) {
        return one.stream().flatMap(a -> other.stream().filter(b -> a.leg() == b.leg())
                .map(b -> new LegStretch(a.leg(), Math.max(a.low(), b.low()), Math.min(a.high(), b.high())))).filter(both -> both.width() >= 0)
                .toList();
    }
}
