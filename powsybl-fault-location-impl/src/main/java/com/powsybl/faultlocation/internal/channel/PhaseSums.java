package com.powsybl.faultlocation.internal.channel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * How a three-phase voltage or current is made of a record's channels.
 *
 * @param phases for each of A, B and C, the terms whose sum it is; empty if the record lacks the quantity
 * @param residual the channel that was recognized as the sum of the three phases and is among the terms, if any
 */
public record PhaseSums(List<List<Term>> phases, OptionalInt residual) {

    static final PhaseSums NONE = new PhaseSums(List.of());

    /** Weights are whole numbers or thirds, so anything smaller is rounding. */
    private static final double ROUNDING = 1e-9;

    /**
     * A channel in a sum.
     *
     * @param channel its position in the record
     * @param weight what it is multiplied by
     */
    public record Term(int channel, double weight) {
    }

    PhaseSums(List<List<Term>> phases) {
        this(phases, OptionalInt.empty());
    }

    /** One channel for each phase. */
    static PhaseSums of(List<Integer> channels) {
        return new PhaseSums(channels.stream().map(channel -> List.of(new Term(channel, 1))).toList());
    }

    public boolean isEmpty() {
        return phases.isEmpty();
    }

    /** The positions of the channels in use, each once. */
    public List<Integer> channels() {
        return phases.stream().flatMap(List::stream).map(Term::channel).distinct().toList();
    }

    /** Whether the three phases add up to zero whatever their channels hold, so that they have no zero sequence. */
    boolean addUpToZero() {
        Map<Integer, Double> weights = new HashMap<>();
        phases.forEach(terms -> terms.forEach(term -> weights.merge(term.channel(), term.weight(), Double::sum)));
        return !isEmpty() && weights.values().stream().allMatch(weight -> Math.abs(weight) < ROUNDING);
    }

    /** With the residual channel counted the other way round. */
    PhaseSums withResidualReversed() {
        return new PhaseSums(phases.stream().map(terms -> terms.stream()
                .map(term -> isResidual(term) ? new Term(term.channel(), -term.weight()) : term).toList()).toList(), residual);
    }

    PhaseSums withoutResidual() {
        return new PhaseSums(phases.stream().map(terms -> terms.stream().filter(term -> !isResidual(term)).toList()).toList());
    }

    private boolean isResidual(Term term) {
        return residual.equals(OptionalInt.of(term.channel()));
    }
}
