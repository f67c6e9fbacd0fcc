package com.powsybl.faultlocation.internal.matching;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Consistency;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.List;
import java.util.stream.Stream;

/** Whether the signals of several terminals' records are those of one fault. It fits nothing, so many pairs can be tried. */
final class Resemblance {

    /** The cost of records whose signals have nothing to do with each other. */
    static final double UNRELATED = 15;

    /** The cost of having to assume a wiring error, or of signals that say nothing either way. */
    private static final double ASSUMPTION = 3;

    /** Two recorders measure one frequency alike to this many Hz. */
    private static final double FREQUENCY_SIGMA = 0.03;

    /** A circuit's breakers open within these seconds of each other, unless one waits for zone 2. */
    private static final double DURATION_SIGMA = 0.08;

    private Resemblance() {
    }

    /** Roughly minus twice the logarithm of the likelihood that a later terminal's record is of the others' fault; near zero if it is. */
    static double cost(Circuit circuit, List<TerminalRecord> known, TerminalRecord next) {
        List<TerminalRecord> all = Stream.concat(known.stream().filter(record -> record.summary().isPresent()), Stream.of(next)).toList();
        if (all.size() == 1 || next.summary().isEmpty()) {
            return 2 * ASSUMPTION;
        }
        TerminalRecord.Summary first = all.get(0).summary().orElseThrow();
        TerminalRecord.Summary last = next.summary().get();
        double cost = misfit((first.frequency() - last.frequency()) / FREQUENCY_SIGMA);
        if (first.duration().isPresent() && last.duration().isPresent()) {
            cost += misfit((first.duration().getAsDouble() - last.duration().getAsDouble()) / DURATION_SIGMA);
        }
        Diagnosis diagnosis = diagnosis(circuit, all);
        cost += ASSUMPTION * diagnosis.errorCount();
        if (diagnosis.verdict() == Verdict.EXTERNAL) {
            return cost;
        }
        if (diagnosis.verdict() != Verdict.INTERNAL || diagnosis.terminals().size() == 1) {
            return cost + ASSUMPTION;
        }
        return Math.min(UNRELATED, cost + ASSUMPTION * misfit(Math.sqrt(Consistency.misfits(circuit, diagnosis).map(x -> x * x).sum())));
    }

    /** Of records that each have a summary. */
    static Diagnosis diagnosis(Circuit circuit, List<TerminalRecord> records) {
        return Diagnosis.of(circuit, new Observation(records.stream().map(TerminalRecord::terminal).toList(),
                records.stream().map(record -> record.summary().orElseThrow().measurement()).toList(), true, false));
    }

    /** A misfit in standard deviations counts by its logarithm, so that no single one outvotes the others. */
    private static double misfit(double sigmas) {
        return Math.log1p(sigmas * sigmas);
    }
}
