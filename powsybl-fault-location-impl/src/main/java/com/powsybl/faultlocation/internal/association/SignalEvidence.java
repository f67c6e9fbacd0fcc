package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Signature;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.Likeness;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;
import com.powsybl.faultlocation.internal.wave.WaveLocator;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The term of the {@link Odds} that the signals give. Records of one circuit are held to that circuit's laws, and records of one terminal to
 * each other. Any others share only what a fault does everywhere: its phases, its sag at a bus, and that it trips one circuit.
 */
final class SignalEvidence {

    /** However well they agree: about one in a hundred unrelated faults has the same phases, point on the wave and place. */
    static final double MOST = Math.log(100);

    /** However badly they agree: about one true pair in 50,000 has channels that are not what the tables say, in a way that no model foresees. */
    private static final double LEAST = -11;
    /** The {@link Resemblance} of a circuit's records at which they are as likely of two faults as of one. */
    private static final double EVEN_COST = 6;
    /** A relay's filter takes a cycle to follow, which leaves a short fault this much smaller. */
    private static final double FILTERED_TOLERANCE = 0.25;
    /** Two recorders of one terminal find the inception within this angle of the wave. */
    private static final double SAME_POINT_ON_WAVE = Math.toRadians(36);

    /** Each is worked out once, since it takes a diagnosis. */
    private final Map<List<TerminalEpisode>, Double> costs = new HashMap<>();

    double of(Group first, Group second) {
        DoubleSummaryStatistics circuits = new DoubleSummaryStatistics();
        first.byCircuit().forEach((circuit, own) -> {
            List<Sighting> its = second.byCircuit().get(circuit);
            if (its != null) {
                onCircuit(circuit, own, its).ifPresent(circuits);
            }
        });
        // One fault drives all the circuits, so several of them are no more evidence than one.
        return Math.min(MOST, circuits.getAverage() + acrossCircuits(first, second) + ofTrips(first, second));
    }

    private OptionalDouble onCircuit(Circuit circuit, List<Sighting> own, List<Sighting> its) {
        if (!Sighting.only(own, Sighting.Given.class).isEmpty() && !Sighting.only(its, Sighting.Given.class).isEmpty()) {
            // The caller has told these two apart.
            return OptionalDouble.of(Double.NEGATIVE_INFINITY);
        }
        OptionalDouble recorded = ofEpisodes(circuit, Sighting.only(own, Sighting.Recorded.class), Sighting.only(its, Sighting.Recorded.class));
        OptionalDouble waves = ofWaves(circuit, Sighting.only(own, Sighting.Waves.class), Sighting.only(its, Sighting.Waves.class));
        return recorded.isEmpty() ? waves : OptionalDouble.of(recorded.getAsDouble() + waves.orElse(0));
    }

    private OptionalDouble ofEpisodes(Circuit circuit, List<Sighting.Recorded> own, List<Sighting.Recorded> its) {
        for (Sighting.Recorded one : own) {
            for (Sighting.Recorded other : its) {
                if (one.terminal() == other.terminal()) {
                    return OptionalDouble.of(atOneTerminal(one.episode(), other.episode()));
                }
            }
        }
        List<TerminalEpisode> first = comparable(own);
        List<TerminalEpisode> second = comparable(its);
        if (first.isEmpty() || second.isEmpty()) {
            return OptionalDouble.empty();
        }
        List<TerminalEpisode> all = Stream.concat(first.stream(), second.stream()).sorted(Comparator.comparingInt(TerminalEpisode::terminal))
                .toList();
        return OptionalDouble.of(Math.max(LEAST, EVEN_COST - costs.computeIfAbsent(all, any -> cost(circuit, all))));
    }

    /** Records that cannot be diagnosed say nothing either way. Their fault reports the error when it is located. */
    private static double cost(Circuit circuit, List<TerminalEpisode> episodes) {
        try {
            double cost = Resemblance.cost(circuit, episodes);
            return Double.isNaN(cost) ? EVEN_COST : cost;
        } catch (RuntimeException e) {
            return EVEN_COST;
        }
    }

    /** One episode for each terminal. The ends reclose one after the other, so no law of a closed circuit holds for a shot. */
    private static List<TerminalEpisode> comparable(List<Sighting.Recorded> sightings) {
        Set<Integer> terminals = new HashSet<>();
        return sightings.stream().filter(one -> one.shotOf().isEmpty() && one.episode().summary().isPresent() && terminals.add(one.terminal()))
                .map(Sighting.Recorded::episode).toList();
    }

    /** Other currents are another fault's or another feeder's. A fault may strike one tower twice, but seldom at the same point on the wave. */
    private static double atOneTerminal(TerminalEpisode one, TerminalEpisode other) {
        if (one.summary().isEmpty() || other.summary().isEmpty()) {
            return 0;
        }
        EndMeasurement a = one.summary().get().measurement();
        EndMeasurement b = other.summary().get().measurement();
        boolean filtered = one.record().is(Waveforms.Trait.FILTERED) || other.record().is(Waveforms.Trait.FILTERED);
        if (!Likeness.areAlike(a.currents(), b.currents(), filtered ? FILTERED_TOLERANCE : Likeness.TOLERANCE)) {
            return Double.NEGATIVE_INFINITY;
        }
        double angle = a.hasVoltages() && b.hasVoltages() ? Likeness.angle(a.voltages(), b.voltages()) : Likeness.angle(a.currents(), b.currents());
        return Odds.ofPhases(true) + (filtered || !a.hasPreFault() || !b.hasPreFault() ? 0
                : Odds.evidence(Math.abs(angle) <= SAME_POINT_ON_WAVE, SAME_POINT_ON_WAVE / Math.PI, 0.02));
    }

    /** The echoes at a fault's two ends add up to the line, as clear ones seldom do by chance. Many faults leave none at all. */
    private static OptionalDouble ofWaves(Circuit circuit, List<Sighting.Waves> own, List<Sighting.Waves> its) {
        boolean apart = !own.isEmpty() && !its.isEmpty()
                && own.stream().noneMatch(one -> its.stream().anyMatch(other -> other.terminal() == one.terminal()));
        double clearness = apart ? WaveLocator.echoScore(circuit, Stream.concat(own.stream(), its.stream()).map(Sighting.Waves::record).toList()) : 0;
        return clearness > 0 ? OptionalDouble.of(Odds.evidence(true, 0.1 / clearness, 0.5)) : OptionalDouble.empty();
    }

    private static double acrossCircuits(Group first, Group second) {
        DoubleSummaryStatistics phases = new DoubleSummaryStatistics();
        DoubleSummaryStatistics sags = new DoubleSummaryStatistics();
        for (Onset one : first.onsets()) {
            for (Onset other : second.onsets()) {
                if (Collections.disjoint(one.log().circuits(), other.log().circuits())) {
                    ofSignatures(one, other).ifPresent(phases);
                    one.imprint().sags().forEach((bus, sag) -> Optional.ofNullable(other.imprint().sags().get(bus))
                            .ifPresent(its -> sags.accept(Odds.evidence(sag.agreesWith(its), 0.2, 0.03))));
                }
            }
        }
        // One recorder may name its phases wrongly, but hardly all of a group.
        int witnesses = Math.min(2, Math.min(first.onsets().size(), second.onsets().size()));
        return phases.getAverage() * (phases.getAverage() < 0 ? witnesses : 1) + sags.getAverage();
    }

    /** Empty unless both are clear enough to have one. */
    static OptionalDouble ofSignatures(Onset one, Onset other) {
        Optional<Signature> own = one.imprint().signature();
        Optional<Signature> its = other.imprint().signature();
        return own.isEmpty() || its.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Odds.ofPhases(!own.get().differsFrom(its.get())));
    }

    /** A fault trips its own circuit. It trips one that ends at the same bus twice in a hundred times, and one further off twice in a thousand. */
    private static double ofTrips(Group first, Group second) {
        Map<Circuit, Set<Grid.Bus>> own = tripped(first);
        Map<Circuit, Set<Grid.Bus>> its = tripped(second);
        if (own.isEmpty() || its.isEmpty() || !Collections.disjoint(own.keySet(), its.keySet())) {
            return 0;
        }
        boolean adjacent = own.values().stream().anyMatch(buses -> its.values().stream().anyMatch(other -> !Collections.disjoint(buses, other)));
        return Math.log(adjacent ? 0.02 : 0.002);
    }

    private static Map<Circuit, Set<Grid.Bus>> tripped(Group group) {
        Map<Circuit, Set<Grid.Bus>> tripped = new HashMap<>(2);
        group.onsets().forEach(onset -> tripped.putAll(onset.imprint().tripped()));
        return tripped;
    }
}
