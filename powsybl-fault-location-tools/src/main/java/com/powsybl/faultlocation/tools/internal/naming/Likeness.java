package com.powsybl.faultlocation.tools.internal.naming;

import org.apache.commons.lang3.StringUtils;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How some words resemble a name, the closest first. */
public enum Likeness {
    /** The name itself, whatever its letter case, accents and punctuation. */
    EXACT,
    /** The start of the name or one of its words: STONEB for Stonebridge, PARIGOT for Governador Parigot. */
    SHORTENED,
    /** Some of its letters, in order: MDN for Medianeira, FIN for Foz do Iguacu Norte. */
    ABBREVIATED;

    /** Two letters stand for too many names. */
    static final int SHORTEST_ABBREVIATION = 3;
    private static final int SHORTEST_START = 4;

    /**
     * Some words, ready to be compared many times.
     *
     * @param words those of letters
     * @param letters the same, joined
     * @param code whether a number stands inside, as in M00A, so that the letters alone mean nothing
     */
    record Spelling(List<String> words, String letters, List<String> numbers, boolean code) {

        static Spelling of(List<String> all) {
            Map<Boolean, List<String>> byKind = all.stream().collect(Collectors.partitioningBy(Words::isNumber));
            return new Spelling(byKind.get(false), String.join("", byKind.get(false)), byKind.get(true),
                    all.subList(0, all.size() - 1).stream().anyMatch(Words::isNumber));
        }

        boolean mayAbbreviate() {
            return !code && letters.length() >= SHORTEST_ABBREVIATION;
        }
    }

    /**
     * How words that are not the name may stand for it. Either may be the shorter, since some networks have only codes. Numbers are never
     * abbreviated: they tell Londrina 1 from Londrina 2.
     */
    static Optional<Likeness> inexact(Spelling shown, Spelling name) {
        if (!shown.numbers.isEmpty() && !shown.numbers.equals(name.numbers)) {
            return Optional.empty();
        }
        if (shown.letters.length() >= SHORTEST_START && (name.letters.startsWith(shown.letters) || name.words.contains(shown.letters))) {
            return Optional.of(SHORTENED);
        }
        return abbreviates(shown.letters, name.words, false) || abbreviates(name.letters, shown.words, true) ? Optional.of(ABBREVIATED)
                : Optional.empty();
    }

    /** Whether the letters are the first word's initial and some of its other letters, followed by the same of any later words. */
    private static boolean abbreviates(String letters, List<String> words, boolean upToTheLast) {
        if (words.isEmpty() || words.get(0).charAt(0) != letters.charAt(0)) {
            return false;
        }
        String word = words.get(0);
        int at = 0;
        for (int taken = 1; at >= 0; taken++) {
            if (taken == letters.length()) {
                return !upToTheLast || words.size() == 1;
            }
            for (int next = 1; next < words.size(); next++) {
                List<String> rest = words.subList(next, words.size());
                if (abbreviates(letters.substring(taken), rest, upToTheLast)
                        || abbreviates(letters.substring(taken), fromConsonant(rest), upToTheLast)) {
                    return true;
                }
            }
            at = word.indexOf(letters.charAt(taken), at + 1);
        }
        return false;
    }

    /** Those who drop the vowels drop a later word's initial too: SNTLB for Saint Albans. Empty if the initial is no vowel. */
    private static List<String> fromConsonant(List<String> words) {
        String first = StringUtils.stripStart(words.get(0), "AEIOU");
        return first.isEmpty() || first.equals(words.get(0)) ? List.of() : Stream.concat(Stream.of(first), words.stream().skip(1)).toList();
    }
}
