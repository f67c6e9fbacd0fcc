package com.powsybl.faultlocation.tools.internal.feeder;

import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.tools.internal.naming.Words;
import org.apache.commons.lang3.StringUtils;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A three-phase voltage or current of one record.
 *
 * @param names its channels, as a measurement point names them
 * @param label what the channels' names share beyond the quantity and the phase: "MDN_230kV" for "IA I_MDN_230kV"
 * @param circuit the channels' circuit field
 */
record ChannelSet(List<String> names, String label, String circuit, Cycles cycles) {

    /** Two cores of one transformer, or two transformers at one place, agree within this share. */
    private static final double SAME_SIGNAL = 0.03;
    private static final char GAP = '\0';
    /** With a phase goes its quantity, as in IA, UL1E and the wave channel TWIA, and with a digit its whole number. */
    private static final Pattern PHASE = Pattern.compile("(?i)((?<!\\p{IsLatin})(TW)?[IUV][ _]?L?|\\d+)?\0+(\\d+|[NE](?!\\p{L}))?");
    private static final Pattern QUANTITY = Pattern.compile("(?<![\\p{L}\\d])[IUV]_");

    static ChannelSet of(List<String> names, List<AnalogChannel> channels, Cycles cycles) {
        List<Optional<AnalogChannel>> named = names.stream().map(name -> channel(name, channels)).toList();
        List<String> texts = IntStream.range(0, 3).mapToObj(phase -> named.get(phase).map(AnalogChannel::getName).orElse(names.get(phase))).toList();
        return new ChannelSet(names, shared(texts), shared(named.stream().map(one -> one.map(AnalogChannel::getCircuit).orElse("")).toList()),
                cycles);
    }

    private static Optional<AnalogChannel> channel(String reference, List<AnalogChannel> channels) {
        return IntStream.range(0, channels.size()).filter(i -> reference.equals(channels.get(i).getName()) || reference.equals("#" + (i + 1)))
                .mapToObj(channels::get).findFirst();
    }

    private static String shared(List<String> texts) {
        String first = texts.get(0);
        if (texts.stream().anyMatch(text -> text.length() != first.length())) {
            return Words.of(first).list().stream().filter(word -> texts.stream().allMatch(text -> Words.of(text).list().contains(word)))
                    .collect(Collectors.joining(" "));
        }
        char[] shared = first.toCharArray();
        for (int i = 0; i < shared.length; i++) {
            shared[i] = texts.get(1).charAt(i) == shared[i] && texts.get(2).charAt(i) == shared[i] ? shared[i] : GAP;
        }
        // The digit of IA1 and IA2 is not the phase's, and stays.
        boolean numbered = IntStream.range(0, shared.length).anyMatch(i -> shared[i] == GAP && Character.isDigit(first.charAt(i)));
        String label = PHASE.matcher(new String(shared)).replaceAll(match -> numbered ? " " : match.group().replaceAll("\\D+", " "));
        return StringUtils.strip(QUANTITY.matcher(label).replaceAll(""), " _-:.");
    }

    /** Whether the other cycles, of the same record, measure the same. */
    boolean isSameAs(Cycles other) {
        return cycles.peak() > 0 && cycles.plus(-1, other).peak() <= SAME_SIGNAL * cycles.peak();
    }

    /** The currents of this breaker and another together. */
    ChannelSet plus(ChannelSet other, String sharedLabel) {
        return new ChannelSet(IntStream.range(0, 3).mapToObj(phase -> names.get(phase) + "+" + other.names.get(phase)).toList(), sharedLabel, "",
                cycles.plus(1, other.cycles));
    }
}
