package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.internal.place.Patrol;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides which events of a circuit's history a new run has found again. Two events are one fault if they share the content of a record.
 * Failing that, they are one if their answers are compatible and they began at the same instant by the clock of either end; or, where
 * one has no time, if they share a record's name.
 */
public final class HistoryMerger {

    /** Two readings of one inception differ by less than two cycles; a line's next fault comes after a dead time of 0.3 s or more. */
    private static final Duration SAME_INSTANT = Duration.ofMillis(50);

    private final List<StoredEvent> earlier;
    private final Predicate<StoredEvent> readAgain;
    private final Map<String, List<Integer>> byFingerprint = new HashMap<>();
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final NavigableMap<LocalDateTime, List<Integer>> byTime = new TreeMap<>();

    /** @param readAgain whether the run has read all the records of an earlier event */
    public HistoryMerger(List<StoredEvent> earlier, Predicate<StoredEvent> readAgain) {
        this.earlier = earlier;
        this.readAgain = readAgain;
        for (int i = 0; i < earlier.size(); i++) {
            index(byFingerprint, earlier.get(i).fingerprints(), i);
            index(byName, names(earlier.get(i).event()), i);
            index(byTime, clockReadings(earlier.get(i).event()), i);
        }
    }

    /** The earlier events that were not found again, then the new ones. Poorer evidence does not replace better. */
    public List<StoredEvent> merge(List<StoredEvent> found) {
        List<StoredEvent> added = found.stream().filter(event -> !isOutweighed(event)).toList();
        BitSet replaced = new BitSet();
        added.forEach(event -> positions(event).forEach(replaced::set));
        return Stream.concat(IntStream.range(0, earlier.size()).filter(i -> !replaced.get(i)).mapToObj(earlier::get), added.stream()).toList();
    }

    /**
     * Whether an earlier answer for the same fault stands. On the same records the later one always counts, since the parameters or the line data
     * may have been corrected.
     */
    boolean isOutweighed(StoredEvent found) {
        return sameFault(found).stream().anyMatch(stored -> !failed(stored)
                && (failed(found) || !readAgain.test(stored) && Weight.of(stored.event()).exceeds(Weight.of(found.event()))));
    }

    List<StoredEvent> sameFault(StoredEvent found) {
        return positions(found).stream().distinct().map(earlier::get).toList();
    }

    private List<Integer> positions(StoredEvent stored) {
        FaultEvent event = stored.event();
        Stream<Integer> sameTime = clockReadings(event).stream()
                .flatMap(time -> byTime.subMap(time.minus(SAME_INSTANT), time.plus(SAME_INSTANT)).values().stream()).flatMap(List::stream);
        Stream<Integer> sameName = lookUp(byName, names(event)).filter(i -> event.getTime().isEmpty() || earlier.get(i).event().getTime().isEmpty())
                .filter(i -> stored.fingerprints().isEmpty() || earlier.get(i).fingerprints().isEmpty());
        return Stream.concat(lookUp(byFingerprint, stored.fingerprints()),
                Stream.concat(sameTime, sameName).filter(i -> compatible(event, earlier.get(i).event()))).toList();
    }

    /** A recorder that has lost its clock gives every fault the same time, so the time alone proves nothing. */
    static boolean compatible(FaultEvent one, FaultEvent other) {
        boolean otherPhases = one.getFaultType().isPresent() && other.getFaultType().isPresent() && !one.getFaultType().equals(other.getFaultType());
        return !otherPhases && (!hasInterval(one) || !hasInterval(other) || Patrol.region(one).stream().anyMatch(first -> Patrol.region(other)
                .stream().anyMatch(second -> overlap(first, second))));
    }

    private static boolean hasInterval(FaultEvent event) {
        return event.getDistanceLow().isPresent() && event.getDistanceHigh().isPresent();
    }

    private static boolean overlap(Stretch one, Stretch other) {
        return one.lineId().equals(other.lineId()) && one.distanceLow() <= other.distanceHigh() && other.distanceLow() <= one.distanceHigh();
    }

    private static boolean failed(StoredEvent stored) {
        return stored.event().getStatus() == EventStatus.FAILED;
    }

    /** Without their folders, which get renamed. */
    private static List<String> names(FaultEvent event) {
        return event.getRecords().isEmpty() ? List.of("")
                : event.getRecords().stream().map(name -> name.substring(name.lastIndexOf('/') + 1)).toList();
    }

    private static List<LocalDateTime> clockReadings(FaultEvent event) {
        return event.getTime().map(time -> List.of(time, time.plus(Duration.ofMillis(Math.round(event.getClockOffset().orElse(0) * 1000)))))
                .orElse(List.of());
    }

    private static <K> void index(Map<K, List<Integer>> index, List<K> keys, int position) {
        keys.forEach(key -> index.computeIfAbsent(key, k -> new ArrayList<>()).add(position));
    }

    private static Stream<Integer> lookUp(Map<String, List<Integer>> index, List<String> keys) {
        return keys.stream().flatMap(key -> index.getOrDefault(key, List.of()).stream());
    }
}
