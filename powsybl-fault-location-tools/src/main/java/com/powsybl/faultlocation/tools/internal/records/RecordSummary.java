package com.powsybl.faultlocation.tools.internal.records;

import com.powsybl.faultlocation.internal.channel.ChannelChoice;
import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.channel.PhaseGroups;
import com.powsybl.faultlocation.internal.channel.Quantity;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What {@code fault-records} tells of one record.
 *
 * @param voltages the names of phases A, B and C of each three-phase voltage
 * @param feeders one for each three-phase current
 * @param defects what was worked around, a sentence each
 */
record RecordSummary(String file, String stationName, String deviceId, Optional<LocalDateTime> start, OptionalDouble frequency, Timing timing,
                     List<Channel> channels, List<List<String>> voltages, List<ChannelNames> feeders, List<String> defects) {

    /** The share of the heap that the channels decoded at once may take. */
    private static final int HEAP_PER_BATCH = 8;

    /** @param rms of the values as recorded; NaN if all are missing */
    record Channel(AnalogChannel description, double rms) {
    }

    static RecordSummary of(RecordEntry entry) {
        Recording recording = entry.open();
        List<AnalogChannel> analogs = recording.getAnalogChannels();
        List<Channel> channels = new ArrayList<>();
        Set<String> defects = new LinkedHashSet<>();
        // The first channel shows how long the record is, and so how many of the others fit in memory together.
        Timing timing = measure(recording, 1, channels, defects);
        long batch = Runtime.getRuntime().maxMemory() / HEAP_PER_BATCH / Double.BYTES / timing.sampleCount();
        while (channels.size() < analogs.size()) {
            measure(recording, Math.max(1, batch), channels, defects);
        }
        ChannelChoice choice = new ChannelChoice(analogs);
        List<List<String>> voltages = PhaseGroups.find(analogs, Quantity.VOLTAGE).stream()
                .map(group -> group.channels().stream().map(choice::reference).toList()).toList();
        return new RecordSummary(entry.getName(), entry.getStationName(), entry.getDeviceId(), recording.getStartTime(),
                recording.getNominalFrequency(), timing, channels, voltages, choice.feeders(), List.copyOf(defects));
    }

    /** Adds the next channels. */
    private static Timing measure(Recording recording, long count, List<Channel> channels, Set<String> defects) {
        List<AnalogChannel> analogs = recording.getAnalogChannels();
        int[] next = IntStream.range(channels.size(), analogs.size()).limit(count).toArray();
        Samples samples = recording.read(next);
        for (int c = 0; c < next.length; c++) {
            channels.add(new Channel(analogs.get(next[c]), rms(samples.values()[c])));
        }
        defects.addAll(samples.defects());
        return Timing.of(samples.times());
    }

    private static double rms(double[] values) {
        double squares = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                squares += value * value;
                count++;
            }
        }
        return Math.sqrt(squares / count);
    }

    List<List<String>> currents() {
        return feeders.stream().map(ChannelNames::currents).toList();
    }
}
