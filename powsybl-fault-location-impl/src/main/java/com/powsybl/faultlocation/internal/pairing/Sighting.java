package com.powsybl.faultlocation.internal.pairing;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.DisturbanceFinder;
import com.powsybl.faultlocation.internal.signal.Reduction;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.iidm.network.TwoSides;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** One record of one end, reduced to what it takes to tell its fault from others. The waveforms are kept or read again, as the caller likes. */
public final class Sighting {
    private final String name;
    private final TwoSides side;
    private final Optional<LocalDateTime> start;
    private final List<FaultWarning> warnings;
    private final double inception;
    private final Supplier<List<Disturbance>> disturbances;
    private Optional<Summary> summary;

    /**
     * What one end shows by itself.
     *
     * @param end its phasors
     * @param frequency in Hz
     * @param duration seconds until its breaker opens
     */
    record Summary(EndMeasurement end, double frequency, OptionalDouble duration) {
    }

    /**
     * Reads a record.
     *
     * @param keep whether to hold on to the cycles around the fault, which saves reading the record again
     * @throws RecordException if it cannot be read or used
     */
    public Sighting(String name, TwoSides side, Supplier<Waveforms> source, boolean keep) {
        this.name = name;
        this.side = side;
        Waveforms waveforms = source.get();
        start = waveforms.start();
        warnings = waveforms.warnings();
        List<Disturbance> found = DisturbanceFinder.find(waveforms);
        inception = found.get(0).inception();
        disturbances = keep ? () -> found : () -> DisturbanceFinder.find(source.get());
        summary = keep ? null : summarize(found.get(0));
    }

    private static Optional<Summary> summarize(Disturbance disturbance) {
        return Reduction.of(List.of(disturbance)).map(alone -> new Summary(alone.ends().get(0), alone.frequency(), disturbance.opening()));
    }

    /** Made when first asked for: one record at each end, with clocks that agree, needs none. */
    Optional<Summary> summary() {
        if (summary == null) {
            summary = summarize(disturbances.get().get(0));
        }
        return summary;
    }

    /** The phasors of its likeliest change, unless the record holds too little of it. */
    public Optional<EndMeasurement> phasors() {
        return summary().map(Summary::end);
    }

    public String name() {
        return name;
    }

    public TwoSides side() {
        return side;
    }

    /** What was noticed while reading. */
    public List<FaultWarning> warnings() {
        return warnings;
    }

    /** The changes that may be the fault, the most likely first. */
    public List<Disturbance> disturbances() {
        return disturbances.get();
    }

    /** The recorder's clock at some seconds from its first sample. */
    public Optional<LocalDateTime> clockAt(double seconds) {
        return start.map(first -> first.plusNanos(1000 * Math.round(seconds * 1e6)));
    }

    /** The recorder's clock at the likeliest inception, in seconds from 1970. */
    OptionalDouble time() {
        return start.isEmpty() ? OptionalDouble.empty()
                : OptionalDouble.of(start.get().toEpochSecond(ZoneOffset.UTC) + start.get().getNano() / 1e9 + inception);
    }

    /** For sorting: records without a time come first. */
    double timeOrZero() {
        return time().orElse(0);
    }

    /** The amperes before the fault. */
    double load() {
        return summary().map(alone -> Phasor.largest(alone.end().currents().preFault())).orElse(0.0);
    }
}
