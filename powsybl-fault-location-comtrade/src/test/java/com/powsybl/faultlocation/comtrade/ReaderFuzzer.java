package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;
import com.powsybl.faultlocation.comtrade.internal.files.NamedFile;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
import com.powsybl.faultlocation.recording.SamplesWithStatus;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Any bytes must end in sound samples or in the reader's own exception. This is the target of Jazzer and of {@link MutationTest}.
 * An input is a zip archive if it begins as one, else a .cfg and a .dat file if it has a '~' between them, else a .cff file.
 */
public final class ReaderFuzzer {

    private static Path archive;

    private ReaderFuzzer() {
    }

    /** Writes the seeds into a folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        List<byte[]> seeds = seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(folder.resolve("seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        read(input);
    }

    static List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (String format : List.of("ASCII", "BINARY", "BINARY32", "FLOAT32")) {
            for (String rates : List.of("1\r\n1000,12", "2\r\n1000,8\r\n500,12", "0\r\n0,12")) {
                Fixture fixture = Fixture.of(format);
                fixture.count = 12;
                fixture.rates = rates;
                fixture.identity = "Южная,1,2013";
                Charset charset = seeds.size() % 4 == 0 ? StandardCharsets.UTF_16 : Charset.forName("windows-1251");
                seeds.add(Fixture.join(fixture.configuration().getBytes(charset), Fixture.bytes("~"), fixture.data()));
                seeds.add(fixture.combined());
            }
            seeds.add(Fixture.of(format).zipped());
        }
        return seeds;
    }

    /** Whether the input was read, rather than refused. */
    static boolean read(byte[] input) throws IOException {
        try {
            check(entry(input).open());
            return true;
        } catch (RecordException | FormatException e) {
            require(e.getMessage() != null && !e.getMessage().isBlank(), "a refusal has no reason");
            return false;
        }
    }

    private static RecordEntry entry(byte[] input) throws IOException {
        if (input.length > 1 && input[0] == 'P' && input[1] == 'K') {
            if (archive == null) {
                archive = Files.createTempFile("fuzz", ".zip");
                archive.toFile().deleteOnExit();
            }
            Files.write(archive, input);
            return Comtrade.file(archive);
        }
        int split = new String(input, StandardCharsets.ISO_8859_1).indexOf('~');
        if (split < 0) {
            return ComtradeEntry.ofCombined(new NamedFile("a.cff", new Fixture.Bytes(input)), TextDecoder.DETECTING);
        }
        return Fixture.entry(Arrays.copyOf(input, split), Arrays.copyOfRange(input, split + 1, input.length));
    }

    private static void check(Recording recording) {
        recording.getAnalogChannels().forEach(channel -> require(Double.isFinite(channel.getPrimaryFactor() + channel.getSkew()), "a bad ratio"));
        SamplesWithStatus all = recording.readWithStatus(IntStream.range(0, recording.getAnalogChannels().size()).toArray(),
                IntStream.range(0, recording.getStatusChannels().size()).toArray());
        Samples samples = all.samples();
        double[] times = samples.times();
        require(all.status().stream().allMatch(on -> on.length() <= times.length), "a status channel outlasts the times");
        require(times.length > 0 && times[0] == 0, "the times do not begin at 0");
        for (int i = 1; i < times.length; i++) {
            require(times[i] > times[i - 1] && Double.isFinite(times[i]), "the times do not increase");
        }
        for (double[] values : samples.values()) {
            require(values.length == times.length && Arrays.stream(values).noneMatch(Double::isInfinite), "the values do not fit the times");
        }
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new AssertionError(problem);
        }
    }
}
