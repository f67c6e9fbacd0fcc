package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.internal.terminal.Clocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Finds which records of two recorders that are near each other in the grid may be of one fault. Each record is compared with a few of the
 * other's, found by binary search.
 */
final class RecorderPair {

    /** Two recorders find one inception within two cycles of each other. */
    private static final double SAME_INSTANT = 0.04;
    /** A free-running crystal gains or loses up to this share of the time: two seconds a day. */
    private static final double DRIFT = 2e-5;
    /** Up to this many records are all compared. */
    private static final int FEW = 8;
    /** Otherwise, this many on each side of where the partner is expected. */
    private static final int NEAREST = 2;
    /** An offset that repeats is believed if chance would give such a one for fewer than this share of recorders. */
    private static final double RARE = 0.01;

    /** Why two records are taken for one fault, the surest first. */
    enum Bond {
        /** Faults that are already grouped show this offset between the clocks. */
        KNOWN_OFFSET,
        /** The clocks give the same instant, time zones aside. */
        SAME_INSTANT,
        /** Other faults, with like signals at both recorders, need the same offset. */
        REPEATED_OFFSET,
        /** Both give the same sag for one bus, the clocks are near, and no other record fits. */
        SAME_SAG,
        /** The clocks are within seconds, the signals do not disagree, and no other record fits. */
        NEAR_IN_TIME
    }

    /** Two records that may be of one fault. The support is the number of other such pairs with the same offset. */
    record Link(Inception one, Inception other, Bond bond, int support) {

        void joinIfConsistent() {
            Group first = one.group();
            Group second = other.group();
            if (first != second && !first.isApartFrom(second) && (bond != Bond.NEAR_IN_TIME || mayExplain(first, second)
                    && mayExplain(second, first))) {
                first.join(second);
            }
        }

        /** Seconds are no proof, so a group with a located fault takes in no other, and no sag that is deeper than its own. */
        private static boolean mayExplain(Group group, Group neighbours) {
            Optional<Sag> deepest = group.faults().flatMap(fault -> fault.deepestSag().stream()).max(Comparator.comparingDouble(Sag::depth));
            return !group.hasLocatedFault() || !neighbours.hasLocatedFault()
                    && neighbours.faults().noneMatch(fault -> fault.deepestSag().flatMap(sag -> deepest.filter(sag::isDeeperThan)).isPresent());
        }
    }

    private record Pair(Inception one, Inception other, double offset, Imprint.Likeness likeness) {
    }

    private final List<Inception> others;
    private final double[] times;
    /** The other's clock less the first's, by the first's time of each fault that both are known to have seen. */
    private final TreeMap<Double, Double> offsets = new TreeMap<>();

    private RecorderPair(List<Inception> others) {
        this.others = others;
        times = new double[others.size()];
        Arrays.setAll(times, k -> others.get(k).seconds());
    }

    /** Each list is one recorder's, in order of time. */
    static List<Link> links(List<Inception> ones, List<Inception> others) {
        Inception.Recorder second = others.get(0).recorder();
        List<Inception> free = unseenBy(second, ones);
        if (free.isEmpty()) {
            return List.of();
        }
        RecorderPair pair = new RecorderPair(unseenBy(ones.get(0).recorder(), others));
        ones.forEach(one -> one.group().of(second).filter(Inception::hasTime)
                .ifPresent(other -> pair.offsets.put(one.seconds(), other.seconds() - one.seconds())));
        return pair.links(free);
    }

    private static List<Inception> unseenBy(Inception.Recorder recorder, List<Inception> inceptions) {
        List<Inception> unseen = new ArrayList<>(inceptions);
        unseen.removeIf(inception -> inception.group().of(recorder).isPresent());
        return unseen;
    }

    private List<Link> links(List<Inception> ones) {
        List<Link> links = new ArrayList<>();
        List<Pair> pairs = new ArrayList<>();
        double zone = others.size() > FEW ? likeliestZone(ones) : 0;
        for (Inception one : ones) {
            boolean before = linkByOffset(one, offsets.floorEntry(one.seconds()), links);
            boolean after = linkByOffset(one, offsets.ceilingEntry(one.seconds()), links);
            // Where the offset is known, a record at any other is of another fault.
            for (Inception other : before || after ? List.<Inception>of() : candidates(one, zone)) {
                Imprint.Likeness likeness = one.likeness(other);
                if (likeness != Imprint.Likeness.DIFFERENT) {
                    pairs.add(new Pair(one, other, other.seconds() - one.seconds(), likeness));
                }
            }
        }
        if (!pairs.isEmpty()) {
            links.addAll(byEvidence(pairs));
        }
        return links;
    }

    /** Tells whether the offset of another fault, which may be null, still holds at this one's time. */
    private boolean linkByOffset(Inception one, Map.Entry<Double, Double> known, List<Link> links) {
        if (known == null || tolerance(known.getKey() - one.seconds()) >= Clocks.SET) {
            return false;
        }
        double expected = one.seconds() + known.getValue();
        for (Inception other : near(expected, Math.max(Group.ONE_FAULT, tolerance(known.getKey() - one.seconds())))) {
            // A recorder that hardly felt the fault may have taken its clearing for it, and then has other signals too.
            if (Math.abs(other.seconds() - expected) <= Group.ONE_FAULT || one.likeness(other) != Imprint.Likeness.DIFFERENT) {
                links.add(new Link(one, other, Bond.KNOWN_OFFSET, 0));
            }
        }
        return true;
    }

    private List<Inception> candidates(Inception one, double zone) {
        if (others.size() <= FEW) {
            return others;
        }
        List<Inception> candidates = new ArrayList<>(near(one.seconds(), Clocks.DRIFTED));
        candidates.addAll(zone == 0 ? List.of() : near(one.seconds() + zone, Clocks.DRIFTED));
        return candidates;
    }

    /** How far an offset may be from that of a fault some seconds away. */
    private static double tolerance(double secondsApart) {
        return SAME_INSTANT + DRIFT * Math.abs(secondsApart);
    }

    /** The few nearest to a time, within some seconds of it. */
    private List<Inception> near(double time, double seconds) {
        int middle = position(time);
        int from = middle;
        int to = middle;
        while (from > Math.max(0, middle - NEAREST) && time - times[from - 1] <= seconds) {
            from--;
        }
        while (to < Math.min(times.length, middle + NEAREST) && times[to] - time <= seconds) {
            to++;
        }
        return others.subList(from, to);
    }

    private int position(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }

    /** The difference of time zones at which a sample of the first recorder's records comes nearest to the other's. */
    private double likeliestZone(List<Inception> ones) {
        double[] nearness = new double[2 * Clocks.ZONE_STEPS + 1];
        double widest = Clocks.ZONE_STEPS * Clocks.ZONE_STEP + Clocks.DRIFTED;
        for (int k = 0; k < ones.size(); k += 1 + ones.size() / FEW) {
            double time = ones.get(k).seconds();
            for (int next = position(time - widest); next < times.length && times[next] <= time + widest; next++) {
                int step = (int) Math.rint((times[next] - time) / Clocks.ZONE_STEP);
                nearness[step + Clocks.ZONE_STEPS] += 1 / (Clocks.SET + Math.abs(times[next] - time - step * Clocks.ZONE_STEP));
            }
        }
        int best = 0;
        for (int step = 0; step < nearness.length; step++) {
            best = nearness[step] > nearness[best] ? step : best;
        }
        return (best - Clocks.ZONE_STEPS) * Clocks.ZONE_STEP;
    }

    private static List<Link> byEvidence(List<Pair> pairs) {
        pairs.sort(Comparator.comparingDouble(Pair::offset));
        Predicate<Pair> aloneBySag = unrivalled(pairs, RecorderPair::hasSameSag);
        Predicate<Pair> aloneInTime = unrivalled(pairs, pair -> Math.abs(pair.offset) <= Clocks.SET);
        List<Link> links = new ArrayList<>();
        for (int k = 0; k < pairs.size(); k++) {
            Pair pair = pairs.get(k);
            int support = support(pairs, k);
            double beyondZone = Clocks.beyondZone(pair.offset());
            Bond bond = null;
            if (beyondZone <= SAME_INSTANT) {
                bond = Bond.SAME_INSTANT;
            } else if (isBeyondChance(support, pairs.size()) && (support > 1 || beyondZone <= Clocks.SET
                    || pair.likeness == Imprint.Likeness.SAME_SAG)) {
                bond = Bond.REPEATED_OFFSET;
            } else if (aloneBySag.test(pair)) {
                bond = Bond.SAME_SAG;
            } else if (aloneInTime.test(pair)) {
                bond = Bond.NEAR_IN_TIME;
            }
            if (bond != null) {
                links.add(new Link(pair.one, pair.other, bond, support));
            }
        }
        return links;
    }

    /** Whether a pair meets a condition that neither of its records meets with any other. */
    private static Predicate<Pair> unrivalled(List<Pair> pairs, Predicate<Pair> condition) {
        Map<Inception, Integer> partners = new HashMap<>();
        for (Pair pair : pairs) {
            if (condition.test(pair)) {
                partners.merge(pair.one, 1, Integer::sum);
                partners.merge(pair.other, 1, Integer::sum);
            }
        }
        return pair -> condition.test(pair) && partners.get(pair.one) == 1 && partners.get(pair.other) == 1;
    }

    /** The offsets of unrelated pairs scatter over the minutes that a clock may be off, so the number near any one follows Poisson's law. */
    private static boolean isBeyondChance(int support, int pairs) {
        double expected = pairs;
        for (int count = 1; count <= support; count++) {
            expected *= (pairs - 1) * Group.ONE_FAULT / Clocks.DRIFTED / count;
        }
        return expected < RARE;
    }

    private static boolean hasSameSag(Pair pair) {
        return pair.likeness == Imprint.Likeness.SAME_SAG && Clocks.beyondZone(pair.offset()) <= Clocks.DRIFTED;
    }

    /** Among the pairs next to one in order of offset, those of other faults that have the same. Drift counts only for a short while. */
    private static int support(List<Pair> byOffset, int index) {
        Pair pair = byOffset.get(index);
        int support = 0;
        for (Pair next : byOffset.subList(Math.max(0, index - FEW), Math.min(byOffset.size(), index + FEW + 1))) {
            double difference = Math.abs(next.offset - pair.offset);
            if (difference <= Group.ONE_FAULT && next.one.secondsFrom(pair.one) > Group.ONE_FAULT
                    && difference <= tolerance(next.one.secondsFrom(pair.one))) {
                support++;
            }
        }
        return support;
    }
}
