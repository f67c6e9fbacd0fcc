package com.powsybl.faultlocation.internal.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An unbroken stretch of one end's samples.
 *
 * @param times in seconds, increasing
 * @param currents of phases A, B and C
 * @param voltages of phases A, B and C, or none
 */
public record Signals(double[] times, List<Waveforms.Trace> currents, List<Waveforms.Trace> voltages) {
    /** Faster samples are averaged down to this step, 64 in a cycle of 60 Hz, which takes less than 0.05 % off the fundamental. */
    private static final double SHORTEST_STEP = 1.0001 / 3840;

    /** A record of voltages only is taken for that of a feeder which carries nothing. */
    static Signals of(Waveforms waveforms) {
        return new Signals(waveforms.times(), !waveforms.currents().isEmpty() ? waveforms.currents()
                : Collections.nCopies(3, new Waveforms.Trace("", new double[waveforms.times().length], 0)), waveforms.voltages());
    }

    /** The smallest step between two samples of a channel, which is one count of the recorder's converter. */
    static double resolution(double[] values) {
        double step = Double.POSITIVE_INFINITY;
        for (int i = 1; i < values.length; i++) {
            double change = Math.abs(values[i] - values[i - 1]);
            step = change > 0 && change < step ? change : step;
        }
        return step;
    }

    /** With the fast samples averaged. */
    Signals averaged() {
        int[] starts = new int[times.length + 1];
        int count = 0;
        for (int i = 0; i < times.length; count++) {
            starts[count] = i;
            int first = i++;
            while (i + 1 < times.length && times[i + 1] - times[first] <= SHORTEST_STEP) {
                i++;
            }
        }
        starts[count] = times.length;
        int[] blocks = Arrays.copyOf(starts, count + 1);
        return count == times.length ? this : map(values -> means(values, blocks));
    }

    private static double[] means(double[] values, int[] starts) {
        double[] means = new double[starts.length - 1];
        for (int block = 0; block < means.length; block++) {
            for (int i = starts[block]; i < starts[block + 1]; i++) {
                means[block] += values[i];
            }
            means[block] /= starts[block + 1] - starts[block];
        }
        return means;
    }

    private Signals map(UnaryOperator<double[]> operation) {
        Signals changed = mapChannels(operation);
        return new Signals(operation.apply(times), changed.currents, changed.voltages);
    }

    /** With the times multiplied by a factor. */
    Signals stretched(double factor) {
        return new Signals(Arrays.stream(times).map(time -> factor * time).toArray(), currents, voltages);
    }

    Signals mapChannels(UnaryOperator<double[]> operation) {
        UnaryOperator<Waveforms.Trace> onTrace = trace -> new Waveforms.Trace(trace.name(), operation.apply(trace.values()), trace.skew());
        return new Signals(times, currents.stream().map(onTrace).toList(), voltages.stream().map(onTrace).toList());
    }

    /** The stretches of at least a given length in which no step is longer than a given one. */
    List<Signals> runs(double longestStep, double shortestRun) {
        List<Signals> runs = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= times.length; i++) {
            if (i == times.length || times[i] - times[i - 1] > longestStep) {
                if (times[i - 1] - times[first] >= shortestRun) {
                    runs.add(i - first == times.length ? this : slice(first, i));
                }
                first = i;
            }
        }
        return runs;
    }

    private Signals slice(int from, int to) {
        return map(values -> Arrays.copyOfRange(values, from, to));
    }

    /** A copy of the samples in a window, with their times counted from an origin. */
    Signals cut(Window window, double origin) {
        Signals part = slice(index(window.from()), index(Math.nextUp(window.to())));
        for (int i = 0; i < part.times.length; i++) {
            part.times[i] -= origin;
        }
        return part;
    }

    /** The position of the first sample at or after a time. */
    int index(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }

    public Window span() {
        return new Window(times[0], times[times.length - 1]);
    }

    /** For each sample, the position of the last one that is at least so many seconds earlier, or else of the first. */
    int[] earlier(double lapse) {
        int[] earlier = new int[times.length];
        for (int i = 1; i < times.length; i++) {
            int j = earlier[i - 1];
            while (j + 1 < i && times[i] - times[j + 1] >= lapse) {
                j++;
            }
            earlier[i] = j;
        }
        return earlier;
    }

    /** The time between two samples, near a given time. */
    double step(double time) {
        int i = Math.max(1, Math.min(times.length - 1, index(time)));
        return times[i] - times[i - 1];
    }

    /** The steadiest channels: the voltages if there are any. */
    List<Waveforms.Trace> reference() {
        return voltages.isEmpty() ? currents : voltages;
    }
}
