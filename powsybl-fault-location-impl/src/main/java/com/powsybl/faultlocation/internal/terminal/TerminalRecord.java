package com.powsybl.faultlocation.internal.terminal;

import com.google.common.base.Suppliers;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.DisturbanceFinder;
import com.powsybl.faultlocation.internal.signal.PhasorExtraction;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.recording.RecordException;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;

/** One record of one terminal, with what it takes to tell its fault from others. Its cycles around the fault are kept, or read again. */
public final class TerminalRecord {

    private final Source source;
    private final Optional<LocalDateTime> start;
    private final List<FaultWarning> warnings;
    private final Waveforms.Clock clock;
    private final Set<Waveforms.Trait> traits;
    private final List<Waveforms.StatusChange> statusChanges;
    private final double inception;
    private final Supplier<List<Disturbance>> disturbances;
    private final Supplier<Optional<Summary>> summary;

    /**
     * A record that is read only when it is needed.
     *
     * @param name its name in results
     * @param terminal the number of the terminal that it measures
     * @param waveforms reads it, or throws a {@link RecordException}; it may be called more than once
     */
    public record Source(String name, int terminal, Supplier<Waveforms> waveforms) {
    }

    /**
     * What the record shows by itself, at its likeliest disturbance.
     *
     * @param measurement its phasors
     * @param frequency in Hz
     * @param duration seconds until its breaker opens
     */
    public record Summary(EndMeasurement measurement, double frequency, OptionalDouble duration) {
    }

    private TerminalRecord(Source source, Waveforms waveforms, List<Disturbance> found, boolean keep) {
        this.source = source;
        start = waveforms.start();
        warnings = waveforms.warnings();
        clock = waveforms.clock();
        traits = waveforms.traits();
        statusChanges = waveforms.statusChanges();
        inception = found.get(0).inception();
        disturbances = keep ? () -> found : () -> DisturbanceFinder.find(source.waveforms.get());
        summary = keep ? Suppliers.memoize(() -> summarize(found.get(0))) : Suppliers.ofInstance(summarize(found.get(0)));
    }

    /**
     * Reads a record.
     *
     * @param keep whether to hold on to the cycles around the fault, which saves reading the record again
     * @throws RecordException if it cannot be read or used
     */
    public static TerminalRecord read(Source source, boolean keep) {
        Waveforms waveforms = source.waveforms.get();
        for (List<Waveforms.Trace> traces : List.of(waveforms.currents(), waveforms.voltages())) {
            traces.forEach(TerminalRecord::requirePhysical);
        }
        if (waveforms.currents().isEmpty()) {
            throw new RecordException("it has voltages only, and no record with this terminal's currents shows the same fault");
        }
        return new TerminalRecord(source, waveforms, DisturbanceFinder.find(waveforms), keep);
    }

    private static void requirePhysical(Waveforms.Trace trace) {
        for (double value : trace.values()) {
            Pickup.requirePhysical(value, trace::name);
        }
    }

    private static Optional<Summary> summarize(Disturbance disturbance) {
        return PhasorExtraction.of(List.of(disturbance)).map(alone -> new Summary(alone.ends().get(0), alone.frequency(), disturbance.opening()));
    }

    /** Empty if the record holds too little of its disturbance. It is made when first asked for. */
    public Optional<Summary> summary() {
        return summary.get();
    }

    public Source source() {
        return source;
    }

    public String name() {
        return source.name;
    }

    public int terminal() {
        return source.terminal;
    }

    /** What was noticed while reading. */
    public List<FaultWarning> warnings() {
        return warnings;
    }

    public Waveforms.Clock clock() {
        return clock;
    }

    /** How its samples differ from plain waveforms. */
    public Set<Waveforms.Trait> traits() {
        return traits;
    }

    /** What its breaker and trip channels did, in seconds from its first sample. */
    public List<Waveforms.StatusChange> statusChanges() {
        return statusChanges;
    }

    /** The changes that may be the fault, the most likely first. */
    public List<Disturbance> disturbances() {
        return disturbances.get();
    }

    /** The recorder's clock at some seconds from its first sample. */
    public Optional<LocalDateTime> clockAt(double seconds) {
        return start.map(first -> first.plusNanos(1000 * Math.round(seconds * 1e6)));
    }

    /** The recorder's clock at the likeliest inception. */
    public Optional<LocalDateTime> inception() {
        return clockAt(inception);
    }

    /** The same in seconds from 1970. */
    public OptionalDouble time() {
        return start.isEmpty() ? OptionalDouble.empty()
                : OptionalDouble.of(start.get().toEpochSecond(ZoneOffset.UTC) + start.get().getNano() / 1e9 + inception);
    }

    /** For sorting: records without a time come first. */
    public double timeOrZero() {
        return time().orElse(0);
    }

    /** The amperes before the fault. */
    public double load() {
        return summary().map(alone -> Phasor.largest(alone.measurement.currents().preFault())).orElse(0.0);
    }
}
