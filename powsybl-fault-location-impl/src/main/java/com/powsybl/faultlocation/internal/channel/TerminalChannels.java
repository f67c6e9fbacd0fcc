package com.powsybl.faultlocation.internal.channel;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The channels chosen for one end of a line. A storm's records repeat a few lists of channels, so the choice is remembered.
 *
 * @param currents empty if the record has voltages only
 * @param voltages empty if it has currents only
 * @param all the positions of the currents, then those of the voltages
 */
record TerminalChannels(ChannelChoice choice, PhaseSums currents, PhaseSums voltages, List<Integer> all, FeederStatus.Feeder feeder) {

    /** Room for about a thousand relays, or a hundred recorders of a whole station, in a few megabytes. */
    private static final int REMEMBERED_TEXTS = 50_000;
    private static final Cache<List<String>, TerminalChannels> CACHE = CacheBuilder.newBuilder().concurrencyLevel(1)
            .maximumWeight(REMEMBERED_TEXTS).weigher((List<String> texts, TerminalChannels chosen) -> texts.size()).build();

    /** @throws RecordException if the channels cannot be told */
    static TerminalChannels of(List<AnalogChannel> channels, ChannelNames names) {
        List<String> texts = new ArrayList<>(names.voltages());
        texts.addAll(names.currents());
        for (AnalogChannel channel : channels) {
            texts.addAll(Arrays.asList(channel.getName(), channel.getPhase(), channel.getCircuit(), channel.getUnit()));
        }
        TerminalChannels chosen = CACHE.getIfPresent(texts);
        if (chosen == null) {
            chosen = choose(new ChannelChoice(channels), names);
            CACHE.put(texts, chosen);
        }
        return chosen;
    }

    private static TerminalChannels choose(ChannelChoice choice, ChannelNames names) {
        // A busbar's recorder has no current at all. Where currents are there but not recognized, the user must be told.
        boolean voltagesOnly = names.currents().stream().allMatch(String::isBlank) && choice.lookup().measuring(Quantity.CURRENT).isEmpty()
                && choice.lookup().measuring(Quantity.UNKNOWN).size() < 3 && !choice.voltages(names.voltages(), -1).isEmpty();
        PhaseSums currents = voltagesOnly ? PhaseSums.NONE : choice.currents(names.currents());
        PhaseSums voltages = names.voltages().stream().allMatch(String::isBlank) && choice.isOfFarEnd(currents) ? PhaseSums.NONE
                : choice.voltages(names.voltages(), voltagesOnly ? -1 : currents.channels().get(0));
        List<Integer> all = Stream.concat(currents.channels().stream(), voltages.channels().stream()).toList();
        if (all.stream().distinct().count() < all.size()) {
            throw new RecordException("a channel is named both as a voltage and as a current");
        }
        return new TerminalChannels(choice, currents, voltages, all, choice.feederOf(currents));
    }
}
