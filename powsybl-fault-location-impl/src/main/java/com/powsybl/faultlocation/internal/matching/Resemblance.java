package com.powsybl.faultlocation.internal.matching;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Consistency;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.signal.TrueFrequency;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;

import java.util.List;
import java.util.stream.Stream;

/**
 * Whether the signals of several terminals' records are those of one fault. It fits nothing, so many pairs can be tried. A cost is roughly
 * minus twice the logarithm of the likelihood, and near zero for one fault. What a single error of the wiring, a ratio or the model explains
 * costs no more than that error is rare, however large the misfit.
 */
final class Resemblance {

    /** The cost of having to assume a wiring error, or of signals that say nothing either way. */
    private static final double ASSUMPTION = 3;

    /** The cost of a wrong current ratio, which the load then gives. */
    private static final double WRONG_CURRENT_RATIO = 4;

    /** The cost of a wrong model, a wrong voltage ratio or a saturated core, after which the fault's own relations say nothing. */
    private static final double WRONG_MODEL = 7;

    /** The cost of a tap that the model lacks; and of one so large that it draws its load from both ends. */
    private static final double UNLISTED_TAP = 5;
    private static final double TAP_FED_FROM_BOTH_ENDS = 11;

    /** With one of those errors, the relations that remain are this many times less exact. */
    private static final double LOOSENED = 3;

    /** Two recorders measure one frequency alike to this many Hz. */
    private static final double FREQUENCY_SIGMA = 0.02;

    /** A circuit's breakers open within these seconds of each other, unless one waits for zone 2. */
    private static final double DURATION_SIGMA = 0.08;

    private Resemblance() {
    }

    /** The cost of a later terminal's record being of the others' fault. */
    static double cost(Circuit circuit, List<TerminalRecord> known, TerminalRecord next) {
        List<TerminalRecord> all = Stream.concat(known.stream().filter(record -> record.summary().isPresent()), Stream.of(next)).toList();
        if (all.size() == 1 || next.summary().isEmpty()) {
            return 2 * ASSUMPTION;
        }
        return cost(circuit, all.get(0).summary().orElseThrow(), next.summary().get(), diagnosis(circuit, all));
    }

    /** @param diagnosis of all the records, each on the time base of its own inception */
    static double cost(Circuit circuit, TerminalRecord.Summary first, TerminalRecord.Summary last, Diagnosis diagnosis) {
        double cost = frequencies(first.frequency(), last.frequency()) + ASSUMPTION * diagnosis.errorCount();
        if (first.duration().isPresent() && last.duration().isPresent()) {
            cost += Math.min(ASSUMPTION, misfit((first.duration().getAsDouble() - last.duration().getAsDouble()) / DURATION_SIGMA));
        }
        if (diagnosis.terminals().size() == 1 || diagnosis.verdict() != Verdict.INTERNAL && diagnosis.verdict() != Verdict.EXTERNAL) {
            return cost + ASSUMPTION;
        }
        Consistency measured = Consistency.of(circuit, diagnosis);
        return cost + Math.min(ASSUMPTION, Math.pow(measured.inception(), 2)) + relation(measured.sequences())
                + explained(circuit, diagnosis, measured);
    }

    /** Of records that each have a summary. */
    static Diagnosis diagnosis(Circuit circuit, List<TerminalRecord> records) {
        return Diagnosis.of(circuit, new Observation(records.stream().map(TerminalRecord::terminal).toList(),
                records.stream().map(record -> record.summary().orElseThrow().measurement()).toList(), true, false));
    }

    /** A record at the nominal frequency may be a tracking relay's, and then says nothing of the grid's. */
    private static double frequencies(double one, double other) {
        double cost = 2 * misfit((one - other) / FREQUENCY_SIGMA);
        boolean tracked = TrueFrequency.mayBeTracked(one, Math.rint(one)) || TrueFrequency.mayBeTracked(other, Math.rint(other));
        return tracked ? Math.min(cost, ASSUMPTION / 2) : cost;
    }

    /** The cost of the load and the fault as they are, or with the one error that explains them best. */
    private static double explained(Circuit circuit, Diagnosis diagnosis, Consistency measured) {
        double asMeasured = relation(Math.hypot(measured.load(), measured.fault()));
        if (asMeasured <= WRONG_CURRENT_RATIO) {
            return asMeasured;
        }
        double model = WRONG_MODEL + relation(measured.load() / LOOSENED);
        double tap = (measured.loadOpposed() ? TAP_FED_FROM_BOTH_ENDS : UNLISTED_TAP) + relation(measured.fault() / LOOSENED);
        double withError = Consistency.withRatioFromLoad(circuit, diagnosis)
                .mapToDouble(scaled -> WRONG_CURRENT_RATIO + relation(Math.hypot(scaled.load(), scaled.fault())))
                .reduce(Math.min(model, tap), Math::min);
        // A correction of the currents is there to make them fit. One that needs a further error has explained little.
        return Math.min(asMeasured, withError + (diagnosis.hasSoundCurrents() ? 0 : ASSUMPTION));
    }

    /** A relation of the phasors weighs as much as an assumption when it misses by a little more than one standard deviation. */
    private static double relation(double sigmas) {
        return ASSUMPTION * misfit(sigmas);
    }

    /** A misfit in standard deviations counts by its logarithm, so that no single one outvotes the others. */
    private static double misfit(double sigmas) {
        return Math.log1p(sigmas * sigmas);
    }
}
