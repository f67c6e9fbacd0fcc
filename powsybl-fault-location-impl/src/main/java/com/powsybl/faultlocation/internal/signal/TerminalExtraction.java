package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.signal.SinusoidFit.Offset;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One end on its way from samples to phasors. */
final class TerminalExtraction {
    /** A phase with less than this share of the strongest one's current does not saturate its core. */
    private static final double STRONG_PHASE = 0.3;
    /** Every fault lasts this long, so a distortion within it is not the fault's end. */
    static final double SHORTEST_FAULT_CYCLES = 2;
    /** Weights that fade over this share of a window at each end keep harmonics and ringing out of the phasor. */
    private static final double TAPER = 0.3;
    /** From this length on, a window can tell a third term of the offset from the fundamental. */
    private static final double LONG_WINDOW_CYCLES = 1.3;
    private static final double LONG_WINDOW_SAMPLES = 12;
    /** Shares of a channel's step at the fault that transients and a transformer's non-linearity leave in its phasor unseen. */
    private static final double VOLTAGE_STEP_SIGMA = 0.002;
    private static final double CURRENT_STEP_SIGMA = 0.002;
    /** A core near its knee is already a few per cent off. */
    private static final double SATURATED_SIGMA = 0.03;
    /** A recorder's channels drift and disturb each other by about this share of the largest. */
    private static final double CROSSTALK = 2e-4;
    /** Current transformers share a return wire and feel their neighbours' fields, which adds this share of the largest current. */
    private static final double CURRENT_CROSSTALK = 1e-3;
    /** A protection core takes about this much of the primary current to magnetize, whatever the load. */
    private static final double MAGNETIZING_AMPERES = 0.5;
    /** In volts: no phasor is exact, not even that of a channel of zeros. */
    private static final double LEAST_SIGMA = 1e-3;

    private final Disturbance disturbance;
    private final Signals signals;
    private final double frequency;
    private final boolean filtered;
    /** The currents and then the voltages; distorted samples become missing ones. */
    private final List<Waveforms.Trace> traces = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final List<String> distorted = new ArrayList<>();
    private final boolean[] saturated = new boolean[3];
    private final List<SinusoidFit.Result> preFault;
    private final OptionalDouble recovery;
    private List<SinusoidFit.Result> rough = List.of();

    TerminalExtraction(Disturbance disturbance, double frequency) {
        this.disturbance = disturbance;
        this.signals = disturbance.signals();
        this.frequency = frequency;
        filtered = disturbance.is(Waveforms.Trait.FILTERED);
        traces.addAll(signals.currents());
        traces.addAll(signals.voltages());
        for (Waveforms.Trace trace : traces) {
            Optional<double[]> unclipped = values.size() < 3 && !filtered ? Saturation.unclipped(signals, trace.values(), 1 / frequency)
                    : Optional.empty();
            unclipped.ifPresent(kept -> distorted.add(trace.name()));
            values.add(unclipped.orElse(trace.values()));
        }
        preFault = disturbance.preFault().map(window -> fitAll(new SinusoidFit(signals, window, frequency, Offset.CONSTANT, taper(window)), values))
                .orElse(List.of());
        // A fault may end before the breaker opens, and the opening itself looks like a recovery.
        recovery = preFault.isEmpty() || disturbance.opening().isPresent() && disturbance.ending().clearing().isEmpty() ? OptionalDouble.empty()
                : Recovery.find(signals, preFault, frequency).stream().map(seen -> seen - spread()).findFirst();
    }

    /** The fits of all channels, or none if one cannot be fitted. */
    private static List<SinusoidFit.Result> fitAll(SinusoidFit fit, List<double[]> channels) {
        List<SinusoidFit.Result> results = new ArrayList<>();
        for (double[] channel : channels) {
            fit.fit(channel).ifPresent(results::add);
        }
        return results.size() == channels.size() ? results : List.of();
    }

    private double taper(Window window) {
        return Math.max(0, Math.min(TAPER, 1 - 1 / (window.length() * frequency)));
    }

    private SinusoidFit faultFit(Window window, double taper) {
        double samples = window.length() / signals.step(window.from());
        boolean isLong = window.length() * frequency >= LONG_WINDOW_CYCLES && samples > LONG_WINDOW_SAMPLES;
        return new SinusoidFit(signals, window, frequency, filtered ? Offset.NONE : isLong ? Offset.TWO_DECAYS : Offset.DECAYING, taper);
    }

    private Complex before(int channel) {
        return preFault.isEmpty() ? Complex.ZERO : preFault.get(channel).value();
    }

    /** The seconds over which a relay's filter spreads the fault's inception and its end. */
    double spread() {
        return filtered ? 1 / frequency : 0;
    }

    /** The RMS amperes that the fault added in a window, in the phase where that is most. */
    double added(Window window) {
        return added(fitAll(faultFit(window, 0), values.subList(0, 3)));
    }

    private double added(List<SinusoidFit.Result> currents) {
        return IntStream.range(0, currents.size())
                .mapToDouble(phase -> currents.get(phase).value().subtract(before(phase)).abs() + currents.get(phase).misfit()).max().orElse(0);
    }

    /** Until when the fault lasts at this end, with all its poles closed. */
    double faultedUntil() {
        return Math.min(recovery.orElse(Double.POSITIVE_INFINITY), disturbance.closedUntil());
    }

    /** Whether the fault ended and the load returned, with no pole of this end opening. */
    boolean recovers() {
        return disturbance.ending().kind() == Ending.Kind.CLEARED || recovery.isPresent() && !disturbance.isTripped();
    }

    /** Fits the whole fault, drops saturated samples, and gives the RMS amperes that the fault added. */
    double prepare(Window whole) {
        SinusoidFit fit = faultFit(whole, 0);
        rough = fitAll(fit, values.subList(0, 3));
        double added = added(rough);
        double[] sizes = rough.stream().mapToDouble(result -> result.value().abs() + result.misfit()).toArray();
        double strongest = Arrays.stream(sizes).max().orElse(0);
        for (int phase = 0; !filtered && phase < sizes.length; phase++) {
            if (sizes[phase] > Pickup.CURRENT_RISE * before(phase).abs() && sizes[phase] > STRONG_PHASE * strongest
                    && desaturate(phase, fit, whole)) {
                rough = fitAll(fit, values.subList(0, 3));
            }
        }
        return added;
    }

    private boolean desaturate(int phase, SinusoidFit fit, Window whole) {
        double period = 1 / frequency;
        Optional<double[]> kept = Saturation.unsaturated(signals, values.get(phase), fit, whole, period);
        if (kept.isPresent() && isSoundUntilLate(phase, whole)) {
            return false;
        }
        if (kept.isEmpty() && disturbance.opening().isEmpty() && whole.to() > (SHORTEST_FAULT_CYCLES + 1) * period) {
            Window early = new Window(whole.from(), SHORTEST_FAULT_CYCLES * period);
            kept = Saturation.unsaturated(signals, values.get(phase), faultFit(early, 0), early, period);
        }
        kept.ifPresent(samples -> {
            values.set(phase, samples);
            saturated[phase] = true;
            distorted.add(traces.get(phase).name());
        });
        return kept.isPresent();
    }

    /** A distortion of the last half cycle alone is a pole's opening, here or at the far end. */
    private boolean isSoundUntilLate(int phase, Window whole) {
        Window early = new Window(whole.from(), whole.to() - 0.5 / frequency);
        return early.length() * frequency >= 1 && faultFit(early, 0).fit(values.get(phase)).filter(fit -> !Saturation.isDistorted(fit)).isPresent();
    }

    /** The stretches in which this end's undistorted currents are steady. */
    List<Window> stages(Window whole, double scale) {
        int[] sound = IntStream.range(0, rough.size()).filter(phase -> !saturated[phase]).toArray();
        Stages stages = new Stages(signals, Arrays.stream(sound).mapToObj(values::get).toList(), frequency, scale, filtered);
        return stages.isSteady(Arrays.stream(sound).mapToObj(rough::get).toList()) ? List.of(whole) : stages.split(whole);
    }

    /** The names of the channels that lost samples to saturation or clipping. */
    List<String> distorted() {
        return distorted.stream().distinct().toList();
    }

    /** The phasors, unless a channel has too few samples in the window. */
    Optional<EndMeasurement> measure(Window window) {
        List<SinusoidFit.Result> fault = fitAll(faultFit(window, taper(window)), values);
        return fault.isEmpty() ? Optional.empty() : Optional.of(new EndMeasurement(
                signals.voltages().isEmpty() ? Channels.NONE : channels(fault, 3, VOLTAGE_STEP_SIGMA), channels(fault, 0, CURRENT_STEP_SIGMA)));
    }

    private Channels channels(List<SinusoidFit.Result> fault, int first, double stepSigma) {
        List<Phasor> before = new ArrayList<>();
        List<Phasor> during = new ArrayList<>();
        for (int k = first; k < first + 3; k++) {
            double share = k < 3 && saturated[k] ? SATURATED_SIGMA : stepSigma;
            during.add(phasor(fault, first, k, share * fault.get(k).value().subtract(before(k)).abs()));
            if (!preFault.isEmpty()) {
                before.add(phasor(preFault, first, k, 0));
            }
        }
        return new Channels(before, during);
    }

    private Phasor phasor(List<SinusoidFit.Result> fits, int first, int channel, double unseen) {
        double largest = Math.max(fits.get(first).value().abs(), Math.max(fits.get(first + 1).value().abs(), fits.get(first + 2).value().abs()));
        double seen = fits.get(channel).sigma();
        double floor = channel < 3 ? MAGNETIZING_AMPERES + CURRENT_CROSSTALK * largest : LEAST_SIGMA + CROSSTALK * largest;
        Complex deskew = ComplexUtils.polar2Complex(1, -2 * Math.PI * frequency * traces.get(channel).skew());
        return new Phasor(fits.get(channel).value().multiply(deskew), Math.sqrt(seen * seen + unseen * unseen + floor * floor));
    }
}
