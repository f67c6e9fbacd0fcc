package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.testing.CircuitAnalysis;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class PairingTest {

    private static final TestLine LINE = TestLine.of("L", 225, 80, TestLine.OVERHEAD_225);
    private static final LocalDateTime START = LocalDateTime.of(2026, 1, 31, 23, 59, 30);

    /** Faults of one type under nearly one load, which only the fit and the clocks tell apart. */
    private static TestFault fault(int number, double secondsApart) {
        return TestFault.on(LINE).at(place(number)).resistance(2 + 3 * (number % 5)).loadAngle(10 + 0.1 * (number % 7))
                .time(START.plusNanos(Math.round(1e9 * secondsApart * (number + 0.3 * Math.sin(number * number)))));
    }

    private static double place(int number) {
        return 0.05 + (0.37 * number) % 0.9;
    }

    private static Storm storm(int faults, double secondsApart, double clockError, Set<String> lost) {
        Storm storm = new Storm(LINE.model());
        for (int number = faults - 1; number >= 0; number--) {
            for (TwoSides side : TwoSides.values()) {
                String name = number + "/" + side.getNum();
                TestRecorder recorder = Storm.recorder(1).rate(1000).clockError(side == TwoSides.TWO ? clockError : 0);
                if (!lost.contains(name)) {
                    storm.add(name, side, fault(number, secondsApart).record(side, recorder).waveforms());
                }
            }
        }
        return storm;
    }

    private static Set<List<String>> pairs(CircuitAnalysis analysis) {
        return analysis.events().stream().map(FaultEvent::getRecords).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 14.2, -21, 19_800, -3611, 3.2e8})
    void pairsFaultsWithinAMinuteWhateverTheClocksSay(double clockError) {
        CircuitAnalysis analysis = storm(3, 18, clockError, Set.of()).analyze();
        assertEquals(Set.of(List.of("0/1", "0/2"), List.of("1/1", "1/2"), List.of("2/1", "2/2")), pairs(analysis));
        for (int number = 0; number < 3; number++) {
            Storm.assertLocated(place(number), 0.01, analysis.events().get(number));
            assertEquals(clockError, analysis.events().get(number).getClockOffset().orElseThrow(), 0.001);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 14.2, -21, 19_800})
    void leavesRecordsAloneWhosePartnersAreLost(double clockError) {
        assertEquals(Set.of(List.of("0/2"), List.of("1/1", "1/2"), List.of("2/1")), pairs(storm(3, 18, clockError, Set.of("0/1", "2/2")).analyze()));
    }

    @Test
    void doesNotPairTwoLoneFaultsMonthsApart() {
        assertEquals(Set.of(List.of("0/1"), List.of("1/2")), pairs(storm(2, 5e6, 0, Set.of("0/2", "1/1")).analyze()));
    }

    @Test
    void pairsAYearOfOneLinesFaults() {
        CircuitAnalysis analysis = storm(30, 1e6, 7233, Set.of("7/1", "20/2")).analyze();
        assertEquals(30, analysis.events().size());
        assertTrue(pairs(analysis).stream().allMatch(pair -> pair.stream().map(name -> name.split("/")[0]).distinct().count() == 1));
    }

    @Test
    void usesOneOfTwoCopiesAndListsTheOther() {
        Storm storm = storm(2, 18, 0, Set.of());
        storm.addBackup("copy", TwoSides.ONE,
                Mishaps.currentsOnly(fault(1, 18).record(TwoSides.ONE, Storm.recorder(2).clockError(0.4)).waveforms()));
        CircuitAnalysis analysis = storm.analyze();
        assertEquals(Set.of(List.of("0/1", "0/2"), List.of("1/1", "1/2")), pairs(analysis));
        assertEquals(1, analysis.skipped().size());
        assertTrue(analysis.skipped().toString().contains("same fault at side 1 as 1/1"), analysis.skipped()::toString);
    }

    @Test
    void takesARecloseShotForPartOfItsFault() {
        Waveforms again = fault(0, 18).time(START.plusSeconds(5)).record(TwoSides.ONE, Storm.recorder(1)).waveforms();
        Waveforms dead = Mishaps.scale(0, "VA", "VB", "VC", "IA", "IB", "IC").apply(again);
        FaultEvent event = storm(1, 18, 0, Set.of()).add("shot", TwoSides.ONE, Mishaps.splice(dead, again, 0.1)).onlyEvent();
        assertEquals(List.of("0/1", "0/2", "shot"), event.getRecords());
        Storm.assertLocated(place(0), 0.01, event);
    }

    @Test
    void listsAnUnreadableRecordAndGoesOnWithTheOther() {
        CircuitAnalysis analysis = storm(1, 18, 0, Set.of("0/2")).add("broken", TwoSides.TWO, () -> {
            throw new RecordException("line 3 is cut short");
        }).analyze();
        assertEquals(Set.of(List.of("0/1")), pairs(analysis));
        assertEquals(List.of(new SkippedInput("broken", "For side 2 of L: line 3 is cut short")), analysis.skipped());
    }
}
