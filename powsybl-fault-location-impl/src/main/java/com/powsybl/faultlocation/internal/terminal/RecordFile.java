package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.clock.ClockClaim;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.signal.DisturbanceFinder;
import com.powsybl.faultlocation.internal.signal.Episode;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trait;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord.Source;
import com.powsybl.faultlocation.recording.RecordException;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What it takes to tell whether a record is a part of a larger one. It holds no samples but those that its {@link TerminalRecord} keeps.
 *
 * @param duration seconds from its first sample to its last
 * @param step seconds between its first two samples
 * @param channels the names of its voltages and currents, dead ones too
 * @param inception seconds from its first sample to its principal episode
 * @param record the record as it is by itself; empty if it has no currents, or too few samples
 * @param error why no disturbance could be looked for
 */
record RecordFile(Source source, Optional<LocalDateTime> start, ClockClaim clock, double duration, double step, List<String> channels,
                  boolean hasVoltages, boolean hasCurrents, Set<Trait> traits, OptionalDouble inception,
                  Optional<TerminalRecord> record, Optional<RuntimeException> error) {

    /** Seconds. A clock that is off by this much turns a phasor by 0.2 degrees, as a good voltage transformer does. */
    private static final double PHASOR_GRADE = 1e-5;

    /** Two recorders find one inception alike to these seconds: two samples of a relay. */
    static final double SAME_INCEPTION = 0.002;

    static RecordFile of(Source source, Waveforms waveforms, boolean keep) {
        Optional<TerminalRecord> record = Optional.empty();
        OptionalDouble inception = OptionalDouble.empty();
        Optional<RuntimeException> error = Optional.empty();
        try {
            List<Episode> found = DisturbanceFinder.find(waveforms);
            inception = OptionalDouble.of(DisturbanceFinder.principal(found).main().inception());
            record = waveforms.currents().isEmpty() ? record : Optional.of(new TerminalRecord(source, waveforms, found, keep));
        } catch (RecordException e) {
            error = Optional.of(e);
        }
        double[] times = waveforms.times();
        List<String> channels = Stream.of(waveforms.voltages(), waveforms.corrections().deadVoltages(), waveforms.currents()).flatMap(List::stream)
                .map(Waveforms.Trace::name).toList();
        return new RecordFile(source, waveforms.start(), source.recorder().claim(waveforms), times[times.length - 1],
                times[Math.min(1, times.length - 1)],
                channels, !waveforms.voltages().isEmpty(), !waveforms.currents().isEmpty(), waveforms.traits(), inception, record, error);
    }

    /** Whether it has a date, and enough samples to be resampled. */
    boolean isJoinable() {
        return start.isPresent() && duration >= JoinedWaveforms.CUBIC_SAMPLES * step && step > 0;
    }

    /** Seconds from its first sample to another's, by their clocks and time codes. */
    double delayOf(RecordFile other) {
        return Stamp.between(start.orElseThrow(), other.start.orElseThrow()) - other.clock.zoneAheadOf(clock);
    }

    /** Seconds from its inception to another's, by their clocks; NaN unless both have one. */
    double clockOffsetOf(RecordFile other) {
        return delayOf(other) + other.inception.orElse(Double.NaN) - inception.orElse(Double.NaN);
    }

    /** Whether two records are timed alike to the accuracy of a phasor: by one device, by one trigger, or by clocks that are both locked. */
    boolean sharesClockWith(RecordFile other) {
        Recorder own = source.recorder();
        Recorder its = other.source.recorder();
        boolean oneDevice = !own.device().isBlank() && own.device().equals(its.device()) && own.station().equals(its.station());
        return oneDevice || delayOf(other) == 0 && step == other.step
                || isLocked() && other.isLocked() && Math.abs(clockOffsetOf(other)) <= SAME_INCEPTION;
    }

    private boolean isLocked() {
        return clock.quality().filter(quality -> quality.maxError() <= PHASOR_GRADE).isPresent();
    }

    /** Whether another record's channels can be put on this one's times: a filter delays them, and slow samples cannot be interpolated. */
    boolean canTakeChannelsOf(RecordFile other) {
        boolean filtered = traits.contains(Trait.FILTERED);
        return !other.traits.contains(Trait.SECONDARY_CURRENTS) && (delayOf(other) == 0 && step == other.step
                || !filtered && !other.traits.contains(Trait.FILTERED));
    }

    /** This record and another as one, whose waveforms are made of theirs whenever they are read. */
    RecordFile join(RecordFile other, JoinedFile.Part part, BinaryOperator<Waveforms> joining, boolean keep) {
        List<JoinedFile> joined = Stream.of(source.joined(), List.of(new JoinedFile(other.source.name(), part)), other.source.joined())
                .flatMap(List::stream).toList();
        Supplier<Waveforms> own = source.waveforms();
        Supplier<Waveforms> its = other.source.waveforms();
        Source whole = new Source(source.name(), source.terminal(), () -> joining.apply(own.get(), its.get()), source.recorder(), joined);
        return of(whole, whole.waveforms().get(), keep);
    }

    UnusableRecord unusable(UnusableRecord.Cause cause) {
        return new UnusableRecord(source, cause, error, start.map(first -> new Stamp(Stamp.plus(first, inception.orElse(duration / 2)), clock,
                inception.isPresent() ? Stamp.INCEPTION_SIGMA : Math.max(Stamp.INCEPTION_SIGMA, duration / 2))));
    }
}
