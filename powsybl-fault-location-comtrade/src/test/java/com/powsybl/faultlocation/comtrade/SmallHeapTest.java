package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.Limits;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Reads a folder of oversized files in another JVM, whose heap is 256 MB and which ends if it ever runs out. */
class SmallHeapTest {

    private static final int WIDE_CHANNELS = 300;
    private static final int WIDE_SAMPLES = 175_000;

    @TempDir
    static Path folder;

    private static List<String> outcomes;

    /** Prints what becomes of each file when up to six of its channels are read. */
    static final class Reader {

        private Reader() {
        }

        public static void main(String[] arguments) {
            for (RecordEntry entry : Comtrade.folder(Path.of(arguments[0])).list(input -> System.out.println(input.file() + ": " + input.reason()))) {
                try {
                    int[] channels = IntStream.range(0, entry.open().getAnalogChannels().size()).limit(6).toArray();
                    System.out.println(entry.getName() + ": read " + entry.open().read(channels).times().length + " samples");
                } catch (RecordException e) {
                    System.out.println(e.getMessage());
                }
            }
        }
    }

    @BeforeAll
    static void readInASmallHeap() throws IOException, InterruptedException {
        writeHeaders();
        writeData();
        writeArchives();
        writeWideRecord();
        Process java = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError", "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"),
                Reader.class.getName(), folder.toString()).redirectErrorStream(true).start();
        outcomes = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        assertEquals(0, java.waitFor(), outcomes.toString());
    }

    private static void writeHeaders() throws IOException {
        pair("billions", "BINARY", "1000,40", "1000,4000000000");
        pair("millions-binary", "BINARY", "1000,40", "1000,99000000");
        pair("millions-ascii", "ASCII", "1000,40", "1000,99000000");
        pair("analogs", "ASCII", "3,2A,1D", "10002,10001A,1D");
        pair("statuses", "ASCII", "3,2A,1D", "50003,2A,50001D");
        pair("rates", "ASCII", "1000,40\r\n", "1000,40\r\n".repeat(10_001));
        pair("long-name", "ASCII", "VA", "V".repeat(1_000_000));
        pair("huge-header", "ASCII", "", "");
        extend("huge-header.cfg", 400);
        extend("huge-header.cff", 400);
    }

    private static void writeData() throws IOException {
        pair("long-row", "ASCII", "", "");
        Files.writeString(folder.resolve("long-row.dat"), "1,".repeat(4_000_000));
        pair("too-long", "BINARY", "", "");
        extend("too-long.dat", 300);
        pair("too-many", "BINARY", "", "");
        extend("too-many.dat", 1400);
        pair("too-large", "BINARY", "", "");
        extend("too-large.dat", 2049);
    }

    private static void writeArchives() throws IOException {
        byte[] zeros = new byte[10 * Limits.MEGABYTE];
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("bomb.zip")))) {
            zip.putNextEntry(new ZipEntry("a.cff"));
            for (int i = 0; i < 30; i++) {
                zip.write(zeros);
            }
        }
        Files.write(folder.resolve("bombs.zip"), Fixture.zip(Map.of("a.cff", zeros, "b.cff", zeros, "c.cff", zeros), StandardCharsets.UTF_8));
        Map<String, byte[]> crowd = new HashMap<>();
        IntStream.rangeClosed(0, Limits.ARCHIVE_FILES).forEach(i -> crowd.put(i + ".cff", new byte[0]));
        Files.write(folder.resolve("crowd.zip"), Fixture.zip(crowd, StandardCharsets.UTF_8));
    }

    /** The largest that real records get: over 100 MB, hundreds of channels, 10 MHz. */
    private static void writeWideRecord() throws IOException {
        Fixture fixture = Fixture.of("BINARY");
        fixture.counts = WIDE_CHANNELS + 1 + "," + WIDE_CHANNELS + "A,1D";
        fixture.current = (fixture.current + "\r\n").repeat(WIDE_CHANNELS - 1);
        fixture.rates = "1\r\n10000000," + WIDE_SAMPLES;
        Files.writeString(folder.resolve("wide.cfg"), fixture.configuration());
        ByteBuffer row = ByteBuffer.allocate(8 + 2 * WIDE_CHANNELS + 2).order(ByteOrder.LITTLE_ENDIAN);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve("wide.dat")))) {
            for (int i = 0; i < WIDE_SAMPLES; i++) {
                out.write(row.putInt(0, i + 1).putInt(4, i / 10).array());
            }
        }
    }

    private static void pair(String name, String format, String standard, String odd) throws IOException {
        Fixture fixture = Fixture.of(format);
        Files.writeString(folder.resolve(name + ".cfg"), fixture.configuration().replace(standard, odd));
        Files.write(folder.resolve(name + ".dat"), fixture.data());
    }

    /** The zeros that are added take no room on most file systems. */
    private static void extend(String name, long megabytes) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(megabytes * Limits.MEGABYTE);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "billions.cfg        | line 8: declares more samples than the limit of 100000000",
        "millions-binary.cfg | read 40 samples",
        "millions-ascii.cfg  | read 40 samples",
        "analogs.cfg         | line 2: beyond the limits of 10000 analog and 50000 status channels",
        "statuses.cfg        | line 2: beyond the limits of 10000 analog and 50000 status channels",
        "rates.cfg           | more sampling rates than the limit of 10000",
        "long-name.cfg       | line 3: longer than the limit of 10000 characters",
        "huge-header.cfg     | larger than the limit of 4194304 bytes",
        "huge-header.cff     | the samples do not begin within the limit of 4194304 bytes",
        "long-row.cfg        | data row 1: longer than the limit of 1048576 bytes",
        "too-long.cfg        | more than half of Java's heap; give it more with -Xmx",
        "too-many.cfg        | holds more samples than the limit of 100000000",
        "too-large.cfg       | bytes of data are beyond the limit of 2147483648",
        "bomb.zip/a.cff      | to 314572800 bytes, which is beyond the limit",
        "bombs.zip           | to 31457280 bytes, which is beyond the limit",
        "crowd.zip           | beyond the limit of 100000 files",
        "wide.cfg            | read 175000 samples"})
    void eachFileIsReadOrRefusedWithItsLimit(String file, String outcome) {
        assertTrue(outcomes.stream().anyMatch(line -> line.startsWith(file + ": ") && line.contains(outcome)), outcomes.toString());
    }
}
