package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.internal.channel.ChannelLabel.PhaseLetter;
import com.powsybl.faultlocation.internal.channel.PhaseSums.Term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Two phase currents and the residual, as a recorder with three inputs for a feeder has them. The third phase is IN - IA - IC. */
final class ResidualCurrent {

    /** What stands in a residual's name where a phase's has its letter. I0 is not among them: it may be the residual or a third of it. */
    private static final List<String> IN_PLACE_OF_PHASE = List.of("N", "G", "E", "RES", "NEUTRAL", "RESIDUAL");

    private ResidualCurrent() {
    }

    /** Each pair of phase currents that has a residual of the same name. */
    static List<PhaseSums> find(List<ChannelLabel> labels) {
        Map<String, Map<Character, Integer>> stems = new LinkedHashMap<>();
        for (int channel = 0; channel < labels.size(); channel++) {
            ChannelLabel label = labels.get(channel);
            for (PhaseLetter letter : label.phaseLetters()) {
                if (label.quantity() == Quantity.CURRENT && !label.derived() && !letter.bareDigit()) {
                    stems.computeIfAbsent(letter.stem(), stem -> new HashMap<>()).putIfAbsent(letter.symbol(), channel);
                }
            }
        }
        List<PhaseSums> found = new ArrayList<>();
        stems.forEach((stem, symbols) -> PhaseGroups.SCHEMES.stream()
                .filter(scheme -> scheme.chars().filter(symbol -> symbols.containsKey((char) symbol)).count() == 2).findFirst()
                .ifPresent(scheme -> residual(labels, stem).ifPresent(residual -> found.add(sums(scheme, symbols, residual)))));
        return found;
    }

    private static OptionalInt residual(List<ChannelLabel> labels, String stem) {
        String bare = stem.replace("L", "");
        Set<String> names = new HashSet<>(List.of(bare.replace("I?", "3I0"), bare.replace("I?", "3IO")));
        IN_PLACE_OF_PHASE.forEach(word -> names.add(stem.replace("?", word).replace("L", "")));
        return IntStream.range(0, labels.size())
                .filter(channel -> labels.get(channel).quantity() == Quantity.CURRENT && names.contains(labels.get(channel).letters())).findFirst();
    }

    private static PhaseSums sums(String scheme, Map<Character, Integer> symbols, int residual) {
        List<Term> third = new ArrayList<>(List.of(new Term(residual, 1)));
        List<List<Term>> phases = new ArrayList<>();
        for (char symbol : scheme.toCharArray()) {
            Integer channel = symbols.get(symbol);
            if (channel != null) {
                third.add(new Term(channel, -1));
            }
            phases.add(channel == null ? third : List.of(new Term(channel, 1)));
        }
        return new PhaseSums(phases, OptionalInt.of(residual));
    }
}
