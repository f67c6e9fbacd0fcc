package com.powsybl.faultlocation.internal.terminal;

import com.google.common.collect.Sets;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.signal.Waveforms.StatusChange;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trace;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trait;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes one record of two. The result has the first one's clock. Each way takes a delay: the seconds from the first record's first
 * sample to the second's.
 */
final class JoinedWaveforms {

    /** A sample within this share of a step of another is the same one: start times are written to the microsecond. */
    private static final double SAME_SAMPLE = 0.02;
    static final int CUBIC_SAMPLES = 4;
    /** Two files hold one recording's samples alike to this share of the largest, though each has its own scale and rounding. */
    private static final double SAME_VALUE = 0.002;

    private JoinedWaveforms() {
    }

    /** Whether the samples that both records have are the same. */
    static boolean agreeWhereTheyOverlap(Waveforms first, Waveforms next, double delay) {
        Waveforms second = correctedAs(first, next);
        List<Trace> own = first.currents().isEmpty() ? first.voltages() : first.currents();
        List<Trace> its = first.currents().isEmpty() ? second.voltages() : second.currents();
        double largest = Stream.concat(own.stream(), its.stream()).flatMapToDouble(trace -> Arrays.stream(trace.values()))
                .filter(value -> !Double.isNaN(value)).map(Math::abs).max().orElse(0);
        int from = position(first.times(), delay - SAME_SAMPLE * second.times()[1]);
        double[] shared = Arrays.copyOfRange(first.times(), from, first.times().length);
        return IntStream.range(0, own.size()).allMatch(p -> {
            double[] again = resample(its.get(p).values(), second.times(), shared, delay);
            return IntStream.range(0, shared.length).noneMatch(i -> Math.abs(again[i] - own.get(p).values()[from + i]) > SAME_VALUE * largest);
        });
    }

    /** The first record, continued by the samples of the next that come after its end. */
    static Waveforms inSequence(Waveforms first, Waveforms next, double delay) {
        Waveforms second = correctedAs(first, next);
        double[] later = second.times();
        double end = first.times()[first.times().length - 1];
        int from = position(later, end + (later[1] - later[0]) / 2 - delay);
        double[] times = DoubleStream.concat(Arrays.stream(first.times()), Arrays.stream(later, from, later.length).map(t -> t + delay)).toArray();
        BiFunction<List<Trace>, List<Trace>, List<Trace>> append = (some, more) -> IntStream.range(0, some.size())
                .mapToObj(p -> new Trace(some.get(p).name(), DoubleStream.concat(Arrays.stream(some.get(p).values()),
                        Arrays.stream(more.get(p).values(), from, later.length)).toArray(), some.get(p).skew())).toList();
        List<StatusChange> changes = Stream.concat(first.statusChanges().stream(),
                delayed(second.statusChanges(), delay).filter(change -> change.time() > end)).toList();
        return new Waveforms(first.start(), first.nominalFrequency(), times, append.apply(first.voltages(), second.voltages()),
                append.apply(first.currents(), second.currents()), warnings(first, second), first.clock(), traits(first, second), changes,
                first.corrections());
    }

    /**
     * A file that starts in a fault or after it has no healthy cycle on which its voltages could be checked, and may seem to have
     * dead ones. It has the channels of the file before, whose check therefore holds for both.
     */
    private static Waveforms correctedAs(Waveforms first, Waveforms next) {
        Waveforms.Corrections wanted = first.corrections();
        Waveforms.Corrections done = next.corrections();
        List<Trace> voltages = first.voltages().isEmpty() ? List.of() : done.deadVoltages().isEmpty() ? next.voltages() : done.deadVoltages();
        return new Waveforms(next.start(), next.nominalFrequency(), next.times(), times(voltages, wanted.voltageFactor() / done.voltageFactor()),
                times(next.currents(), wanted.currentFactor() / done.currentFactor()),
                next.warnings().stream().filter(warning -> warning.code() == WarningCode.RECORD_DEFECT).toList(), next.clock(),
                Sets.difference(next.traits(), Set.of(Trait.FILTERED)), next.statusChanges(), wanted);
    }

    private static List<Trace> times(List<Trace> traces, double factor) {
        return traces.stream().map(trace -> new Trace(trace.name(), Arrays.stream(trace.values()).map(x -> factor * x).toArray(), trace.skew()))
                .toList();
    }

    /** The first record's currents with the second's voltages, for as long as both last. */
    static Waveforms withVoltages(Waveforms currents, Waveforms voltages, double delay) {
        return atOnce(currents, voltages, delay, voltages.voltages().stream()
                .map(trace -> new Trace(trace.name(), resample(trace.values(), voltages.times(), currents.times(), delay), trace.skew())).toList(),
                currents.currents());
    }

    /** The first record with the second's currents added to its own, for as long as both last. */
    static Waveforms withCurrentsAdded(Waveforms first, Waveforms second, double delay) {
        return atOnce(first, second, delay, first.voltages(), IntStream.range(0, 3).mapToObj(p -> {
            Trace own = first.currents().get(p);
            Trace other = second.currents().get(p);
            double[] sum = resample(other.values(), second.times(), first.times(), delay + other.skew() - own.skew());
            Arrays.setAll(sum, i -> sum[i] + own.values()[i]);
            return new Trace(own.name() + "+" + other.name(), sum, own.skew());
        }).toList());
    }

    /** Cuts traces on the first record's times to the span that both records have. */
    private static Waveforms atOnce(Waveforms first, Waveforms second, double delay, List<Trace> voltages, List<Trace> currents) {
        double[] times = first.times();
        double slack = SAME_SAMPLE * (times[1] - times[0]);
        int from = position(times, delay - slack);
        int to = position(times, delay + second.times()[second.times().length - 1] + slack);
        double origin = times[from];
        UnaryOperator<List<Trace>> cut = traces -> traces.stream()
                .map(trace -> new Trace(trace.name(), Arrays.copyOfRange(trace.values(), from, to), trace.skew())).toList();
        List<StatusChange> changes = Stream.concat(delayed(first.statusChanges(), -origin), delayed(second.statusChanges(), delay - origin))
                .distinct().sorted(Comparator.comparingDouble(StatusChange::time)).toList();
        return new Waveforms(first.start().map(start -> start.plusNanos(Math.round(origin * 1e9))), first.nominalFrequency(),
                Arrays.stream(times, from, to).map(t -> t - origin).toArray(), cut.apply(voltages), cut.apply(currents), warnings(first, second),
                first.clock(), traits(first, second), changes, first.corrections());
    }

    private static List<FaultWarning> warnings(Waveforms first, Waveforms second) {
        return Stream.concat(first.warnings().stream(), second.warnings().stream()).toList();
    }

    private static Set<Trait> traits(Waveforms first, Waveforms second) {
        return Stream.concat(first.traits().stream(), second.traits().stream()).collect(Collectors.toUnmodifiableSet());
    }

    private static Stream<StatusChange> delayed(List<StatusChange> changes, double delay) {
        return changes.stream().map(change -> change.shifted(delay));
    }

    /** A channel's values at other times, by the cubic through the four nearest samples, which is exact enough at 12 in a cycle. */
    private static double[] resample(double[] values, double[] own, double[] times, double delay) {
        return Arrays.stream(times).map(time -> {
            int first = Math.max(0, Math.min(own.length - CUBIC_SAMPLES, position(own, time - delay) - CUBIC_SAMPLES / 2));
            double value = 0;
            for (int j = first; j < first + CUBIC_SAMPLES; j++) {
                double weight = 1;
                for (int k = first; k < first + CUBIC_SAMPLES; k++) {
                    weight *= k == j ? 1 : (time - delay - own[k]) / (own[j] - own[k]);
                }
                value += weight * values[j];
            }
            return value;
        }).toArray();
    }

    /** The position of the first sample at or after a time. */
    private static int position(double[] times, double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }
}
