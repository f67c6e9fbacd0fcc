package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.clock.ClockClaim;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.wave.FrontPicker.Pick;
import com.powsybl.faultlocation.internal.wave.WaveChannels.PhaseSet;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
import com.powsybl.faultlocation.recording.TimeQuality;
import org.apache.commons.math3.stat.StatUtils;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reduces a travelling-wave record to its fronts. The samples, which may be tens of megabytes, are let go at once. Times are in µs. */
public final class WaveReader {

    /** In Hz. Slower samples are over 2 µs apart, and a wave takes no longer for a span there and back. */
    private static final double LOWEST_RATE = 500e3;
    private static final double MICROSECONDS = 1e6;
    private static final double MILLISECOND = 1e3;
    /** What a terminal adds to the error of an arrival: its satellite clock, and its unknown 100 to 300 m of secondary cable. */
    private static final double TERMINAL_SIGMA = 1;
    /** In seconds. A clock that admits a larger error than this, which is 1.5 km, does worse than echoes and phasors. */
    private static final double WORST_CLOCK = 10e-6;
    /** The steps of currents are compared over this time, which is longer than a period of the secondary circuit's ringing. */
    private static final double STEP_DURATION = 30;
    /** Two cycles: one before a fault, and one of it. */
    private static final double SHORTEST_FOR_PHASORS = 40_000;
    /** The report shows this long after a front. */
    private static final double SHOWN = 90;

    private final Recording recording;
    private final int terminal;
    private final double longestEcho;
    private final List<Integer> positions;
    private final Samples samples;
    private final boolean evenlySpaced;
    private final Optional<Trace> currents;
    private final Optional<Trace> voltages;

    private WaveReader(Recording recording, ChannelNames names, int terminal, double longestEcho) {
        this.recording = recording;
        this.terminal = terminal;
        this.longestEcho = longestEcho;
        WaveChannels channels = WaveChannels.of(recording.getAnalogChannels(), names);
        positions = channels.positions();
        samples = recording.read(positions.stream().mapToInt(Integer::intValue).toArray());
        double interval = MICROSECONDS / recording.getHighestSamplingRate().orElseThrow();
        evenlySpaced = Math.abs(duration() - (samples.times().length - 1) * interval) <= TERMINAL_SIGMA;
        currents = sum(channels.currents(), interval);
        voltages = sum(channels.voltages(), interval);
    }

    /** Whether a record is sampled fast enough to time a wave front. No sample is decoded to tell. */
    public static boolean isWaveRecord(Recording recording) {
        return recording.getHighestSamplingRate().orElse(0) >= LOWEST_RATE;
    }

    /**
     * Reads a record for which {@link #isWaveRecord} holds.
     *
     * @param names the channels that its measurement point names
     * @param times those of the circuit, which say how long echoes may take
     * @throws RecordException if it cannot be read or used
     */
    public static WaveRecord read(String name, int terminal, Recording recording, ChannelNames names, Optional<TravelTimes> times) {
        return new WaveReader(recording, names, terminal, times.map(EchoLocator::longestEcho).orElse(0.0)).reduce(name);
    }

    private double duration() {
        return samples.times()[samples.times().length - 1] * MICROSECONDS;
    }

    /** Of two breakers, one may be open or not wired, and would only add its noise. */
    private Optional<Trace> sum(List<PhaseSet> sets, double interval) {
        List<Trace> traces = sets.stream().map(set -> new Trace(channel(set, 0).getSkew() * MICROSECONDS, interval,
                IntStream.range(0, 3).mapToObj(phase -> primaryValues(set, phase)).toArray(double[][]::new))).toList();
        return traces.stream().filter(trace -> traces.size() == 1 || !FrontPicker.pick(trace).isEmpty()).reduce(Trace::plus);
    }

    private AnalogChannel channel(PhaseSet set, int phase) {
        return recording.getAnalogChannels().get(set.channels().get(phase));
    }

    /** A missing sample repeats its neighbour, so that it makes no front. */
    private double[] primaryValues(PhaseSet set, int phase) {
        double[] values = samples.values()[positions.indexOf(set.channels().get(phase))];
        double factor = set.sign() * channel(set, phase).getPrimaryFactor();
        double held = factor * Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(0);
        for (int k = 0; k < values.length; k++) {
            held = Double.isFinite(values[k]) ? factor * values[k] : held;
            values[k] = held;
        }
        return values;
    }

    /** Current transformers pass a front far better than voltage transformers, so the voltages serve only where the currents show none. */
    private WaveRecord reduce(String name) {
        if (!evenlySpaced) {
            return new WaveRecord(name, terminal, middle(), List.of(), duration() >= SHORTEST_FOR_PHASORS,
                    Stream.concat(samples.defects().stream(), Stream.of("Its samples are not evenly spaced, so they time no wave.")).toList());
        }
        List<Pick> inCurrents = currents.map(FrontPicker::pick).orElse(List.of());
        List<Pick> picks = inCurrents.isEmpty() ? voltages.map(FrontPicker::pick).orElse(List.of()) : inCurrents;
        Optional<Stamp> stamp = picks.isEmpty() ? middle() : stamp(picks.get(0).time(), 0);
        return new WaveRecord(name, terminal, stamp, picks.stream().map(pick -> front(pick, !inCurrents.isEmpty())).toList(),
                currents.filter(WaveReader::keepsPowerFrequency).isPresent(), samples.defects());
    }

    /** Waves average out over a millisecond, and the power frequency does not. */
    private static boolean keepsPowerFrequency(Trace phases) {
        if (phases.length() < phases.count(SHORTEST_FOR_PHASORS)) {
            return false;
        }
        return variance(phases.averaged(MILLISECOND)) > variance(phases) / 2;
    }

    private static double variance(Trace phases) {
        return Arrays.stream(phases.channels()).mapToDouble(StatUtils::populationVariance).sum();
    }

    private Front front(Pick pick, boolean inCurrents) {
        Trace phases = (inCurrents ? currents : voltages).orElseThrow().countedFrom(pick.time());
        double clockError = recording.getTimeQuality().orElse(TimeQuality.LOCKED).maxError();
        // An admitted error is taken as uniform between its bounds.
        double sigma = Math.hypot(Math.hypot(pick.sigma(), TERMINAL_SIGMA), Math.min(clockError, WORST_CLOCK) * MICROSECONDS / Math.sqrt(3));
        return new Front(terminal, clockAt(pick.time()).filter(arrival -> clockError <= WORST_CLOCK), sigma,
                inCurrents ? Optional.of(AerialStep.of(phases, STEP_DURATION)) : Optional.empty(),
                inCurrents && voltages.isPresent() && WaveDirection.isFromBehind(voltages.get().countedFrom(pick.time()), phases),
                EchoFinder.find(phases, longestEcho), phases.cut(-FrontPicker.LEAD / 2, SHOWN));
    }

    /** Whatever started a record without a front may lie anywhere in it. */
    private Optional<Stamp> middle() {
        return stamp(duration() / 2, duration() / 2);
    }

    /** A fault may grow for some milliseconds before it breaks down, so its front is its inception only as nearly as any record finds that. */
    private Optional<Stamp> stamp(double time, double sigma) {
        return clockAt(time).map(shown -> new Stamp(shown, ClockClaim.of(recording), Math.hypot(sigma / MICROSECONDS, Stamp.INCEPTION_SIGMA)));
    }

    private Optional<LocalDateTime> clockAt(double time) {
        return recording.getStartTime().map(start -> start.plusNanos(Math.round(time * Front.NANOS_IN_MICROSECOND)));
    }
}
