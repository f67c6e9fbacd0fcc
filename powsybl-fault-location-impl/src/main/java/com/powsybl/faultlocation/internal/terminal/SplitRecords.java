package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.clock.ClockErrors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Joins what a terminal's recorders keep in separate files: the stretches of one recording, and voltages apart from currents. */
final class SplitRecords {

    /** A recorder that closes one file and opens the next may lose up to these seconds, two cycles. */
    private static final double LONGEST_GAP = 0.04;

    /** Seconds. No fault lasts as long, and a continuous recording must not become one record. */
    private static final double LONGEST_RECORD = 10;

    /** The files of one recording have the same channels. */
    private record Recording(Recorder recorder, List<String> channels) {
    }

    private SplitRecords() {
    }

    /** Joins each file to the one that it continues. The files are in order of time, and stay so. */
    static List<RecordFile> joinInSequence(List<RecordFile> files, boolean keep) {
        List<RecordFile> joined = new ArrayList<>();
        Map<Recording, Integer> latest = new HashMap<>();
        for (RecordFile file : files) {
            Recording recording = new Recording(file.source().recorder(), file.channels());
            Integer at = latest.get(recording);
            if (at != null && continues(joined.get(at), file)) {
                double delay = joined.get(at).delayOf(file);
                joined.set(at, joined.get(at).join(file, JoinedFile.Part.CONTINUATION, (a, b) -> JoinedWaveforms.inSequence(a, b, delay), keep));
            } else {
                latest.put(recording, joined.size());
                joined.add(file);
            }
        }
        return joined;
    }

    /** Files that overlap must agree there, or they are of two feeders that bear the same names. */
    private static boolean continues(RecordFile first, RecordFile next) {
        double delay = first.delayOf(next);
        double end = delay + next.duration();
        return delay > 0 && delay <= first.duration() + LONGEST_GAP && end > first.duration() + next.step() && end <= LONGEST_RECORD
                && JoinedWaveforms.agreeWhereTheyOverlap(first.source().waveforms().get(), next.source().waveforms().get(), delay);
    }

    /** Gives each file that has only currents the voltages of a file that has only those. Such a file is left if none takes it. */
    static List<RecordFile> joinVoltages(List<RecordFile> files, boolean keep) {
        List<RecordFile> busbars = files.stream().filter(file -> !file.hasCurrents() && file.inception().isPresent()).toList();
        Set<TerminalRecord.Source> taken = new HashSet<>();
        List<RecordFile> joined = new ArrayList<>();
        for (RecordFile file : files) {
            Optional<RecordFile> busbar = file.hasVoltages() || file.record().isEmpty() ? Optional.empty()
                    : busbars.stream().filter(other -> showsSameFault(file, other))
                    .min(Comparator.comparingDouble(other -> Math.abs(file.clockOffsetOf(other))));
            busbar.ifPresent(other -> taken.add(other.source()));
            joined.add(busbar.map(other -> withVoltages(file, other, keep)).orElse(file));
        }
        joined.removeIf(file -> taken.contains(file.source()));
        return joined;
    }

    private static boolean showsSameFault(RecordFile currents, RecordFile voltages) {
        double into = currents.inception().orElseThrow() - currents.delayOf(voltages);
        return currents.canTakeChannelsOf(voltages) && (currents.sharesClockWith(voltages) ? into >= 0 && into < voltages.duration()
                : Math.abs(currents.clockOffsetOf(voltages)) <= ClockErrors.SET);
    }

    /** Clocks that put the two inceptions together are believed. Otherwise the inceptions themselves time the records. */
    private static RecordFile withVoltages(RecordFile currents, RecordFile voltages, boolean keep) {
        boolean oneClock = currents.sharesClockWith(voltages);
        double offset = currents.clockOffsetOf(voltages);
        double delay = currents.delayOf(voltages) - (oneClock || Math.abs(offset) <= RecordFile.SAME_INCEPTION ? 0 : offset);
        return currents.join(voltages, oneClock ? JoinedFile.Part.VOLTAGES : JoinedFile.Part.UNSYNCHRONIZED_VOLTAGES,
                (a, b) -> JoinedWaveforms.withVoltages(a, b, delay), keep);
    }
}
