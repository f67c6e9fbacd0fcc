package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.grid.Grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Two recorders that may share faults.
 *
 * @param prior theirs, in the {@link Odds}
 * @param close whether they share so many that their onsets are compared whatever their clocks say
 */
record Neighbours(Log one, Log other, double prior, boolean close) {

    /** A fault starts recorders up to this many lines apart. */
    private static final int REACH = 7;
    /** The search ends with the ring of substations that brings this many recorders. Those further off are reached through these. */
    private static final int ENOUGH = 40;

    /** Each recorder with itself, with those of its circuits, and with the nearest in the grid: in that order, and each pair once. */
    static List<Neighbours> of(Grid grid, List<Log> logs) {
        Map<String, List<Log>> bySubstation = new LinkedHashMap<>();
        Map<Circuit, List<Log>> byCircuit = new HashMap<>();
        for (Log log : logs) {
            bySubstation.computeIfAbsent(log.substationId(), id -> new ArrayList<>(1)).add(log);
            log.circuits().forEach(circuit -> byCircuit.computeIfAbsent(circuit, any -> new ArrayList<>(2)).add(log));
        }
        Map<String, Map<String, Integer>> distances = new HashMap<>();
        bySubstation.keySet().forEach(id -> distances.put(id, distances(grid, id, bySubstation)));
        List<Neighbours> pairs = new ArrayList<>();
        for (Log log : logs) {
            Set<Log> onCircuits = new LinkedHashSet<>();
            log.circuits().forEach(circuit -> onCircuits.addAll(byCircuit.get(circuit)));
            onCircuits.stream().filter(other -> other.number() >= log.number())
                    .forEach(other -> pairs.add(new Neighbours(log, other, Odds.priorOnCircuit(log.isOfWaves() != other.isOfWaves()), true)));
            distances.get(log.substationId()).forEach((substation, lines) -> {
                boolean mutual = distances.get(substation).containsKey(log.substationId());
                bySubstation.get(substation).stream().filter(other -> !onCircuits.contains(other) && (!mutual || other.number() > log.number()))
                        .forEach(other -> pairs.add(new Neighbours(log, other, Odds.priorAtDistance(lines), lines <= 1)));
            });
        }
        pairs.sort(Comparator.comparingDouble(pair -> -pair.prior));
        return pairs;
    }

    /** The number of lines to each substation nearby that has a recorder. */
    private static Map<String, Integer> distances(Grid grid, String origin, Map<String, List<Log>> bySubstation) {
        Map<String, Integer> distances = new LinkedHashMap<>();
        Set<String> reached = new HashSet<>(List.of(origin));
        List<String> ring = List.of(origin);
        int recorders = 0;
        for (int lines = 0; lines <= REACH && (lines <= 1 || recorders < ENOUGH) && distances.size() < bySubstation.size(); lines++) {
            List<String> next = new ArrayList<>();
            for (String substation : ring) {
                if (bySubstation.containsKey(substation)) {
                    distances.put(substation, lines);
                    recorders += bySubstation.get(substation).size();
                }
                grid.neighbours(substation).stream().filter(reached::add).forEach(next::add);
            }
            ring = next;
        }
        return distances;
    }
}
