package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.internal.math.Cholesky;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Tells a current that rings below the power frequency from one that is saturated, or that changes with the fault. */
final class RingingDetector {

    /** A bank of 10 to 70 % of the loop's reactance rings at the root of that share of the power frequency. */
    private static final double[] FREQUENCY_SHARES = {0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85};

    /** The ringing dies away in so many cycles: quickly with a varistor or a fault resistance in the loop, else slowly. */
    private static final double[] DECAY_CYCLES = {1, 4};

    /** Ringing below this share of the current leaves less error in a phasor than the transformers do. */
    private static final double SLIGHT = 0.02;

    /** One damped oscillation leaves less than this share of the misfit if the current rings. */
    private static final double EXPLAINED = 0.45;

    /** An offset decays in between these cycles, from a loop with much resistance to one next to a generator. */
    private static final double[] OFFSET_CYCLES = {0.15, 0.6, 2, Double.POSITIVE_INFINITY};

    /** Banks are found in grids of 220 kV and more, whose voltage to earth has a higher crest than this. */
    private static final double LOWEST_CREST = 150e3;

    /** Averaging down to this many samples in a cycle keeps the ringing, and leaves out travelling waves. */
    private static final int SAMPLES_PER_CYCLE = 12;

    /** A cosine and a sine. The samples must outnumber the terms by as many again. */
    private static final int RINGING_TERMS = 2;

    private RingingDetector() {
    }

    /** Whether the largest fault current of a terminal rings in a window. It takes three healthy voltages to time the inception well enough. */
    static boolean rings(Signals signals, Window window, double frequency) {
        if (signals.voltages().isEmpty() || !signals.voltages().stream().allMatch(RingingDetector::isOfHighVoltage)) {
            return false;
        }
        int from = signals.index(window.from());
        int block = Math.max(1, (int) (1 / (SAMPLES_PER_CYCLE * frequency * signals.step(window.from()))));
        int count = (signals.index(window.to()) - from) / block;
        double[] times = means(signals.times(), from, block, count);
        double[] current = signals.currents().stream().map(trace -> means(trace.values(), from, block, count))
                .max(Comparator.comparingDouble(values -> Cholesky.dot(values, values, count))).orElseThrow();
        double omega = 2 * Math.PI * frequency;
        List<double[]> steady = new ArrayList<>(List.of(sampled(times, t -> Math.cos(omega * t)), sampled(times, t -> Math.sin(omega * t))));
        Arrays.stream(OFFSET_CYCLES).forEach(decay -> steady.add(sampled(times, t -> Math.exp((window.from() - t) * frequency / decay))));
        if (count < steady.size() + 2 * RINGING_TERMS) {
            return false;
        }
        double misfit = misfit(steady, current);
        double slight = SLIGHT * Math.sqrt(Cholesky.dot(current, current, count) / count);
        // Ringing is there from the inception on. A current that is steady at first has been cleared or has changed, which may look alike.
        int early = (int) Arrays.stream(times).filter(time -> time * frequency < TerminalExtraction.SHORTEST_FAULT_CYCLES).count();
        if (!(misfit > slight && early > steady.size() && misfit(steady, Arrays.copyOf(current, early)) > slight / 2)) {
            return false;
        }
        for (double share : FREQUENCY_SHARES) {
            for (double decay : DECAY_CYCLES) {
                List<double[]> terms = new ArrayList<>(steady);
                terms.add(sampled(times, t -> Math.exp(-t * frequency / decay) * Math.cos(share * omega * t)));
                terms.add(sampled(times, t -> Math.exp(-t * frequency / decay) * Math.sin(share * omega * t)));
                if (misfit(terms, current) < EXPLAINED * misfit) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isOfHighVoltage(Waveforms.Trace voltage) {
        for (double volts : voltage.values()) {
            if (volts > LOWEST_CREST) {
                return true;
            }
        }
        return false;
    }

    private static double[] means(double[] values, int from, int block, int count) {
        double[] means = new double[count];
        for (int i = 0; i < block * count; i++) {
            means[i / block] += values[from + i] / block;
        }
        return means;
    }

    private static double[] sampled(double[] times, DoubleUnaryOperator term) {
        double[] values = new double[times.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = term.applyAsDouble(times[i]);
        }
        return values;
    }

    /** The RMS of what least squares leave of the values, for each degree of freedom; NaN if a sample is missing. */
    private static double misfit(List<double[]> terms, double[] values) {
        double[][] normal = new double[terms.size()][terms.size()];
        double[] projections = new double[terms.size()];
        for (int k = 0; k < terms.size(); k++) {
            for (int j = 0; j <= k; j++) {
                normal[k][j] = Cholesky.dot(terms.get(k), terms.get(j), values.length);
            }
            projections[k] = Cholesky.dot(terms.get(k), values, values.length);
        }
        return Cholesky.of(normal).map(factor -> factor.whiten(projections))
                .map(fitted -> Cholesky.dot(values, values, values.length) - Cholesky.dot(fitted, fitted, fitted.length))
                .map(squares -> Math.sqrt(Math.max(0, squares) / (values.length - terms.size())))
                .orElse(Double.NaN);
    }
}
