package com.powsybl.faultlocation.iidm.internal.topology;

import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The lines that meet through a set of joints, before any of them is modelled.
 *
 * @param lines in the order in which they were found
 * @param joints for each node that is crossed, the ends that meet there
 * @param ends the ends that are at no joint
 */
record Tree(List<NetworkLine> lines, List<List<LineEnd>> joints, List<LineEnd> ends) {

    /**
     * Collects the lines around one. It stops as soon as they are past a bound, so whether they are does not depend on where it starts.
     *
     * @param joined the ends that the circuit joins to an end, itself not among them
     * @param tooLarge the bound, which is tested as the tree grows
     */
    static Tree around(NetworkLine start, Function<LineEnd, List<LineEnd>> joined, Predicate<Tree> tooLarge) {
        Tree tree = new Tree(new ArrayList<>(List.of(start)), new ArrayList<>(), new ArrayList<>());
        Set<NetworkLine> known = new HashSet<>(tree.lines);
        Set<LineEnd> placed = new HashSet<>();
        for (int i = 0; i < tree.lines.size() && !tooLarge.test(tree); i++) {
            for (LineEnd end : LineEnd.both(tree.lines.get(i))) {
                if (placed.add(end)) {
                    List<LineEnd> others = joined.apply(end);
                    if (others.isEmpty()) {
                        tree.ends.add(end);
                    } else {
                        tree.joints.add(Stream.concat(Stream.of(end), others.stream()).toList());
                        placed.addAll(others);
                        others.stream().map(LineEnd::line).filter(known::add).forEach(tree.lines::add);
                    }
                }
            }
        }
        return tree;
    }

    /** In a tree, each joint adds all its lines but one. */
    boolean hasLoop() {
        return joints.stream().mapToInt(joint -> joint.size() - 1).sum() >= lines.size();
    }

    Optional<List<LineEnd>> jointAt(LineEnd end) {
        return joints.stream().filter(joint -> joint.contains(end)).findFirst();
    }

    /** The lines from one end to another, going into the first one's line; none if that does not lead there. */
    List<NetworkLine> way(LineEnd from, LineEnd to) {
        LineEnd far = from.opposite();
        if (far.equals(to)) {
            return List.of(from.line());
        }
        return jointAt(far).stream().flatMap(List::stream).filter(next -> !next.equals(far)).map(next -> way(next, to))
                .filter(rest -> !rest.isEmpty()).flatMap(rest -> Stream.concat(Stream.of(from.line()), rest.stream())).toList();
    }

    List<String> lineIds() {
        return lines.stream().map(NetworkLine::id).sorted().toList();
    }
}
