package com.powsybl.faultlocation.internal.pairing;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Matches the two ends' records of one line. Each possible pair has a cost from its signals and one from its clocks. Pairs that imply the
 * same offset between the clocks bear each other out, and are taken first; then the others, the cheapest first.
 */
public final class Pairing {
    /** Above this cost, two records are more likely of two faults that each lost its other record. */
    private static final double MOST_COST = 12;
    /** Up to this cost the signals alone make a pair likely. */
    private static final double LIKELY = 6;
    /** Another pair within this cost of the chosen one is nearly as likely. */
    private static final double CLOSE_CALL = 1.5;
    /** Two offsets within these seconds are the same: inceptions are found to milliseconds, and clocks drift slowly. */
    private static final double SAME_OFFSET = 0.5;
    /** A clock is seldom reset within these seconds of a fault, so a pair that needs that has this cost more. */
    private static final double STEADY_CLOCK = 3600;
    private static final double RESET_COST = 8;

    private record Pair(Sighting one, Sighting two, OptionalDouble offset, double signals) {
        double cost() {
            return signals + Clocks.cost(offset);
        }
    }

    private final Map<Sighting, Pair> taken = new HashMap<>();
    private final Map<Sighting, List<Pair>> rivals = new HashMap<>();
    private final Set<Pair> confirmed = new HashSet<>();
    private final TreeMap<Double, Double> offsets = new TreeMap<>();

    private Pairing() {
    }

    /** The line's incidents in order of time. Copies of records go to {@code skipped}. */
    public static List<Incident> of(LineModel line, FaultLocationParameters parameters, List<Sighting> sightings, Consumer<SkippedInput> skipped) {
        EndEvents side1 = new EndEvents(sightings.stream().filter(sighting -> sighting.side() == TwoSides.ONE).toList(), skipped);
        EndEvents side2 = new EndEvents(sightings.stream().filter(sighting -> sighting.side() == TwoSides.TWO).toList(), skipped);
        boolean lone = side1.faults().size() == 1 && side2.faults().size() == 1;
        Candidates candidates = new Candidates(side1.faults(), side2.faults());
        List<Pair> pairs = new ArrayList<>();
        for (Sighting one : side1.faults()) {
            for (Sighting two : candidates.of(one)) {
                OptionalDouble offset = Clocks.offset(one, two);
                pairs.add(new Pair(one, two, offset, lone && Clocks.agree(offset) ? 0 : Resemblance.cost(line, parameters, one, two)));
            }
        }
        Pairing pairing = new Pairing();
        pairing.choose(pairs);
        List<Incident> incidents = new ArrayList<>();
        for (Sighting one : side1.faults()) {
            Pair pair = pairing.taken.get(one);
            incidents.add(pair == null ? new Incident(List.of(one), side1.shots(one), Optional.empty()) : new Incident(List.of(one, pair.two),
                    Stream.concat(side1.shots(one).stream(), side2.shots(pair.two).stream()).toList(), pairing.doubt(pair)));
        }
        side2.faults().stream().filter(two -> !pairing.taken.containsKey(two))
                .forEach(two -> incidents.add(new Incident(List.of(two), side2.shots(two), Optional.empty())));
        incidents.sort(Comparator.comparingDouble(incident -> incident.ends().get(0).timeOrZero()));
        return incidents;
    }

    private void choose(List<Pair> pairs) {
        double[] likely = pairs.stream().filter(pair -> pair.signals <= LIKELY).flatMapToDouble(pair -> pair.offset.stream()).sorted().toArray();
        Map<Pair, Integer> support = new HashMap<>();
        for (Pair pair : pairs) {
            support.put(pair, pair.offset.isEmpty() ? 0 : countNear(likely, pair.offset.getAsDouble()) - (pair.signals <= LIKELY ? 1 : 0));
            rivals.computeIfAbsent(pair.one, one -> new ArrayList<>()).add(pair);
            rivals.computeIfAbsent(pair.two, two -> new ArrayList<>()).add(pair);
        }
        pairs.sort(Comparator.<Pair>comparingInt(pair -> -support.get(pair)).thenComparingDouble(Pair::cost));
        for (Pair pair : pairs) {
            boolean borneOut = support.get(pair) > 0;
            double cost = pair.cost() + (needsReset(pair) ? RESET_COST : 0);
            // Clocks that agree vouch for records whose signals are spoilt, as long as they are not plainly of two faults.
            boolean vouched = (borneOut || Clocks.agree(pair.offset)) && !needsReset(pair) && pair.signals < Resemblance.UNRELATED;
            if (!taken.containsKey(pair.one) && !taken.containsKey(pair.two) && (vouched || cost <= MOST_COST)) {
                taken.put(pair.one, pair);
                taken.put(pair.two, pair);
                if (borneOut) {
                    confirmed.add(pair);
                    offsets.put(pair.one.timeOrZero(), pair.offset.orElseThrow());
                }
            }
        }
    }

    private static int countNear(double[] sorted, double value) {
        return Candidates.position(sorted, value + SAME_OFFSET) - Candidates.position(sorted, value - SAME_OFFSET);
    }

    private boolean needsReset(Pair pair) {
        double time = pair.one.timeOrZero();
        return pair.offset.isPresent() && Stream.of(offsets.floorEntry(time), offsets.ceilingEntry(time)).filter(Objects::nonNull)
                .filter(near -> Math.abs(near.getKey() - time) < STEADY_CLOCK)
                .map(near -> Math.abs(near.getValue() - pair.offset.getAsDouble()) > Clocks.SET).reduce(Boolean::logicalAnd).orElse(false);
    }

    private Optional<String> doubt(Pair pair) {
        if (confirmed.contains(pair)) {
            return Optional.empty();
        }
        return Stream.concat(rivals.get(pair.one).stream(), rivals.get(pair.two).stream())
                .filter(other -> other != pair && other.cost() < pair.cost() + CLOSE_CALL).findFirst()
                .map(other -> (other.one == pair.one ? other.two : other.one).name() + " fits this fault almost as well")
                .or(() -> pair.signals > LIKELY && !Clocks.agree(pair.offset)
                        ? Optional.of("Neither the clocks nor the signals agree well") : Optional.empty());
    }
}
