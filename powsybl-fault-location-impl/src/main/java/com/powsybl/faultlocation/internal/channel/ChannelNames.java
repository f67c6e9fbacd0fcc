package com.powsybl.faultlocation.internal.channel;

import java.util.List;

/**
 * The channels that a measurement point names, for phases A, B and C. An empty name asks for the channel to be recognized.
 * Besides a channel's name, a name may be its number ({@code #5}),
 * or a sum or difference of channels ({@code IAW+IAX}, {@code IN-IA-IC}).
 */
public record ChannelNames(List<String> voltages, List<String> currents) {

    /** Names nothing. */
    public static final ChannelNames NONE = new ChannelNames(List.of("", "", ""), List.of("", "", ""));

    public ChannelNames {
        voltages = List.copyOf(voltages);
        currents = List.copyOf(currents);
        if (voltages.size() != 3 || currents.size() != 3) {
            throw new IllegalArgumentException("Three voltage names and three current names are expected");
        }
    }
}
