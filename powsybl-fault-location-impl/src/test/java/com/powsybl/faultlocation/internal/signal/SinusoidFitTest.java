package com.powsybl.faultlocation.internal.signal;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Signals written down as formulas, with a phasor of 100 at 0.7 rad. */
class SinusoidFitTest {
    private static final Complex TRUTH = ComplexUtils.polar2Complex(100, 0.7);
    private static final double[] TIMES = IntStream.range(0, 400).mapToDouble(k -> k / 2000.0).toArray();

    private static double[] samples(double hertz, DoubleUnaryOperator extra) {
        return Arrays.stream(TIMES).map(t -> 100 * Math.sqrt(2) * Math.cos(2 * Math.PI * hertz * t + 0.7) + extra.applyAsDouble(t)).toArray();
    }

    private static Signals signals(double[] values) {
        return new Signals(TIMES, Collections.nCopies(3, new Waveforms.Trace("I", values, 0)), List.of());
    }

    private static Optional<SinusoidFit.Result> fit(double[] values) {
        return new SinusoidFit(signals(values), new Window(0.008, 0.048), 49.8, SinusoidFit.Offset.TWO_DECAYS, 0.3).fit(values);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.01, 0.03, 0.1, 0.3})
    void rejectsAFullOffsetOfAnyTimeConstant(double seconds) {
        assertEquals(0, fit(samples(49.8, t -> 141 * Math.exp(-t / seconds))).orElseThrow().value().subtract(TRUTH).abs(), 0.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7})
    void rejectsHarmonics(int order) {
        assertEquals(0, fit(samples(49.8, t -> 7 * Math.sin(2 * Math.PI * 49.8 * order * t))).orElseThrow().value().subtract(TRUTH).abs(), 0.3);
    }

    @Test
    void passesOverMissingSamplesWhileEnoughAreLeft() {
        assertEquals(0, fit(samples(49.8, t -> t > 0.02 && t < 0.03 ? Double.NaN : 5)).orElseThrow().value().subtract(TRUTH).abs(), 1e-6);
        assertTrue(fit(samples(49.8, t -> t > 0.01 ? Double.NaN : 0)).isEmpty());
    }

    @Test
    void followsAChangeOfRateAndAGapInItsWindow() {
        double[] times = IntStream.range(0, 120).filter(k -> k < 50 && k != 30 || k >= 50 && k % 2 == 0).mapToDouble(k -> k / 2000.0).toArray();
        double[] values = Arrays.stream(times)
                .map(t -> 100 * Math.sqrt(2) * Math.cos(2 * Math.PI * 50 * t + 0.7) + 80 * Math.exp(-t * 50 / 2)).toArray();
        Signals signals = new Signals(times, Collections.nCopies(3, new Waveforms.Trace("I", values, 0)), List.of());
        SinusoidFit fit = new SinusoidFit(signals, new Window(0.008, 0.048), 50, SinusoidFit.Offset.DECAYING, 0);
        assertEquals(0, fit.fit(values).orElseThrow().value().subtract(TRUTH).abs(), 1e-8);
    }

    @Test
    void itsStandardDeviationIsThatOfItsErrors() {
        Random random = new Random(1);
        double errors = 0;
        double claimed = 0;
        for (int draw = 0; draw < 300; draw++) {
            SinusoidFit.Result result = fit(samples(49.8, t -> random.nextGaussian())).orElseThrow();
            errors += Math.pow(result.value().subtract(TRUTH).abs(), 2) / 2;
            claimed += Math.pow(result.sigma(), 2);
        }
        assertEquals(1, Math.sqrt(claimed / errors), 0.25);
    }

    @ParameterizedTest
    @ValueSource(doubles = {48.5, 49.97, 51.2, 59.3, 60.4})
    void theFrequencyIsMeasuredWhateverTheHeaderSays(double hertz) {
        Signals signals = signals(samples(hertz, t -> 3));
        double nominal = Frequency.nominal(signals, OptionalDouble.of(50));
        assertEquals(hertz < 55 ? 50 : 60, nominal);
        double rough = Frequency.measure(signals, new Window(0, 0.04), nominal).orElseThrow();
        assertEquals(hertz, Frequency.measure(signals, new Window(0, 0.08), rough).orElseThrow(), 0.005);
    }
}
