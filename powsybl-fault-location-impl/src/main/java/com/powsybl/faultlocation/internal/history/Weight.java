package com.powsybl.faultlocation.internal.history;

import java.util.Comparator;

/**
 * How much stands behind an answer: first the recorded terminals of its circuit, then the number of records, then a narrow interval.
 *
 * @param width of the interval, as a share of the line; infinite without one
 */
public record Weight(int terminals, int records, double width) {

    private static final Comparator<Weight> ORDER = Comparator.comparingInt(Weight::terminals).thenComparingInt(Weight::records)
            .thenComparingDouble(weight -> -weight.width);

    /** Of a fault on its circuit. A reclose shot's record adds nothing to the place, so records are not counted. */
    static Weight of(Answer answer) {
        // Release 1.0 stored no terminals, and its lines had two.
        int terminals = answer.terminals().isEmpty() ? Math.min(2, answer.records().size()) : answer.terminals().size();
        return new Weight(terminals, 0, answer.placement().map(place -> place.high() - place.low()).orElse(Double.POSITIVE_INFINITY));
    }

    /** Of an incident, given its leading event. A place from one terminal may be a neighbour's view, so it counts as no better than none. */
    public static Weight ofIncident(boolean located, int records, Answer lead) {
        Weight own = of(lead);
        return new Weight(located ? own.terminals : 1, records, own.width);
    }

    public boolean exceeds(Weight other) {
        return ORDER.compare(this, other) > 0;
    }
}
