package com.powsybl.faultlocation.internal.matching;

import com.powsybl.faultlocation.internal.terminal.Clocks;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the few records of a terminal that are worth comparing with a known fault, so that a long archive is not compared all with all. */
final class Candidates {
    /** Up to this many records are all compared. */
    private static final int FEW = 8;
    /** Otherwise, this many on each side of where the partner is expected. */
    private static final int REACH = 2;

    private final List<TerminalRecord> byTime;
    private final double[] times;
    private final List<TerminalRecord> byLoad;
    private final double[] loads;
    private final double zone;

    /** Both lists are in order of time. */
    Candidates(List<TerminalRecord> known, List<TerminalRecord> records) {
        boolean few = records.size() <= FEW;
        byTime = records;
        times = records.stream().mapToDouble(TerminalRecord::timeOrZero).toArray();
        byLoad = few ? List.of() : records.stream().sorted(Comparator.comparingDouble(TerminalRecord::load)).toList();
        loads = byLoad.stream().mapToDouble(TerminalRecord::load).toArray();
        zone = few ? 0 : IntStream.rangeClosed(-Clocks.ZONE_STEPS, Clocks.ZONE_STEPS).mapToObj(step -> step * Clocks.ZONE_STEP)
                .map(shift -> Map.entry(shift, known.stream().filter(one -> hasRecordNear(one.timeOrZero() + shift)).count()))
                .max(Map.Entry.<Double, Long>comparingByValue().thenComparing(entry -> -Math.abs(entry.getKey()))).orElseThrow().getKey();
    }

    private boolean hasRecordNear(double time) {
        int next = position(times, time - Clocks.DRIFTED);
        return next < times.length && times[next] <= time + Clocks.DRIFTED;
    }

    /** How many of the sorted values are below a given one. */
    static int position(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 1;
    }

    /** Those nearest in time, as recorded and in the likeliest time zone, and those nearest in load, for clocks that say nothing. */
    List<TerminalRecord> of(TerminalRecord one) {
        return byTime.size() <= FEW ? byTime : Stream.of(around(byTime, times, one.timeOrZero()), around(byTime, times, one.timeOrZero() + zone),
                around(byLoad, loads, one.load())).flatMap(List::stream).distinct().toList();
    }

    private static List<TerminalRecord> around(List<TerminalRecord> sorted, double[] keys, double key) {
        int middle = position(keys, key);
        return sorted.subList(Math.max(0, middle - REACH), Math.min(sorted.size(), middle + REACH));
    }
}
