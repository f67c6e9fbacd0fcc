package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.internal.grid.Grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Explains a group's events by as few faults as their data allow. A circuit that is recorded at one end only cannot tell its own fault from one
 * beyond its far end, but its neighbours can: carried to that end, its voltages give the sag that is really there if it is healthy, and a deeper
 * one if it is not.
 */
public final class Explanation {

    private final Grid grid;
    private final List<CircuitFault> group;
    private final BusSags sags;
    /** Those that stand, the surest first. */
    private final List<CircuitFault> located = new ArrayList<>();

    private Explanation(Grid grid, List<CircuitFault> group) {
        this.grid = grid;
        this.group = group;
        sags = new BusSags(grid, group);
    }

    /** One finding for each fault; none if the records show no fault. */
    public static List<Finding> of(Grid grid, List<CircuitFault> group) {
        if (group.size() == 1 && group.get(0).is(EventStatus.LOCATED)) {
            return List.of(finding(grid, group.get(0), List.of(new Finding.Member(group.get(0), Finding.Role.AS_FOUND)), List.of()));
        }
        return group.stream().allMatch(fault -> fault.is(EventStatus.NO_FAULT)) ? List.of() : new Explanation(grid, group).findings();
    }

    private List<Finding> findings() {
        List<CircuitFault> unexplained = new ArrayList<>(group.stream().filter(fault -> fault.is(EventStatus.LOCATED) && doubt(fault).isEmpty())
                .toList());
        while (!unexplained.isEmpty()) {
            CircuitFault next = likeliest(unexplained);
            located.add(next);
            unexplained.removeIf(fault -> fault == next || explains(next, fault));
        }
        if (located.isEmpty()) {
            return List.of(unlocated(group));
        }
        Map<CircuitFault, List<Finding.Member>> members = new IdentityHashMap<>();
        located.forEach(fault -> members.put(fault, new ArrayList<>()));
        List<CircuitFault> elsewhere = new ArrayList<>();
        for (CircuitFault fault : group) {
            Optional<CircuitFault> cause = members.containsKey(fault) ? Optional.of(fault)
                    : located.stream().filter(candidate -> explains(candidate, fault)).findFirst();
            if (cause.isEmpty() && isSecondFault(fault)) {
                elsewhere.add(fault);
            } else {
                members.get(cause.orElse(located.get(0)))
                        .add(new Finding.Member(fault, cause.map(found -> role(fault, found)).orElse(Finding.Role.AS_FOUND)));
            }
        }
        return Stream.concat(located.stream().map(fault -> finding(grid, fault, members.get(fault),
                        located.stream().filter(other -> other != fault).toList())),
                elsewhere.isEmpty() ? Stream.empty() : Stream.of(unlocated(elsewhere))).toList();
    }

    /** Of an event that no located fault explains. One with the located fault's own record and signature may have its channels, by a wrong table. */
    private boolean isSecondFault(CircuitFault fault) {
        boolean sameChannels = located.stream().anyMatch(other -> !fault.hasOtherPhasesThan(other)
                && !Collections.disjoint(fault.fault().basis().names(), other.fault().basis().names()));
        return fault.is(EventStatus.LOCATED)
                || fault.is(EventStatus.UNDETERMINED) && (fault.isProven() || fault.looksInward() && fault.view().tripped() && !sameChannels);
    }

    /** Why a circuit's own place is not believed, though no other circuit may have located the fault. */
    private Optional<Finding.Role> doubt(CircuitFault fault) {
        if (isTooShallow(fault)) {
            return Optional.of(Finding.Role.TOO_SHALLOW);
        }
        // With no neighbour's record, the circuit's own verdict is all there is.
        boolean unwatchedBeyond = group.size() > 1 && fault.isClearedByOthers() && !overshoots(fault)
                && fault.outlet().map(terminal -> terminal.busIn(grid)).stream()
                .flatMap(bus -> grid.linesAt(bus).stream())
                .anyMatch(line -> group.stream().noneMatch(other -> other.circuitLines().contains(line.id())));
        return unwatchedBeyond ? Optional.of(Finding.Role.STAYED_CLOSED) : Optional.empty();
    }

    /** Whether a fault on this circuit would leave a measured sag unexplained, while its breakers do not speak for it. */
    private boolean isTooShallow(CircuitFault fault) {
        return !fault.isProven() && !fault.view().tripped() && fault.deepestSag().filter(own -> group.stream()
                .filter(other -> other.is(EventStatus.EXTERNAL) && !other.hasOtherPhasesThan(fault))
                .flatMap(other -> other.view().terminals().stream())
                .anyMatch(terminal -> terminal.measured() && terminal.sag().orElseThrow().isDeeperThan(own))).isPresent();
    }

    /** The differential decides; then the sag, where it is clearly deeper; then the breakers. */
    private static CircuitFault likeliest(List<CircuitFault> faults) {
        CircuitFault deepest = Collections.max(faults, CircuitFault.BY_SAG);
        return Collections.max(faults, Comparator.comparing((CircuitFault fault) -> fault.isProven())
                .thenComparing(fault -> !sagsDeeper(deepest, fault)).thenComparing(fault -> fault.view().tripped())
                .thenComparing(CircuitFault.BY_SAG));
    }

    private static boolean sagsDeeper(CircuitFault one, CircuitFault other) {
        return one.deepestSag().flatMap(sag -> other.deepestSag().filter(sag::isDeeperThan)).isPresent();
    }

    /** Whether one circuit's fault accounts for all that another measured, with that other one healthy. */
    private boolean explains(CircuitFault cause, CircuitFault fault) {
        return !fault.isProven() && !fault.hasOtherPhasesThan(cause) && !sagsDeeper(fault, cause) && !overshoots(fault)
                && !trippedByItself(fault, cause) && Collections.disjoint(cause.circuitLines(), fault.circuitLines());
    }

    /** Whether the circuit, taken as healthy, gives a deeper sag for an unrecorded end than the neighbours find there. */
    private boolean overshoots(CircuitFault fault) {
        return fault.view().terminals().stream().filter(terminal -> !terminal.measured()).anyMatch(
                terminal -> terminal.sag().flatMap(sag -> sags.at(terminal.busIn(grid)).filter(sag::isDeeperThan)).isPresent());
    }

    private static boolean outranks(CircuitFault cause, CircuitFault fault) {
        return cause.isProven() || sagsDeeper(cause, fault) || cause.view().tripped() && !fault.view().tripped();
    }

    /** One fault trips two circuits alike only from near a bus at which both end. */
    private boolean trippedByItself(CircuitFault fault, CircuitFault cause) {
        return fault.view().tripped() && fault.looksInward() && !outranks(cause, fault) && Collections.disjoint(buses(fault), buses(cause));
    }

    private List<Grid.Bus> buses(CircuitFault fault) {
        return fault.view().terminals().stream().map(terminal -> terminal.busIn(grid)).toList();
    }

    private static Finding.Role role(CircuitFault fault, CircuitFault cause) {
        if (fault == cause || fault.is(EventStatus.NO_FAULT)) {
            return Finding.Role.AS_FOUND;
        }
        if (fault.is(EventStatus.EXTERNAL)) {
            return Finding.Role.EXPLAINED;
        }
        if (fault.looksInward() && !outranks(cause, fault)) {
            return fault.is(EventStatus.LOCATED) ? Finding.Role.RIVAL : Finding.Role.AS_FOUND;
        }
        return fault.view().tripped() ? Finding.Role.TRIPPED_TOO : Finding.Role.EXPLAINED;
    }

    private static Finding finding(Grid grid, CircuitFault fault, List<Finding.Member> members, List<CircuitFault> simultaneous) {
        Set<String> lineIds = new LinkedHashSet<>(fault.lineIds());
        Optional<Finding.MissingRecord> missing = Optional.empty();
        for (Finding.Member member : members) {
            if (member.role() == Finding.Role.RIVAL) {
                lineIds.addAll(member.fault().lineIds());
                missing = missing.or(() -> Suspects.missingRecord(grid, member.fault()));
            }
        }
        return new Finding(Optional.of(fault), lineIds.stream().<Finding.Suspect>map(id -> new Finding.OnLine(grid.line(id))).toList(), members,
                missing, simultaneous);
    }

    private Finding unlocated(List<CircuitFault> faults) {
        Suspects suspects = new Suspects(grid, faults, sags);
        List<Finding.Member> members = faults.stream().map(fault -> new Finding.Member(fault, fault.is(EventStatus.LOCATED) ? doubt(fault)
                .orElseThrow()
                : suspects.isCleared(fault) ? Finding.Role.EXPLAINED : Finding.Role.AS_FOUND)).toList();
        return new Finding(Optional.empty(), suspects.inOrder(), members, suspects.missingRecord(), located);
    }
}
