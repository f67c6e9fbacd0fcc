package com.powsybl.faultlocation.internal.signal;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The few cycles of a record around a change that may be a fault. Its times are seconds from that change.
 *
 * @param signals the samples
 * @param inception seconds from the record's first sample to the change
 * @param nominalFrequency in Hz
 * @param frequency the measured frequency in Hz, or the nominal one
 * @param preFault the steady stretch before the change; empty if the record starts too late for one
 * @param opening when the first pole opens
 */
public record Disturbance(Signals signals, double inception, double nominalFrequency, double frequency, Optional<Window> preFault,
                          OptionalDouble opening) {
    /** Anti-aliasing filters delay what they pass, and a pole disturbs the voltages just before its current is seen to stop. */
    private static final double OPENING_MARGIN_CYCLES = 0.05;
    /** After a fault that others cleared, at least this share of the load returns. */
    private static final double LOAD_RETURNED = 0.3;

    /** Whether this end's breaker opened. */
    public boolean isTripped() {
        return opening.isPresent() && (preFault.isEmpty() || !carriesLoadAtEnd());
    }

    /** Whether every phase is seen to carry current in the last cycle. Without a load before the fault, a closed pole looks like an open one. */
    boolean carriesLoadAtEnd() {
        double start = preFault.orElseThrow().to();
        double end = signals.span().to();
        SinusoidFit before = new SinusoidFit(signals, new Window(start - 1 / frequency, start), frequency, 1, 0);
        SinusoidFit after = new SinusoidFit(signals, new Window(end - 1 / frequency, end), frequency, 1, 0);
        return signals.currents().stream().noneMatch(trace -> before.fit(trace.values()).flatMap(load -> after.fit(trace.values())
                .filter(rest -> rest.value().abs() < LOAD_RETURNED * load.value().abs() + load.misfit())).isPresent());
    }

    /** The steady stretch before this change, taken for a fault that is older than the record. */
    public Optional<Disturbance> earlier() {
        return preFault.map(steady -> new Disturbance(signals.cut(steady, steady.from()), inception + steady.from(), nominalFrequency, frequency,
                Optional.empty(), OptionalDouble.empty()));
    }

    /** Where these cycles lie in their record. */
    public Excerpt excerpt() {
        return new Excerpt(inception, signals.span());
    }

    /**
     * Where a disturbance lies in its record, which is enough to show it again.
     *
     * @param inception seconds from the record's first sample
     * @param span the first and the last sample, in seconds from the inception
     */
    public record Excerpt(double inception, Window span) {

        /** Less than any sampling step, and more than the rounding of a time. */
        private static final double MARGIN = 1e-9;

        public Signals of(Waveforms record) {
            return Signals.of(record).cut(new Window(span.from() - MARGIN, span.to() + MARGIN).shifted(inception), inception);
        }
    }

    /** Until when the samples show the line with all its poles closed. */
    double closedUntil() {
        double end = signals.span().to();
        return opening.isEmpty() ? end : Math.min(end, opening.getAsDouble() - OPENING_MARGIN_CYCLES / frequency);
    }
}
