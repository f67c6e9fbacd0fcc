package com.powsybl.faultlocation.internal.incident;

import com.google.common.collect.Lists;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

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
    private final List<Member> withFurtherRecords = new ArrayList<>();
    private final Map<Bay, Inception.Recorder> recorders = new HashMap<>();
    private final Map<Grid.Bus, Integer> busNumbers = new HashMap<>();

    /** An event, and the inception in each of its terminals' records. */
    private record Member(CircuitFault fault, List<Inception> inceptions) {

        Group group() {
            return inceptions.get(0).group();
        }
    }

    private record Bay(String lineId, TwoSides side) {
    }

    /** The inceptions of two recorders that are near each other, in order of time, and whether they are in one substation. */
    private record Neighbours(List<Inception> ones, List<Inception> others, boolean together) {
    }

    private Grouping(Grid grid) {
        this.grid = grid;
    }

    /** The groups in the order of their first events. Each event has a record. */
    static Collection<List<CircuitFault>> of(Grid grid, List<CircuitFault> faults) {
        Grouping grouping = new Grouping(grid);
        List<Member> members = new ArrayList<>(faults.size());
        List<Member> doubtful = new ArrayList<>();
        for (CircuitFault fault : faults) {
            Member member = new Member(fault, new ArrayList<>(2));
            members.add(member);
            if (isDoubtfulMatch(fault)) {
                doubtful.add(member);
            } else {
                grouping.addInceptions(member);
                joinTerminals(member);
            }
        }
        doubtful.sort(Comparator.comparing(member -> member.fault.is(EventStatus.NO_FAULT)));
        doubtful.forEach(grouping::addInceptions);
        doubtful.forEach(Grouping::joinTerminals);
        List<Neighbours> neighbours = grouping.neighbours();
        // One substation's recorders see the same voltages, and the faults that they join show the clocks' offsets to the others.
        grouping.join(neighbours.stream().filter(Neighbours::together).toList());
        grouping.join(neighbours);
        grouping.withFurtherRecords.forEach(grouping::joinFurtherRecords);
        Map<Group, List<CircuitFault>> groups = new LinkedHashMap<>();
        members.forEach(member -> groups.computeIfAbsent(member.group(), group -> new ArrayList<>(1)).add(member.fault));
        return groups.values();
    }

    /** Records that show no fault have no signals by which their match could have been checked. */
    private static boolean isDoubtfulMatch(CircuitFault fault) {
        return fault.is(EventStatus.NO_FAULT)
                || fault.event().getWarnings().stream().anyMatch(warning -> warning.code() == WarningCode.UNCERTAIN_PAIRING);
    }

    private void addInceptions(Member member) {
        CircuitFault fault = member.fault;
        List<Inception> own = member.inceptions;
        for (TerminalView terminal : fault.view().terminals()) {
            terminal.reading().ifPresent(reading -> own.add(inception(fault, terminal, reading)));
        }
        Imprint imprint = new Imprint(fault, terminal -> busNumbers.computeIfAbsent(grid.busOf(terminal), bus -> busNumbers.size()));
        own.forEach(inception -> inception.add(imprint));
        if (!fault.view().readings().stream().map(Reading::record).toList().containsAll(fault.event().getRecords())) {
            withFurtherRecords.add(member);
        }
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
        Inception added = new Inception(nearest == null ? recorderAt(terminal) : nearest.recorder(), reading);
        Group.start(added);
        known.add(added);
        if (added.hasTime()) {
            byRecorder.computeIfAbsent(added.recorder(), recorder -> new ArrayList<>(1)).add(added);
        }
        return added;
    }

    private Inception.Recorder recorderAt(TerminalView terminal) {
        return recorders.computeIfAbsent(new Bay(terminal.lineId(), terminal.side()),
                bay -> new Inception.Recorder(grid.busOf(terminal).substationId()));
    }

    private static void joinTerminals(Member member) {
        CircuitFault fault = member.fault;
        for (Inception inception : member.inceptions) {
            Group first = member.group();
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
            bySubstation.computeIfAbsent(recorder.substationId(), id -> new ArrayList<>(1)).add(inceptions);
        });
        List<Neighbours> pairs = new ArrayList<>();
        Map<String, List<String>> compared = new HashMap<>();
        // Going on from each substation to its neighbours keeps their records in the processor's cache.
        Deque<String> next = new ArrayDeque<>(bySubstation.keySet());
        while (!next.isEmpty()) {
            String substation = next.pop();
            if (!compared.containsKey(substation)) {
                List<List<Inception>> own = bySubstation.get(substation);
                for (int k = 1; k < own.size(); k++) {
                    addPairs(own.subList(0, k), own.subList(k, k + 1), true, pairs);
                }
                List<String> nearest = nearest(substation, bySubstation);
                for (String near : nearest) {
                    if (!compared.getOrDefault(near, List.of()).contains(substation)) {
                        addPairs(own, bySubstation.get(near), false, pairs);
                    }
                }
                compared.put(substation, nearest);
                Lists.reverse(nearest).forEach(next::push);
            }
        }
        return pairs;
    }

    /** The other substations with whose recorders one's are compared. */
    private List<String> nearest(String substation, Map<String, List<List<Inception>>> bySubstation) {
        List<String> nearest = new ArrayList<>();
        int count = 0;
        for (String near : grid.substationsAround(substation, REACH)) {
            if (count < NEIGHBOURS && !near.equals(substation) && bySubstation.containsKey(near)) {
                count += bySubstation.get(near).size();
                nearest.add(near);
            }
        }
        return nearest;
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
        neighbours.forEach(pair -> links.addAll(RecorderPair.links(pair.ones, pair.others)));
        links.sort(Comparator.comparing(RecorderPair.Link::bond).thenComparingInt(link -> -link.support()));
        links.forEach(RecorderPair.Link::joinIfConsistent);
    }

    /** An event may list more than one record for a terminal: a reclose shot, another part of its channels, travelling waves. */
    private void joinFurtherRecords(Member member) {
        for (String name : member.fault.event().getRecords()) {
            List<Inception> inRecord = byRecord.getOrDefault(name, List.of());
            if (inRecord.size() == 1 && !member.inceptions.contains(inRecord.get(0))
                    && inRecord.get(0).group().faults().noneMatch(other -> other.isProven())) {
                member.group().join(inRecord.get(0).group());
            }
        }
    }
}
