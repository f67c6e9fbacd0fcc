package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the network fit makes of one fault.
 *
 * @param suspects the sites that were fitted, the likeliest first
 * @param placement empty if the likeliest is a busbar, or for a {@code reserve}
 * @param reserve why no place is given on the likeliest line
 * @param resistance the fault's ohms, if the data determine them
 * @param anomalies what the likeliest fit had to take as wrong
 * @param records those that were fitted
 * @param flaws what the network lacks around the fault, in words
 * @param sourceless whether the network has no running machine there
 */
public record NetworkEstimate(List<Suspect> suspects, Optional<Placement> placement, Optional<Reserve> reserve, OptionalDouble resistance,
                              List<Anomaly> anomalies, List<String> records, List<String> flaws, boolean sourceless) {

    /** A site, and the probability that it holds the fault. */
    public record Suspect(Site site, double probability) {
    }

    /** Why no place is given. */
    public enum Reserve {
        /** No fault explains the records, whatever is taken to be wrong. The probabilities then mean nothing. */
        NO_FIT,
        /** The records allow more lines than were fitted, or no line stands out. */
        TOO_MANY_SITES,
        /** They allow nearly all of the line. */
        TOO_WIDE,
        /** The line has a series capacitor, whose varistor the network fit does not model. */
        SERIES_CAPACITOR
    }

    /**
     * Something that differs from the network or from the tables.
     *
     * @param lineId the line or the feeder that it concerns
     * @param busId the bus that it concerns
     * @param records those of the recorder that it concerns
     * @param closed whether the network has that line closed
     */
    public record Anomaly(ErrorHypothesis.Kind kind, Optional<String> lineId, Optional<String> busId, List<String> records, boolean closed) {
    }

    public boolean fits() {
        return !reserve.equals(Optional.of(Reserve.NO_FIT));
    }

    /** The probability that one of some lines holds the fault. */
    public double probabilityOn(Collection<String> lineIds) {
        return suspects.stream().filter(suspect -> suspect.site instanceof Site.OnLine on && lineIds.contains(on.line().id()))
                .mapToDouble(Suspect::probability).sum();
    }

    /** Whether one of some lines has a second fault. */
    public boolean hasSecondFaultOn(Collection<String> lineIds) {
        return anomalies.stream().anyMatch(anomaly -> anomaly.kind.isSecondFault() && lineIds.contains(anomaly.lineId.orElseThrow()));
    }
}
