package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects one circuit's sightings of one fault: those of its inception, and then those of its later moments. */
final class CircuitShare {

    /** Of two records, the second is the better one if its noise is below this share of the first's. */
    private static final double CLEARLY_QUIETER = 0.8;

    private final Circuit circuit;
    private final List<Sighting> inception;
    private final FaultTime time;
    private final List<FaultRecords.Doubt> doubts;
    private final List<WrongClock> wrongClocks;
    private final List<Sighting> sequels = new ArrayList<>();

    CircuitShare(Circuit circuit, List<Sighting> inception, FaultTime time, List<FaultRecords.Doubt> doubts, List<WrongClock> wrongClocks) {
        this.circuit = circuit;
        this.inception = inception;
        this.time = time;
        this.doubts = doubts;
        this.wrongClocks = wrongClocks;
    }

    /** Phasors that the caller gave are not mixed with those of records. */
    static Collection<List<Sighting>> parts(List<Sighting> sightings) {
        boolean recorded = sightings.stream().anyMatch(Sighting.Recorded.class::isInstance);
        return !recorded ? List.of(sightings)
                : sightings.stream().collect(Collectors.groupingBy(Sighting.Given.class::isInstance, TreeMap::new, Collectors.toList())).values();
    }

    /** Whether other sightings add no fault of their own. At the same time they are another feeder's, and a later trip is a new fault's. */
    boolean isContinuedBy(List<Sighting> later, FaultTime then) {
        List<Sighting.Recorded> recorded = Sighting.only(later, Sighting.Recorded.class);
        if (later.stream().anyMatch(Sighting.Given.class::isInstance)) {
            return false;
        }
        if (recorded.isEmpty() || recorded.stream().anyMatch(one -> one.shotOf().isPresent())) {
            return true;
        }
        boolean hasFault = Sighting.only(inception, Sighting.Recorded.class).stream().anyMatch(one -> one.episode().isFault());
        return !(Math.abs(then.seconds() - time.seconds()) <= 2 * Onsets.CYCLE)
                && recorded.stream().noneMatch(one -> one.tripsForOwnFault() || !hasFault && one.episode().isFault());
    }

    void addSequel(List<Sighting> later) {
        sequels.addAll(later);
    }

    FaultRecords records() {
        Map<Integer, List<TerminalEpisode>> byTerminal = Sighting.only(inception, Sighting.Recorded.class).stream().map(Sighting.Recorded::episode)
                .collect(Collectors.groupingBy(TerminalEpisode::terminal, TreeMap::new, Collectors.toList()));
        List<TerminalEpisode> episodes = new ArrayList<>();
        List<FaultRecords.Copy> copies = new ArrayList<>();
        for (List<TerminalEpisode> own : byTerminal.values()) {
            TerminalEpisode best = own.stream().reduce((known, other) -> isBetter(other, known) ? other : known).orElseThrow();
            episodes.add(best);
            own.stream().filter(other -> other != best).forEach(other -> copies.add(new FaultRecords.Copy(other, best)));
        }
        List<Sighting> all = Stream.concat(inception.stream(), sequels.stream()).toList();
        Set<String> copied = copies.stream().map(copy -> copy.episode().name()).collect(Collectors.toSet());
        List<String> later = Sighting.only(sequels, Sighting.Recorded.class).stream().sorted(Comparator.comparingInt(Sighting::terminal))
                .flatMap(one -> one.episode().record().source().names().stream()).filter(name -> !copied.contains(name)).distinct().toList();
        return new FaultRecords(circuit, time, episodes, copies, later,
                Sighting.only(all, Sighting.Waves.class).stream().sorted(Comparator.comparingInt(Sighting::terminal)).map(Sighting.Waves::record)
                .toList(),
                Sighting.only(inception, Sighting.Given.class).stream().map(Sighting.Given::fault).findFirst(),
                Sighting.only(all, Sighting.Unusable.class).stream().filter(one -> !byTerminal.containsKey(one.terminal()))
                .map(Sighting.Unusable::record).toList(),
                doubts, wrongClocks.stream().filter(clock -> !copied.contains(clock.record())).toList());
    }

    /** Phasors count first, then voltages, whole ones, raw samples, a state before the fault, a right clock, and a lower noise. */
    private boolean isBetter(TerminalEpisode one, TerminalEpisode other) {
        if (one.summary().isEmpty() || other.summary().isEmpty()) {
            return one.summary().isPresent();
        }
        List<Predicate<TerminalEpisode>> merits = List.of(episode -> measured(episode).hasVoltages(),
                episode -> episode.record().voltageLimitations().isEmpty(), episode -> !episode.record().is(Waveforms.Trait.FILTERED),
                episode -> measured(episode).hasPreFault(),
                episode -> wrongClocks.stream().noneMatch(clock -> clock.record().equals(episode.name())));
        return merits.stream().filter(merit -> merit.test(one) != merit.test(other)).findFirst().map(merit -> merit.test(one))
                .orElseGet(() -> measured(one).currents().noise() < CLEARLY_QUIETER * measured(other).currents().noise());
    }

    private static EndMeasurement measured(TerminalEpisode episode) {
        return episode.summary().orElseThrow().measurement();
    }
}
