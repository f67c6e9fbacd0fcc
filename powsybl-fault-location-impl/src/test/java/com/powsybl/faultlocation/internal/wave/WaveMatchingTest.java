package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.matching.FaultWaves;
import com.powsybl.faultlocation.internal.matching.WaveMatching;
import com.powsybl.faultlocation.testing.TestWaveRecord;
import com.powsybl.faultlocation.testing.TestWaveRecorder;
import org.junit.jupiter.api.Test;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

import static com.powsybl.faultlocation.internal.wave.WaveCases.BREAKDOWN;
import static org.junit.jupiter.api.Assertions.assertEquals;

/** A record's name starts with its terminal, A or B. */
class WaveMatchingTest {

    private static final Circuit LINE = WaveCases.line(100);
    private static final double NO_CLOCK = Double.NaN;

    private static WaveRecord waves(String name, double faultKm, double secondsLater) {
        TestWaveRecord recording = WaveCases.record(WaveCases.fault(100, faultKm), name.substring(0, 1), TestWaveRecorder.RELAY);
        return WaveReader.read(name, name.charAt(0) - 'A',
                Double.isNaN(secondsLater) ? recording.withoutClock() : recording.withClockAheadBy(secondsLater * 1e6), ChannelNames.NONE,
                TravelTimes.of(LINE));
    }

    private static List<List<LocalDateTime>> phasorFaults(long... secondsLater) {
        return Arrays.stream(secondsLater).mapToObj(seconds -> List.of(BREAKDOWN.plusSeconds(seconds))).toList();
    }

    /** Each fault's records, with a question mark if their match is uncertain. */
    private static List<String> match(List<List<LocalDateTime>> inceptions, WaveRecord... records) {
        return WaveMatching.of(LINE, inceptions, List.of(records)).stream().map(WaveMatchingTest::names).toList();
    }

    private static String names(FaultWaves fault) {
        return fault.records().stream().map(WaveRecord::name).collect(Collectors.joining(" ")) + (fault.uncertain() ? "?" : "");
    }

    @Test
    void recordsJoinTheNearestFaultInAnyTimeZoneOrMakeTheirOwn() {
        assertEquals(List.of("A1 B1", "", "A2", "A3 B3"), match(phasorFaults(0, 2, 4), waves("B3", 60, 400), waves("A2", 30, 4), waves("A1", 30, 0),
                waves("B1", 30, -3 * 3600), waves("A3", 60, 400)));
    }

    @Test
    void oneRecordersFaultsAQuarterOfAnHourApartStayApart() {
        assertEquals(List.of("A1", "A2"), match(phasorFaults(), waves("A1", 30, 0), waves("A2", 60, 900)));
    }

    @Test
    void theRecordOfTheInceptionComesBeforeThoseOfAnEarlierStrokeAndOfTheReclose() {
        assertEquals(List.of("Afault Astroke Areclose"),
                match(phasorFaults(0), waves("Areclose", 30, 0.8), waves("Afault", 30, 0), waves("Astroke", 70, -2)));
    }

    @Test
    void aRecordWithoutAClockOrWithADriftedOneJoinsTheOnlyFaultThatLacksItsEnd() {
        assertEquals(List.of("A1 B1", "A2 B2?"),
                match(phasorFaults(), waves("A1", 30, 0), waves("B1", 30, 0), waves("A2", 60, 86400), waves("B2", 60, NO_CLOCK)));
        assertEquals(List.of("A1 B1?"), match(phasorFaults(0), waves("A1", 30, 40), waves("B1", 30, 40)));
        assertEquals(List.of("A1", "B1"), match(phasorFaults(), waves("A1", 30, 0), waves("B1", 30, 86400)));
    }

    @Test
    void echoesPairSeveralRecordsWithoutClocks() {
        assertEquals(List.of("A1 B1?", "A2 B2?"),
                match(phasorFaults(), waves("A1", 30, 0), waves("A2", 58, 86400), waves("B2", 58, NO_CLOCK), waves("B1", 30, NO_CLOCK)));
    }

    @Test
    void aRecordWithoutAClockStaysAloneIfNothingChoosesItsFault() {
        assertEquals(List.of("", "", "B1"), match(phasorFaults(0, 86400), waves("B1", 30, NO_CLOCK)));
    }
}
