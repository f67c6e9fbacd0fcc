package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.SamplesWithStatus;
import com.powsybl.faultlocation.recording.StatusChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class ClockAndStatusTest {

    private static Recording withClock(String timeCode, String quality) {
        Fixture fixture = new Fixture();
        fixture.identity = "North,DFR 1,2013";
        fixture.multiplier = "1\r\n" + timeCode + "\r\n" + quality;
        return fixture.entry().open();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"0,0h00 | Z", "-5h30,-5h30 | -05:30", "+10h30,x | +10:30", "-4,-4 | -04:00", "0,-3 | Z", "3,3 | +03:00",
        "-0h30,0 | -00:30", "NA,NA |", "+25,0 |", "1h75,0 |"})
    void theTimeCodeIsTheOffsetFromUtcAndLeavesTheStartTimeAsWritten(String line, String offset) {
        Recording recording = withClock(line, "0,0");

        assertEquals(Optional.ofNullable(offset).map(ZoneOffset::of), recording.getUtcOffset());
        assertEquals(Optional.of(LocalDateTime.parse("2026-03-04T01:02:03.456789")), recording.getStartTime());
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0000, 0", "1, 1e-9", "4, 1e-6", "7, 1e-3", "0111, 1e-3", "a, 1", "B, 10", "F, Infinity", "f, Infinity", "C,", "NA,"})
    void theTimeQualityIsTheClocksGreatestError(String code, Double seconds) {
        assertEquals(Optional.ofNullable(seconds).map(Double::floatValue),
                withClock("0,0", code + ",0").getTimeQuality().map(quality -> (float) quality.maxError()));
    }

    @Test
    void anOlderRecordSaysNothingOfItsClock() {
        Recording recording = new Fixture().entry().open();

        assertEquals(Optional.empty(), recording.getUtcOffset());
        assertEquals(Optional.empty(), recording.getTimeQuality());
    }

    @Test
    void theStartAndTheHighestRateAreKnownWithoutTheSamples() {
        Fixture fixture = new Fixture();
        fixture.rates = "3\r\n1000,10\r\n4.992E+06,30\r\n50,40";
        Recording recording = Fixture.entry(Fixture.bytes(fixture.configuration()), new byte[0]).open();
        fixture.rates = "0\r\n0,40";

        assertEquals(OptionalDouble.of(4.992e6), recording.getHighestSamplingRate());
        assertTrue(recording.getStartTime().isPresent());
        assertEquals(OptionalDouble.empty(), fixture.entry().open().getHighestSamplingRate());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"1,52A,B,Line 1,1 | 52A | B | Line 1 | true", "1,TRIP,0 | TRIP | '' | '' | false",
        "1,Trip, zone 1,,,0 | Trip, zone 1 | '' | '' | false", "1,TRIP | TRIP | '' | '' | false", "1,,,,1 | '' | '' | '' | true"})
    void aStatusChannelIsDescribed(String line, String name, String phase, String circuit, boolean normallyOn) {
        Fixture fixture = new Fixture();
        fixture.status = line;

        assertEquals(List.of(StatusChannel.builder().setName(name).setPhase(phase).setCircuit(circuit).setNormallyOn(normallyOn).build()),
                fixture.entry().open().getStatusChannels());
    }

    @ParameterizedTest
    @CsvSource({"ASCII, 4, false", "BINARY, 4, false", "BINARY, 3, false", "BINARY, 4, true", "BINARY32, 4, false", "FLOAT32, 4, false"})
    void eachStatusChannelIsReadFromItsOwnBit(String format, int statusBytes, boolean bigEndian) {
        Fixture fixture = Fixture.of(format);
        fixture.counts = "22,2A,20D";
        fixture.statusCount = 20;
        fixture.status = IntStream.rangeClosed(1, 20).mapToObj(s -> s + ",S" + s + ",,,0").collect(Collectors.joining("\r\n"));
        fixture.statusBytes = statusBytes;
        fixture.order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        fixture.bits = sample -> 1 << sample / 2;

        SamplesWithStatus read = fixture.entry().open().readWithStatus(new int[] {0}, new int[] {19, 0, 9});

        assertEquals("[{38, 39}, {0, 1}, {18, 19}]", read.status().toString());
        assertArrayEquals(Fixture.volts(40), read.samples().values()[0]);
    }

    @Test
    void statusColumnsThatDoNotMatchTheConfigurationAreNotGuessed() {
        Fixture fixture = new Fixture();
        fixture.statusCount = 2;
        fixture.bits = sample -> sample;

        SamplesWithStatus read = fixture.entry().open().readWithStatus(new int[] {0}, new int[] {0});

        assertEquals(List.of(new BitSet()), read.status());
        assertEquals(1, read.samples().defects().size());
    }
}
