package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.phasor.Sag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Names what may hold a fault that no circuit has located. The directions lead to the bus with the deepest sag, and the fault is on its busbar or
 * on a line there that no recorder has cleared. A circuit that saw the fault ahead and could not place it competes with that bus.
 */
final class Suspects {

    /** More than these would no longer tell anyone where to begin. */
    private static final int MOST = 8;

    private final Grid grid;
    private final List<CircuitFault> faults;
    /** The sag at the bus to which the directions lead. */
    private final Optional<Sag> peak;
    private final BusSags sags;
    /** The lines whose circuit has an event. */
    private final Set<String> observed = new HashSet<>();
    private final Set<Finding.Suspect> suspects = new LinkedHashSet<>();
    private final List<Finding.MissingRecord> missing = new ArrayList<>();

    Suspects(Grid grid, List<CircuitFault> faults, BusSags sags) {
        this.grid = grid;
        this.faults = faults;
        this.sags = sags;
        faults.forEach(fault -> observed.addAll(fault.circuitLines()));
        List<Grid.Bus> pointedAt = pointedAt();
        peak = pointedAt.stream().findFirst().flatMap(sags::at);
        List<CircuitFault> undecided = faults.stream().filter(fault -> !fault.is(EventStatus.EXTERNAL) && !fault.is(EventStatus.NO_FAULT))
                .filter(fault -> !isCleared(fault))
                .sorted(Comparator.comparing((CircuitFault fault) -> !fault.isProven()).thenComparing(fault -> !fault.view().tripped())
                        .thenComparing(CircuitFault.BY_SAG.reversed())).toList();
        undecided.stream().filter(this::isLikelierThanBus).forEach(this::add);
        pointedAt.stream().limit(1).forEach(this::addAround);
        undecided.forEach(this::add);
        pointedAt.stream().skip(1).filter(bus -> sags.at(bus).flatMap(sag -> peak.filter(deepest -> deepest.isDeeperThan(sag))).isEmpty())
                .forEach(this::addAround);
    }

    List<Finding.Suspect> inOrder() {
        return suspects.stream().limit(MOST).toList();
    }

    /** The record that would confirm or clear the likeliest line. */
    Optional<Finding.MissingRecord> missingRecord() {
        return missing.stream().findFirst();
    }

    /** An unrecorded terminal of a circuit. */
    static Optional<Finding.MissingRecord> missingRecord(Grid grid, CircuitFault fault) {
        return fault.unrecorded().findFirst().map(end -> new Finding.MissingRecord(grid.line(end.lineId()), grid.busOf(end)));
    }

    /** Whether a circuit that could not decide by itself is healthy: it stayed closed, and a fault on it would not sag that bus so deeply. */
    boolean isCleared(CircuitFault fault) {
        return fault.is(EventStatus.UNDETERMINED) && !fault.isProven() && !fault.view().tripped() && isShallower(fault);
    }

    private boolean isShallower(CircuitFault fault) {
        return fault.deepestSag().flatMap(own -> peak.filter(deepest -> deepest.isDeeperThan(own))).isPresent();
    }

    private boolean isLikelierThanBus(CircuitFault fault) {
        return fault.isProven() || fault.looksInward() && !isShallower(fault)
                && (fault.view().tripped() || fault.deepestSag().flatMap(own -> peak.filter(own::isDeeperThan)).isPresent());
    }

    /** The buses behind which some circuit has the fault: first those from which no fault current flows on, then by their sags. */
    private List<Grid.Bus> pointedAt() {
        Set<Grid.Bus> buses = new LinkedHashSet<>();
        Set<Grid.Bus> passed = new HashSet<>();
        for (CircuitFault fault : faults) {
            for (int k = 0; k < fault.view().terminals().size(); k++) {
                TerminalView terminal = fault.view().terminals().get(k);
                if (fault.fault().behind().equals(OptionalInt.of(k))
                        || !fault.is(EventStatus.NO_FAULT) && (terminal.direction() == Direction.REVERSE
                        || fault.isClearedByOthers() && fault.outlet().filter(terminal::equals).isPresent())) {
                    buses.add(terminal.busIn(grid));
                } else if (fault.is(EventStatus.EXTERNAL) && terminal.direction() == Direction.FORWARD) {
                    passed.add(terminal.busIn(grid));
                }
            }
        }
        return buses.stream().sorted(Comparator.comparing((Grid.Bus bus) -> passed.contains(bus)).thenComparingDouble(bus -> -sags.depthAt(bus)))
                .toList();
    }

    private void add(CircuitFault fault) {
        fault.lineIds().forEach(id -> suspects.add(new Finding.OnLine(grid.line(id))));
        missingRecord(grid, fault).ifPresent(missing::add);
    }

    /** Lines have many times more faults than busbars, so the bus's own lines come first; then its busbar; then the lines beyond them. */
    private void addAround(Grid.Bus bus) {
        List<Grid.Line> own = unobservedAt(bus);
        own.forEach(line -> {
            suspects.add(new Finding.OnLine(line));
            missing.add(new Finding.MissingRecord(line, bus.junction() ? line.opposite(bus) : bus));
        });
        if (!bus.junction()) {
            suspects.add(new Finding.OnBusbar(bus));
        }
        // A fault beyond the next bus would sag that one more deeply than this.
        own.stream().map(line -> line.opposite(bus)).filter(far -> sags.at(far).flatMap(sag -> sags.at(bus).filter(near -> near.isDeeperThan(sag)))
                .isEmpty()).flatMap(far -> unobservedAt(far).stream()).forEach(line -> suspects.add(new Finding.OnLine(line)));
    }

    /** The line whose other end sags most is the likeliest. */
    private List<Grid.Line> unobservedAt(Grid.Bus bus) {
        return grid.linesAt(bus).stream().filter(line -> !observed.contains(line.id()))
                .sorted(Comparator.comparingDouble(line -> -sags.depthAt(line.opposite(bus)))).toList();
    }
}
