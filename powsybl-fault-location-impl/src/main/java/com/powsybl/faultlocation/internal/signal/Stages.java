package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.internal.signal.SinusoidFit.Offset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Splits a fault into the stretches in which its currents are steady: it may take in another phase, or be cleared at the far end. */
final class Stages {
    /** Ringing and a wandering arc move a fault current by less than this share of what the fault added. */
    private static final double STEADY = 0.06;
    /** The currents have changed if the fit's prediction misses them by this many times its own residual. */
    private static final double ABOVE_RESIDUAL = 4;
    /** Two stretches whose phasors differ by less than this share of what the fault added are one state. */
    private static final double SAME_STATE = 0.15;

    private final Signals signals;
    private final List<double[]> currents;
    private final double frequency;
    private final double scale;
    private final boolean filtered;

    /**
     * Looks at one end.
     *
     * @param scale the RMS amperes that the fault added, at the end where it added most
     * @param filtered whether a relay's filter has taken out the offset
     */
    Stages(Signals signals, List<double[]> currents, double frequency, double scale, boolean filtered) {
        this.signals = signals;
        this.currents = currents;
        this.frequency = frequency;
        this.scale = scale;
        this.filtered = filtered;
    }

    /** Whether fits over a whole window leave nothing out of the ordinary in any quarter of a cycle. */
    boolean isSteady(List<SinusoidFit.Result> fits) {
        return fits.stream().allMatch(fit -> fit.worstMisfit(quarterSamples()) <= STEADY / 2 * scale);
    }

    /** The steady stretches of a cycle or more, in order. */
    List<Window> split(Window whole) {
        double quarter = 1 / (4 * frequency);
        List<Window> stages = new ArrayList<>();
        double from = whole.from();
        while (from + 4 * quarter <= whole.to()) {
            Optional<Window> stage = grow(new Window(from, from + 4 * quarter), whole.to());
            stage.ifPresent(found -> append(stages, found));
            from = stage.map(Window::to).orElse(from) + quarter;
        }
        return stages;
    }

    /** A real offset is no pure exponential, and may defeat a prediction where a fit over the longer stretch finds nothing new. */
    private boolean holds(Window window) {
        SinusoidFit fit = new SinusoidFit(signals, window, frequency, filtered ? Offset.NONE : Offset.TWO_DECAYS, 0);
        return currents.stream().allMatch(current -> fit.fit(current)
                .filter(result -> result.worstMisfit(quarterSamples()) <= STEADY * scale).isPresent());
    }

    private int quarterSamples() {
        return (int) Math.ceil(1 / (4 * frequency * signals.step(0)));
    }

    private void append(List<Window> stages, Window stage) {
        int last = stages.size() - 1;
        if (last >= 0 && stage.from() - stages.get(last).to() < 1 / frequency && isSameState(stages.get(last), stage)) {
            stages.set(last, new Window(stages.get(last).from(), stage.to()));
        } else {
            stages.add(stage);
        }
    }

    private boolean isSameState(Window one, Window other) {
        List<SinusoidFit.Result> a = fit(one);
        List<SinusoidFit.Result> b = fit(other);
        return a.size() == b.size()
                && IntStream.range(0, a.size()).allMatch(k -> a.get(k).value().subtract(b.get(k).value()).abs() < SAME_STATE * scale);
    }

    /** Lengthens a steady cycle for as long as its fit predicts the next quarter. */
    private Optional<Window> grow(Window seed, double limit) {
        Window stage = seed;
        while (true) {
            List<SinusoidFit.Result> fits = fit(stage);
            double misfit = fits.stream().mapToDouble(SinusoidFit.Result::misfit).max().orElse(0);
            if (stage == seed && (fits.size() < currents.size() || misfit > STEADY * scale)) {
                return Optional.empty();
            }
            Window next = new Window(stage.to(), Math.min(limit, stage.to() + 1 / (4 * frequency)));
            if (next.length() <= 0 || miss(fits, next) > Math.max(STEADY * scale, ABOVE_RESIDUAL * misfit)
                    && !holds(new Window(stage.from(), Math.min(limit, next.to() + 1 / (4 * frequency))))) {
                return Optional.of(stage);
            }
            stage = new Window(stage.from(), next.to());
        }
    }

    private double miss(List<SinusoidFit.Result> fits, Window next) {
        int from = signals.index(next.from());
        int to = signals.index(next.to());
        double worst = 0;
        for (int phase = 0; phase < fits.size(); phase++) {
            double sum = 0;
            for (int i = from; i < to; i++) {
                double error = currents.get(phase)[i] - fits.get(phase).predict(i);
                sum += Double.isNaN(error) ? 0 : error * error;
            }
            worst = Math.max(worst, Math.sqrt(sum / Math.max(1, to - from)));
        }
        return worst;
    }

    private List<SinusoidFit.Result> fit(Window window) {
        SinusoidFit fit = new SinusoidFit(signals, window, frequency, filtered ? Offset.NONE : Offset.DECAYING, 0);
        return currents.stream().flatMap(current -> fit.fit(current).stream()).toList();
    }
}
