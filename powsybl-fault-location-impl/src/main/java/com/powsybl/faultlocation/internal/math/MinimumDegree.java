package com.powsybl.faultlocation.internal.math;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An order in which a grid's nodes are eliminated with little fill-in: always one with the fewest neighbours. EJML has no ordering of its own. */
public final class MinimumDegree {

    private MinimumDegree() {
    }

    /** Each node's place in the order, given the pairs of nodes that are joined. */
    public static int[] places(int size, List<int[]> pairs) {
        List<Set<Integer>> neighbours = Stream.<Set<Integer>>generate(HashSet::new).limit(size).toList();
        for (int[] pair : pairs) {
            if (pair[0] != pair[1]) {
                neighbours.get(pair[0]).add(pair[1]);
                neighbours.get(pair[1]).add(pair[0]);
            }
        }
        TreeSet<Integer> waiting = new TreeSet<>(Comparator.comparingInt((Integer node) -> neighbours.get(node).size()).thenComparing(node -> node));
        IntStream.range(0, size).forEach(waiting::add);
        int[] places = new int[size];
        for (int place = 0; place < size; place++) {
            int node = waiting.pollFirst();
            places[node] = place;
            for (int next : neighbours.get(node)) {
                waiting.remove(next);
                neighbours.get(next).addAll(neighbours.get(node));
                neighbours.get(next).removeAll(List.of(node, next));
                waiting.add(next);
            }
        }
        return places;
    }
}
