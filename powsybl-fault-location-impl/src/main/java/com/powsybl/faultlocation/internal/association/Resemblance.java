package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Consistency;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.diagnosis.FaultTyping;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.signal.TrueFrequency;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;

import java.util.List;
import java.util.stream.IntStream;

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
    private static final double TAP_FED_FROM_BOTH_ENDS = 14;

    /** The cost of a fault that evolves or is at two places, so that the ends share only a faulted phase and the load before. */
    private static final double NO_PLAIN_FAULT = 11;
    /** With one of those errors, the relations that remain are this many times less exact. */
    private static final double LOOSENED = 3;

    /** Two recorders measure one frequency alike to this many Hz. */
    private static final double FREQUENCY_SIGMA = 0.02;

    /** A circuit's breakers open within these seconds of each other, unless one waits for zone 2. */
    private static final double DURATION_SIGMA = 0.08;

    private Resemblance() {
    }

    /** @param episodes of two or more terminals, in order, each with a summary */
    static double cost(Circuit circuit, List<TerminalEpisode> episodes) {
        TerminalEpisode.Summary first = episodes.get(0).summary().orElseThrow();
        TerminalEpisode.Summary last = episodes.get(episodes.size() - 1).summary().orElseThrow();
        double cost = frequencies(first.frequency(), last.frequency());
        if (first.duration().isPresent() && last.duration().isPresent()) {
            cost += Math.min(ASSUMPTION, misfit((first.duration().getAsDouble() - last.duration().getAsDouble()) / DURATION_SIGMA));
        }
        Observation recorded = observation(episodes);
        double plain = asPlainFault(circuit, Diagnosis.of(circuit, recorded));
        return cost + (plain <= NO_PLAIN_FAULT || !recorded.hasPreFault() || recorded.isPartial(circuit) || !shareAPhase(recorded) ? plain
                : Math.min(plain, NO_PLAIN_FAULT + relation(Consistency.ofLoad(circuit, recorded))));
    }

    private static boolean shareAPhase(Observation recorded) {
        List<FaultType> types = recorded.measurements().stream().map(FaultTyping::ofTerminal).toList();
        return IntStream.range(0, 3).anyMatch(phase -> types.stream().allMatch(type -> type.involves(phase)));
    }

    private static double asPlainFault(Circuit circuit, Diagnosis diagnosis) {
        double cost = ASSUMPTION * diagnosis.errorCount();
        if (diagnosis.terminals().size() == 1 || diagnosis.verdict() != Verdict.INTERNAL && diagnosis.verdict() != Verdict.EXTERNAL) {
            return cost + ASSUMPTION;
        }
        Consistency measured = Consistency.of(circuit, diagnosis);
                return cost + Math.min(ASSUMPTION, Math.pow(measured.inception(), 2)) + relation(measured.sequences()) + explained(circuit, diagnosis,
                        measured);
    }

    /** Of episodes that each have a summary, each on the time base of its own inception. */
    static Observation observation(List<TerminalEpisode> episodes) {
        return new Observation(episodes.stream().map(TerminalEpisode::terminal).toList(),
                episodes.stream().map(episode -> episode.summary().orElseThrow().measurement()).toList(), true, false);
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
