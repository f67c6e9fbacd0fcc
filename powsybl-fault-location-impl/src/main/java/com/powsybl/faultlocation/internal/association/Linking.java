package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.math.DisjointSets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Joins onsets into groups, the link with the best {@link Odds} first. Each link is scored between the whole groups that it would join, as they
 * stand by then, so no one record's likeness can join two faults. The sure links come first and teach the clocks, and the others are then tried
 * with what those have taught.
 */
final class Linking {

    private static final List<Double> LIMITS = List.of(Odds.SURE, Odds.LIKELY, Odds.LEAST);

    private final List<Neighbours> neighbours;
    private final Clocks clocks;
    private final ClockEvidence times;
    private final SignalEvidence signals = new SignalEvidence();
    private final List<Doubt> doubts = new ArrayList<>();
    /** This round's links, by each of their two onsets. */
    private final Map<Onset, List<Link>> links = new HashMap<>();

    /**
     * A link that was made without being sure.
     *
     * @param rival an onset that fits almost as well
     */
    record Doubt(Onset one, Onset other, Optional<Onset> rival) {
    }

    /** @param order breaks ties, and is the same in every run */
    private record Link(Onset one, Onset other, double prior, double score, int order) {

        static final Comparator<Link> BEST_FIRST = Comparator.comparingDouble((Link link) -> -link.score).thenComparingInt(Link::order);

        /** Its onset that is not in a group. */
        Onset beyond(Group group) {
            return one.group() == group ? other : one;
        }
    }

    private Linking(List<Neighbours> neighbours, Clocks clocks) {
        this.neighbours = neighbours;
        this.clocks = clocks;
        times = new ClockEvidence(clocks);
    }

    /** Leaves each onset in its group, and gives the links that are in doubt. */
    static List<Doubt> link(Grid grid, List<Log> logs, Clocks clocks) {
        logs.forEach(log -> log.onsets().forEach(onset -> new Group(List.of(onset))));
        Linking linking = new Linking(Neighbours.of(grid, logs), clocks);
        linking.round(linking.candidates(false), Odds.SURE);
        List<Link> candidates = linking.candidates(true);
        for (double limit : LIMITS) {
            while (linking.round(candidates, limit)) {
                candidates = linking.candidates(true);
            }
        }
        return linking.doubts;
    }

    /** Tells whether it joined any groups. Links that share no group do not compete, so each knot of them is settled by itself. */
    private boolean round(List<Link> candidates, double limit) {
        List<Link> hopeful = candidates.stream().filter(link -> link.score >= limit).toList();
        DisjointSets<Group> knots = new DisjointSets<>();
        hopeful.forEach(link -> knots.join(link.one.group(), link.other.group()));
        boolean joined = false;
        for (List<Link> knot : hopeful.stream()
                .collect(Collectors.groupingBy(link -> knots.find(link.one.group()), LinkedHashMap::new, Collectors.toList())).values()) {
            joined |= settle(knot, limit);
        }
        if (joined) {
            clocks.forget();
        }
        return joined;
    }

    private boolean settle(List<Link> knot, double limit) {
        Queue<Link> queue = new PriorityQueue<>(Link.BEST_FIRST);
        queue.addAll(knot);
        boolean joined = false;
        while (!queue.isEmpty()) {
            Link link = queue.remove();
            if (link.one.group() != link.other.group()) {
                Link now = scored(link.one, link.other, link.prior, link.order, limit);
                if (now.score >= limit && now.score < link.score) {
                    queue.add(now);
                } else if (now.score >= limit) {
                    joined |= join(now, limit);
                }
            }
        }
        return joined;
    }

    /** One link for each two groups, through their nearest recorders, with the best score that it may get. Possible rivals are kept too. */
    private List<Link> candidates(boolean widely) {
        links.clear();
        Candidates candidates = new Candidates(clocks, widely);
        Set<Set<Group>> tried = new HashSet<>();
        List<Link> found = new ArrayList<>();
        for (Neighbours pair : neighbours) {
            candidates.find(pair, (one, other) -> {
                if (tried.add(Set.of(one.group(), other.group()))) {
                    // The signals take long, and most links are ruled out by better ones before theirs are needed.
                    Link link = new Link(one, other, pair.prior(), pair.prior() + times.of(one, other) + SignalEvidence.MOST, found.size());
                    if (link.score >= Odds.LEAST - Odds.LIKELY) {
                        found.add(link);
                        Stream.of(one, other).forEach(onset -> links.computeIfAbsent(onset, any -> new ArrayList<>()).add(link));
                    }
                }
            });
        }
        return found;
    }

    /** The signals are spared where no signals could lift the score to a limit. */
    private Link scored(Onset one, Onset other, double prior, int order, double limit) {
        double score = prior + times.of(one, other);
        return new Link(one, other, prior, score + (score + SignalEvidence.MOST < limit ? 0 : signals.of(one.group(), other.group())), order);
    }

    /** A link must beat by the same limit all those that it rules out, or at the last limit must merely beat them. */
    private boolean join(Link link, double limit) {
        Optional<Link> rival = Stream.concat(rivals(link, link.one.group(), link.other.group()), rivals(link, link.other.group(), link.one.group()))
                .min(Link.BEST_FIRST);
        double lead = link.score - rival.map(Link::score).orElse(Double.NEGATIVE_INFINITY);
        if (lead < Math.min(limit, Odds.LIKELY) - Odds.LEAST / 2) {
            return false;
        }
        boolean dated = link.one.isDated() && link.other.isDated();
        if (lead < Odds.LIKELY || !dated || link.score < Odds.LIKELY && times.of(link.one, link.other) < Odds.LIKELY) {
            doubts.add(new Doubt(link.one, link.other, rival.filter(any -> lead < Odds.LIKELY).map(other -> Stream.of(other.one, other.other)
                    .filter(onset -> onset.group() != link.one.group() && onset.group() != link.other.group()).findFirst().orElseThrow())));
        }
        link.one.group().join(link.other.group());
        return true;
    }

    /** The links of one group to others that cannot also be of its partner's fault. */
    private Stream<Link> rivals(Link link, Group group, Group partner) {
        Set<Group> seen = new HashSet<>(List.of(group, partner));
        return group.onsets().stream().flatMap(onset -> links.getOrDefault(onset, List.of()).stream())
                .filter(other -> other.score > link.score - Odds.LIKELY && seen.add(other.beyond(group).group()))
                .map(other -> scored(other.one, other.other, other.prior, other.order, link.score - Odds.LIKELY))
                .filter(other -> other.score > link.score - Odds.LIKELY
                        && scored(other.beyond(group), link.beyond(group), link.prior, 0, Odds.LEAST).score < Odds.LEAST);
    }
}
