package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.internal.channel.Cycles.Cycle;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trace;

import java.util.List;
import java.util.stream.Stream;

/** Tells raw waveforms from what relays and meters make of them. COMTRADE has no field for it, so the samples decide. */
enum RecordKind {
    RAW,
    /** The output of a relay's full-cycle filter. */
    FILTERED,
    /** Magnitudes, however fast they are sampled. */
    RMS;

    /** In a steady state a magnitude ripples by less than this share of itself; a waveform on an offset swings by more. */
    private static final double RIPPLE = 0.1;
    /** Relays filter at up to this many samples a cycle. */
    private static final int MOST_FILTERED_SAMPLES = 32;
    /** A raw voltage that changes at its zero still has a kink, which leaves at least this {@link #sharpness} on one of two samples. */
    private static final double LEAST_RAW_VOLTAGE_SHARPNESS = 0.5;

    static RecordKind of(List<Trace> voltages, List<Trace> currents, List<Cycle> cycles) {
        if (cycles.size() < 2) {
            return RAW;
        }
        if (Stream.concat(voltages.stream(), currents.stream()).noneMatch(RecordKind::changesSign)
                && (voltages.isEmpty() ? currents : voltages).stream().anyMatch(trace -> isMagnitude(trace, cycles))) {
            return RMS;
        }
        int samples = cycles.get(0).length();
        if (samples > MOST_FILTERED_SAMPLES || cycles.stream().anyMatch(cycle -> cycle.length() != samples)) {
            return RAW;
        }
        // A relay that has raw samples has more than four in a cycle.
        return samples == Cycles.LEAST_SAMPLES || isSmoothed(voltages, currents, samples) ? FILTERED : RAW;
    }

    /**
     * The smoothest raw fault current is one with a full offset, 1 - cos, whose sharpness is half the angle of a sampling step.
     * A full-cycle filter spreads every change over a cycle, which leaves a third of that angle.
     */
    private static boolean isSmoothed(List<Trace> voltages, List<Trace> currents, int samples) {
        return !currents.isEmpty() && sharpness(currents, samples) < Math.PI / samples
                && (voltages.isEmpty() || sharpness(voltages, samples) < LEAST_RAW_VOLTAGE_SHARPNESS);
    }

    /** A magnitude of zero may be stored a count or two below it. */
    private static boolean changesSign(Trace trace) {
        double least = 0;
        double most = 0;
        for (double value : trace.values()) {
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        return -least > RIPPLE * most;
    }

    private static boolean isMagnitude(Trace trace, List<Cycle> cycles) {
        return 2 * cycles.stream().filter(cycle -> cycle.alternatingRms(trace.values()) < RIPPLE * cycle.mean(trace.values())).count()
                >= cycles.size();
    }

    /**
     * How abruptly three phases change: the most by which a sample leaves the sinusoid through the two before it, over the most
     * that their largest change from cycle to cycle could move in one step. It is NaN if they never change.
     */
    private static double sharpness(List<Trace> phases, int samples) {
        double step = 2 * Math.PI / samples;
        double twiceCosine = 2 * Math.cos(step);
        double kink = 0;
        double change = 0;
        for (Trace phase : phases) {
            double[] x = phase.values();
            for (int i = samples; i < x.length; i++) {
                // Comparisons pass over missing samples, which Math.max would not.
                double departure = Math.abs(x[i] - twiceCosine * x[i - 1] + x[i - 2]);
                double difference = Math.abs(x[i] - x[i - samples]);
                kink = departure > kink ? departure : kink;
                change = difference > change ? difference : change;
            }
        }
        return kink / (step * change);
    }
}
