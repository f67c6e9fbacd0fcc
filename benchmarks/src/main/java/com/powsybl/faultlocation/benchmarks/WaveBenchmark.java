package com.powsybl.faultlocation.benchmarks;

import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.location.FusionRules;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.wave.TravelTimes;
import com.powsybl.faultlocation.internal.wave.WaveReader;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestWaveGrid;
import com.powsybl.faultlocation.testing.TestWaveRecorder;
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

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fault on a line of 100 km from both ends' travelling-wave records, in the sizes and formats of three real recorders. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 3, jvmArgs = "-Xmx256m")
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class WaveBenchmark {
    /** 117 ms of ASCII at 5 MHz; 7.5 ms of binary at 1.6 MHz; 5 ms of binary at 10 MHz. */
    @Param({"VOLTAGES", "RELAY", "CURRENTS_AND_VOLTAGES"})
    public String recorder;

    private final Circuit circuit = Circuit.of(TestLine.of("L", 225, 100, TestLine.OVERHEAD_225).model());
    private Path folder;
    private List<RecordEntry> records;

    /** JMH makes the instance. */
    public WaveBenchmark() {
    }

    @Setup
    public void write() throws IOException {
        folder = Files.createTempDirectory("waves");
        TestWaveRecorder kind = TestWaveRecorder.valueOf(recorder);
        boolean ascii = kind == TestWaveRecorder.VOLTAGES;
        double lead = ascii ? 90_000 : 2000;
        double duration = ascii ? 27_000 : kind == TestWaveRecorder.RELAY ? 5500 : 3000;
        TestWaveGrid grid = new TestWaveGrid().overhead("A", "F", 30).overhead("F", "B", 70).busbar("A", 3).busbar("B", 4)
                .breakdown("F", 0, 150e3, 20);
        records = Stream.of("A", "B").map(end -> Comtrade.file(kind.record(grid.waves(end, "F", 0, duration), LocalDateTime.of(2026, 3, 14, 9, 0),
                lead, end.hashCode()).write(folder.resolve(end + ".cfg"), end, "TW", ascii))).toList();
        // Declining is quick, and would flatter the figure.
        if (!(decodeAndLocate() instanceof Outcome.Located)) {
            throw new IllegalStateException("The fault is not located");
        }
    }

    @TearDown
    public void delete() throws IOException {
        for (String file : List.of("A.cfg", "A.dat", "B.cfg", "B.dat", "")) {
            Files.delete(folder.resolve(file));
        }
    }

    @Benchmark
    public List<Samples> decode() {
        return records.stream().map(entry -> {
            Recording recording = entry.open();
            return recording.read(IntStream.range(0, recording.getAnalogChannels().size()).toArray());
        }).toList();
    }

    /** The decoding, the fronts, their echoes and the place. Locating takes this less {@link #decode}. */
    @Benchmark
    public Outcome decodeAndLocate() {
        return FusionRules.ofWavesAlone(circuit, IntStream.range(0, records.size()).mapToObj(terminal -> WaveReader.read("record", terminal,
                records.get(terminal).open(), ChannelNames.NONE, TravelTimes.of(circuit))).toList()).outcome();
    }
}
