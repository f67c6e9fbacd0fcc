package com.powsybl.faultlocation.iidm.internal.table;

import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Suggests the id that a misspelt one may stand for. The first few are compared with every id. A table for another
 * network has thousands, and those are compared only with the ids that begin or end most like them.
 */
final class NearestId {

    private static final int FULL_SEARCHES = 20;
    private static final int NEIGHBOURS = 4;
    /** A UUID and some. What follows would cost time and change no suggestion. */
    private static final int COMPARED_LENGTH = 48;

    private final TreeMap<String, String> ids = new TreeMap<>();
    private final NavigableSet<String> backwards = new TreeSet<>();
    private final Map<String, Optional<String>> answers = new HashMap<>();

    /** Makes a text that is like the given spelling lead to the id. */
    void add(String spelling, String id) {
        String key = key(spelling);
        if (spelling.equals(id)) {
            ids.put(key, id);
        } else {
            ids.putIfAbsent(key, id);
        }
        backwards.add(StringUtils.reverse(key));
    }

    Optional<String> to(String unknown) {
        return answers.computeIfAbsent(key(unknown), key -> {
            Stream<String> candidates = answers.size() < FULL_SEARCHES ? ids.keySet().stream() : Stream.concat(
                    neighbours(ids.navigableKeySet(), key), neighbours(backwards, StringUtils.reverse(key)).map(StringUtils::reverse));
            return candidates.map(candidate -> Map.entry(candidate, LevenshteinDistance.getDefaultInstance().apply(key, candidate)))
                    .min(Comparator.comparingInt(Map.Entry::getValue)).map(best -> ids.get(best.getKey()));
        });
    }

    /** Whether two ids differ by no more than a slip of the finger. */
    static boolean isSlip(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(key(one), key(other)) <= 2;
    }

    /** Without the leading zeros too, which a spreadsheet drops. */
    private static String key(String id) {
        return StringUtils.left(StringUtils.stripStart(Layout.plain(id), "0"), COMPARED_LENGTH);
    }

    private static Stream<String> neighbours(NavigableSet<String> sorted, String key) {
        // Not the views' own streams: they count the view first.
        Stream<String> after = Stream.iterate(sorted.ceiling(key), next -> next != null, sorted::higher).limit(NEIGHBOURS);
        Stream<String> before = Stream.iterate(sorted.lower(key), next -> next != null, sorted::lower).limit(NEIGHBOURS);
        return Stream.concat(after, before);
    }
}
