package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.internal.signal.Waveforms;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A recorder with its instrument transformers. Each setter changes this object and returns it. By default it is ideal, samples at 2 kHz,
 * and keeps 100 ms before the inception and 150 ms after it.
 */
public final class TestRecorder {

    private static final List<String> CHANNELS = List.of("VA", "VB", "VC", "IA", "IB", "IC");

    /** In amperes: the peak current to which the noise is scaled. */
    private static final double RATED_CURRENT = 2000;

    private final double[] gains = {1, 1, 1, 1, 1, 1};
    private String station = "STATION";
    private String device = "DFR";
    private double rate = 2000;
    private double before = 0.1;
    private double after = 0.15;
    private double triggerTime;
    private double clockError;
    private double noise;
    private double errorScale;
    private long seed;
    private boolean voltages = true;

    public TestRecorder station(String name) {
        station = name;
        return this;
    }

    public TestRecorder device(String id) {
        device = id;
        return this;
    }

    /** Samples for each second. */
    public TestRecorder rate(double hertz) {
        rate = hertz;
        return this;
    }

    /** The seconds that the record keeps before and after the inception. */
    public TestRecorder span(double secondsBefore, double secondsAfter) {
        before = secondsBefore;
        after = secondsAfter;
        return this;
    }

    /** The scenario's second around which the record is kept, if not zero: for a later fault or a reclosing in a file of its own. */
    public TestRecorder triggeredAt(double seconds) {
        triggerTime = seconds;
        return this;
    }

    /** The seconds by which its clock is ahead. */
    public TestRecorder clockError(double seconds) {
        clockError = seconds;
        return this;
    }

    /** White noise, with a standard deviation that is a share of the nominal peak voltage and of 2 kA. */
    public TestRecorder noise(double share) {
        noise = share;
        return this;
    }

    /** Draws each channel's errors. At a scale of 1, their standard deviations are 0.3 % and 0.15° for VTs, and 0.5 % and 0.3° for CTs. */
    public TestRecorder instrumentErrors(double scale) {
        errorScale = scale;
        return this;
    }

    /** The seed of the noise and the errors. Each end draws differently from one seed. */
    public TestRecorder seed(long value) {
        seed = value;
        return this;
    }

    /** Multiplies one of VA, VB, VC, IA, IB and IC: by −1 for a reversed transformer, by 0 for a lost one. */
    public TestRecorder gain(String channel, double factor) {
        gains[CHANNELS.indexOf(channel)] = factor;
        return this;
    }

    public TestRecorder currentsOnly() {
        voltages = false;
        return this;
    }

    /** Takes down some ends. Where there are several, each channel's name ends with its branch. */
    TestRecord take(Transient signals, TestGrid grid, List<TestGrid.End> ends, LocalDateTime timeZero) {
        double[] times = IntStream.rangeClosed(0, (int) Math.round((before + after) * rate)).mapToDouble(k -> k / rate).toArray();
        List<Waveforms.Trace> volts = new ArrayList<>();
        List<Waveforms.Trace> amperes = new ArrayList<>();
        for (TestGrid.End end : ends) {
            List<Waveforms.Trace> traces = traces(signals, grid, end, times, ends.size() == 1 ? "" : " " + end.branch());
            volts.addAll(voltages ? traces.subList(0, 3) : List.of());
            amperes.addAll(traces.subList(3, 6));
        }
        LocalDateTime trigger = timeZero.plusNanos(Math.round((triggerTime + clockError) * 1e9));
        Waveforms waveforms = new Waveforms(Optional.of(trigger.minusNanos(Math.round(before * 1e9))), OptionalDouble.of(grid.frequency()), times,
                volts, amperes, List.of());
        return new TestRecord(station, device, rate, trigger, waveforms);
    }

    private List<Waveforms.Trace> traces(Transient signals, TestGrid grid, TestGrid.End end, double[] times, String suffix) {
        int index = grid.indexOf(end);
        long branch = index / 2;
        // Random's first values follow a small seed closely, so the seed is mixed first.
        Random random = new Random(new SplittableRandom((branch << Integer.SIZE) + 2 * seed + end.side().getNum()).nextLong());
        List<Waveforms.Trace> traces = new ArrayList<>();
        for (int k = 0; k < CHANNELS.size(); k++) {
            boolean voltage = k < 3;
            int channel = 6 * index + k;
            double gain = gains[k] * (1 + errorScale * (voltage ? 0.003 : 0.005) * random.nextGaussian());
            double lead = errorScale * (voltage ? 0.15 : 0.3) * random.nextGaussian() / 360 / signals.hertz();
            double sigma = noise * (voltage ? grid.nominalKv() * 1e3 * Math.sqrt(2.0 / 3) : RATED_CURRENT);
            double[] values = Arrays.stream(times)
                    .map(t -> gain * signals.value(channel, triggerTime + t - before + lead) + sigma * random.nextGaussian()).toArray();
            traces.add(new Waveforms.Trace(CHANNELS.get(k) + suffix, values, 0));
        }
        return traces;
    }
}
