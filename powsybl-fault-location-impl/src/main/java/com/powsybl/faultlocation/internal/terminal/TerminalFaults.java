package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Sorts the records of one terminal into faults: a copy of a record is set aside, and a reclose shot joins the fault that opened the line. */
public final class TerminalFaults {

    /** Automatic reclosing follows within these seconds, even when it waits for a check of synchronism. */
    private static final double LONGEST_DEAD_TIME = 60;

    /** A record is compared with this many before it; more than that in a few seconds, or with one current, are not copies. */
    private static final int NEIGHBOURS = 8;

    private final List<TerminalRecord> otherTerminals;

    private TerminalFaults(List<TerminalRecord> otherTerminals) {
        this.otherTerminals = otherTerminals;
    }

    /** For each terminal that has records, its faults in order of time. */
    public static List<List<TerminalFault>> of(TerminalRecords records) {
        Collection<List<TerminalRecord>> terminals = records.byTerminal().values();
        return terminals.stream().map(own -> new TerminalFaults(terminals.stream().filter(other -> other != own).flatMap(List::stream).toList())
                .sort(own)).toList();
    }

    private List<TerminalFault> sort(List<TerminalRecord> records) {
        List<TerminalFault> faults = new ArrayList<>();
        Map<Recorder, Integer> latest = new HashMap<>();
        for (TerminalRecord record : records.stream().sorted(Comparator.comparingDouble(TerminalRecord::timeOrZero)).toList()) {
            int last = faults.size() - 1;
            int same = IntStream.rangeClosed(Math.max(0, faults.size() - NEIGHBOURS), last)
                    .filter(k -> SameFault.atSameTime(faults.get(k).record(), record)).findFirst().orElse(-1);
            int tripped = same >= 0 ? -1 : IntStream.of(latest.getOrDefault(record.source().recorder(), -1), last)
                    .filter(k -> k >= 0 && isShot(faults.get(k).record(), record)).findFirst().orElse(-1);
            if (tripped >= 0) {
                faults.set(tripped, faults.get(tripped).withShot(record));
            } else if (same >= 0) {
                faults.set(same, merge(faults.get(same), TerminalFault.of(record)));
                latest.put(record.source().recorder(), same);
            } else {
                latest.put(record.source().recorder(), faults.size());
                faults.add(TerminalFault.of(record));
            }
        }
        return latest.size() < 2 ? faults : mergeAcrossClocks(faults);
    }

    /** A backup relay has its own clock, which may be wrong by any time. Faults are compared with those of the nearest current. */
    private List<TerminalFault> mergeAcrossClocks(List<TerminalFault> faults) {
        List<TerminalFault> merged = new ArrayList<>();
        for (TerminalFault fault : faults.stream().sorted(Comparator.comparingDouble(TerminalFaults::amperes)).toList()) {
            IntStream.range(Math.max(0, merged.size() - NEIGHBOURS), merged.size()).boxed()
                    .filter(k -> Collections.disjoint(merged.get(k).recorders(), fault.recorders())
                            && SameFault.onAnyClock(merged.get(k).record(), fault.record()))
                    .min(Comparator.comparingDouble(k -> Math.abs(merged.get(k).record().timeOrZero() - fault.record().timeOrZero())))
                    .ifPresentOrElse(k -> merged.set(k, merge(merged.get(k), fault)), () -> merged.add(fault));
        }
        merged.sort(Comparator.comparingDouble(fault -> fault.record().timeOrZero()));
        return merged;
    }

    /** Of two records that are equally good, the first is kept. */
    private TerminalFault merge(TerminalFault known, TerminalFault same) {
        return SameFault.isBetter(same.record(), known.record(), record -> otherTerminals.stream()
                .anyMatch(other -> Clocks.agree(Clocks.offset(record, other)))) ? same.withCopies(known) : known.withCopies(same);
    }

    private static double amperes(TerminalFault fault) {
        return fault.record().summary().map(alone -> Phasor.largest(alone.measurement().currents().fault())).orElse(0.0);
    }

    /** A reclose shot starts with a pole open, soon after a fault that tripped the line. */
    private static boolean isShot(TerminalRecord fault, TerminalRecord later) {
        if (Clocks.offset(fault, later).orElse(Double.POSITIVE_INFINITY) > LONGEST_DEAD_TIME || later.summary().isEmpty()
                || fault.summary().filter(first -> first.duration().isPresent() && first.measurement().hasPreFault()).isEmpty()) {
            return false;
        }
        return later.summary().get().measurement().currents().preFault().stream()
                .anyMatch(current -> current.value().abs() < Pickup.OPEN_POLE * fault.load() + current.sigma());
    }
}
