package com.powsybl.faultlocation.internal.channel;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Three channels that are the phases of one voltage or current.
 *
 * @param channels positions in the record of phases A, B and C
 * @param stem what their names share, with '?' for the phase; empty if they share nothing
 * @param oneFeeder false if the names suggest that they belong to different feeders
 */
public record PhaseGroup(List<Integer> channels, String stem, boolean oneFeeder) {

    private static final Pattern PLAIN = Pattern.compile("[IUV]\\?(KV|A)?");

    /** Whether the names say no more than the quantity, the phase and perhaps the unit. */
    boolean isPlain() {
        return PLAIN.matcher(stem).matches();
    }
}
