package com.powsybl.faultlocation.internal.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the flat spots that a recorder leaves when it loses samples, and fills with zeros or with the last value. Live three-phase signals
 * never stand still all at once.
 */
final class Dropouts {

    /** Seconds. At very high rates a slow signal may repeat a count, but not for this long. */
    private static final double SHORTEST = 0.0005;

    /** Seconds. No line is reclosed this soon, so a longer flat stretch is a dead line. */
    private static final double LONGEST = 0.1;

    /** Seconds on each side of a flat spot in which the signals must be live: about a quarter of a cycle. */
    private static final double EDGE = 0.005;

    /** A live signal moves by more than this many counts in that time, and a dead one flickers by one or two. */
    private static final double LIVE_COUNTS = 20;

    private final Signals signals;
    private final double[][] channels;
    private final double[] counts;

    private Dropouts(Signals signals) {
        this.signals = signals;
        channels = Stream.concat(signals.voltages().stream(), signals.currents().stream()).map(Waveforms.Trace::values).toArray(double[][]::new);
        counts = new double[channels.length];
    }

    /** The flat spots, each from its first sample to its last. */
    static List<Window> find(Signals signals) {
        return new Dropouts(signals).find();
    }

    /** The signals with those samples missing. */
    static Signals removed(Signals signals, List<Window> flatSpots) {
        return flatSpots.isEmpty() ? signals : signals.mapChannels(values -> {
            double[] kept = values.clone();
            flatSpots.forEach(flat -> Arrays.fill(kept, signals.index(flat.from()), signals.index(flat.to()) + 1, Double.NaN));
            return kept;
        });
    }

    private List<Window> find() {
        double[] times = signals.times();
        List<Window> found = new ArrayList<>();
        int first = 0;
        for (int i = 1; i < times.length; i++) {
            if (!repeats(i)) {
                double length = times[i - 1] - times[first];
                if (length >= SHORTEST && length <= LONGEST && first > 1 && isLive(Math.min(first - 2, signals.index(times[first] - EDGE)), first)
                        && isLive(i, Math.min(times.length, signals.index(times[i] + EDGE) + 1))) {
                    found.add(new Window(times[first], times[i - 1]));
                }
                first = i;
            }
        }
        return found;
    }

    private boolean repeats(int sample) {
        for (double[] values : channels) {
            if (values[sample] != values[sample - 1]) {
                return false;
            }
        }
        return true;
    }

    private boolean isLive(int from, int to) {
        for (int k = 0; k < channels.length; k++) {
            counts[k] = counts[k] > 0 ? counts[k] : Signals.resolution(channels[k]);
            for (int i = from + 1; i < to; i++) {
                if (Math.abs(channels[k][i] - channels[k][from]) > LIVE_COUNTS * counts[k]) {
                    return true;
                }
            }
        }
        return false;
    }
}
