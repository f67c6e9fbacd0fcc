package com.powsybl.faultlocation.internal.matching;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.terminal.TerminalFault;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds which records of a circuit's terminals are of the same fault. Terminal by terminal, records join the faults that are known so far. */
public final class Matching {

    private Matching() {
    }

    /**
     * The circuit's faults in order of time.
     *
     * @param byTerminal for each terminal in order, its faults in order of time
     */
    public static List<FaultRecords> of(Circuit circuit, List<List<TerminalFault>> byTerminal) {
        // Faults are kept apart by their first terminal, so that all in one list are timed by the same clock.
        List<List<FaultRecords>> byFirstTerminal = new ArrayList<>();
        for (List<TerminalFault> terminal : byTerminal) {
            List<TerminalFault> unmatched = terminal;
            for (int k = 0; k < byFirstTerminal.size() && !unmatched.isEmpty(); k++) {
                Pairing.Result paired = Pairing.of(circuit, byFirstTerminal.get(k), unmatched);
                byFirstTerminal.set(k, paired.faults());
                unmatched = paired.unmatched();
            }
            if (!unmatched.isEmpty()) {
                byFirstTerminal.add(unmatched.stream().map(FaultRecords::of).toList());
            }
        }
        return byFirstTerminal.stream().flatMap(List::stream).sorted(Comparator.comparingDouble(fault -> fault.first().timeOrZero())).toList();
    }
}
