package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Sorts the records of one terminal into faults: a copy of a record is set aside, and a reclose shot joins the fault that opened the line. */
public final class TerminalFaults {

    /** Automatic reclosing follows within these seconds, even when it waits for a check of synchronism. */
    private static final double LONGEST_DEAD_TIME = 60;

    /** A record is compared with this many before it; more than that in a few seconds are not copies. */
    private static final int NEIGHBOURS = 8;

    /** Two recorders at one terminal measure one fault alike to this share. */
    private static final double SAME_TERMINAL = 0.05;

    /** Of two such records, the second is the better one if its noise is below this share of the first's. */
    private static final double CLEARLY_QUIETER = 0.8;

    private TerminalFaults() {
    }

    /** The faults in order of time. */
    public static List<TerminalFault> of(List<TerminalRecord> records) {
        List<TerminalFault> faults = new ArrayList<>();
        for (TerminalRecord record : records.stream().sorted(Comparator.comparingDouble(TerminalRecord::timeOrZero)).toList()) {
            int last = faults.size() - 1;
            int same = IntStream.rangeClosed(Math.max(0, faults.size() - NEIGHBOURS), last).filter(k -> isCopy(faults.get(k).record(), record))
                    .findFirst().orElse(-1);
            if (same >= 0) {
                faults.set(same, faults.get(same).withCopy(record, isBetter(record, faults.get(same).record())));
            } else if (last >= 0 && isShot(faults.get(last).record(), record)) {
                faults.set(last, faults.get(last).withShot(record));
            } else {
                faults.add(new TerminalFault(record, List.of(), List.of()));
            }
        }
        return faults;
    }

    /** Whether two records show the same load and the same fault currents at the same time. */
    private static boolean isCopy(TerminalRecord known, TerminalRecord other) {
        if (Math.abs(Clocks.offset(known, other).orElse(0)) > Clocks.SET || known.summary().isEmpty() || other.summary().isEmpty()) {
            return false;
        }
        Channels a = known.summary().get().measurement().currents();
        Channels b = other.summary().get().measurement().currents();
        double noise = 3 * (a.noise() + b.noise());
        return isAlike(a.fault(), b.fault(), noise) && (!a.hasPreFault() || !b.hasPreFault() || isAlike(a.preFault(), b.preFault(), noise));
    }

    private static boolean isAlike(List<Phasor> a, List<Phasor> b, double noise) {
        double tolerance = SAME_TERMINAL * Phasor.largest(a) + noise;
        return IntStream.range(0, 3).allMatch(phase -> Math.abs(a.get(phase).value().abs() - b.get(phase).value().abs()) <= tolerance);
    }

    /** Voltages count first, then a pre-fault state, then a clearly lower noise. */
    private static boolean isBetter(TerminalRecord one, TerminalRecord other) {
        EndMeasurement a = one.summary().orElseThrow().measurement();
        EndMeasurement b = other.summary().orElseThrow().measurement();
        if (a.hasVoltages() != b.hasVoltages()) {
            return a.hasVoltages();
        }
        return a.hasPreFault() == b.hasPreFault() ? a.currents().noise() < CLEARLY_QUIETER * b.currents().noise() : a.hasPreFault();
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
