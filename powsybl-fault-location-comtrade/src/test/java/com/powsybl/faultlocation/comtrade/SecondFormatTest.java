package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.comtrade.internal.files.FolderSource;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;
import com.powsybl.faultlocation.comtrade.internal.files.NamedFile;
import com.powsybl.faultlocation.comtrade.internal.files.RecordFormat;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

/** A format is one class: folders, archives, names and skipped files come with the source. */
class SecondFormatTest {

    /** A station's name, then one current at 1 kHz, a value on each line. */
    private static final class ColumnFormat implements RecordFormat {

        @Override
        public String description() {
            return "a column of amperes (.col)";
        }

        @Override
        public Set<String> extensions() {
            return Set.of("col");
        }

        @Override
        public RecordEntry entry(NamedFile file, NamedFile data, TextDecoder decoder) throws IOException {
            try (InputStream in = file.content().open()) {
                List<String> lines = decoder.decode(in.readAllBytes()).lines().toList();
                if (lines.size() < 2) {
                    throw new FormatException("line 2: a value is expected");
                }
                return new Column(file.name(), lines.get(0), lines.stream().skip(1).mapToDouble(Double::parseDouble).toArray());
            }
        }
    }

    private record Column(String getName, String getStationName, double[] amperes) implements RecordEntry, Recording {

        @Override
        public String getDeviceId() {
            return "";
        }

        @Override
        public Recording open() {
            return this;
        }

        @Override
        public Optional<LocalDateTime> getStartTime() {
            return Optional.empty();
        }

        @Override
        public OptionalDouble getNominalFrequency() {
            return OptionalDouble.empty();
        }

        @Override
        public List<AnalogChannel> getAnalogChannels() {
            return List.of(AnalogChannel.builder().setName("IA").setUnit("A").build());
        }

        @Override
        public Samples read(int... channels) {
            return new Samples(IntStream.range(0, amperes.length).mapToDouble(i -> i / 1e3).toArray(), new double[][] {amperes}, List.of());
        }
    }

    @Test
    void itsRecordsAreFoundInFoldersAndArchivesBesideComtrade(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("a.cff"), new Fixture().combined());
        Files.writeString(Files.createDirectory(folder.resolve("east")).resolve("b.COL"), "East\n1\n2");
        Files.write(folder.resolve("c.zip"), Fixture.zip(Map.of("d.col", Fixture.bytes("West\n3\n4"), "e.col", Fixture.bytes("West"),
                "f.pdf", new byte[1]), StandardCharsets.UTF_8));
        List<SkippedInput> skipped = new ArrayList<>();

        List<RecordEntry> records = new FolderSource(folder, List.of(new ComtradeFormat(), new ColumnFormat()), TextDecoder.DETECTING)
                .list(skipped::add);

        assertEquals(List.of("a.cff North", "c.zip/d.col West", "east/b.COL East"),
                records.stream().map(entry -> entry.getName() + " " + entry.getStationName()).toList());
        assertArrayEquals(new double[] {3, 4}, records.get(1).open().read(0).values()[0]);
        assertEquals(List.of(new SkippedInput("c.zip/e.col", "line 2: a value is expected"), new SkippedInput("c.zip/f.pdf",
                "not a COMTRADE record (.cfg with .dat, .cff, or a zip archive of them) or a column of amperes (.col)")), skipped);
    }

    @Test
    void aRecordingWithOnlyTheRequiredMethodsHasNoClockAndNoStatusChannels() {
        Recording recording = new Column("a", "East", new double[] {1, 2});

        assertEquals(Optional.empty(), recording.getUtcOffset());
        assertEquals(Optional.empty(), recording.getTimeQuality());
        assertEquals(OptionalDouble.empty(), recording.getHighestSamplingRate());
        assertEquals(List.of(), recording.getStatusChannels());
        assertArrayEquals(new double[] {1, 2}, recording.readWithStatus(new int[] {0}, new int[0]).samples().values()[0]);
    }
}
