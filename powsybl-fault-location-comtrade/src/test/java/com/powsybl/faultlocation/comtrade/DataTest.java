package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.Limits;
import com.powsybl.faultlocation.comtrade.internal.files.Content;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

class DataTest {

    private static void assertClean(int count, Samples samples) {
        assertArrayEquals(Fixture.volts(count), samples.values()[0]);
        assertEquals(List.of(), samples.defects());
    }

    private static void assertRefused(String cause, Executable reading) {
        String message = assertThrows(RecordException.class, reading).getMessage();
        assertTrue(message.startsWith("a.cfg: ") && message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ASCII", "BINARY", "BINARY32", "FLOAT32"})
    void decodesTheChannelsAskedForAcrossManyBlocks(String format) {
        Fixture fixture = Fixture.of(format);
        fixture.count = 20_000;
        fixture.rates = "1\r\n1000,20000";
        Samples samples = fixture.entry().open().read(1, 0);
        assertArrayEquals(IntStream.range(0, 20_000).mapToDouble(i -> 0 - 0.25 * i).toArray(), samples.values()[0]);
        assertArrayEquals(Fixture.volts(20_000), samples.values()[1]);
        assertEquals(19.999, samples.times()[19_999], 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"ASCII, 99999", "ASCII, 999999", "BINARY, -32768", "BINARY32, -2147483648"})
    void aMarkIsAMissingSample(String format, int mark) {
        Fixture fixture = Fixture.of(format);
        fixture.stored = i -> i == 7 ? mark : Fixture.wave(i);
        double[] expected = Fixture.volts(40);
        expected[7] = Double.NaN;
        assertArrayEquals(expected, fixture.read().values()[0]);
    }

    @Test
    void aMarkWithinTheDeclaredRangeIsAValue() {
        Fixture fixture = new Fixture();
        fixture.voltage = "1,VA,A,,kV,1,0,0,0,999900";
        fixture.stored = i -> 99_999;
        assertEquals(99_999, fixture.read().values()[0][3]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ASCII", "BINARY"})
    void readsMoreSamplesThanDeclaredAndReportsFewer(String format) {
        Fixture fixture = Fixture.of(format);
        fixture.count = 90;
        assertClean(90, fixture.read());
        fixture.count = 31;
        Samples cut = fixture.read(Arrays.copyOf(fixture.data(), fixture.data().length - 6));
        assertArrayEquals(Fixture.volts(30), cut.values()[0]);
        assertEquals(List.of("The data hold only 30 of the 40 declared samples."), cut.defects());
    }

    @ParameterizedTest
    @CsvSource({"ASCII, 26", "ASCII, 0", "ASCII, 32", "BINARY, 26", "BINARY, 0", "BINARY, -1"})
    void paddingIsNoSample(String format, byte pad) {
        byte[] padding = new byte[128];
        Arrays.fill(padding, pad);
        assertClean(40, Fixture.of(format).read(Fixture.join(Fixture.of(format).data(), padding)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"\\r\\n|\\n", "\\r\\n|\\r", "\\r\\n|\\r\\r\\n", "\\r\\n|,\\r\\n", ",|' ,\\t'", ",|.0,", ",|e0,"})
    void rowsMayBeWrittenLoosely(String standard, String odd) {
        Fixture fixture = new Fixture();
        assertClean(40, fixture.read(Fixture.bytes(fixture.text().replace(standard.translateEscapes(), odd.translateEscapes()))));
    }

    @Test
    void textMayHaveAMarkATitleOrNoLastLineEnd() {
        Fixture fixture = new Fixture();
        assertClean(40, fixture.read(fixture.text().getBytes(StandardCharsets.UTF_16)));
        assertClean(40, fixture.read(Fixture.bytes("\uFEFF" + fixture.text().strip())));
        assertClean(40, fixture.read(Fixture.bytes("n,time,VA,IA,TRIP\n" + fixture.text())));
    }

    @Test
    void decimalsAreReadExactly() {
        Fixture fixture = new Fixture();
        fixture.voltage = "1,VA,A,,kV,1,0,0,-1e6,1e6";
        Samples samples = fixture.read(Fixture.bytes("1,0,-12.625,0,0\n2,1000,+.1,0,0\n3,2000,0.12345678901234567,0,0\n4,3000,,0,0\n"));
        assertArrayEquals(new double[] {-12.625, 0.1, 0.12345678901234567, Double.NaN}, samples.values()[0]);
    }

    @Test
    void aRowThatLostAFieldIsLeftOutAndTheOthersKeepTheirTimes() {
        Fixture fixture = new Fixture();
        Samples samples = fixture.read(Fixture.bytes(fixture.text().replace("\n11,10000,", "\n11,")));
        assertEquals(0.011, samples.times()[10], 1e-12);
        assertEquals(Fixture.volts(40)[11], samples.values()[0][10]);
        assertTrue(samples.defects().get(0).contains("row 11"), samples.defects().toString());
    }

    @Test
    void aFirstRowWithoutItsNumberKeepsItsPlace() {
        Fixture fixture = new Fixture();
        assertArrayEquals(Fixture.volts(40), fixture.read(Fixture.bytes(fixture.text().substring(1))).values()[0]);
    }

    @Test
    void aChannelThatLostItsNegativeValuesIsRefusedButOneWithNoValueIsMissing() {
        Fixture fixture = new Fixture();
        assertRefused("the first in data row 12, are not numbers", () -> fixture.read(Fixture.bytes(fixture.text().replace('-', '\u2212'))));
        assertArrayEquals(Fixture.volts(40), fixture.read(Fixture.bytes(fixture.text().replaceAll(",\\d+,0\r", ",n/a,0\r"))).values()[0]);
    }

    @Test
    void textThatDoesNotFitTheChannelsIsRefused() {
        Fixture fixture = new Fixture();
        assertRefused("has 3 fields where the configuration declares 5", () -> fixture.read(Fixture.bytes("1,0,5\n2,1000,6\n")));
        assertRefused("has 7 fields", () -> fixture.read(Fixture.bytes("1,0,5,25,6,75,0\n")));
        assertRefused("not ASCII rows of comma-separated numbers", () -> fixture.read(Fixture.bytes(fixture.text().replace(',', ';'))));
        assertRefused("longer than the limit", () -> fixture.read(Fixture.bytes("1".repeat(3 * Limits.LINE_BYTES))));
        assertRefused("empty", () -> fixture.read(new byte[0]));
    }

    @Test
    void theSampleNumbersSettleByteOrderAndStatusPacking() {
        Fixture fixture = Fixture.of("BINARY");
        fixture.order = ByteOrder.BIG_ENDIAN;
        assertClean(40, fixture.read());
        fixture.order = ByteOrder.LITTLE_ENDIAN;
        fixture.statusBytes = 4;
        assertClean(40, fixture.read());
        fixture.statusBytes = 2;
        fixture.number = i -> 0;
        assertClean(40, fixture.read());
    }

    @Test
    void binarySamplesOfAnotherSizeAreRefused() {
        assertRefused("BINARY samples have 14 bytes: the data's have 18", () -> Fixture.of("BINARY").read(Fixture.of("FLOAT32").data()));
    }

    @Test
    void nothingIsReadAfterBinaryBytesWereLost() {
        Fixture fixture = Fixture.of("BINARY");
        byte[] data = fixture.data();
        Samples samples = fixture.read(Fixture.join(Arrays.copyOf(data, 20 * 14 + 8), Arrays.copyOfRange(data, 20 * 14 + 9, data.length)));
        assertArrayEquals(Fixture.volts(20), samples.values()[0]);
        assertEquals(List.of("The data hold only 20 of the 40 declared samples."), samples.defects());
    }

    @Test
    void aRangeUpTo65535IsUnsignedOnlyIfTheWaveformSaysSo() {
        Fixture fixture = Fixture.of("BINARY");
        fixture.voltage = "1,VA,A,,kV,0.5,10,0,0,65535";
        assertClean(40, fixture.read());
        fixture.voltage = "1,VA,A,,kV,0.5,-16374,0,0,65535";
        fixture.stored = i -> Fixture.wave(i) + 32_768;
        assertClean(40, fixture.read());
    }

    @Test
    void rowsWithoutTheirStampOrNumberAreNotTakenForRowsWithoutAStatus() {
        Fixture fixture = new Fixture();
        assertRefused("do not begin with a sample number", () -> fixture.read(Fixture.bytes(fixture.text().replaceAll("(?m)^\\d+,", ""))));
        assertRefused("do not begin with a sample number", () -> fixture.read(Fixture.bytes(fixture.text().replaceAll("(?m)^(\\d+),\\d+", "$1"))));
        Samples withoutStatus = fixture.read(Fixture.bytes(fixture.text().replace(",0\r", "\r")));
        assertArrayEquals(Fixture.volts(40), withoutStatus.values()[0]);
        assertTrue(withoutStatus.defects().get(0).contains("4 fields where the configuration declares 5"), withoutStatus.defects().toString());
    }

    @Test
    void binarySamplesOfTwiceTheSizeAreRefused() {
        Fixture other = Fixture.of("BINARY");
        other.statusBytes = 16;
        assertRefused("the data's have 28", () -> Fixture.of("BINARY").read(other.data()));
    }

    @ParameterizedTest
    @CsvSource({"BINARY32, FLOAT32", "FLOAT32, BINARY32"})
    void theValuesTellIntegersFromFloats(String declared, String actual) {
        Samples samples = Fixture.of(declared).read(Fixture.of(actual).data());
        assertArrayEquals(Fixture.volts(40), samples.values()[0]);
        assertEquals(List.of("The samples are declared " + declared + ", but are " + actual + " and are read as such."), samples.defects());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-2147483647,2147483647", "-32767,32767"})
    void integersThatFillTheirBitsAreNotTakenForFloats(String range) {
        Fixture fixture = Fixture.of("BINARY32");
        fixture.voltage = "1,VA,A,,kV,0.000005,10,0," + range;
        fixture.stored = i -> 100_000 * Fixture.wave(i);
        assertArrayEquals(Fixture.volts(40), fixture.read().values()[0], 1e-9);
    }

    @Test
    void aRecordMayHaveStatusChannelsOnly() {
        Fixture fixture = new Fixture();
        fixture.counts = "1,0A,1D";
        fixture.voltage = "";
        fixture.current = "";
        Recording recording = Fixture.entry(Fixture.bytes(fixture.configuration()), Fixture.bytes("1,0,0\n2,1000,1\n")).open();
        assertEquals(List.of(), recording.getAnalogChannels());
        assertArrayEquals(new double[] {0, 0.001}, recording.read().times());
    }

    @Test
    void asciiStampsMayBeBlank() {
        Fixture fixture = new Fixture();
        Samples samples = fixture.read(Fixture.bytes(fixture.text().replaceAll("(?m)^(\\d+),\\d+", "$1,")));
        assertClean(40, samples);
        assertEquals(0.039, samples.times()[39], 1e-12);
    }

    @Test
    void aHeapThatOthersHaveFilledFailsOnlyThisRecord() throws FormatException {
        Content data = new Content() {
            @Override
            public long size() {
                return 1;
            }

            @Override
            public InputStream open() {
                throw new OutOfMemoryError();
            }
        };
        Configuration configuration = ConfigurationParser.parse(new ConfigurationLines(new Fixture().configuration(), 1));
        assertRefused("-Xmx", () -> new ComtradeRecording("a.cfg", configuration, data).read(0));
    }
}
