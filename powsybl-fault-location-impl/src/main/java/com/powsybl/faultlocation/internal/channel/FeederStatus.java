package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.internal.signal.Waveforms.StatusChange;
import com.powsybl.faultlocation.recording.StatusChannel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The breaker and trip channels of one feeder. In a record of several feeders, they must bear its name or its circuit. */
final class FeederStatus {

    /** Seconds. A contact bounces for less than this, and a trip command or a breaker's position lasts longer. */
    private static final double BOUNCE = 0.004;

    private final List<StatusChannel> channels;
    private final int[] positions;

    FeederStatus(List<StatusChannel> channels, Feeder feeder) {
        this.channels = channels;
        positions = IntStream.range(0, channels.size())
                .filter(k -> StatusMeaning.of(channels.get(k).getName()) != StatusMeaning.OTHER && feeder.owns(channels.get(k))).toArray();
    }

    /**
     * How a feeder is told from the others in its record.
     *
     * @param alone whether the record has no other
     * @param names what its currents' names say besides the quantity and the phase
     * @param otherNames the same for the other feeders
     * @param circuits its currents' circuit fields that no other feeder has
     */
    record Feeder(boolean alone, List<FeederName> names, List<FeederName> otherNames, Set<String> circuits) {

        boolean owns(StatusChannel channel) {
            if (alone || circuits.contains(channel.getCircuit())) {
                return true;
            }
            String text = ChannelLabel.normalize(channel.getName() + " " + channel.getCircuit());
            return longestIn(text, names) > longestIn(text, otherNames);
        }

        private static int longestIn(String text, List<FeederName> names) {
            return names.stream().filter(name -> name.words.matcher(text).find()).mapToInt(FeederName::length).max().orElse(0);
        }
    }

    /** A feeder's name as it may stand in a channel's. Punctuation does not count, but Line 1 is in neither Line 12 nor Line 1A. */
    record FeederName(Pattern words, int length) {

        static FeederName of(String letters) {
            String end = letters.matches(".*[A-Z0-9]") ? "(?![A-Z0-9])" : "";
            return new FeederName(Pattern.compile(letters.codePoints().mapToObj(letter -> Pattern.quote(Character.toString(letter)))
                    .collect(Collectors.joining("[^\\p{L}\\p{N}]*", "(?<![A-Z0-9])", end))), letters.length());
        }
    }

    /** Their positions among the record's status channels. */
    int[] positions() {
        return positions;
    }

    /** @param states for each of {@link #positions()}, the samples at which it is on */
    List<StatusChange> changes(double[] times, List<BitSet> states) {
        List<StatusChange> changes = new ArrayList<>();
        for (int k = 0; k < positions.length; k++) {
            String name = channels.get(positions[k]).getName();
            BitSet on = states.get(k);
            boolean settled = on.get(0);
            int firstEdge = -1;
            for (int edge = nextEdge(on, 0, times.length); edge < times.length; edge = nextEdge(on, edge, times.length)) {
                firstEdge = firstEdge < 0 ? edge : firstEdge;
                int next = nextEdge(on, edge, times.length);
                if (next == times.length || times[next] - times[edge] >= BOUNCE) {
                    if (on.get(edge) != settled) {
                        settled = !settled;
                        changes.add(new StatusChange(name, StatusMeaning.of(name).change(settled), times[firstEdge]));
                    }
                    firstEdge = -1;
                }
            }
        }
        changes.sort(Comparator.comparingDouble(StatusChange::time));
        return List.copyOf(changes);
    }

    /** The first sample whose state is not that of a given one, or else the count of samples. */
    private static int nextEdge(BitSet on, int from, int count) {
        int edge = on.get(from) ? on.nextClearBit(from) : on.nextSetBit(from);
        return edge < 0 ? count : Math.min(edge, count);
    }
}
