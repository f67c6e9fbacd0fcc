package com.powsybl.faultlocation.iidm.internal.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the patterns that fit a path without trying them all. Each is filed under its rarest literal part, and only those filed under
 * a substring of the path are tried.
 */
final class PatternIndex {

    private final Map<Integer, FilePattern> patterns;
    private final Map<String, List<Integer>> byLiteral = new HashMap<>();
    private final Set<Integer> lengths = new TreeSet<>();

    /** Indexes patterns by their identifiers. */
    PatternIndex(Map<Integer, FilePattern> patterns) {
        this.patterns = patterns;
        Map<String, Integer> uses = new HashMap<>();
        patterns.values().forEach(pattern -> pattern.literals().forEach(literal -> uses.merge(literal, 1, Integer::sum)));
        Comparator<String> rarest = Comparator.<String, Integer>comparing(uses::get).thenComparing(literal -> -literal.length());
        patterns.forEach((id, pattern) -> {
            String literal = pattern.literals().stream().min(rarest).orElse("");
            byLiteral.computeIfAbsent(literal, key -> new ArrayList<>()).add(id);
            lengths.add(literal.length());
        });
    }

    /** The identifiers of the patterns that are worth trying on a normalized path. */
    Set<Integer> candidates(String path) {
        Set<Integer> candidates = new TreeSet<>();
        for (int length : lengths) {
            int lastStart = length == 0 ? 0 : path.length() - length;
            for (int start = 0; start <= lastStart; start++) {
                candidates.addAll(byLiteral.getOrDefault(path.substring(start, start + length), List.of()));
            }
        }
        return candidates;
    }

    /** The identifiers of the patterns that fit a normalized path. */
    Set<Integer> matches(String path) {
        Set<Integer> matches = candidates(path);
        matches.removeIf(id -> !patterns.get(id).matches(path));
        return matches;
    }
}
