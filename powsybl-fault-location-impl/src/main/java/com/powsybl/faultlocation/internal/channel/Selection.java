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
 * @param currents for each phase, the positions of the channels whose sum it is
 * @param voltages likewise, or empty
 * @param all the positions of the currents, then those of the voltages
 */
record Selection(ChannelChoice choice, List<List<Integer>> currents, List<List<Integer>> voltages, List<Integer> all) {

    /** Room for about a thousand relays, or a hundred recorders of a whole station, in a few megabytes. */
    private static final int REMEMBERED_TEXTS = 50_000;
    private static final Cache<List<String>, Selection> CACHE = CacheBuilder.newBuilder().concurrencyLevel(1).maximumWeight(REMEMBERED_TEXTS)
            .weigher((List<String> texts, Selection selection) -> texts.size()).build();

    /** @throws RecordException if the channels cannot be told */
    static Selection of(List<AnalogChannel> channels, ChannelNames names) {
        List<String> texts = new ArrayList<>(names.voltages());
        texts.addAll(names.currents());
        for (AnalogChannel channel : channels) {
            texts.addAll(Arrays.asList(channel.getName(), channel.getPhase(), channel.getCircuit(), channel.getUnit()));
        }
        Selection selection = CACHE.getIfPresent(texts);
        if (selection == null) {
            selection = choose(new ChannelChoice(channels), names);
            CACHE.put(texts, selection);
        }
        return selection;
    }

    private static Selection choose(ChannelChoice choice, ChannelNames names) {
        List<List<Integer>> currents = choice.currents(names.currents());
        List<List<Integer>> voltages = choice.voltages(names.voltages(), currents.get(0).get(0));
        List<Integer> all = Stream.concat(currents.stream(), voltages.stream()).flatMap(List::stream).toList();
        if (all.stream().distinct().count() < all.size()) {
            throw new RecordException("a channel is named both as a voltage and as a current");
        }
        return new Selection(choice, currents, voltages, all);
    }
}
