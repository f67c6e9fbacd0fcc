package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.WarningCode;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sorts the events of all circuits into faults:
 * <ol>
 * <li>events that share a record at the same time are of one fault;
 * <li>so are the records that one circuit has matched, the surest matches first;
 * <li>{@link RecorderPair}s join what shares no record, by the recorders' clocks and by the signals;
 * <li>what the neighbours saw of a reclose shot joins the fault that opened the line.
 * </ol>
 */
final class Grouping {

    /** Recorders are compared up to this many lines apart. Those further off are reached through the ones between. */
    private static final int REACH = 3;
    /** Of them, a recorder is compared with about this many, the nearest first, so that the work does not grow with the size of the grid. */
    private static final int NEIGHBOURS = 16;

    private final Grid grid;
    private final Map<String, List<Inception>> byRecord = new HashMap<>();
    private final Map<Inception.Recorder, List<Inception>> byRecorder = new LinkedHashMap<>();
    private final Map<CircuitFault, List<Inception>> byFault = new IdentityHashMap<>();

    /** The inceptions of two recorders that are near each other, in order of time, and whether they are in one substation. */
    private record Neighbours(List<Inception> ones, List<Inception> others, boolean together) {
    }

    private Grouping(Grid grid) {
        this.grid = grid;
    }

    /** The groups in the order of their first events. Each event has a record. */
    static Collection<List<CircuitFault>> of(Grid grid, List<CircuitFault> faults) {
        Grouping grouping = new Grouping(grid);
        Map<Boolean, List<CircuitFault>> byDoubt = faults.stream().collect(Collectors.partitioningBy(Grouping::isDoubtfulMatch));
        List<CircuitFault> surestFirst = Stream.concat(byDoubt.get(false).stream(),
                byDoubt.get(true).stream().sorted(Comparator.comparing(fault -> fault.is(EventStatus.NO_FAULT)))).toList();
        surestFirst.forEach(grouping::addInceptions);
        surestFirst.forEach(grouping::joinTerminals);
        List<Neighbours> neighbours = grouping.neighbours();
        // One substation's recorders see the same voltages, and the faults that they join show the clocks' offsets to the others.
        grouping.join(neighbours.stream().filter(Neighbours::together).toList());
        grouping.join(neighbours);
        surestFirst.forEach(grouping::joinFurtherRecords);
        Map<Group, List<CircuitFault>> groups = new LinkedHashMap<>();
        faults.forEach(fault -> groups.computeIfAbsent(grouping.groupOf(fault), group -> new ArrayList<>(1)).add(fault));
        return groups.values();
    }

    private Group groupOf(CircuitFault fault) {
        return byFault.get(fault).get(0).group();
    }

    /** Records that show no fault have no signals by which their match could have been checked. */
    private static boolean isDoubtfulMatch(CircuitFault fault) {
        return fault.is(EventStatus.NO_FAULT)
                || fault.event().getWarnings().stream().anyMatch(warning -> warning.code() == WarningCode.UNCERTAIN_PAIRING);
    }

    private void addInceptions(CircuitFault fault) {
        List<Inception> own = new ArrayList<>(2);
        for (TerminalView terminal : fault.view().terminals()) {
            terminal.reading().ifPresent(reading -> own.add(inception(fault, terminal, reading)));
        }
        own.forEach(inception -> inception.faults().add(fault));
        byFault.put(fault, own);
    }

    private Inception inception(CircuitFault fault, TerminalView terminal, Reading reading) {
        List<Inception> known = byRecord.computeIfAbsent(reading.record(), name -> new ArrayList<>(1));
        OptionalDouble seconds = Inception.secondsOf(reading);
        Inception nearest = null;
        for (Inception inception : known) {
            nearest = nearest == null || inception.secondsFrom(seconds) < nearest.secondsFrom(seconds) ? inception : nearest;
        }
        // A circuit that hardly felt the fault may have taken any other change in the record for it.
        if (nearest != null && (fault.is(EventStatus.NO_FAULT) || nearest.secondsFrom(seconds) <= Group.ONE_FAULT)) {
            return nearest;
        }
        Inception added = new Inception(nearest == null ? new Inception.Recorder(terminal.lineId(), terminal.side()) : nearest.recorder(), reading);
        Group.start(added);
        known.add(added);
        if (added.hasTime()) {
            byRecorder.computeIfAbsent(added.recorder(), recorder -> new ArrayList<>(1)).add(added);
        }
        return added;
    }

    private void joinTerminals(CircuitFault fault) {
        for (Inception inception : byFault.get(fault)) {
            Group first = groupOf(fault);
            Group next = inception.group();
            if (first != next && !first.isApartFrom(next) && !(isDoubtfulMatch(fault) && hasOwnFault(first, fault) && hasOwnFault(next, fault))) {
                first.join(next);
            }
        }
    }

    private static boolean hasOwnFault(Group group, CircuitFault besides) {
        return group.faults().anyMatch(fault -> fault != besides && fault.is(EventStatus.LOCATED));
    }

    private List<Neighbours> neighbours() {
        Map<String, List<List<Inception>>> bySubstation = new LinkedHashMap<>();
        byRecorder.forEach((recorder, inceptions) -> {
            inceptions.sort(Comparator.comparingDouble(Inception::seconds));
            bySubstation.computeIfAbsent(grid.line(recorder.lineId()).bus(recorder.side()).substationId(), id -> new ArrayList<>(1)).add(inceptions);
        });
        List<Neighbours> pairs = new ArrayList<>();
        Map<String, List<String>> compared = new HashMap<>();
        bySubstation.forEach((substation, own) -> {
            for (int k = 1; k < own.size(); k++) {
                addPairs(own.subList(0, k), own.subList(k, k + 1), true, pairs);
            }
            List<String> nearest = new ArrayList<>();
            int count = 0;
            for (String near : grid.substationsAround(substation, REACH)) {
                if (count < NEIGHBOURS && !near.equals(substation) && bySubstation.containsKey(near)) {
                    count += bySubstation.get(near).size();
                    nearest.add(near);
                    if (!compared.getOrDefault(near, List.of()).contains(substation)) {
                        addPairs(own, bySubstation.get(near), false, pairs);
                    }
                }
            }
            compared.put(substation, nearest);
        });
        return pairs;
    }

    /** Leaves out the recorders whose only records are already of one fault. */
    private static void addPairs(List<List<Inception>> some, List<List<Inception>> others, boolean together, List<Neighbours> pairs) {
        for (List<Inception> one : some) {
            for (List<Inception> other : others) {
                if (one.size() > 1 || one.get(0).group() != other.get(0).group()) {
                    pairs.add(new Neighbours(one, other, together));
                }
            }
        }
    }

    /** Joins by the surest links first. */
    private void join(List<Neighbours> neighbours) {
        List<RecorderPair.Link> links = new ArrayList<>();
        neighbours.forEach(pair -> links.addAll(RecorderPair.links(grid, pair.ones, pair.others)));
        links.sort(Comparator.comparing(RecorderPair.Link::bond).thenComparingInt(link -> -link.support()));
        links.forEach(RecorderPair.Link::joinIfConsistent);
    }

    /** An event may list more than one record for a terminal: a reclose shot, another part of its channels, travelling waves. */
    private void joinFurtherRecords(CircuitFault fault) {
        for (String name : fault.event().getRecords()) {
            List<Inception> inRecord = byRecord.getOrDefault(name, List.of());
            if (inRecord.size() == 1 && !byFault.get(fault).contains(inRecord.get(0))
                    && inRecord.get(0).group().faults().noneMatch(other -> other.isProven())) {
                groupOf(fault).join(inRecord.get(0).group());
            }
        }
    }
}
