package com.powsybl.faultlocation.internal.matching;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.terminal.Clocks;
import com.powsybl.faultlocation.internal.terminal.TerminalFault;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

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
        return match(circuit, byTerminal, false);
    }

    /**
     * The same, but a terminal's only record joins the only fault without a look at its signals if their clocks agree. That saves extracting its
     * phasors twice: the caller has {@link #isConfirmed} check those that it extracts to locate the fault.
     */
    public static List<FaultRecords> provisional(Circuit circuit, List<List<TerminalFault>> byTerminal) {
        return match(circuit, byTerminal, true);
    }

    /**
     * Whether a provisional match stands.
     *
     * @param summaries what each record shows, in the fault's common window
     * @param diagnosis of the same phasors, each on the time base of its own inception
     */
    public static boolean isConfirmed(Circuit circuit, FaultRecords fault, List<TerminalRecord.Summary> summaries, Diagnosis diagnosis) {
        List<TerminalRecord> records = fault.records();
        return IntStream.range(1, records.size()).allMatch(k -> Resemblance.cost(circuit, summaries.get(0), summaries.get(k), diagnosis)
                <= Pairing.mostSignalCost(Clocks.offset(records.get(0), records.get(k))));
    }

    /** Matches the records of a provisional fault by their signals too. */
    public static List<FaultRecords> again(Circuit circuit, FaultRecords fault) {
        return of(circuit, fault.terminals().stream().map(List::of).toList());
    }

    private static List<FaultRecords> match(Circuit circuit, List<List<TerminalFault>> byTerminal, boolean provisional) {
        // Faults are kept apart by their first terminal, so that all in one list are timed by the same clock.
        List<List<FaultRecords>> byFirstTerminal = new ArrayList<>();
        for (List<TerminalFault> terminal : byTerminal) {
            List<TerminalFault> unmatched = terminal;
            for (int k = 0; k < byFirstTerminal.size() && !unmatched.isEmpty(); k++) {
                Pairing.Result paired = Pairing.of(circuit, byFirstTerminal.get(k), unmatched, provisional);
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
