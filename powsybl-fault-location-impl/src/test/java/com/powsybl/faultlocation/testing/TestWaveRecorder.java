package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.recording.AnalogChannel;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A kind of travelling-wave recorder. Its secondary circuit rings, it keeps no power frequency, and it adds noise, rounds and clips.
 * Times are in µs.
 */
public enum TestWaveRecorder {
    /** A relay with the currents of two breakers, of which the second is not wired. */
    RELAY(1_562_489.77, List.of("TWIAW", "TWIBW", "TWICW", "TWIAX", "TWIBX", "TWICX"), List.of(), "A", 2000, 4),
    /** A recorder of currents and voltages. */
    CURRENTS_AND_VOLTAGES(10e6, List.of("TW-IL1", "TW-IL2", "TW-IL3"), List.of("TW-UL1E", "TW-UL2E", "TW-UL3E"), "V", 8000, 2),
    /** A recorder of voltages alone, per unit, with 8 bits that often clip. */
    VOLTAGES(4.992e6, List.of(), List.of("TWA", "TWB", "TWC"), "PU", 127, 0.9);

    /** The time constant of the recorder's high-pass filter, and the period and damping of the secondary circuit. */
    private static final double HIGH_PASS = 80;
    private static final double RINGING_PERIOD = 7;
    private static final double DAMPING = 0.25;
    /** In counts. */
    private static final double NOISE = 0.7;

    private final double rate;
    private final List<String> currents;
    private final List<String> voltages;
    private final String voltageUnit;
    private final int fullScale;
    private final double headroom;

    /** @param headroom the converter's range over the largest value */
    TestWaveRecorder(double rate, List<String> currents, List<String> voltages, String voltageUnit, int fullScale, double headroom) {
        this.rate = rate;
        this.currents = currents;
        this.voltages = voltages;
        this.voltageUnit = voltageUnit;
        this.fullScale = fullScale;
        this.headroom = headroom;
    }

    /**
     * Records waves to their end.
     *
     * @param breakdown the first breakdown's instant by this recorder's clock
     * @param lead how long before it the record starts
     */
    public TestWaveRecord record(TestWaveGrid.Waves waves, LocalDateTime breakdown, double lead, long seed) {
        Random random = new Random(seed);
        List<TestWaveRecord.Channel> channels = new ArrayList<>();
        add(channels, currents, "A", waves.currents(), lead, random);
        add(channels, voltages, voltageUnit, waves.voltages(), lead, random);
        return new TestWaveRecord(rate, breakdown.minusNanos(Math.round(lead * 1000)), 0, channels);
    }

    private void add(List<TestWaveRecord.Channel> channels, List<String> names, String unit, double[][] primary, double lead, Random random) {
        double[][] secondary = Arrays.stream(primary).map(TestWaveRecorder::filter).toArray(double[][]::new);
        double step = Math.max(1, Arrays.stream(secondary).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow()) * headroom / fullScale;
        for (int k = 0; k < names.size(); k++) {
            double[] counts = new double[(int) ((lead + (secondary[0].length - 1) * TestWaveGrid.STEP) * rate / 1e6)];
            for (int n = 0; n < counts.length; n++) {
                double at = (n * 1e6 / rate - lead) / TestWaveGrid.STEP;
                double value = at < 0 || k >= 3 ? 0 : secondary[k][(int) at] * (1 - at % 1) + secondary[k][(int) at + 1] * (at % 1);
                counts[n] = Math.max(-fullScale, Math.min(fullScale, Math.rint(value / step + NOISE * random.nextGaussian())));
            }
            AnalogChannel description = AnalogChannel.builder().setName(names.get(k)).setPhase("" + (char) ('A' + k % 3)).setUnit(unit).build();
            channels.add(new TestWaveRecord.Channel(description, "PU".equals(unit) ? 1.0 / fullScale : step, counts));
        }
    }

    private static double[] filter(double[] primary) {
        double[] secondary = new double[primary.length];
        double omega = 2 * Math.PI / RINGING_PERIOD;
        double slow = 0;
        double value = 0;
        double slope = 0;
        for (int n = 0; n < primary.length; n++) {
            slow += (primary[n] - slow) * TestWaveGrid.STEP / HIGH_PASS;
            slope += TestWaveGrid.STEP * omega * (omega * (primary[n] - slow - value) - 2 * DAMPING * slope);
            value += TestWaveGrid.STEP * slope;
            secondary[n] = value;
        }
        return secondary;
    }
}
