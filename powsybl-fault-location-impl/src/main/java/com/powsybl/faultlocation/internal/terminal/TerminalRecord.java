package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.internal.clock.ClockClaim;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.phasor.VoltageLimitation;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.DisturbanceFinder;
import com.powsybl.faultlocation.internal.signal.Episode;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.recording.RecordException;

import java.time.LocalDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One record of one terminal, parted into episodes. The cycles around them are kept, or read again. */
public final class TerminalRecord {

    private final Source source;
    private final Optional<LocalDateTime> start;
    private final List<FaultWarning> warnings;
    private final ClockClaim clock;
    private final Set<Waveforms.Trait> traits;
    private final List<TerminalEpisode> episodes;
    private final Supplier<List<Episode>> samples;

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

    /** @param keep whether to hold on to the cycles around the episodes, which saves reading the record again */
    TerminalRecord(Source source, Waveforms waveforms, List<Episode> found, boolean keep) {
        this.source = source;
        start = waveforms.start();
        warnings = waveforms.warnings();
        clock = source.recorder.claim(waveforms);
        traits = waveforms.traits();
        samples = keep ? () -> found : () -> DisturbanceFinder.find(source.waveforms.get());
        episodes = IntStream.range(0, found.size()).mapToObj(k -> new TerminalEpisode(this, k, found.get(k))).toList();
    }

    /** In order of time. */
    public List<TerminalEpisode> episodes() {
        return episodes;
    }

    /** The episode for which it was most likely taken. */
    TerminalEpisode principal() {
        return episodes.stream().filter(TerminalEpisode::isPrincipal).findFirst().orElseThrow();
    }

    /** @throws RecordException if it must be read again, and no longer can be */
    List<Disturbance> stagesOf(int episode) {
        List<Episode> found = samples.get();
        if (found.size() != episodes.size()) {
            throw new RecordException("it has changed since it was first read");
        }
        return found.get(episode).stages();
    }

    public Source source() {
        return source;
    }

    /** What was noticed while reading. */
    public List<FaultWarning> warnings() {
        return warnings;
    }

    public ClockClaim clock() {
        return clock;
    }

    public boolean is(Waveforms.Trait trait) {
        return traits.contains(trait);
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

    /** The recorder's clock at some seconds from its first sample. */
    public Optional<LocalDateTime> clockAt(double seconds) {
        return start.map(first -> Stamp.plus(first, seconds));
    }
}
