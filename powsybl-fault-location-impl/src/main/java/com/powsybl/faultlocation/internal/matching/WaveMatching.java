package com.powsybl.faultlocation.internal.matching;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.terminal.Clocks;
import com.powsybl.faultlocation.internal.terminal.TerminalFault;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.internal.wave.WaveLocator;
import com.powsybl.faultlocation.internal.wave.WaveRecord;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the fault to which each travelling-wave record belongs.
 *
 * <ol>
 * <li>A record joins the fault that is nearest in time, if their clocks agree, and otherwise makes one of its own.
 * <li>A fault of wave records alone joins another that lacks its terminals, if a missing or drifted clock may have kept them apart. Where
 * several could, their echoes decide.
 * </ol>
 */
public final class WaveMatching {

    /** In seconds. The phasors find a fault's inception within a cycle of its front. */
    private static final double SAME_INCEPTION = 0.02;

    private final Circuit circuit;
    private final List<Group> groups = new ArrayList<>();

    /** A fault, with the wave records that it has so far. */
    private static final class Group {
        private final boolean hasPhasors;
        private final List<LocalDateTime> inceptions;
        private final List<WaveRecord> records = new ArrayList<>();
        private boolean uncertain;

        Group(boolean hasPhasors, List<LocalDateTime> inceptions) {
            this.hasPhasors = hasPhasors;
            this.inceptions = inceptions;
        }

        List<LocalDateTime> times() {
            return Stream.concat(inceptions.stream(), records.stream().flatMap(waves -> waves.time().stream())).toList();
        }

        /** One recorder stays in its time zone. */
        boolean mayHold(WaveRecord dated) {
            return records.stream().filter(waves -> waves.terminal() == dated.terminal()).flatMap(waves -> waves.time().stream())
                    .allMatch(time -> Math.abs(seconds(time, dated.time().orElseThrow())) <= Clocks.DRIFTED);
        }

        /** Whether another group's records could all move to this one. */
        boolean mayTake(Group other) {
            List<LocalDateTime> times = times();
            return !other.hasPhasors && !other.records.isEmpty() && (hasPhasors || !records.isEmpty()) && !sharesTerminal(other)
                    && (times.isEmpty() || other.times().isEmpty() || other.times().stream().anyMatch(time -> gap(times, time) <= Clocks.DRIFTED));
        }

        boolean sharesTerminal(Group other) {
            return records.stream().anyMatch(own -> other.records.stream().anyMatch(waves -> waves.terminal() == own.terminal()));
        }

        boolean excludes(Group other) {
            return this != other && (hasPhasors && other.hasPhasors || sharesTerminal(other));
        }

        FaultWaves toFault() {
            Comparator<WaveRecord> order = Comparator.comparingInt(WaveRecord::terminal)
                    .thenComparing(waves -> waves.time().filter(time -> gap(inceptions, time) <= SAME_INCEPTION).isEmpty());
            return new FaultWaves(records.stream().sorted(order).toList(), uncertain);
        }
    }

    /** Two groups that may be one fault, with the score of their echoes. */
    private record Merger(Group taker, Group giver, double echoScore) {

        boolean isPossible() {
            return taker.mayTake(giver);
        }

        boolean competesWith(Merger other) {
            return Stream.of(taker, giver).anyMatch(own -> other.taker == own || other.giver == own)
                    && Stream.of(taker, giver).anyMatch(own -> own.excludes(other.taker) || own.excludes(other.giver));
        }
    }

    private WaveMatching(Circuit circuit) {
        this.circuit = circuit;
    }

    /** The wave records of each recorded fault, then of each that was given as phasors; then the faults that have wave records alone. */
    public static List<FaultWaves> of(Circuit circuit, List<FaultRecords> recorded, List<PhasorFault> given, List<WaveRecord> records) {
        return of(circuit, Stream.concat(recorded.stream().map(WaveMatching::inceptions), given.stream().map(fault -> fault.time().stream().toList()))
                .toList(), records);
    }

    /**
     * Makes one fault of the ordinary records that each begin with one fault's front at their terminal. The same disturbance reached them
     * all, however badly a wrong ratio or channel makes their signals agree.
     */
    public static List<FaultRecords> settle(Circuit circuit, List<FaultRecords> recorded, List<WaveRecord> records) {
        List<FaultRecords> faults = new ArrayList<>(recorded);
        for (FaultWaves waves : of(circuit, List.of(), records)) {
            List<FaultRecords> parts = faults.stream()
                    .filter(fault -> !waves.uncertain() && fault.records().stream().allMatch(record -> beginsWithFront(record, waves))).toList();
            List<TerminalFault> terminals = parts.stream().flatMap(part -> part.terminals().stream())
                    .sorted(Comparator.comparingInt(terminal -> terminal.record().terminal())).toList();
            if (terminals.size() > 1 && terminals.stream().map(terminal -> terminal.record().terminal()).distinct().count() == terminals.size()) {
                faults.set(faults.indexOf(parts.get(0)),
                        new FaultRecords(terminals, List.of(), false, parts.stream().flatMap(part -> part.setAside().stream()).toList()));
                faults.removeAll(parts.subList(1, parts.size()));
            }
        }
        return faults;
    }

    private static boolean beginsWithFront(TerminalRecord record, FaultWaves waves) {
        return waves.records().stream().filter(own -> own.terminal() == record.terminal() && !own.fronts().isEmpty())
                .flatMap(own -> own.time().stream()).anyMatch(front -> gap(record.inception().stream().toList(), front) <= SAME_INCEPTION);
    }

    /** The wave records of each part, where a provisional match of ordinary records has come apart. */
    public static List<FaultWaves> shareOut(Circuit circuit, List<FaultRecords> parts, FaultWaves waves) {
        return parts.size() == 1 ? List.of(waves) : of(circuit, parts, List.of(), waves.records());
    }

    private static List<LocalDateTime> inceptions(FaultRecords fault) {
        return Stream.concat(fault.records().stream(), fault.terminals().stream().flatMap(terminal -> terminal.shots().stream()))
                .flatMap(record -> record.inception().stream()).toList();
    }

    /**
     * Sorts a circuit's wave records into faults.
     *
     * @param inceptions for each fault that has phasors, its inception and its reclose shots by each clock that timed them
     * @return the wave records of each of those faults, which may be none; then the faults that have wave records alone
     */
    public static List<FaultWaves> of(Circuit circuit, List<List<LocalDateTime>> inceptions, List<WaveRecord> records) {
        WaveMatching matching = new WaveMatching(circuit);
        inceptions.forEach(times -> matching.groups.add(new Group(true, times)));
        records.stream().sorted(Comparator.comparing(waves -> waves.time().orElse(LocalDateTime.MAX))).forEach(matching::addByClock);
        matching.mergeWithoutClocks();
        return matching.groups.stream().filter(group -> group.hasPhasors || !group.records.isEmpty()).map(Group::toFault).toList();
    }

    private void addByClock(WaveRecord waves) {
        waves.time().flatMap(time -> groups.stream().filter(group -> gap(group.times(), time) <= Clocks.SET && group.mayHold(waves))
                .min(Comparator.comparingDouble(group -> gap(group.times(), time)))).orElseGet(this::newGroup).records.add(waves);
    }

    private Group newGroup() {
        Group group = new Group(false, List.of());
        groups.add(group);
        return group;
    }

    private void mergeWithoutClocks() {
        List<Merger> mergers = new ArrayList<>();
        for (int k = 0; k < groups.size(); k++) {
            Group giver = groups.get(k);
            if (!giver.hasPhasors) {
                groups.subList(0, k).stream().filter(taker -> taker.mayTake(giver)).forEach(taker -> mergers.add(new Merger(taker, giver,
                        WaveLocator.echoScore(circuit, Stream.concat(taker.records.stream(), giver.records.stream()).toList()))));
            }
        }
        mergers.sort(Comparator.comparingDouble(Merger::echoScore).reversed());
        for (Merger merger : mergers) {
            if (merger.isPossible() && (merger.echoScore > 0 || mergers.stream().filter(merger::competesWith).noneMatch(Merger::isPossible))) {
                merger.taker.records.addAll(merger.giver.records);
                merger.taker.uncertain = true;
                merger.giver.records.clear();
            }
        }
    }

    /** The seconds from a time to the nearest of some others, whatever their time zones. */
    private static double gap(List<LocalDateTime> times, LocalDateTime time) {
        return times.stream().mapToDouble(other -> Clocks.beyondZone(seconds(other, time))).min().orElse(Double.POSITIVE_INFINITY);
    }

    private static double seconds(LocalDateTime from, LocalDateTime to) {
        Duration duration = Duration.between(from, to);
        return duration.getSeconds() + duration.getNano() / 1e9;
    }
}
