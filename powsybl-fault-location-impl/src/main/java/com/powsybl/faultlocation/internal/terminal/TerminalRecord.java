package com.powsybl.faultlocation.internal.terminal;

import com.google.common.base.Suppliers;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.VoltageLimitation;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.DisturbanceFinder;
import com.powsybl.faultlocation.internal.signal.PhasorExtraction;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.recording.RecordException;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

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
     * @param joined the further files that it is made of
     */
    public record Source(String name, int terminal, Supplier<Waveforms> waveforms, Recorder recorder, List<JoinedFile> joined) {

        public Source(String name, int terminal, Supplier<Waveforms> waveforms, Recorder recorder) {
            this(name, terminal, waveforms, recorder, List.of());
        }

        public Source(String name, int terminal, Supplier<Waveforms> waveforms) {
            this(name, terminal, waveforms, Recorder.UNKNOWN);
        }

        /** Its name, then those of the files that were joined to it. */
        public List<String> names() {
            return Stream.concat(Stream.of(name), joined.stream().map(JoinedFile::name)).distinct().toList();
        }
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

    /** @param keep whether to hold on to the cycles around the fault, which saves reading the record again */
    TerminalRecord(Source source, Waveforms waveforms, List<Disturbance> found, boolean keep) {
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

    public Set<VoltageLimitation> voltageLimitations() {
        Set<VoltageLimitation> limitations = EnumSet.noneOf(VoltageLimitation.class);
        if (traits.contains(Waveforms.Trait.NO_ZERO_SEQUENCE_VOLTAGE)) {
            limitations.add(VoltageLimitation.NO_ZERO_SEQUENCE);
        }
        if (source.joined().stream().anyMatch(joined -> joined.part() == JoinedFile.Part.UNSYNCHRONIZED_VOLTAGES)) {
            limitations.add(VoltageLimitation.UNSYNCHRONIZED);
        }
        return limitations;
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
        return start.map(first -> Clocks.plus(first, seconds));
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
