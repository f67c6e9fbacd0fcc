package com.powsybl.faultlocation.tools.internal.naming;

import java.util.List;
import java.util.Optional;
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
     * How words that are not the name may stand for it. Either may be the shorter, since some networks have only codes. Numbers are never
     * abbreviated: they tell Londrina 1 from Londrina 2.
     */
    static Optional<Likeness> inexact(List<String> words, List<String> name) {
        List<String> numbers = only(words, true);
        boolean sameNumbers = numbers.equals(only(name, true));
        List<String> ours = only(words, false);
        List<String> theirs = only(name, false);
        String shown = String.join("", ours);
        String full = String.join("", theirs);
        // In a code such as M00A the letters alone mean nothing.
        boolean code = name.subList(0, name.size() - 1).stream().anyMatch(Words::isNumber);
        if (code || !sameNumbers && !numbers.isEmpty() || Math.min(shown.length(), full.length()) < SHORTEST_ABBREVIATION) {
            return Optional.empty();
        }
        if (shown.length() >= SHORTEST_START && (full.startsWith(shown) || theirs.contains(shown))) {
            return Optional.of(SHORTENED);
        }
        return abbreviates(shown, theirs, false) || abbreviates(full, ours, true) ? Optional.of(ABBREVIATED) : Optional.empty();
    }

    private static List<String> only(List<String> words, boolean numbers) {
        return words.stream().filter(word -> Words.isNumber(word) == numbers).toList();
    }

    /** Whether the letters are the first word's initial and some of its other letters, followed by the same of any later words. */
    private static boolean abbreviates(String letters, List<String> words, boolean upToTheLast) {
        String word = words.get(0);
        int at = word.charAt(0) == letters.charAt(0) ? 0 : -1;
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

    /** Those who drop the vowels drop a later word's initial too: SNTLB for Saint Albans. */
    private static List<String> fromConsonant(List<String> words) {
        return Stream.concat(Stream.of(words.get(0).replaceFirst("^[AEIOU]+(?=.)", "")), words.stream().skip(1)).toList();
    }
}
