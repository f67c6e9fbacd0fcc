package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.comtrade.internal.files.NamedFile;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

class ConfigurationTest {

    private final Fixture fixture = new Fixture();

    @Test
    void describesTheRecordAndItsChannels() {
        RecordEntry entry = fixture.entry();
        Recording recording = entry.open();
        assertEquals(List.of("North", "DFR 1"), List.of(entry.getStationName(), entry.getDeviceId()));
        assertEquals(OptionalDouble.of(50), recording.getNominalFrequency());
        assertEquals(AnalogChannel.builder().setName("VA").setPhase("A").setCircuit("Line 1").setUnit("kV").setPrimaryFactor(1).setSkew(0).build(),
                recording.getAnalogChannels().get(0));
        assertEquals(400, recording.getAnalogChannels().get(1).getPrimaryFactor());
        assertEquals(400e-6, recording.getAnalogChannels().get(1).getSkew(), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "a,b,1999 | 04/03/2026,01:02:03.456789    | 2026-03-04T01:02:03.456789",
        "a,b,1991 | 03/04/26,01:02:03.5           | 2026-03-04T01:02:03.500",
        "a,b,1997 | 03/24/2026,01:02:03           | 2026-03-24T01:02:03",
        "a,b,1991 | 24/03/98, 1: 2: 3.000004      | 1998-03-24T01:02:03.000004",
        "a,b,2013 | 04/03/2026,01:02:03.123456789 | 2026-03-04T01:02:03.123456789",
        "a,b,2001 | 2026-03-04,01:02:03:250       | 2026-03-04T01:02:03.250",
        "a,b,1999 | 04.03.2026,01:02:03,25        | 2026-03-04T01:02:03.250",
        "a,b,1991 | 04-Mar-26,01:02:03 PM         | 2026-03-04T13:02:03",
        "a,b,1999 | 31/12/2016,23:59:60.5         | 2017-01-01T00:00:00.500",
        "a,b,2013 | 32/00/0,10:27:36.275892930    |",
        "a,b,1999 | 04/03/2026,25:00:00           |"})
    void readsDatesInEitherOrderAndLeavesInvalidOnesOut(String identity, String date, LocalDateTime expected) {
        fixture.identity = identity;
        fixture.start = date;
        assertEquals(Optional.ofNullable(expected), fixture.entry().open().getStartTime());
    }

    @Test
    void aRecordOf1991HasTheMonthFirst() {
        fixture.identity = "North,1";
        fixture.multiplier = "";
        assertEquals(4, fixture.entry().open().getStartTime().orElseThrow().getMonthValue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "Lyon, Est,DFR,1999     | Lyon, Est | DFR",
        "Lyon , DFR , x , 1999  | Lyon      | DFR",
        "Lyon,DFR,1999,vendor   | Lyon      | DFR",
        ",,1999                 | ''        | ''",
        "''                     | ''        | ''",
        "Lyon                   | Lyon      | ''"})
    void findsTheStationAndTheDevice(String identity, String station, String device) {
        fixture.identity = identity;
        assertEquals(List.of(station, device), List.of(fixture.entry().getStationName(), fixture.entry().getDeviceId()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "1,VA,A,,kV,0.5,10,0,-32767,32767                 | VA",
        "1,VA,A,,kV,0.5,10                                | VA",
        " 1 , VA , A , , kV , .5E0 , 1.0D+01 , , , , , , p | VA",
        "1,VA,A,,,kV,0.5,10,0,-32767,32767,1,1,P          | VA",
        "1,VA,A,kV,0.5,10,0,-32767,32767,1,1,P            | VA",
        "1,VA,A,kV,0.5,10,0,-32767,32767                  | VA",
        "1,VA,A,,kV,0.5,10,0,-32767,32767,1,1,P,spare,,   | VA",
        "1,VA,A,,kV,0.5,10,0,-32767,32767,0,0,S           | VA",
        "1,Bus 1, VA,A,,kV,0.5,10,0,-32767,32767,1,1,P    | Bus 1, VA",
        "1,Bus, 2,A,,kV,0.5,10,0,-32767,32767             | Bus, 2"})
    void findsTheScaleAmongExtraAndMissingFields(String line, String name) {
        fixture.voltage = line;
        AnalogChannel channel = fixture.entry().open().getAnalogChannels().get(0);
        assertEquals(List.of(name, "A", "kV", 1.0), List.of(channel.getName(), channel.getPhase(), channel.getUnit(), channel.getPrimaryFactor()));
        assertArrayEquals(Fixture.volts(40), fixture.read().values()[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "3,2A,1D|3A,2a,1d", "3,2A,1D|003, 001D, 002A", "3,2A,1D|3,2,1", "\\r\\n|\\n", "\\r\\n|\\r", "\\r\\n|,,,\\r\\n\\r\\n", "50\\r\\n|''",
        "50\\r\\n|50 Hz\\r\\n", "50\\r\\n1\\r\\n|50\\r\\n", "ASCII|ascii", "ASCII\\r\\n1\\r\\n|''", "ASCII\\r\\n1\\r\\n|ASCII", "ASCII|BINARY",
        "1\\r\\n1000,40|3\\r\\n1000.0,040\\r\\n0,0\\r\\n0,0", "1,TRIP,,,0|1,TRIP"})
    void linesMayBeLeftOutOrWrittenLoosely(String standard, String odd) {
        String configuration = fixture.configuration().replace(standard.translateEscapes(), odd.translateEscapes()) + "\u001A\u001A\0";
        Samples samples = Fixture.entry(Fixture.bytes(configuration), fixture.data()).open().read(0);
        assertArrayEquals(Fixture.volts(40), samples.values()[0]);
        assertEquals(0.039, samples.times()[39], 1e-12);
        assertEquals(List.of(), samples.defects());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "3,2A,1D | [main]               | line 2: not a COMTRADE configuration",
        "3,2A,1D | 9,2000000000A,1D     | line 2: beyond the limits",
        "3,2A,1D | 4,3A,1D              | line 5: an analog channel is expected",
        "3,2A,1D | 4,2A,2D              | line 6: only 1 of the 2 declared status channels",
        "3,2A,1D | 2,2A,0D              | line 5: the line frequency is expected",
        "0.5,10  | 0,5,10               | line 3: an analog channel has too many numbers",
        "0.5,10,0,-32767,32767,400000,100,P | 0,5,10,0,-32767,32767 | line 3: an analog channel has too many numbers",
        "1000,40 | 1000,4000000000      | line 8: declares more samples than the limit",
        "1000,40 | -1000,40             | line 8: not a possible sampling rate",
        "ASCII   | FLOAT64              | line 11: the data format is expected"})
    void anAmbiguousLineIsRefusedWithItsPlaceAndCause(String standard, String odd, String message) {
        byte[] configuration = Fixture.bytes(fixture.configuration().replace(standard, odd));
        String actual = assertThrows(RecordException.class, () -> Fixture.entry(configuration, fixture.data()).open()).getMessage();
        assertTrue(actual.startsWith("a.cfg: " + message), actual);
    }

    @Test
    void aChannelWithoutAMultiplierIsMissingAndTheOthersAreRead() {
        fixture.voltage = "1,VA,A,,kV,1.#INF,0,0,-32767,32767,1,1,P";
        Samples samples = fixture.read();
        assertTrue(Arrays.stream(samples.values()[0]).allMatch(Double::isNaN));
        assertEquals(-2.5, samples.values()[1][10]);
        assertEquals(List.of("Channel 'VA' has no valid multiplier and offset."), samples.defects());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Pré-Sénart 北", "UTF-16, Южная", "x-UTF-16LE-BOM, Южная", "UTF-16LE, North 北", "UTF-16BE, North",
        "windows-1252, Pré-Sénart", "windows-1252, São João", "windows-1252, Mühlhausen", "windows-1252, Évry", "windows-1252, Logroño",
        "windows-1252, Växjö", "windows-1252, Großgartach", "windows-1252, SUBESTAÇÃO", "windows-1252, Bærum", "windows-1252, Forlì",
        "windows-1252, Bay n° 2", "windows-1252, Älvsjö", "windows-1252, Tromsø", "windows-1252, Ålesund", "IBM850, Mühlhausen Süd",
        "windows-1250, Łódź Północ", "windows-1250, Přeštice Řeporyje", "windows-1251, Южная", "windows-1251, ПС ВОСТОЧНАЯ",
        "windows-1251, ВЛ-220 кВ", "windows-1251, Київська", "windows-1251, ТЭЦ-2", "windows-1251, Луч", "windows-1251, ПС 500",
        "IBM866, Южная", "IBM866, ПС ВОСТОЧНАЯ", "IBM866, Заря", "KOI8-R, Подстанция Восточная",
        "GBK, 220kV线路", "GBK, 北京西", "GBK, 花园变", "GBK, 龙泉", "GBK, 青山变电站", "GBK, 嘉兴"})
    void detectsTheEncodingFromASingleName(String encoding, String station) {
        fixture.identity = station + ",1,1999";
        assertEquals(station, Fixture.entry(fixture.configuration().getBytes(Charset.forName(encoding)), fixture.data()).getStationName());
    }

    @Test
    void theUsersEncodingYieldsOnlyToAMark() {
        TextDecoder decoder = new TextDecoder(Charset.forName("ISO-8859-7"));
        assertEquals("Αθήνα", decoder.decode("Αθήνα".getBytes(Charset.forName("ISO-8859-7"))));
        assertEquals("Αθήνα", decoder.decode(Fixture.bytes("\uFEFFΑθήνα")));
    }

    @Test
    void anErrorInACombinedFileGivesTheLineOfThatFile() {
        fixture.rates = "1\r\n-1000,40";
        NamedFile file = new NamedFile("a.cff", new Fixture.Bytes(fixture.combined()));
        String message = assertThrows(RecordException.class, () -> ComtradeEntry.ofCombined(file, TextDecoder.DETECTING).open()).getMessage();
        assertTrue(message.startsWith("a.cff: line 9: "), message);
    }

    @Test
    void numbersAreRoundedAsTheJdkRoundsThem() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(20)).toPlainString();
            assertEquals(Double.parseDouble(text), Fields.parse(text), text);
        }
        List.of("", "-", ".", "-.", "1.2.3", "1-2", "1f", "0x10", "Infinity", "1e999").forEach(text -> assertEquals(Double.NaN, Fields.parse(text)));
    }
}
