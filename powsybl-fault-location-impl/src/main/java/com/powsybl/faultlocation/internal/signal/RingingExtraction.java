package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.internal.phasor.BankResponse;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Ringing;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The phasors of a terminal whose grid rings below the power frequency. No window is free of the ringing, so it is left in. Every channel
 * of every terminal is weighed by the same window, and is given its {@link Ringing}; the line's equations then hold as they do for sinusoids.
 */
final class RingingExtraction {

    /** Under the ringing, the end of a fault that trips nothing is hard to see. It lasts these cycles; one that trips is followed for longer. */
    private static final double SURELY_FAULTED_CYCLES = 3;
    private static final double LONGEST_CYCLES = 5;

    /** A bank's gap fires a cycle or so after its varistor first conducts. The window is the fault's last cycles, as few as hold a phasor well. */
    private static final double WINDOW_CYCLES = 1.5;

    /** Weights that rise and fall over the whole window leave the least drift of the drift, which is neglected. */
    private static final double TAPER = 0.5;

    /** What is neglected, and the transient of a capacitive voltage transformer, are about this share of the drift. */
    private static final double DRIFT_SIGMA = 0.05;

    /** Travelling waves and harmonics leave this share of a channel's step at the fault in its phasor. */
    private static final double STEP_SIGMA = 0.004;

    private final Signals signals;
    private final double omega;
    private final Optional<Window> preFault;
    private final SinusoidFit fit;

    private RingingExtraction(Disturbance disturbance, Window window, double frequency) {
        signals = disturbance.signals();
        omega = 2 * Math.PI * frequency;
        preFault = disturbance.preFault();
        fit = new SinusoidFit(signals, window, frequency, SinusoidFit.Offset.DECAYING, TAPER);
    }

    /** The phasors of a fault's terminals, if one of them rings and none lacks samples. */
    static Optional<PhasorExtraction> of(List<Disturbance> disturbances, double frequency) {
        double cycles = disturbances.stream().anyMatch(Disturbance::isTripped) ? LONGEST_CYCLES : SURELY_FAULTED_CYCLES;
        double end = disturbances.stream().mapToDouble(RingingExtraction::faultedUntil).reduce(cycles / frequency, Math::min);
        Window whole = new Window(PhasorExtraction.LEAD_CYCLES / frequency, end);
        if (whole.length() * frequency < WINDOW_CYCLES
                || disturbances.stream().noneMatch(disturbance -> RingingDetector.rings(disturbance.signals(), whole, frequency))) {
            return Optional.empty();
        }
        Window window = new Window(end - WINDOW_CYCLES / frequency, end);
        List<EndMeasurement> measured = new ArrayList<>();
        boolean recovered = false;
        for (Disturbance disturbance : disturbances) {
            TerminalExtraction ordinary = new TerminalExtraction(disturbance, frequency);
            ordinary.measure(window).filter(any -> ordinary.distorted().isEmpty())
                    .flatMap(new RingingExtraction(disturbance, window, frequency)::measure).ifPresent(measured::add);
            recovered |= ordinary.recovers();
        }
        return measured.size() < disturbances.size() ? Optional.empty() : Optional.of(new PhasorExtraction(measured,
                Collections.nCopies(measured.size(), List.of()), window, PhasorExtraction.Steadiness.STEADY, frequency, recovered));
    }

    /** Under the ringing, only the magnitudes' return tells that others cleared a fault. */
    private static double faultedUntil(Disturbance disturbance) {
        return Math.min(disturbance.closedUntil(), disturbance.ending().clearing().orElse(Double.POSITIVE_INFINITY));
    }

    /**
     * The phasors with their ringing, unless a sample is missing.
     *
     * @param steady the ordinary phasors of the same window, whose pre-fault state is kept
     */
    private Optional<EndMeasurement> measure(EndMeasurement steady) {
        boolean whole = Stream.concat(signals.voltages().stream(), signals.currents().stream())
                .allMatch(trace -> Arrays.stream(trace.values()).noneMatch(Double::isNaN));
        return !whole ? Optional.empty() : Optional.of(new EndMeasurement(channels(signals.voltages(), steady.voltages(), false),
                channels(signals.currents(), steady.currents(), true)));
    }

    private Channels channels(List<Waveforms.Trace> traces, Channels steady, boolean currents) {
        List<Phasor> fault = new ArrayList<>();
        for (int phase = 0; phase < traces.size(); phase++) {
            double[] values = traces.get(phase).values();
            Complex value = phasor(values);
            Complex drift = phasor(derivative(values)).subtract(value.multiply(Complex.I));
            Complex deskew = ComplexUtils.polar2Complex(1, -omega * traces.get(phase).skew());
            Phasor before = steady.hasPreFault() ? steady.preFault().get(phase) : new Phasor(Complex.ZERO, 0);
            double step = value.multiply(deskew).subtract(before.value()).abs();
            double sigma = Math.hypot(2 * before.sigma(), Math.hypot(STEP_SIGMA * step, DRIFT_SIGMA * drift.abs()));
            Optional<BankResponse> bank = preFault.filter(window -> currents).map(window -> bankResponse(values, window));
            fault.add(new Phasor(value, sigma, Optional.of(new Ringing(drift, bank))).times(deskew));
        }
        return new Channels(steady.preFault(), fault);
    }

    private Complex phasor(double[] values) {
        return fit.fit(values).orElseThrow().value();
    }

    /** By the radian, and exact for the fundamental. */
    private double[] derivative(double[] values) {
        double[] times = signals.times();
        double[] slopes = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(values.length - 1, i + 1);
            slopes[i] = (values[after] - values[before]) / (2 * Math.sin(omega * (times[after] - times[before]) / 2));
        }
        return slopes;
    }

    private BankResponse bankResponse(double[] current, Window healthy) {
        double[] unprotected = capacitorVoltage(current, healthy, Double.POSITIVE_INFINITY);
        double highest = Arrays.stream(unprotected).map(Math::abs).max().orElseThrow();
        Complex linear = phasor(unprotected);
        return new BankResponse(IntStream.range(0, BankResponse.LEVELS).mapToDouble(k -> Math.sqrt(2) * BankResponse.level(k))
                .mapToObj(crest -> crest > highest ? linear : phasor(capacitorVoltage(current, healthy, crest))).toList());
    }

    /** The voltage of a capacitor of one ohm that carries a current and is clamped at a crest, starting from the steady state before the fault. */
    private double[] capacitorVoltage(double[] current, Window healthy, double crest) {
        double[] times = signals.times();
        int first = signals.index(healthy.to()) - 1;
        SinusoidFit.Result load = new SinusoidFit(signals, healthy, omega / (2 * Math.PI), SinusoidFit.Offset.CONSTANT, 0).fit(current).orElseThrow();
        Complex turned = load.value().multiply(ComplexUtils.polar2Complex(Math.sqrt(2), omega * times[first]));
        // The recorder's own offset charges nothing.
        double offset = load.predict(first) - turned.getReal();
        double[] voltage = new double[current.length];
        voltage[first] = turned.getImaginary();
        for (int i = first + 1; i < current.length; i++) {
            double charged = voltage[i - 1] + (current[i] + current[i - 1] - 2 * offset) * Math.tan(omega * (times[i] - times[i - 1]) / 2);
            voltage[i] = Math.max(-crest, Math.min(crest, charged));
        }
        return voltage;
    }
}
