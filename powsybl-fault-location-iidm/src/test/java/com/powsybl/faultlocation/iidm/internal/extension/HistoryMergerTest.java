package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import org.junit.jupiter.api.Test;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import static org.junit.jupiter.api.Assertions.assertEquals;

class HistoryMergerTest {

    private static final LocalDateTime NOON = LocalDateTime.of(2025, 6, 1, 12, 0);

    private static FaultEvent.Builder at(double distance, String... records) {
        return FaultEvent.builder().setLineId("L").setStatus(EventStatus.LOCATED).setFaultType(FaultType.AG).setDistance(distance)
                .setDistanceLow(distance - 0.02).setDistanceHigh(distance + 0.02).setRecords(List.of(records));
    }

    private static StoredEvent stored(FaultEvent.Builder event, String... fingerprints) {
        return new StoredEvent(event.build(), List.of(fingerprints));
    }

    private static List<StoredEvent> merge(List<StoredEvent> earlier, List<StoredEvent> found) {
        Set<String> read = found.stream().flatMap(event -> event.fingerprints().stream()).collect(Collectors.toSet());
        return new HistoryMerger(earlier, stored -> read.containsAll(stored.fingerprints())).merge(found);
    }

    private static void assertReplaces(StoredEvent earlier, StoredEvent later) {
        assertEquals(List.of(later), merge(List.of(earlier), List.of(later)));
    }

    private static void assertJoins(StoredEvent earlier, StoredEvent later) {
        assertEquals(List.of(earlier, later), merge(List.of(earlier), List.of(later)));
    }

    @Test
    void theSameRecordIsTheSameFaultWhateverItsNameAndTheAnswer() {
        assertReplaces(stored(at(0.2, "old/a.cfg"), "f1"), stored(at(0.7, "new/b.cfg").setFaultType(FaultType.BG), "f1"));
    }

    @Test
    void oneEndDoesNotReplaceAPair() {
        StoredEvent pair = stored(at(0.3, "a.cfg", "b.cfg"), "f1", "f2");
        assertEquals(List.of(pair), merge(List.of(pair), List.of(stored(at(0.2, "a.cfg"), "f1"))));
    }

    @Test
    void aWiderIntervalFromTheSameRecordsReplacesANarrowOne() {
        assertReplaces(stored(at(0.3, "a.cfg", "b.cfg"), "f1", "f2"), stored(at(0.3, "a.cfg", "b.cfg").setDistanceHigh(0.9), "f1", "f2"));
    }

    @Test
    void aPairReplacesBothOfItsEnds() {
        StoredEvent pair = stored(at(0.3, "a.cfg", "b.cfg"), "f1", "f2");
        assertEquals(List.of(pair), merge(List.of(stored(at(0.2, "a.cfg"), "f1"), stored(at(0.4, "b.cfg"), "f2")), List.of(pair)));
    }

    @Test
    void anotherRecordOfTheSameInstantByEitherClockIsTheSameFault() {
        assertReplaces(stored(at(0.3, "relay.cfg").setTime(NOON.plusHours(1).plusNanos(4_000_000)), "f1"),
                stored(at(0.31, "a.cfg", "dfr.cfg").setTime(NOON).setClockOffset(3600), "f2", "f3"));
    }

    @Test
    void anotherFaultInAFileOfTheSameNameIsKept() {
        assertJoins(stored(at(0.3, "a.cfg").setTime(NOON), "f1"), stored(at(0.3, "a.cfg").setTime(NOON.plusSeconds(1)), "f2"));
        assertJoins(stored(at(0.3, "a.cfg"), "f1"), stored(at(0.3, "a.cfg"), "f2"));
    }

    @Test
    void aStoppedClockDoesNotMakeTwoFaultsOne() {
        assertJoins(stored(at(0.3, "a.cfg").setTime(NOON), "f1"), stored(at(0.6, "a.cfg").setTime(NOON), "f2"));
        assertJoins(stored(at(0.3, "a.cfg").setTime(NOON), "f1"), stored(at(0.3, "a.cfg").setTime(NOON).setFaultType(FaultType.BC), "f2"));
    }

    @Test
    void anAnswerReplacesAFailureButNotTheReverse() {
        StoredEvent failure = stored(FaultEvent.builder().setLineId("L").setStatus(EventStatus.FAILED).setRecords(List.of("a.cfg")));
        StoredEvent answer = stored(at(0.3, "a.cfg").setTime(NOON), "f1");
        assertReplaces(failure, answer);
        assertReplaces(failure, failure);
        assertEquals(List.of(answer), merge(List.of(answer), List.of(failure)));
    }
}
