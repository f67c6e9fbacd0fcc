package com.powsybl.faultlocation.tools.internal.naming;

import org.apache.commons.lang3.ObjectUtils;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the things that a text names, among things that each have several names. */
public final class NameIndex<T> {

    /** A UUID has up to 32 runs of letters and digits. */
    private static final int MOST_WORDS = 32;
    /** No place has a longer name than this, and the bound keeps the search for abbreviations quick. */
    private static final int MOST_ABBREVIATED_WORDS = 6;

    private record Name<T>(T named, Likeness.Spelling spelling) {
    }

    private final Map<String, Set<T>> byKey = new HashMap<>();
    private final Map<Character, Set<Name<T>>> byInitial = new HashMap<>();
    private final Map<Words, List<Mention<T>>> answers = new HashMap<>();

    /** Makes the thing known by this name and by what it may be abbreviated to. */
    public void add(T named, Words name) {
        addExact(named, name);
        List<String> core = name.core();
        if (!core.isEmpty() && core.size() <= MOST_ABBREVIATED_WORDS) {
            byKey.computeIfAbsent(Words.key(core), key -> new LinkedHashSet<>()).add(named);
            Likeness.Spelling spelling = Likeness.Spelling.of(core);
            spelling.words().stream().filter(word -> spelling.mayAbbreviate()).forEach(
                    word -> byInitial.computeIfAbsent(word.charAt(0), initial -> new LinkedHashSet<>()).add(new Name<>(named, spelling)));
        }
    }

    /** Makes the thing known by this very name. */
    public void addExact(T named, Words name) {
        byKey.computeIfAbsent(name.key(), key -> new LinkedHashSet<>()).add(named);
    }

    /** Every reading of the text's words as a name, the poorer ones too. */
    public List<Mention<T>> mentions(Words text) {
        return answers.computeIfAbsent(text, this::search);
    }

    /** The mentions that no other outranks. */
    public static <T> List<Mention<T>> best(List<Mention<T>> mentions) {
        return mentions.stream().filter(mention -> mentions.stream().noneMatch(other -> other.outranks(mention))).toList();
    }

    /** The mentions of the closest likeness among them. */
    public static <T> List<Mention<T>> closest(List<Mention<T>> mentions) {
        Optional<Likeness> closest = mentions.stream().map(Mention::likeness).min(Comparator.naturalOrder());
        return mentions.stream().filter(mention -> mention.likeness() == closest.orElseThrow()).toList();
    }

    private List<Mention<T>> search(Words text) {
        Set<Mention<T>> mentions = new LinkedHashSet<>();
        List<String> words = text.list();
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + MOST_WORDS); to++) {
                List<String> run = words.subList(from, to);
                // A lone number or letter is a name only where it is all that the text says.
                boolean telling = !run.stream().allMatch(Words::isGeneric) && Words.key(run).length() > 1 || run.equals(text.core());
                Set<T> exact = telling ? byKey.getOrDefault(Words.key(run), Set.of()) : Set.of();
                for (T named : exact) {
                    mentions.add(new Mention<>(named, from, to, Likeness.EXACT));
                }
                for (Map.Entry<T, Likeness> like : resembled(run).entrySet()) {
                    if (!exact.contains(like.getKey())) {
                        mentions.add(new Mention<>(like.getKey(), from, to, like.getValue()));
                    }
                }
            }
        }
        return List.copyOf(mentions);
    }

    /** What some words may be short or long for. */
    private Map<T, Likeness> resembled(List<String> run) {
        if (run.size() > MOST_ABBREVIATED_WORDS || Words.isGeneric(run.get(0)) || Words.isGeneric(run.get(run.size() - 1))) {
            return Map.of();
        }
        Likeness.Spelling shown = Likeness.Spelling.of(run);
        Map<T, Likeness> found = new LinkedHashMap<>();
        if (shown.mayAbbreviate()) {
            byInitial.getOrDefault(shown.letters().charAt(0), Set.of()).forEach(name -> Likeness.inexact(shown, name.spelling)
                    .ifPresent(likeness -> found.merge(name.named, likeness, ObjectUtils::min)));
        }
        return found;
    }
}
