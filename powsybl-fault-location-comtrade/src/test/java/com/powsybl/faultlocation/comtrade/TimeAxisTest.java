package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.List;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

class TimeAxisTest {

    private final Fixture fixture = Fixture.of("BINARY");

    private void assertTimesFollowTheStamps() {
        assertArrayEquals(IntStream.range(0, fixture.count).mapToDouble(i -> 1e-6 * fixture.stamp.applyAsLong(i)).toArray(),
                fixture.read().times(), 1e-12);
    }

    private void assertMilliseconds() {
        Samples samples = fixture.read();
        assertArrayEquals(IntStream.range(0, fixture.count).mapToDouble(i -> 1e-3 * i).toArray(), samples.times(), 1e-12);
        assertEquals(List.of(), samples.defects());
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-1, 0", "72500, 1000", "-7000, 1000", "0, 1000000", "0, 1"})
    void theRateRulesWhateverTheStampsOriginAndUnit(long first, long step) {
        fixture.stamp = i -> first + step * i;
        assertMilliseconds();
    }

    @Test
    void roundedStampsDoNotDisturbTheRate() {
        fixture.rates = "1\r\n1200,40";
        fixture.stamp = i -> 833L * i;
        assertEquals(39 / 1200.0, fixture.read().times()[39], 1e-15);
    }

    @ParameterizedTest
    @CsvSource({"30, 40, 29", "30, 40, 30", "30, 10, 29", "29, 39, 29"})
    void theStampsSettleTheStepAtAChangeOfRate(int firstEnd, int secondEnd, int lastFast) {
        fixture.rates = "2\r\n1000," + firstEnd + "\r\n50," + secondEnd;
        fixture.stamp = i -> 1000L * Math.min(i, lastFast) + 20_000L * Math.max(0, i - lastFast);
        assertTimesFollowTheStamps();
        assertEquals(List.of(), fixture.read().defects());
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 30})
    void withoutStampsTheSizeSettlesHowSamplesAreCounted(int secondEnd) {
        fixture.rates = "2\r\n1000,10\r\n500," + secondEnd;
        fixture.stamp = i -> 0;
        Samples samples = fixture.read();
        assertEquals(0.009 + 30 * 0.002, samples.times()[39], 1e-12);
        assertEquals(List.of(), samples.defects());
    }

    @Test
    void aPauseKeepsItsLengthAndIsReported() {
        fixture.rates = "2\r\n1000,20\r\n1000,40";
        fixture.stamp = i -> 1000L * i + (i >= 20 ? 3_000_000 : 0);
        assertTimesFollowTheStamps();
        assertEquals(List.of("The record has a gap of 3.001 s at 0.0190 s."), fixture.read().defects());
    }

    @Test
    void withoutStampsTheNumbersShowLostSamples() {
        fixture.count = 38;
        fixture.stamp = i -> 0;
        fixture.number = i -> i < 20 ? i + 1 : i + 3;
        assertEquals(0.039, fixture.read().times()[37], 1e-12);
    }

    @Test
    void stampsThatContradictTheRateAreReported() {
        fixture.stamp = i -> 1200L * i;
        assertEquals(List.of("The time stamps span 0.04680 s and the sampling rate gives 0.03900 s; the rate is used."), fixture.read().defects());
        fixture.stamp = i -> 1000L * (i % 25);
        assertTrue(fixture.read().defects().get(0).startsWith("The time stamps go backwards at sample 26"));
        assertEquals(0.039, fixture.read().times()[39], 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0\r\n0,40", "1\r\n0,40", "0", "0\r\n4800,40"})
    void withoutARateTheStampsRule(String rates) {
        fixture.rates = rates;
        fixture.stamp = i -> 1000L * i + i * i;
        assertTimesFollowTheStamps();
    }

    @ParameterizedTest
    @ValueSource(longs = {65_536, 1_000_000, 1L << 32})
    void wrappedStampsAreUnwrapped(long period) {
        fixture.rates = "0\r\n0,40";
        fixture.stamp = i -> (period - 20_500 + 1000L * i) % period;
        assertMilliseconds();
    }

    @Test
    void stampsHaveAMultiplierAndMayBeNanoseconds() {
        fixture.rates = "0\r\n0,40";
        fixture.multiplier = "0.25";
        fixture.stamp = i -> 4000L * i;
        assertMilliseconds();
        fixture.start += "000";
        assertMilliseconds();
        fixture.stamp = i -> 4_000_000L * i;
        assertMilliseconds();
    }

    @Test
    void blankAndCoarseStampsAreInterpolated() {
        fixture.rates = "0\r\n0,40";
        fixture.stamp = i -> i % 7 == 0 ? -1 : 1000L * i;
        assertMilliseconds();
        fixture.stamp = i -> i / 4 * 4000L;
        assertMilliseconds();
    }

    @Test
    void aRecordWithNeitherRateNorStampsIsRefused() {
        fixture.rates = "0\r\n0,40";
        fixture.stamp = i -> 0;
        assertEquals("a.cfg: the configuration gives no sampling rate, and the data have no time stamps",
                assertThrows(RecordException.class, fixture::read).getMessage());
    }

    @ParameterizedTest
    @CsvSource({"-3, seconds", "0, milliseconds"})
    void withoutARateStampsInACoarserUnitAreRecognized(int exponent, String unit) {
        Fixture text = new Fixture();
        text.rates = "0\r\n0,40";
        text.stamp = i -> i;
        Samples samples = text.read(Fixture.bytes(text.text().replaceAll("(?m)^\\d+,\\d+", "$0e" + exponent)));
        assertEquals(0.039, samples.times()[39], 1e-12);
        assertEquals(List.of("The time stamps are too close for their declared unit, and are taken as " + unit + "."), samples.defects());
    }

    @Test
    void aTravellingWaveRecordKeepsItsMicroseconds() {
        fixture.rates = "0\r\n0,40";
        fixture.trigger = "04/03/2026,01:02:03.456799";
        fixture.stamp = i -> i;
        assertTimesFollowTheStamps();
    }
}
