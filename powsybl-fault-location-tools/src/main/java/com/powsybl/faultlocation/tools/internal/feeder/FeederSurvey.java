package com.powsybl.faultlocation.tools.internal.feeder;

import com.google.common.collect.Maps;
import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.recording.RecordEntry;

import java.util.ArrayList;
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

    /**
     * Reads a record's samples.
     *
     * @param recognized its three-phase currents, each with the voltages that its names tie to it
     * @param voltages all its three-phase voltages
     */
    public void add(RecordEntry entry, List<ChannelNames> recognized, List<List<String>> voltages) {
        Recorder recorder = Recorder.of(entry);
        RecordFeeders found = new RecordFeeders(entry, recognized, voltages);
        List<Feeder> feeders = recognized.isEmpty() ? List.of(new Feeder(recorder, ChannelNames.NONE, List.of(), OptionalDouble.empty(), List.of(),
                List.of(), false)) : found.feeders();
        feeders.forEach(feeder -> views.computeIfAbsent(new Currents(recorder, feeder.channels().currents()), key -> new ArrayList<>()).add(feeder));
        found.dead().forEach(names -> leftOut.putIfAbsent(new Currents(recorder, names), "it carries no current"));
        found.breakers().forEach((names, whole) -> {
            parts.add(new Currents(recorder, names));
            leftOut.put(new Currents(recorder, names), "it is one breaker's part of " + whole);
        });
    }

    /** In the order of their first records. */
    public List<Feeder> feeders() {
        return views.entrySet().stream().filter(feeder -> !parts.contains(feeder.getKey())).map(feeder -> Feeder.merge(feeder.getValue())).toList();
    }

    /** The currents that are no feeder's, each with the reason. */
    public Map<Currents, String> leftOut() {
        return Maps.filterKeys(leftOut, currents -> parts.contains(currents) || !views.containsKey(currents));
    }
}
