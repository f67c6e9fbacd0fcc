package com.powsybl.faultlocation.internal.history;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import static org.junit.jupiter.api.Assertions.assertEquals;

class KnownFaultsTest {

    private static final LocalDateTime NOON = LocalDateTime.of(2025, 6, 1, 12, 0);

    private static FaultEvent.Builder at(double distance, String... records) {
        return FaultEvent.builder().setLineId("L").setStatus(EventStatus.LOCATED).setFaultType(FaultType.AG).setDistance(distance)
                .setDistanceLow(distance - 0.02).setDistanceHigh(distance + 0.02).setRecords(List.of(records));
    }

    private static Answer stored(FaultEvent.Builder event, String... fingerprints) {
        return Answer.of(event.build(), List.of(fingerprints));
    }

    private static List<Answer> merge(List<Answer> earlier, List<Answer> found) {
        Set<String> read = found.stream().flatMap(event -> event.fingerprints().stream()).collect(Collectors.toSet());
        return new KnownFaults<>(earlier, answer -> answer, stored -> read.containsAll(stored.fingerprints())).merge(found);
    }

    private static void assertReplaces(Answer earlier, Answer later) {
        assertEquals(List.of(later), merge(List.of(earlier), List.of(later)));
    }

    private static void assertJoins(Answer earlier, Answer later) {
        assertEquals(List.of(earlier, later), merge(List.of(earlier), List.of(later)));
    }

    @Test
    void theSameRecordIsTheSameFaultWhateverItsNameAndTheAnswer() {
        assertReplaces(stored(at(0.2, "old/a.cfg"), "f1"), stored(at(0.7, "new/b.cfg").setFaultType(FaultType.BG), "f1"));
    }

    @Test
    void oneEndDoesNotReplaceAPair() {
        Answer pair = stored(at(0.3, "a.cfg", "b.cfg"), "f1", "f2");
        assertEquals(List.of(pair), merge(List.of(pair), List.of(stored(at(0.2, "a.cfg"), "f1"))));
    }

    @Test
    void aWiderIntervalFromTheSameRecordsReplacesANarrowOne() {
        assertReplaces(stored(at(0.3, "a.cfg", "b.cfg"), "f1", "f2"), stored(at(0.3, "a.cfg", "b.cfg").setDistanceHigh(0.9), "f1", "f2"));
    }

    @Test
    void aPairReplacesBothOfItsEnds() {
        Answer pair = stored(at(0.3, "a.cfg", "b.cfg"), "f1", "f2");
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
    void twoFaultsOfOneRecordStayTwo() {
        assertJoins(stored(at(0.3, "a.cfg").setTime(NOON), "f1"), stored(at(0.3, "a.cfg").setTime(NOON.plusNanos(600_000_000)), "f1"));
    }

    private static FaultEvent.Builder seenFrom(TwoSides side, LocalDateTime time) {
        return at(0.3, side + ".cfg").setTime(time)
                .setTerminals(List.of(EventTerminal.builder().setName("").setLineId("L").setSide(side).setRecorded(true).build()));
    }

    @Test
    void theOtherEndsLateRecordIsTheStoredFaultOnlyIfTheClocksAreNear() {
        Answer first = stored(seenFrom(TwoSides.ONE, NOON), "f1");
        assertReplaces(first, stored(seenFrom(TwoSides.TWO, NOON.plusNanos(700_000_000)), "f2"));
        assertJoins(first, stored(seenFrom(TwoSides.TWO, NOON.plusSeconds(40)), "f2"));
        assertJoins(first, stored(seenFrom(TwoSides.ONE, NOON.plusNanos(700_000_000)), "f2"));
    }

    @Test
    void clocksInTwoZonesAreComparedInUtc() {
        Instant utc = NOON.toInstant(ZoneOffset.UTC);
        assertReplaces(stored(seenFrom(TwoSides.ONE, NOON).setTimeUtc(utc), "f1"),
                stored(seenFrom(TwoSides.TWO, NOON.plusHours(2)).setTimeUtc(utc), "f2"));
    }

    @Test
    void aStoppedClockDoesNotMakeTwoFaultsOne() {
        assertJoins(stored(at(0.3, "a.cfg").setTime(NOON), "f1"), stored(at(0.6, "a.cfg").setTime(NOON), "f2"));
        assertJoins(stored(at(0.3, "a.cfg").setTime(NOON), "f1"), stored(at(0.3, "a.cfg").setTime(NOON).setFaultType(FaultType.BC), "f2"));
    }

    @Test
    void anAnswerReplacesAFailureButNotTheReverse() {
        Answer failure = stored(FaultEvent.builder().setLineId("L").setStatus(EventStatus.FAILED).setRecords(List.of("a.cfg")));
        Answer answer = stored(at(0.3, "a.cfg").setTime(NOON), "f1");
        assertReplaces(failure, answer);
        assertReplaces(failure, failure);
        assertEquals(List.of(answer), merge(List.of(answer), List.of(failure)));
    }
}
