package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.channel.WaveformReader;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
import com.powsybl.faultlocation.recording.SamplesWithStatus;
import com.powsybl.faultlocation.recording.StatusChannel;
import com.powsybl.faultlocation.recording.TimeQuality;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A simulated record as a substation really wires and exports it, in memory. Each method that changes it returns it.
 *
 * <pre>
 * TestRecording.of(record).sum("IN", 1, "IA", 1, "IB", 1, "IC").without("IB").status("52A", t -> t &lt; 0.17).read(400e3);
 * </pre>
 */
public final class TestRecording implements Recording {

    private final Map<String, double[]> analogs = new LinkedHashMap<>();
    private final Map<StatusChannel, DoublePredicate> statuses = new LinkedHashMap<>();
    private final double frequency;
    private double[] times;
    private LocalDateTime start;
    private ZoneOffset utcOffset;
    private TimeQuality quality;

    private TestRecording(Waveforms waveforms) {
        frequency = waveforms.nominalFrequency().orElseThrow();
        times = waveforms.times();
        start = waveforms.start().orElseThrow();
        Stream.concat(waveforms.voltages().stream(), waveforms.currents().stream()).forEach(trace -> analogs.put(trace.name(), trace.values()));
    }

    public static TestRecording of(TestRecord record) {
        return new TestRecording(record.waveforms());
    }

    /** Adds or replaces a channel, as a weighted sum of others: each weight is followed by a name. A name with a V is in volts. */
    public TestRecording sum(String name, Object... weightsAndNames) {
        double[] sum = new double[times.length];
        for (int k = 0; k < weightsAndNames.length; k += 2) {
            double weight = ((Number) weightsAndNames[k]).doubleValue();
            double[] values = analogs.get((String) weightsAndNames[k + 1]);
            Arrays.setAll(sum, i -> sum[i] + weight * values[i]);
        }
        analogs.put(name, sum);
        return this;
    }

    /** Multiplies the channels whose names begin so. */
    public TestRecording scale(String prefix, double factor) {
        List.copyOf(analogs.keySet()).stream().filter(name -> name.startsWith(prefix)).forEach(name -> sum(name, factor, name));
        return this;
    }

    public TestRecording without(String... names) {
        analogs.keySet().removeAll(List.of(names));
        return this;
    }

    /** VAB, VBC and VCA in place of the voltages to earth. */
    public TestRecording betweenPhases() {
        return sum("VAB", 1, "VA", -1, "VB").sum("VBC", 1, "VB", -1, "VC").sum("VCA", 1, "VC", -1, "VA").without("VA", "VB", "VC");
    }

    /** A relay's report: the output of a full-cycle cosine filter, with so many samples a cycle. The record's must be a multiple. */
    public TestRecording filtered(int samplesPerCycle) {
        int cycle = samplesPerCycle();
        return window(cycle / samplesPerCycle, (values, last) -> 2.0 / cycle * IntStream.range(0, cycle)
                .mapToDouble(k -> values[last - k] * Math.cos(2 * Math.PI * k / cycle)).sum());
    }

    /** The RMS value over the last cycle, at each sample. */
    public TestRecording rms() {
        int cycle = samplesPerCycle();
        return window(1, (values, last) -> Math.sqrt(IntStream.range(0, cycle).mapToDouble(k -> values[last - k] * values[last - k]).sum() / cycle));
    }

    /** Keeps the samples from one time, in seconds from the first, up to another. */
    public TestRecording part(double from, double to) {
        return keep(IntStream.range(0, times.length).filter(i -> times[i] >= from && times[i] < to).toArray(), (values, i) -> values[i]);
    }

    /** Sets the clock, which ran on UTC, to a time zone, and gives that as the time code. */
    public TestRecording zone(ZoneOffset offset) {
        utcOffset = offset;
        start = start.plusSeconds(offset.getTotalSeconds());
        return this;
    }

    /** What the recorder says of its clock. */
    public TestRecording quality(TimeQuality stated) {
        quality = stated;
        return this;
    }

    /** Adds a status channel, which is on at some of the seconds from the first sample. */
    public TestRecording status(String name, DoublePredicate on) {
        statuses.put(StatusChannel.builder().setName(name).build(), on);
        return this;
    }

    /** What the product reads of it, given the line's nominal volts between phases. */
    public Waveforms read(double nominalVoltage) {
        return WaveformReader.read("a.cfg", this, ChannelNames.NONE, nominalVoltage);
    }

    private int samplesPerCycle() {
        return (int) Math.round(1 / (frequency * (times[1] - times[0])));
    }

    private TestRecording window(int step, ToDoubleBiFunction<double[], Integer> value) {
        return keep(IntStream.iterate(samplesPerCycle(), i -> i < times.length, i -> i + step).toArray(), value);
    }

    private TestRecording keep(int[] samples, ToDoubleBiFunction<double[], Integer> value) {
        analogs.replaceAll((name, values) -> Arrays.stream(samples).mapToDouble(i -> value.applyAsDouble(values, i)).toArray());
        double[] old = times;
        start = start.plusNanos(Math.round(old[samples[0]] * 1e9));
        times = Arrays.stream(samples).mapToDouble(i -> old[i] - old[samples[0]]).toArray();
        return this;
    }

    @Override
    public Optional<LocalDateTime> getStartTime() {
        return Optional.of(start);
    }

    @Override
    public Optional<ZoneOffset> getUtcOffset() {
        return Optional.ofNullable(utcOffset);
    }

    @Override
    public Optional<TimeQuality> getTimeQuality() {
        return Optional.ofNullable(quality);
    }

    @Override
    public OptionalDouble getNominalFrequency() {
        return OptionalDouble.of(frequency);
    }

    @Override
    public List<AnalogChannel> getAnalogChannels() {
        return analogs.keySet().stream().map(name -> AnalogChannel.builder().setName(name).setUnit(name.contains("V") ? "V" : "A").build()).toList();
    }

    @Override
    public List<StatusChannel> getStatusChannels() {
        return List.copyOf(statuses.keySet());
    }

    @Override
    public Samples read(int... channels) {
        List<double[]> all = List.copyOf(analogs.values());
        return new Samples(times.clone(), Arrays.stream(channels).mapToObj(c -> all.get(c).clone()).toArray(double[][]::new), List.of());
    }

    @Override
    public SamplesWithStatus readWithStatus(int[] analog, int[] status) {
        List<DoublePredicate> all = List.copyOf(statuses.values());
        return new SamplesWithStatus(read(analog), Arrays.stream(status).mapToObj(s -> IntStream.range(0, times.length)
                .filter(i -> all.get(s).test(times[i])).collect(BitSet::new, BitSet::set, BitSet::or)).toList());
    }
}
