package com.powsybl.faultlocation.internal.signal;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * The RMS values of one cycle without its offset. They cost far less than phasors, so a whole record can be followed by them.
 *
 * @param currents amperes of phases A, B and C
 * @param voltages volts of phases A, B and C, or none
 */
record Levels(double[] currents, double[] voltages) {

    /** The cycle that begins at a time, or the last one. A channel that lacks all its samples there is NaN, which fails every comparison. */
    static Levels from(Signals signals, double time, double period) {
        double start = Math.min(time, signals.span().to() - period);
        return new Levels(rms(signals, signals.currents(), start, period), rms(signals, signals.voltages(), start, period));
    }

    private static double[] rms(Signals signals, List<Waveforms.Trace> traces, double start, double period) {
        double[] times = signals.times();
        int first = signals.index(start);
        double end = times[first] + period;
        double[] levels = new double[traces.size()];
        for (int phase = 0; phase < levels.length; phase++) {
            double[] x = traces.get(phase).values();
            double length = 0;
            double sum = 0;
            double squares = 0;
            for (int i = first; i + 1 < times.length && times[i] < end; i++) {
                if (!Double.isNaN(x[i])) {
                    double step = Math.min(times[i + 1], end) - times[i];
                    length += step;
                    sum += x[i] * step;
                    squares += x[i] * x[i] * step;
                }
            }
            levels[phase] = Math.sqrt(Math.max(0, squares - sum * sum / length) / length);
        }
        return levels;
    }

    double largestCurrent() {
        return largest(currents);
    }

    double largestVoltage() {
        return largest(voltages);
    }

    /** The most amperes by which a phase is above an earlier cycle. */
    double rise(Levels before) {
        return largest(minus(currents, before.currents));
    }

    /** The most by which a phase's voltage is below an earlier cycle, as a share of that cycle's highest. */
    double sag(Levels before) {
        double drop = largest(minus(before.voltages, voltages));
        return drop > 0 ? drop / before.largestVoltage() : 0;
    }

    /** The amperes by which the phases' changes from an earlier cycle differ from each other. */
    double unevenChange(Levels before) {
        return spread(minus(currents, before.currents));
    }

    /** Whether the currents differ by at most a share of the largest. */
    boolean hasBalancedCurrents(double share) {
        return spread(currents) <= share * largestCurrent();
    }

    /** Whether the voltages, if there are any, differ by at most a share of the highest. */
    boolean hasBalancedVoltages(double share) {
        return voltages.length == 0 || spread(voltages) <= share * largestVoltage();
    }

    static boolean anyPhase(IntPredicate test) {
        return test.test(0) || test.test(1) || test.test(2);
    }

    private static double[] minus(double[] some, double[] others) {
        double[] difference = new double[some.length];
        for (int phase = 0; phase < some.length; phase++) {
            difference[phase] = some[phase] - others[phase];
        }
        return difference;
    }

    private static double largest(double[] phases) {
        double largest = 0;
        for (double value : phases) {
            largest = value > largest ? value : largest;
        }
        return largest;
    }

    private static double spread(double[] phases) {
        return Math.max(phases[0], Math.max(phases[1], phases[2])) - Math.min(phases[0], Math.min(phases[1], phases[2]));
    }
}
