package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.internal.diagnosis.Direction;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One fault as one circuit saw it: its event, and what that rests on. */
public record CircuitFault(FaultEvent event, CircuitView view) {

    static final Comparator<CircuitFault> BY_SAG = Comparator.comparingDouble(fault -> fault.deepestSag().map(Sag::depth).orElse(0.0));

    /** Gives each event of one circuit the view of its records. An event that has none, because it has no phasors, is taken at its word. */
    public static List<CircuitFault> of(List<FaultEvent> events, List<CircuitView> views) {
        Map<String, List<CircuitView>> byRecord = new HashMap<>();
        views.forEach(view -> byRecord.computeIfAbsent(view.readings().get(0).record(), name -> new ArrayList<>(1)).add(view));
        return events.stream().map(event -> new CircuitFault(event, event.getRecords().stream()
                .flatMap(name -> byRecord.getOrDefault(name, List.of()).stream())
                .filter(view -> view.terminals().size() == event.getTerminals().size())
                .min(Comparator.comparing(view -> apart(event, view))).orElseGet(() -> bare(event)))).toList();
    }

    /** A record may hold several faults. */
    private static Duration apart(FaultEvent event, CircuitView view) {
        return event.getTime().flatMap(time -> view.readings().stream().flatMap(reading -> reading.time().stream()).findFirst()
                .map(own -> Duration.between(time, own).abs())).orElse(Duration.ZERO);
    }

    private static CircuitView bare(FaultEvent event) {
        Optional<EventTerminal> first = event.getTerminals().stream().filter(EventTerminal::isRecorded).findFirst();
        Optional<Reading> reading = event.getRecords().stream().findFirst().map(name -> new Reading(name, event.getTime()));
        List<TerminalView> terminals = event.getTerminals().stream().map(end -> new TerminalView(end.getLineId(), end.getSide(),
                first.filter(end::equals).flatMap(any -> reading), Direction.UNKNOWN, Optional.empty(), false)).toList();
        return new CircuitView(terminals, Optional.empty(), false, false, false);
    }

    boolean is(EventStatus status) {
        return event.getStatus() == status;
    }

    /** Whether the circuit's own records put the fault on it, whatever else happened in the grid. */
    boolean isProven() {
        return view.differential() && !is(EventStatus.EXTERNAL)
                || is(EventStatus.LOCATED) && event.getTerminals().stream().allMatch(EventTerminal::isRecorded);
    }

    /** Whether the fault ended while the circuit stayed closed, which one on it seldom does. */
    boolean isClearedByOthers() {
        return view.recovered() && !view.tripped() && !isProven();
    }

    /** The circuit's lines, the likeliest place first. For a located fault, only those that its region touches. */
    List<String> lineIds() {
        Stream<String> others = is(EventStatus.LOCATED) ? event.getStretches().stream().map(Stretch::lineId) : event.getCircuitLines().stream();
        return Stream.concat(Stream.of(event.getLineId()), others).distinct().toList();
    }

    /** The deepest sag at a terminal. A fault on this circuit causes no deeper one anywhere else. */
    Optional<Sag> deepestSag() {
        Optional<Sag> deepest = Optional.empty();
        for (TerminalView terminal : view.terminals()) {
            if (terminal.sag().isPresent() && (deepest.isEmpty() || terminal.sag().get().depth() > deepest.get().depth())) {
                deepest = terminal.sag();
            }
        }
        return deepest;
    }

    /** Whether a terminal's sag is the true one, wherever else the fault is. */
    boolean knowsSagAt(TerminalView terminal) {
        // With no fault seen, the phasors may be of some other change in the record.
        return terminal.sag().isPresent() && !is(EventStatus.NO_FAULT) && (terminal.measured() || is(EventStatus.EXTERNAL) || isClearedByOthers());
    }

    /** Whether no recorded terminal has the fault behind it. */
    boolean looksInward() {
        return view.terminals().stream().noneMatch(terminal -> terminal.direction() == Direction.REVERSE);
    }

    /** The terminal behind which the fault lies if the circuit is healthy: one that looks backward, or else where the sag is deepest. */
    public Optional<TerminalView> outlet() {
        return view.terminals().stream().filter(terminal -> terminal.direction() == Direction.REVERSE).findFirst().or(() -> view.terminals().stream()
                .filter(terminal -> terminal.sag().isPresent()).max(Comparator.comparingDouble(terminal -> terminal.sag().get().depth())));
    }

    boolean hasOtherPhasesThan(CircuitFault other) {
        if (view.signature().isPresent() && other.view.signature().isPresent()) {
            return view.signature().get().differsFrom(other.view.signature().get());
        }
        // A circuit that passes on no zero sequence does not see the earth.
        return event.getFaultType().flatMap(own -> other.event.getFaultType()
                .filter(its -> IntStream.range(0, 3).anyMatch(phase -> own.involves(phase) != its.involves(phase)))).isPresent();
    }
}
