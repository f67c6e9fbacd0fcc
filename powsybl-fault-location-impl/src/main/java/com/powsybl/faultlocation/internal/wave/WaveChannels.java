package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.channel.PhaseGroup;
import com.powsybl.faultlocation.internal.channel.PhaseGroups;
import com.powsybl.faultlocation.internal.channel.Quantity;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordException;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The channels of a wave record that belong to a line. A measurement point names the channels of the ordinary record, and a wave record
 * has either the same names after the letters TW, or others. So a name that is not found is no error: the channels are then recognized.
 *
 * @param currents the sets whose sum is the line's current: one, those of two breakers, or none
 * @param voltages one set, or none
 */
record WaveChannels(List<PhaseSet> currents, List<PhaseSet> voltages) {

    private static final Pattern WAVE_PREFIX = Pattern.compile("(?i)^\\s*TW[ _-]?");
    /** The stem of IAW or IAX: one breaker's share of a relay's current. */
    private static final Pattern BREAKER_CURRENT = Pattern.compile("I\\?[W-Z]");

    /**
     * Three channels.
     *
     * @param channels the positions of phases A, B and C in the record
     * @param sign -1 if the measurement point subtracts them
     */
    record PhaseSet(List<Integer> channels, int sign) {
    }

    /** @throws RecordException if the record has no three phases, or those of several feeders */
    static WaveChannels of(List<AnalogChannel> recorded, ChannelNames names) {
        List<AnalogChannel> channels = recorded.stream().map(WaveChannels::asOrdinary).toList();
        List<PhaseSet> currents = named(channels, names.currents());
        if (currents.isEmpty()) {
            currents = recognizedCurrents(channels).orElseGet(() -> numbered(recorded, names.currents()));
        }
        List<PhaseSet> voltages = named(channels, names.voltages());
        if (voltages.isEmpty()) {
            // Channels that do not say what they measure are treated as voltages, of which less is asked.
            List<PhaseGroup> groups = Stream.of(Quantity.VOLTAGE, Quantity.UNKNOWN).flatMap(kind -> PhaseGroups.find(channels, kind).stream())
                    .toList();
            voltages = groups.size() == 1 ? added(groups) : List.of();
        }
        if (currents.isEmpty() && voltages.isEmpty()) {
            throw refusal("no single set of three phases is recognized", recorded);
        }
        return new WaveChannels(currents, voltages);
    }

    /** The positions of all the chosen channels. */
    List<Integer> positions() {
        return Stream.concat(currents.stream(), voltages.stream()).flatMap(set -> set.channels.stream()).toList();
    }

    /** A wave has no use for a scale, so a value per unit is as good as any. */
    private static AnalogChannel asOrdinary(AnalogChannel channel) {
        return channel.toBuilder().setName(WAVE_PREFIX.matcher(channel.getName()).replaceFirst(""))
                .setUnit("pu".equalsIgnoreCase(channel.getUnit().replace(".", "").strip()) ? "" : channel.getUnit()).build();
    }

    /** Empty if there are those of several feeders. */
    private static Optional<List<PhaseSet>> recognizedCurrents(List<AnalogChannel> channels) {
        List<PhaseGroup> groups = PhaseGroups.find(channels, Quantity.CURRENT);
        List<PhaseGroup> others = groups.stream().filter(group -> !BREAKER_CURRENT.matcher(group.stem()).matches()).toList();
        return others.size() > 1 ? Optional.empty() : Optional.of(added(others.isEmpty() ? groups : others));
    }

    /** Numbers such as #5 come last, since they may be those of the ordinary record. */
    private static List<PhaseSet> numbered(List<AnalogChannel> channels, List<String> sums) {
        List<PhaseSet> sets = named(IntStream.range(0, channels.size()).mapToObj(k -> channels.get(k).toBuilder().setName("#" + (k + 1)).build())
                .toList(), sums);
        if (sets.isEmpty()) {
            throw refusal("it has the currents of several feeders", channels);
        }
        return sets;
    }

    private static List<PhaseSet> added(List<PhaseGroup> groups) {
        return groups.stream().map(group -> new PhaseSet(group.channels(), 1)).toList();
    }

    /** The terms of three sums such as IAW+IAX; none unless each phase has as many as the others. */
    private static List<PhaseSet> named(List<AnalogChannel> channels, List<String> sums) {
        List<List<Integer>> terms = sums.stream()
                .map(sum -> IntStream.range(0, channels.size()).filter(k -> sign(sum, channels.get(k)) != 0).boxed().toList()).toList();
        List<PhaseSet> sets = new ArrayList<>();
        if (terms.stream().allMatch(phase -> phase.size() == terms.get(0).size())) {
            for (int k = 0; k < terms.get(0).size(); k++) {
                sets.add(new PhaseSet(List.of(terms.get(0).get(k), terms.get(1).get(k), terms.get(2).get(k)),
                        sign(sums.get(0), channels.get(terms.get(0).get(k)))));
            }
        }
        return sets;
    }

    /** With which sign a channel is a term of a sum, or 0. */
    private static int sign(String sum, AnalogChannel channel) {
        if (sum.isBlank() || channel.getName().isBlank()) {
            return 0;
        }
        String terms = ("+" + plain(sum) + "+").replaceAll("([+-])TW[_-]?", "$1");
        String name = plain(channel.getName());
        return Stream.of("+", "-").mapToInt(next -> terms.contains("+" + name + next) ? 1 : terms.contains("-" + name + next) ? -1 : 0).sum();
    }

    private static String plain(String text) {
        return text.replace(" ", "").toUpperCase(Locale.ROOT);
    }

    private static RecordException refusal(String cause, List<AnalogChannel> channels) {
        return new RecordException("it is a travelling-wave record, but " + cause + "; name the line's channels in the measurement points. It has "
                + channels.stream().map(channel -> "'" + channel.getName() + "'").collect(Collectors.joining(", ")));
    }
}
