package com.powsybl.faultlocation.internal.signal;

import org.apache.commons.math3.complex.Complex;

import java.util.OptionalDouble;

/** Measures the grid's frequency. */
final class Frequency {
    /** A grid that is further than this from its nominal frequency has long collapsed. */
    private static final double LARGEST_DEVIATION = 0.06;
    /** A steady signal's amplitude changes by less than this from one cycle to another. */
    private static final double STEADY = 0.03;
    /** Railway grids run below this, at 16.7 or 25 Hz. */
    private static final double RAILWAY = 30;
    private static final double LOWEST = 15;
    /** Half a second or more, which is plenty to tell 50 Hz from 60. */
    private static final int MOST_SAMPLES = 2000;

    private Frequency() {
    }

    /** 50 or 60 Hz, as the signals say: headers are often left at a default. A railway frequency in the header is believed. */
    static double nominal(Signals signals, OptionalDouble stated) {
        double header = stated.orElse(50);
        if (header > LOWEST && header < RAILWAY) {
            return header;
        }
        double at50 = asymmetry(signals, 50);
        double at60 = asymmetry(signals, 60);
        return at60 < at50 / 2 || Math.round(header) == 60 && !(at50 < at60 / 2) ? 60 : 50;
    }

    /** A sinusoid cancels itself half a period later. The modulus is summed, so that a fault's few cycles weigh little. */
    private static double asymmetry(Signals signals, double frequency) {
        double[] times = signals.times();
        double sum = 0;
        int j = 0;
        for (int i = signals.index(times[0] + 0.01); i < Math.min(times.length, MOST_SAMPLES); i++) {
            double earlier = times[i] - 0.5 / frequency;
            while (times[j + 1] < earlier) {
                j++;
            }
            double share = (earlier - times[j]) / (times[j + 1] - times[j]);
            for (int phase = 0; j + 1 < i && phase < 3; phase++) {
                double[] x = signals.reference().get(phase).values();
                double rest = Math.abs(x[i] + x[j] + share * (x[j + 1] - x[j]));
                sum += Double.isNaN(rest) ? 0 : rest;
            }
        }
        return sum;
    }

    /** The frequency from the phase's advance between the first and the last cycle of a window, if the signals are steady there. */
    static OptionalDouble measure(Signals signals, Window window, double guess) {
        double period = 1 / guess;
        double lapse = window.length() - period;
        if (lapse < period / 2) {
            return OptionalDouble.empty();
        }
        SinusoidFit early = new SinusoidFit(signals, new Window(window.from(), window.from() + period), guess, SinusoidFit.Offset.CONSTANT, 0);
        SinusoidFit late = new SinusoidFit(signals, new Window(window.to() - period, window.to()), guess, SinusoidFit.Offset.CONSTANT, 0);
        Complex advance = Complex.ZERO;
        double energy = 0;
        for (Waveforms.Trace trace : signals.reference()) {
            Complex before = early.fit(trace.values()).map(SinusoidFit.Result::value).orElse(Complex.ZERO);
            Complex after = late.fit(trace.values()).map(SinusoidFit.Result::value).orElse(Complex.ZERO);
            advance = advance.add(after.multiply(before.conjugate()));
            energy += Math.pow(Math.max(before.abs(), after.abs()), 2);
        }
        double deviation = advance.getArgument() / (2 * Math.PI * lapse);
        boolean steady = advance.abs() > (1 - STEADY) * energy && Math.abs(deviation) < LARGEST_DEVIATION * guess;
        return steady ? OptionalDouble.of(guess + deviation) : OptionalDouble.empty();
    }
}
