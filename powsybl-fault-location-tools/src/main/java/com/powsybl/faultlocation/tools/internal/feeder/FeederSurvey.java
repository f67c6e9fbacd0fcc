package com.powsybl.faultlocation.tools.internal.feeder;

import com.google.common.collect.Maps;
import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.wave.WaveReader;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.Recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Gathers the feeders of each recorder from its records. */
public final class FeederSurvey {

    /** A three-phase current of a recorder. */
    public record Currents(Recorder recorder, List<String> names) {
    }

    private final Map<Currents, List<Feeder>> views = new LinkedHashMap<>();
    private final Map<Currents, String> leftOut = new LinkedHashMap<>();
    /** The breakers whose currents were added up in some record. In another, one of them may be open and look dead. */
    private final Set<Currents> parts = new HashSet<>();
    /** The currents that each recorder has in records other than those of travelling waves. */
    private final Map<Recorder, Set<List<String>>> ordinary = new HashMap<>();

    /**
     * Reads a record's samples.
     *
     * @param recognized its three-phase currents, each with the voltages that its names tie to it
     * @param voltages all its three-phase voltages
     */
    public void add(RecordEntry entry, List<ChannelNames> recognized, List<List<String>> voltages) {
        Recorder recorder = Recorder.of(entry);
        Recording recording = entry.open();
        RecordFeeders found = new RecordFeeders(entry, recording, recognized, voltages);
        List<Feeder> feeders = recognized.isEmpty() ? List.of(new Feeder(recorder, ChannelNames.NONE, List.of(), OptionalDouble.empty(), List.of(),
                List.of(), false)) : found.feeders();
        feeders.forEach(feeder -> views.computeIfAbsent(new Currents(recorder, feeder.channels().currents()), key -> new ArrayList<>()).add(feeder));
        if (!WaveReader.isWaveRecord(recording)) {
            feeders.forEach(feeder -> ordinary.computeIfAbsent(recorder, key -> new HashSet<>()).add(feeder.channels().currents()));
        }
        found.dead().forEach(names -> leftOut.putIfAbsent(new Currents(recorder, names), "it carries no current"));
        found.breakers().forEach((names, whole) -> {
            parts.add(new Currents(recorder, names));
            leftOut.put(new Currents(recorder, names), "it is one breaker's part of " + whole);
        });
    }

    /** In the order of their first records. */
    public List<Feeder> feeders() {
        return views.entrySet().stream().filter(feeder -> !parts.contains(feeder.getKey()) && !isWaveInput(feeder.getKey()))
                .map(feeder -> Feeder.merge(feeder.getValue())).toList();
    }

    /** A recorder's wave records go by the measurement points of its ordinary ones, and need rows only if it has no others. */
    private boolean isWaveInput(Currents currents) {
        return ordinary.containsKey(currents.recorder) && !ordinary.get(currents.recorder).contains(currents.names);
    }

    /** The currents that are no feeder's, each with the reason. */
    public Map<Currents, String> leftOut() {
        return Maps.filterKeys(leftOut, currents -> parts.contains(currents) || !views.containsKey(currents));
    }
}
