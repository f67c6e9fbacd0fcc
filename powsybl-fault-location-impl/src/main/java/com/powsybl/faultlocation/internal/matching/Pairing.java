package com.powsybl.faultlocation.internal.matching;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.terminal.Clocks;
import com.powsybl.faultlocation.internal.terminal.TerminalFault;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Pairs the faults that are known so far with the records of one more terminal. Each possible pair has a cost from its signals and one from
 * its clocks. Pairs that imply the same offset between the clocks confirm each other, and are taken first; then the others, the cheapest first.
 */
final class Pairing {

    /** Above this cost, two records are more likely of two faults that each lost its other record. */
    private static final double MOST_COST = 12;

    /** Two faults within seconds of each other that each lost a record are so rare that only signals above this cost part such a pair. */
    private static final double UNRELATED = 18;

    /** The same for faults within minutes, as a storm brings them. */
    private static final double UNRELATED_IN_STORM = 14;

    /** No time zone is a part of an hour from UTC unless it is over three hours from it, so a smaller such offset has this cost more. */
    private static final double ODD_ZONE_COST = 2;
    private static final double HOUR = 3600;
    private static final double LEAST_ODD_ZONE = 3 * HOUR;

    /** Up to this cost the signals alone make a pair likely. */
    private static final double LIKELY = 6;

    /** Another pair within this cost of the chosen one is nearly as likely. */
    private static final double CLOSE_CALL = 1.5;

    /** Two offsets within these seconds are the same: inceptions are found to milliseconds, and clocks drift slowly. */
    private static final double SAME_OFFSET = 0.5;

    /** A clock is seldom reset within these seconds of a fault, so a pair that needs that has this cost more. */
    private static final double STEADY_CLOCK = 3600;
    private static final double RESET_COST = 8;

    /**
     * The outcome of a pairing.
     *
     * @param faults the known faults in their order, some with one more terminal
     * @param unmatched the terminal's records that joined none
     */
    record Result(List<FaultRecords> faults, List<TerminalFault> unmatched) {
    }

    /** A known fault, by its first record, and a record of the further terminal. */
    private record Pair(TerminalRecord known, TerminalRecord next, OptionalDouble offset, double signals, boolean provisional) {

        double cost() {
            return signals + Clocks.cost(offset);
        }
    }

    private final Map<TerminalRecord, Pair> taken = new HashMap<>();
    private final Map<TerminalRecord, List<Pair>> rivals = new HashMap<>();
    private final Set<Pair> confirmed = new HashSet<>();
    private final TreeMap<Double, Double> offsets = new TreeMap<>();

    private Pairing() {
    }

    /** Both lists are in order of time, and the faults' first records are all of one terminal. */
    static Result of(Circuit circuit, List<FaultRecords> faults, List<TerminalFault> terminal, boolean provisional) {
        Map<TerminalRecord, TerminalFault> byRecord = new LinkedHashMap<>();
        terminal.forEach(next -> byRecord.put(next.record(), next));
        boolean lone = faults.size() == 1 && terminal.size() == 1;
        Candidates candidates = new Candidates(faults.stream().map(FaultRecords::first).toList(), List.copyOf(byRecord.keySet()));
        List<Pair> pairs = new ArrayList<>();
        for (FaultRecords fault : faults) {
            for (TerminalRecord next : candidates.of(fault.first())) {
                OptionalDouble offset = Clocks.offset(fault.first(), next);
                boolean byClocks = provisional && lone && Clocks.agree(offset);
                pairs.add(new Pair(fault.first(), next, offset, byClocks ? 0 : Resemblance.cost(circuit, fault.records(), next), byClocks));
            }
        }
        Pairing pairing = new Pairing();
        pairing.choose(pairs);
        return new Result(faults.stream().map(fault -> Optional.ofNullable(pairing.taken.get(fault.first()))
                .map(pair -> fault.with(byRecord.get(pair.next), pairing.uncertainty(pair), pair.provisional)).orElse(fault)).toList(),
                terminal.stream().filter(next -> !pairing.taken.containsKey(next.record())).toList());
    }

    /** The cost of their signals up to which two records with a given offset between their clocks are of one fault. */
    static double mostSignalCost(OptionalDouble offset) {
        double seconds = Math.abs(offset.orElse(Double.POSITIVE_INFINITY));
        if (seconds <= Clocks.DRIFTED) {
            return seconds <= Clocks.SET ? UNRELATED : UNRELATED_IN_STORM;
        }
        boolean oddZone = Clocks.agree(offset) && seconds < LEAST_ODD_ZONE && Math.abs(Math.IEEEremainder(seconds, HOUR)) > Clocks.SET;
        return MOST_COST - Clocks.cost(offset) - (oddZone ? ODD_ZONE_COST : 0);
    }

    private void choose(List<Pair> pairs) {
        double[] likelyOffsets = pairs.stream().filter(pair -> pair.signals <= LIKELY).flatMapToDouble(pair -> pair.offset.stream())
                .sorted().toArray();
        Map<Pair, Integer> support = new HashMap<>();
        for (Pair pair : pairs) {
            support.put(pair, pair.offset.isEmpty() ? 0 : countNear(likelyOffsets, pair.offset.getAsDouble()) - (pair.signals <= LIKELY ? 1 : 0));
            rivals.computeIfAbsent(pair.known, known -> new ArrayList<>()).add(pair);
            rivals.computeIfAbsent(pair.next, next -> new ArrayList<>()).add(pair);
        }
        pairs.sort(Comparator.<Pair>comparingInt(pair -> -support.get(pair)).thenComparingDouble(Pair::cost));
        for (Pair pair : pairs) {
            boolean supported = support.get(pair) > 0;
            boolean likely = needsReset(pair) ? pair.cost() + RESET_COST <= MOST_COST
                    : pair.signals <= (supported ? UNRELATED : mostSignalCost(pair.offset));
            if (likely && !taken.containsKey(pair.known) && !taken.containsKey(pair.next)) {
                taken.put(pair.known, pair);
                taken.put(pair.next, pair);
                if (supported) {
                    confirmed.add(pair);
                }
                if (supported || pair.signals <= LIKELY) {
                    pair.offset.ifPresent(offset -> offsets.put(pair.known.timeOrZero(), offset));
                }
            }
        }
    }

    private static int countNear(double[] sorted, double value) {
        return Candidates.position(sorted, value + SAME_OFFSET) - Candidates.position(sorted, value - SAME_OFFSET);
    }

    private boolean needsReset(Pair pair) {
        double time = pair.known.timeOrZero();
        return pair.offset.isPresent() && Stream.of(offsets.floorEntry(time), offsets.ceilingEntry(time)).filter(Objects::nonNull)
                .filter(near -> Math.abs(near.getKey() - time) < STEADY_CLOCK)
                .map(near -> Math.abs(near.getValue() - pair.offset.getAsDouble()) > Clocks.SET).reduce(Boolean::logicalAnd).orElse(false);
    }

    private Optional<FaultRecords.Uncertainty> uncertainty(Pair pair) {
        if (confirmed.contains(pair)) {
            return Optional.empty();
        }
        Optional<String> rival = Stream.concat(rivals.get(pair.known).stream(), rivals.get(pair.next).stream())
                .filter(other -> other != pair && other.cost() < pair.cost() + CLOSE_CALL).findFirst()
                .map(other -> (other.known == pair.known ? other.next : other.known).name());
        boolean weak = pair.signals > LIKELY && !Clocks.agree(pair.offset);
        return rival.isPresent() || weak ? Optional.of(new FaultRecords.Uncertainty(rival)) : Optional.empty();
    }
}
