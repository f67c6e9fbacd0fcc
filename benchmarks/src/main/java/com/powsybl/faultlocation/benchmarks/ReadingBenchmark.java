package com.powsybl.faultlocation.benchmarks;

import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.Samples;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Reads a record of 100,000 samples with 24 analog and 32 status channels: 6 MB in binary, 23 MB in ASCII. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ReadingBenchmark {

    private static final int SAMPLES = 100_000;
    private static final int ANALOGS = 24;
    private static final int STATUSES = 32;
    private static final int RATE = 10_000;

    @Param({"BINARY", "ASCII"})
    public String format;

    private Path folder;
    private Path configuration;
    private Path data;

    /** JMH makes the instance. */
    public ReadingBenchmark() {
    }

    @Setup
    public void writeRecord() throws IOException {
        folder = Files.createTempDirectory("reading");
        configuration = Files.writeString(folder.resolve("record.cfg"), configurationText());
        data = folder.resolve("record.dat");
        Random noise = new Random(1);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(data))) {
            for (int i = 0; i < SAMPLES; i++) {
                double angle = 2 * Math.PI * 50 * i / RATE;
                int[] values = IntStream.range(0, ANALOGS).map(c -> (int) (30_000 * Math.sin(angle - c) + noise.nextInt(100))).toArray();
                out.write("ASCII".equals(format) ? asciiRow(i, values) : binaryRow(i, values));
            }
        }
    }

    @TearDown
    public void deleteRecord() throws IOException {
        Files.delete(configuration);
        Files.delete(data);
        Files.delete(folder);
    }

    /** The floor: the same bytes, not decoded. */
    @Benchmark
    public byte[] plainRead() throws IOException {
        return Files.readAllBytes(data);
    }

    @Benchmark
    public Samples allChannels() {
        return Comtrade.file(configuration).open().read(IntStream.range(0, ANALOGS).toArray());
    }

    /** What locating a fault reads. */
    @Benchmark
    public Samples sixChannels() {
        return Comtrade.file(configuration).open().read(0, 1, 2, 12, 13, 14);
    }

    /** What listing a folder reads. */
    @Benchmark
    public RecordEntry headerOnly() {
        return Comtrade.file(configuration);
    }

    private String configurationText() {
        StringBuilder text = new StringBuilder("Station,Recorder,1999\r\n" + (ANALOGS + STATUSES) + "," + ANALOGS + "A," + STATUSES + "D\r\n");
        for (int c = 1; c <= ANALOGS; c++) {
            text.append(c + ",Analog " + c + ",,,A,0.125,0,0,-32767,32767,2000,1,P\r\n");
        }
        for (int c = 1; c <= STATUSES; c++) {
            text.append(c + ",Status " + c + ",,,0\r\n");
        }
        return text + "50\r\n1\r\n" + RATE + "," + SAMPLES + "\r\n" + "14/03/2026,01:00:00.000000\r\n".repeat(2) + format + "\r\n1\r\n";
    }

    private static byte[] asciiRow(int sample, int[] values) {
        StringBuilder row = new StringBuilder().append(sample + 1).append(',').append(stamp(sample));
        for (int value : values) {
            row.append(',').append(value);
        }
        return (row + ",0".repeat(STATUSES) + "\r\n").getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] binaryRow(int sample, int[] values) {
        ByteBuffer row = ByteBuffer.allocate(8 + 2 * ANALOGS + STATUSES / 8).order(ByteOrder.LITTLE_ENDIAN).putInt(sample + 1).putInt(stamp(sample));
        for (int value : values) {
            row.putShort((short) value);
        }
        return row.array();
    }

    private static int stamp(int sample) {
        return sample * (1_000_000 / RATE);
    }
}
