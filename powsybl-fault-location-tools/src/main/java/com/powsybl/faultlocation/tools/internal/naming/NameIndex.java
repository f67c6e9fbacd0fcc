package com.powsybl.faultlocation.tools.internal.naming;

import java.util.Comparator;
import java.util.HashMap;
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

    private record Name<T>(T named, List<String> words) {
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
            core.stream().filter(word -> !Words.isNumber(word)).forEach(
                    word -> byInitial.computeIfAbsent(word.charAt(0), initial -> new LinkedHashSet<>()).add(new Name<>(named, core)));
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
                for (Name<T> name : mayAbbreviate(run) ? byInitial.getOrDefault(run.get(0).charAt(0), Set.of()) : Set.<Name<T>>of()) {
                    Optional<Likeness> likeness = exact.contains(name.named) ? Optional.empty() : Likeness.inexact(run, name.words);
                    if (likeness.isPresent()) {
                        mentions.add(new Mention<>(name.named, from, to, likeness.get()));
                    }
                }
            }
        }
        return List.copyOf(mentions);
    }

    private static boolean mayAbbreviate(List<String> run) {
        return run.size() <= MOST_ABBREVIATED_WORDS && !Words.isGeneric(run.get(0)) && !Words.isGeneric(run.get(run.size() - 1))
                && !Words.isNumber(run.get(0)) && run.subList(0, run.size() - 1).stream().noneMatch(Words::isNumber);
    }
}
