package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.internal.channel.PhaseSums.Term;
import com.powsybl.faultlocation.recording.AnalogChannel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Rebuilds the voltages to earth from two or three between phases: VA = (VAB - VCA) / 3 + V0. They do not hold the zero sequence
 * V0, which is a third of the residual voltage where the record has that, and else unknown.
 */
final class PhaseToPhaseVoltages {

    private static final double THIRD = 1.0 / 3;
    /** Two phases in a name: VAB, U L1-L2, Bus A-B, UA-UB, U12. */
    private static final Pattern PAIR = Pattern.compile(
            "(?:(?<=[UV])|(?<![A-Z0-9]))(?:([ABCRSTY])-?[UV]?([ABCRSTY])(?![A-Z])|(?:L|(?<=[UV])[ _]?)([123])-?[UV]?L?([123])(?![0-9]))");
    /** The names of the sum of the three phases. V0, UE and UEN are not among them: they may be a third of it, or root 3 times that. */
    private static final List<String> RESIDUALS = List.of("3V0", "3U0", "3VO", "3UO", "VN", "UN", "VRES", "URES");

    /**
     * The voltage of one phase less that of another, each counted from 0.
     *
     * @param stem the channel's name with '?' for the two
     */
    private record Pair(int channel, int from, int to, String stem) {

        /** 0 for AB or BA, 1 for BC or CB, 2 for CA or AC. */
        int side() {
            return isForward() ? from : to;
        }

        boolean isForward() {
            return (from + 1) % 3 == to;
        }
    }

    private final List<AnalogChannel> channels;
    private final List<ChannelLabel> labels;

    PhaseToPhaseVoltages(List<AnalogChannel> channels, List<ChannelLabel> labels) {
        this.channels = channels;
        this.labels = labels;
    }

    /** Each set of the record whose names differ only in their two phases. */
    List<PhaseSums> find() {
        Map<String, List<Pair>> stems = new LinkedHashMap<>();
        IntStream.range(0, labels.size()).filter(channel -> labels.get(channel).quantity() == Quantity.VOLTAGE)
                .forEach(channel -> pair(channel).ifPresent(pair -> stems.computeIfAbsent(pair.stem(), stem -> new ArrayList<>()).add(pair)));
        return stems.values().stream().flatMap(pairs -> rebuild(pairs).stream()).toList();
    }

    /** Empty unless these channels are two or three different voltages between phases. */
    Optional<PhaseSums> of(List<Integer> named) {
        List<Pair> pairs = named.stream().flatMap(channel -> pair(channel).stream()).toList();
        return pairs.size() == named.size() ? rebuild(pairs) : Optional.empty();
    }

    private Optional<Pair> pair(int channel) {
        return pair(channel, ChannelLabel.normalize(channels.get(channel).getName()))
                .or(() -> pair(channel, ChannelLabel.normalize(channels.get(channel).getPhase())));
    }

    private static Optional<Pair> pair(int channel, String text) {
        for (Matcher match = PAIR.matcher(text); match.find();) {
            int first = match.group(1) == null ? 3 : 1;
            for (String scheme : PhaseGroups.SCHEMES) {
                int from = scheme.indexOf(match.group(first));
                int to = scheme.indexOf(match.group(first + 1));
                if (from >= 0 && to >= 0 && from != to) {
                    return Optional.of(new Pair(channel, from, to,
                            ChannelLabel.withoutPunctuation(text.substring(0, match.start()) + "?" + text.substring(match.end()))));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<PhaseSums> rebuild(List<Pair> pairs) {
        if (pairs.size() < 2 || pairs.stream().map(Pair::side).distinct().count() < pairs.size()) {
            return Optional.empty();
        }
        OptionalInt residual = residual(pairs.get(0).stem());
        // With two, the third is minus their sum.
        int absent = pairs.size() == 3 ? -1 : 3 - pairs.get(0).side() - pairs.get(1).side();
        List<List<Term>> phases = new ArrayList<>();
        for (int phase = 0; phase < 3; phase++) {
            List<Term> terms = new ArrayList<>();
            for (Pair pair : pairs) {
                int thirds = (thirds(phase, pair.side()) - thirds(phase, absent)) * (pair.isForward() ? 1 : -1);
                if (thirds != 0) {
                    terms.add(new Term(pair.channel(), thirds * THIRD));
                }
            }
            residual.ifPresent(channel -> terms.add(new Term(channel, THIRD)));
            phases.add(terms);
        }
        return Optional.of(new PhaseSums(phases, residual));
    }

    /** The weight in a phase's voltage, in thirds, of the voltage from one phase to the next. */
    private static int thirds(int phase, int side) {
        return side == phase ? 1 : side == (phase + 2) % 3 ? -1 : 0;
    }

    private OptionalInt residual(String stem) {
        Set<String> names = RESIDUALS.stream().map(name -> stem.replaceFirst("[UV]?\\?", name).replace("L", "")).collect(Collectors.toSet());
        return IntStream.range(0, labels.size())
                .filter(channel -> labels.get(channel).quantity() == Quantity.VOLTAGE && names.contains(labels.get(channel).letters())).findFirst();
    }
}
