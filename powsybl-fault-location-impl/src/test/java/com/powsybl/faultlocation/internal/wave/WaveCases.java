package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestWaveGrid;
import com.powsybl.faultlocation.testing.TestWaveRecord;
import com.powsybl.faultlocation.testing.TestWaveRecorder;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Faults for the tests of waves. A line runs from node A to node B, through the fault at node F. */
final class WaveCases {

    static final LocalDateTime BREAKDOWN = LocalDateTime.of(2026, 3, 14, 9, 26, 53, 999_900_123);
    static final double VOLTS = 150e3;
    static final double LEAD = 500;
    /** The µs that the model's overhead lines take for a km. */
    static final double PER_KM = 1 / (0.985 * 0.299792458);
    static final List<LegStretch> NO_PHASORS = List.of();

    private WaveCases() {
    }

    static Circuit line(double km) {
        return Circuit.of(TestLine.of("L", 225, km, TestLine.OVERHEAD_225).model());
    }

    static TestWaveGrid unfaulted(double km, double faultKm, double speed) {
        return new TestWaveGrid().overhead("A", "F", faultKm, speed).overhead("F", "B", km - faultKm, speed).busbar("A", 3).busbar("B", 4);
    }

    static TestWaveGrid fault(double km, double faultKm) {
        return unfaulted(km, faultKm, 0.985).breakdown("F", 0, VOLTS, 20);
    }

    /** A fault on another line, 30 km behind A. The node F is sound. */
    static TestWaveGrid faultBehindA(double km, double speed) {
        return unfaulted(km, km / 2, speed).overhead("X", "A", 30).busbar("X", 1).breakdown("X", 0, VOLTS, 20);
    }

    static TestWaveRecord record(TestWaveGrid grid, String node, TestWaveRecorder recorder) {
        return record(grid, node, "F", recorder);
    }

    static TestWaveRecord record(TestWaveGrid grid, String node, String toward, TestWaveRecorder recorder) {
        return recorder.record(grid.waves(node, toward, 1, 2000), BREAKDOWN, LEAD, node.hashCode());
    }

    static WaveRecord read(Circuit circuit, int terminal, TestWaveRecord recording) {
        return WaveReader.read("record " + terminal, terminal, recording, ChannelNames.NONE, TravelTimes.of(circuit));
    }

    /** @param recordings by terminal; null where there is none */
    static WaveLocation locate(Circuit circuit, List<LegStretch> phasors, TestWaveRecord... recordings) {
        return WaveLocator.locate(circuit, IntStream.range(0, recordings.length).filter(k -> Objects.nonNull(recordings[k]))
                .mapToObj(k -> read(circuit, k, recordings[k])).toList(), phasors);
    }

    /** The phasors' usual interval around a share of a single line. */
    static List<LegStretch> phasorsAt(double share) {
        return List.of(new LegStretch(0, Math.max(0, share - 0.03), Math.min(1, share + 0.03)));
    }
}
