package com.powsybl.faultlocation.tools.internal.feeder;

import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Three phases' RMS phasors over each whole cycle of a record. They are rough, and serve to compare the record's own sets.
 *
 * @param phasors by cycle and phase. There are none if the record is shorter than a cycle
 */
record Cycles(List<ThreePhase> phasors) {

    private static final double DEFAULT_FREQUENCY = 50;
    /** Fewer samples in a cycle are magnitudes, not a waveform. */
    private static final int LEAST_SAMPLES = 4;

    static Cycles of(Waveforms waveforms, List<Waveforms.Trace> traces) {
        double frequency = waveforms.nominalFrequency().orElse(DEFAULT_FREQUENCY);
        double[] times = waveforms.times();
        List<ThreePhase> phasors = new ArrayList<>();
        int from = 0;
        for (int to = 1; to < times.length && !traces.isEmpty(); to++) {
            if ((times[to] - times[from]) * frequency > 0.999) {
                if (to - from >= LEAST_SAMPLES) {
                    phasors.add(fourier(traces, times, from, to, frequency));
                }
                from = to;
            }
        }
        return new Cycles(phasors);
    }

    private static ThreePhase fourier(List<Waveforms.Trace> traces, double[] times, int from, int to, double frequency) {
        double[] real = new double[3];
        double[] imaginary = new double[3];
        for (int i = from; i < to; i++) {
            double cos = Math.cos(2 * Math.PI * frequency * times[i]);
            double sin = Math.sin(2 * Math.PI * frequency * times[i]);
            for (int phase = 0; phase < 3; phase++) {
                double value = traces.get(phase).values()[i];
                real[phase] += Double.isNaN(value) ? 0 : value * cos;
                imaginary[phase] -= Double.isNaN(value) ? 0 : value * sin;
            }
        }
        IntFunction<Complex> phasor = phase -> new Complex(real[phase], imaginary[phase]).multiply(Math.sqrt(2) / (to - from));
        return new ThreePhase(phasor.apply(0), phasor.apply(1), phasor.apply(2));
    }

    boolean isEmpty() {
        return phasors.isEmpty();
    }

    /** The largest phase's magnitude in the first cycle. */
    double first() {
        return isEmpty() ? 0 : magnitudes(phasors.get(0))[2];
    }

    /** The largest magnitude of any phase in any cycle. */
    double peak() {
        return phasors.stream().mapToDouble(cycle -> magnitudes(cycle)[2]).max().orElse(0);
    }

    /** The middle phase's magnitude in the first cycle that is balanced and not far below the highest, if there is one. */
    OptionalDouble healthy(double leastShare) {
        double least = leastShare * phasors.stream().mapToDouble(cycle -> magnitudes(cycle)[1]).max().orElse(0);
        return phasors.stream().map(Cycles::magnitudes).filter(phases -> phases[0] > least && phases[0] > leastShare * phases[2])
                .mapToDouble(phases -> phases[1]).findFirst();
    }

    /** With the other's phasors added, or subtracted for a sign of -1. Both are of one record. */
    Cycles plus(int sign, Cycles other) {
        return new Cycles(IntStream.range(0, Math.min(phasors.size(), other.phasors.size())).mapToObj(i -> {
            IntFunction<Complex> sum = phase -> phasors.get(i).get(phase).add(other.phasors.get(i).get(phase).multiply(sign));
            return new ThreePhase(sum.apply(0), sum.apply(1), sum.apply(2));
        }).toList());
    }

    private static double[] magnitudes(ThreePhase cycle) {
        return IntStream.range(0, 3).mapToDouble(phase -> cycle.get(phase).abs()).sorted().toArray();
    }
}
