package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.signal.SteadyState;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What happened at one terminal, over all its records: episodes in order of time, each after a steady state. A trip opens poles, and whatever
 * happens before they are seen in service again belongs to the fault that opened them.
 *
 * @param entries in order of time; those without a time come first
 */
public record Timeline(List<Entry> entries) {

    /** Automatic reclosing follows within these seconds, even when it waits for a check of synchronism. */
    public static final double LONGEST_DEAD_TIME = 60;
    /** A fault that comes back within these seconds of a closing never left: the arc's path had not recovered. */
    private static final double HOLDING_TIME = 1;

    /** @param shotOf the fault whose trip it follows, if it is a reclose shot: a closing that holds, or one that meets the fault again */
    public record Entry(TerminalEpisode episode, Optional<TerminalEpisode> shotOf) {
    }

    /** What a steady state shows of the terminal's poles. */
    private enum Poles {
        /** A phase carries no current, and has no voltage or is alone in that. */
        OPEN,
        /** A phase carries no current. It is open with the voltage of the busbar or of the far end, or the line carries too little to tell. */
        IDLE,
        /** All three carry load, or the line's charging current. */
        CLOSED
    }

    public static Timeline of(Circuit circuit, List<TerminalRecord> records) {
        List<TerminalEpisode> episodes = records.stream().flatMap(record -> record.episodes().stream())
                .sorted(Comparator.comparing((TerminalEpisode episode) -> episode.stamp().map(Stamp::shown).orElse(LocalDateTime.MIN))
                        .thenComparing(TerminalEpisode::name)).toList();
        List<Entry> entries = new ArrayList<>(episodes.size());
        Map<Recorder, TerminalEpisode> latestByRecorder = new HashMap<>();
        TerminalEpisode latest = null;
        for (TerminalEpisode episode : episodes) {
            Recorder recorder = episode.record().source().recorder();
            // A backup relay may hold the shot alone.
            Optional<TerminalEpisode> shotOf = Stream.of(latestByRecorder.get(recorder), latest).filter(Objects::nonNull).distinct()
                    .filter(fault -> isShot(circuit, fault, episode)).findFirst();
            entries.add(new Entry(episode, shotOf));
            if (shotOf.isEmpty() && episode.isFault()) {
                latest = episode;
                latestByRecorder.put(recorder, episode);
            }
        }
        return new Timeline(entries);
    }

    private static boolean isShot(Circuit circuit, TerminalEpisode fault, TerminalEpisode later) {
        double lag = fault.record() == later.record() ? later.span().from() - fault.span().from()
                : fault.stamp().flatMap(first -> later.stamp().map(next -> Stamp.between(first.shown(), next.shown()))).orElse(Double.NaN);
        if (fault.isCleared() || later.before().isEmpty() || !(lag >= fault.span().length() && lag <= LONGEST_DEAD_TIME)) {
            return false;
        }
        SteadyState state = later.before().get();
        boolean sameFault = fault.isTripped() && fault.wasLoaded() && !(later.isFault() && later.hasOtherPhasesThan(fault));
        double load = fault.before().map(earlier -> Phasor.largest(earlier.currents())).orElse(0.0);
        return switch (poles(circuit, state, load)) {
            case OPEN -> true;
            case IDLE -> sameFault;
            case CLOSED -> sameFault && fault.record() == later.record() && state.span().length() < HOLDING_TIME;
        };
    }

    /** @param load the amperes before the trip */
    private static Poles poles(Circuit circuit, SteadyState state, double load) {
        double charging = circuit.legs().stream().mapToDouble(leg -> leg.model().positive().totalY().abs()).sum() * circuit.phaseVoltage();
        Poles poles = Poles.CLOSED;
        for (int phase = 0; phase < state.currents().size(); phase++) {
            Phasor current = state.currents().get(phase);
            double amperes = current.value().abs();
            // Each end of an unloaded line supplies about half of the charging current.
            boolean charges = charging > 0 && amperes > Math.max(charging / 4, current.sigma());
            if (amperes < Pickup.OPEN_POLE * load + current.sigma()) {
                if (!state.voltages().isEmpty() && state.voltages().get(phase).value().abs() < Pickup.LIVE * circuit.phaseVoltage()
                        || amperes + current.sigma() < Pickup.UNBALANCE * Phasor.largest(state.currents())) {
                    return Poles.OPEN;
                }
                poles = charges ? poles : Poles.IDLE;
            }
        }
        return poles;
    }
}
