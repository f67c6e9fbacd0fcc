package com.powsybl.faultlocation.tools.internal.feeder;

import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.recording.RecordEntry;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A three-phase current of a recorder, with its voltages, over all the records that have it.
 *
 * @param channels all empty if the recorder has no recognized currents
 * @param labels the texts of its channels that may say where it goes
 * @param kv the measured voltage between phases, if it is in primary values
 * @param voltageChoices the voltages among which the user must choose, if it has none of its own
 * @param summed whether its currents are the sum of two breakers'
 */
public record Feeder(Recorder recorder, ChannelNames channels, List<String> labels, OptionalDouble kv, List<Seen> records,
                     List<List<String>> voltageChoices, boolean summed) {

    /**
     * The feeder in one record.
     *
     * @param faultAmperes its highest RMS current, if that is well above its load
     * @param largest whether no other feeder of the record rose as much
     */
    public record Seen(RecordEntry entry, OptionalDouble faultAmperes, boolean largest) {
    }

    public boolean hasCurrents() {
        return !channels.currents().get(0).isEmpty();
    }

    /** The records in which it carried more of a fault's current than the recorder's other feeders. */
    public List<Seen> faults() {
        return records.stream().filter(seen -> seen.largest && seen.faultAmperes.isPresent()).toList();
    }

    @Override
    public String toString() {
        return recorder + ", " + channels.currents().get(0);
    }

    /** With the same feeder in further records. */
    static Feeder merge(List<Feeder> views) {
        Feeder fullest = views.stream().filter(view -> !view.channels.voltages().get(0).isEmpty()).findFirst().orElse(views.get(0));
        double[] levels = views.stream().flatMapToDouble(view -> view.kv.stream()).sorted().toArray();
        return new Feeder(fullest.recorder, fullest.channels, fullest.labels,
                levels.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(levels[levels.length / 2]),
                views.stream().flatMap(view -> view.records.stream()).toList(), fullest.voltageChoices, fullest.summed);
    }
}
