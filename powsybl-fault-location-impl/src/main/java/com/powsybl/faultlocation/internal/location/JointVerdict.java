package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.joint.JointEstimate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Decides whether a joint estimate is good enough to send a crew. */
record JointVerdict(Circuit circuit, Diagnosis diagnosis, RecordContext context, JointEstimate fit) {

    /** Residuals ten times their standard deviations are no longer errors of the kind that the region is built from. */
    private static final double NO_FIT = 100;

    /** A fitted place with less than this probability of being on the circuit contradicts the currents that put it there. */
    private static final double OFF_CIRCUIT = 0.002;

    /** A distance relay's zone 1 reaches about this share of the way. Further on, one terminal cannot tell the line from the far busbar. */
    private static final double ZONE_1 = 0.85;

    /** With no data at all, the 95 % region is 0.95 of the circuit; one nearly as large tells a crew nothing. */
    private static final double USELESS_SHARE = 0.9;

    /** An explanation that needs more things than these to be wrong would fit any data. */
    private static final int MOST_ERRORS = 2;

    /** Whether a fit explains the measurements at all. */
    static boolean isMeaningful(JointEstimate fit) {
        return fit.quality().reducedChiSquare() <= NO_FIT && fit.quality().converged();
    }

    Outcome outcome() {
        if (!isMeaningful(fit)) {
            return (fit.quality().reducedChiSquare() > NO_FIT ? Outcome.Undetermined.Cause.NO_FIT : Outcome.Undetermined.Cause.NOT_CONVERGED)
                    .outcome();
        }
        Outcome.Located located = Outcome.Located.of(fit.position(), fit.region(), fit.resistance());
        return external(located).or(() -> declined(located)).orElse(located);
    }

    /** A fault behind an unrecorded terminal draws current into the circuit just as one on it does. */
    private Optional<Outcome> external(Outcome.Located located) {
        OptionalInt passed = terminalBefore(fit.position());
        if (passed.isPresent() && !diagnosis.terminals().contains(passed.getAsInt()) && fit.onCircuit() < JointEstimate.BEYOND
                && !context.tripped()) {
            return Optional.of(new Outcome.External(passed, Outcome.External.Sign.BEYOND_TERMINAL));
        }
        if (!context.recovered() || diagnosis.terminals().size() > 1 && context.tripped()) {
            return Optional.empty();
        }
        List<Integer> inZone2 = IntStream.range(0, circuit.terminals().size()).filter(terminal -> reachesZone2(located, terminal)).boxed().toList();
        return inZone2.isEmpty() ? Optional.empty() : Optional.of(new Outcome.External(
                inZone2.size() == 1 ? OptionalInt.of(inZone2.get(0)) : OptionalInt.empty(), Outcome.External.Sign.CLEARED_BY_OTHERS));
    }

    /** Whether the region comes so near to an unrecorded terminal that no recorded one has it in zone 1. */
    private boolean reachesZone2(Outcome.Located located, int terminal) {
        LegEnd end = circuit.endOf(terminal);
        if (diagnosis.terminals().contains(terminal) || circuit.isJunction(end) || circuit.terminal(terminal).kind() == CircuitTerminal.Kind.OPEN) {
            return false;
        }
        return located.region().stream().filter(stretch -> stretch.leg() == end.leg())
                .map(stretch -> new Position(end.leg(), end.isFirst() ? stretch.low() : stretch.high()))
                .anyMatch(nearest -> diagnosis.terminals().stream().map(recorded -> circuit.terminal(recorded).node())
                        .allMatch(node -> circuit.way(node, nearest) > ZONE_1 * circuit.way(node, new Position(end.leg(), end.shareTo(0)))));
    }

    /** The terminal that a position lies beyond. */
    private OptionalInt terminalBefore(Position position) {
        return position.equals(position.onLeg()) ? OptionalInt.empty() : terminalNear(position);
    }

    /** The terminal at the nearer end of a position's leg, or else at its other end. */
    private OptionalInt terminalNear(Position position) {
        return LegEnd.both(position.leg()).stream().filter(end -> !circuit.isJunction(end))
                .sorted(Comparator.comparingDouble(end -> end.shareTo(position.share())))
                .mapToInt(end -> circuit.terminalsAt(circuit.node(end)).get(0)).findFirst();
    }

    private Optional<Outcome> declined(Outcome.Located located) {
        if (fit.onCircuit() < OFF_CIRCUIT) {
            return Optional.of(Outcome.Undetermined.Cause.OFF_CIRCUIT.at(fit.position()));
        }
        if (!isDifferentialTrusted() && !isAheadOfNearTerminal() && fit.onCircuit() < 1 - JointEstimate.BEYOND) {
            return Optional.of(Outcome.Undetermined.Cause.NEAR_TERMINAL.at(terminalNear(fit.position())));
        }
        long errors = fit.quality().hypotheses().stream().filter(hypothesis -> !hypothesis.isOfEquipment()).count()
                + (diagnosis.hasSoundCurrents() ? 0 : 1) + (fit.quality().isPoor() ? 1 : 0);
        // A polarity is corrected so that the load balances, and with a tap it need not.
        boolean circular = !diagnosis.hasSoundCurrents() && fit.quality().hypotheses().contains(ErrorHypothesis.Kind.UNLISTED_TAP.anywhere());
        if (errors > MOST_ERRORS || circular) {
            return Optional.of(Outcome.Undetermined.Cause.TOO_MANY_ERRORS.outcome());
        }
        double patrolled = located.region().stream().mapToDouble(stretch -> stretch.width() * circuit.length(stretch.leg())).sum();
        return patrolled > USELESS_SHARE * IntStream.range(0, circuit.legs().size()).mapToDouble(circuit::length).sum()
                ? Optional.of(Outcome.Undetermined.Cause.TOO_WIDE.outcome()) : Optional.empty();
    }

    /** The terminal next to the fault knows on which side of it the fault is, whatever the differential lacks; and a trip bears that out. */
    private boolean isAheadOfNearTerminal() {
        return context.tripped() && terminalNear(fit.position()).stream().anyMatch(terminal -> diagnosis.looksForward(circuit, terminal));
    }

    /** If the breaker tripped, the fault was forward, which confirms a corrected CT polarity. */
    private boolean isDifferentialTrusted() {
        return !fit.quality().assumes(ErrorHypothesis::weakensDifferential) && (diagnosis.hasSoundCurrents() || context.tripped());
    }
}
