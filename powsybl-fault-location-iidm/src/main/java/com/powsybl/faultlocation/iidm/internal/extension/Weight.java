package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.Incident;

import java.util.Comparator;

/**
 * How much stands behind an answer: first the recorded terminals of its circuit, then the number of records, then a narrow interval.
 *
 * @param width of the interval, as a share of the line; infinite without one
 */
record Weight(long terminals, int records, double width) {

    private static final Comparator<Weight> ORDER = Comparator.comparingLong(Weight::terminals).thenComparingInt(Weight::records)
            .thenComparingDouble(weight -> -weight.width);

    /** Of an event on its circuit. A reclose shot's record adds nothing to the place, so records are not counted. */
    static Weight of(FaultEvent event) {
        // Release 1.0 stored no terminals, and its lines had two.
        long terminals = event.getTerminals().isEmpty() ? Math.min(2, event.getRecords().size())
                : event.getTerminals().stream().filter(EventTerminal::isRecorded).count();
        return new Weight(terminals, 0, event.getDistanceHigh().orElse(Double.POSITIVE_INFINITY) - event.getDistanceLow().orElse(0));
    }

    /** Of an incident, given its leading event. A place from one terminal may be a neighbour's view, so it counts as no better than none. */
    static Weight of(Incident incident, FaultEvent lead) {
        Weight own = of(lead);
        return new Weight(incident.isLocated() ? own.terminals : 1, incident.getRecords().size(), own.width);
    }

    boolean exceeds(Weight other) {
        return ORDER.compare(this, other) > 0;
    }
}
