package com.powsybl.faultlocation.internal.signal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The few cycles of a record around a change that may be a fault. Its times are seconds from that change.
 *
 * @param signals the samples
 * @param measuredFrequency in Hz, if the signals were steady enough before the change
 * @param preFault the steady stretch before the change; empty if the record starts too late for one
 * @param record what holds for the whole record
 */
public record Disturbance(Change change, Signals signals, OptionalDouble measuredFrequency, Optional<Window> preFault, Ending ending,
                          RecordOutline record) {

    /** Anti-aliasing filters delay what they pass, and a pole disturbs the voltages just before its current is seen to stop. */
    private static final double OPENING_MARGIN_CYCLES = 0.05;

    /**
     * What holds for all the disturbances of a record. Its times are seconds from the record's first sample.
     *
     * @param nominalFrequency in Hz
     * @param traits how its samples differ from plain waveforms
     * @param changes everything that happens in it, in order of time
     * @param flatSpots the stretches in which the recorder lost its samples, and which are left out
     */
    public record RecordOutline(double nominalFrequency, Set<Waveforms.Trait> traits, List<Change> changes, List<Window> flatSpots) {
    }

    /** Seconds from the record's first sample to the change. */
    public double inception() {
        return change.time();
    }

    public Change.Kind kind() {
        return change.kind();
    }

    /** The measured frequency in Hz, or else the nominal one. */
    public double frequency() {
        return measuredFrequency.orElse(record.nominalFrequency);
    }

    /** When a current first stops. */
    public OptionalDouble opening() {
        return ending.stop();
    }

    /** Whether this terminal's breaker opened for it. */
    public boolean isTripped() {
        return ending.kind() == Ending.Kind.TRIPPED;
    }

    public boolean is(Waveforms.Trait trait) {
        return record.traits.contains(trait);
    }

    /** The steady stretch before this change, taken for a fault that is older than the record. */
    public Optional<Disturbance> earlier() {
        return preFault.map(steady -> new Disturbance(new Change(Change.Kind.FAULT, inception() + steady.from()), signals.cut(steady, steady.from()),
                measuredFrequency, Optional.empty(), Ending.UNSEEN, record));
    }

    /** The same samples on the time base on which they have a given frequency. */
    Disturbance retimed(double trueFrequency) {
        double factor = frequency() / trueFrequency;
        return new Disturbance(change, signals.stretched(factor), OptionalDouble.of(trueFrequency),
                preFault.map(steady -> new Window(factor * steady.from(), factor * steady.to())),
                new Ending(ending.kind(), opening().stream().map(time -> factor * time).findFirst(), ending.clearing()), record);
    }

    /** Where these cycles lie in their record. */
    public Excerpt excerpt() {
        return new Excerpt(inception(), signals.span());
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
            return Signals.of(record).averaged().cut(new Window(span.from() - MARGIN, span.to() + MARGIN).shifted(inception), inception);
        }
    }

    /** Until when the samples show the line with all its poles closed. */
    double closedUntil() {
        double end = signals.span().to();
        return opening().isEmpty() ? end : Math.min(end, opening().getAsDouble() - OPENING_MARGIN_CYCLES / frequency());
    }
}
