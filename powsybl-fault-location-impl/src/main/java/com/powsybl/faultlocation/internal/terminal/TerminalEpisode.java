package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.phasor.Signature;
import com.powsybl.faultlocation.internal.signal.Change;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.Ending;
import com.powsybl.faultlocation.internal.signal.Episode;
import com.powsybl.faultlocation.internal.signal.PhasorExtraction;
import com.powsybl.faultlocation.internal.signal.SteadyState;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.signal.Window;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** An {@link Episode} at a terminal, with what it takes to tell it from others. It holds no samples, and is compared by identity. */
public final class TerminalEpisode {

    private final TerminalRecord record;
    private final int number;
    private final Change.Kind kind;
    private final Window span;
    private final Ending.Kind ending;
    private final boolean principal;
    private final Optional<SteadyState> before;
    private final Optional<Summary> summary;
    private final Optional<Signature> signature;
    private final Optional<Stamp> stamp;

    /**
     * What the record shows of it by itself.
     *
     * @param measurement its phasors
     * @param frequency in Hz
     * @param duration seconds until its breaker opens
     */
    public record Summary(EndMeasurement measurement, double frequency, OptionalDouble duration) {
    }

    TerminalEpisode(TerminalRecord record, int number, Episode episode) {
        this.record = record;
        this.number = number;
        Disturbance main = episode.main();
        kind = main.kind();
        span = episode.span();
        ending = episode.isTripped() ? Ending.Kind.TRIPPED : main.ending().kind();
        principal = episode.principal();
        before = episode.before();
        summary = PhasorExtraction.of(List.of(main)).map(alone -> new Summary(alone.ends().get(0), alone.frequency(), main.opening()));
        signature = summary.flatMap(alone -> Signature.of(List.of(alone.measurement)));
        stamp = record.clockAt(main.inception()).map(shown -> new Stamp(shown, record.clock(), sigma(main)));
    }

    /** A relay's filter spreads a step over a cycle. A record without an inception was started by something before its last cycles. */
    private static double sigma(Disturbance main) {
        if (main.preFault().isEmpty()) {
            return Math.max(main.inception(), main.signals().span().length());
        }
        return Stamp.INCEPTION_SIGMA + (main.is(Waveforms.Trait.FILTERED) ? 0.5 / main.frequency() : 0);
    }

    public TerminalRecord record() {
        return record;
    }

    /** Its record's name. */
    public String name() {
        return record.source().name();
    }

    public int terminal() {
        return record.source().terminal();
    }

    /** Whether the terminal's magnitudes are those of a fault, or its breaker opened. */
    public boolean isFault() {
        return kind.isFault() || isTripped();
    }

    public boolean isTripped() {
        return ending == Ending.Kind.TRIPPED;
    }

    /** Whether it carried enough before to tell a trip from the end of a fault elsewhere. */
    public boolean wasLoaded() {
        return before.filter(state -> state.currents().stream().allMatch(current -> current.value().abs() > Pickup.ABOVE_NOISE * current.sigma()))
                .isPresent();
    }

    /** Whether it was seen to end with the terminal in service. */
    boolean isCleared() {
        return ending == Ending.Kind.CLEARED;
    }

    boolean isPrincipal() {
        return principal;
    }

    /** From its inception until it is over, in seconds from the record's first sample. */
    public Window span() {
        return span;
    }

    Optional<SteadyState> before() {
        return before;
    }

    /** Empty if the record holds too little of it. */
    public Optional<Summary> summary() {
        return summary;
    }

    /** Empty if it is too faint for one. */
    public Optional<Signature> signature() {
        return signature;
    }

    /** The recorder's clock at its inception. */
    public Optional<Stamp> stamp() {
        return stamp;
    }

    /** The changes that may be taken for its inception, the main one first. */
    public List<Disturbance> stages() {
        return record.stagesOf(number);
    }

    /** Whether both are clear enough to show that their faulted phases differ. */
    public boolean hasOtherPhasesThan(TerminalEpisode other) {
        return signature.flatMap(own -> other.signature.filter(own::differsFrom)).isPresent();
    }
}
