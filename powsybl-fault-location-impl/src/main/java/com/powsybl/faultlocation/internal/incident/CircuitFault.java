package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.phasor.Sag;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One fault as one circuit saw it: what it found by itself, and what the incidents step needs of its measurements. */
public record CircuitFault(Fault fault, CircuitView view) {

    static final Comparator<CircuitFault> BY_SAG = Comparator.comparingDouble(one -> one.deepestSag().map(Sag::depth).orElse(0.0));

    public static CircuitFault of(Fault fault) {
        return new CircuitFault(fault, CircuitViews.of(fault));
    }

    boolean is(EventStatus status) {
        return fault.status() == status;
    }

    /** The ids of the circuit's lines. */
    public List<String> circuitLines() {
        return fault.circuit().lineIds();
    }

    /** The terminals that gave neither phasors nor waves. */
    Stream<CircuitTerminal> unrecorded() {
        return IntStream.range(0, view.terminals().size()).filter(k -> !fault.basis().isRecorded(k)).mapToObj(fault.circuit()::terminal);
    }

    /** Whether the circuit's own records put the fault on it, whatever else happened in the grid. */
    boolean isProven() {
        return view.differential() && !is(EventStatus.EXTERNAL)
                || is(EventStatus.LOCATED) && unrecorded().findAny().isEmpty();
    }

    /** Whether the fault ended while the circuit stayed closed, which one on it seldom does. */
    boolean isClearedByOthers() {
        return view.recovered() && !view.tripped() && !isProven();
    }

    /** The circuit's lines, the likeliest place first. For a located fault, only those that its region touches. */
    List<String> lineIds() {
        Stream<String> others = is(EventStatus.LOCATED) ? fault.placement().orElseThrow().stretches().stream().map(Stretch::lineId)
                : circuitLines().stream();
        return Stream.concat(Stream.of(fault.lineId()), others).distinct().toList();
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
        return fault.type().flatMap(own -> other.fault.type()
                .filter(its -> IntStream.range(0, 3).anyMatch(phase -> own.involves(phase) != its.involves(phase)))).isPresent();
    }
}
