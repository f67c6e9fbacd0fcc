package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.internal.line.EquivalentPi;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.line.SequenceLine.Segment;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import com.powsybl.faultlocation.internal.method.Port;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.CrossCheck;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.Reading;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.Optional;

/**
 * One steady state of a tie line. Nothing is measured at its boundary, so each half is measured through the other half's model.
 *
 * <p>IIDM puts a half's whole shunt at its network end, and PowSyBl's load flows do the same. The real line has it all along, and the
 * load flows of other tools put half of it at each end.
 *
 * @param spread whether the shunts are spread, rather than at the network ends
 */
public record TieLineSnapshot(String lineId, EstimateSource source, Half half1, Half half2, boolean spread) {

    /** A computed state departs from IIDM's convention only if spread shunts leave a mismatch this many times smaller. */
    private static final double CLEARLY_BETTER = 3;

    /** One half, with its stored totals in ohms and siemens, and the state at its network end. */
    public record Half(String id, Complex z, Complex y, End end, CrossCheck crossCheck) {
    }

    /** A tie line with its shunts where IIDM has them. */
    public TieLineSnapshot(String lineId, EstimateSource source, Half half1, Half half2) {
        this(lineId, source, half1, half2, false);
    }

    /** Places the shunts of a network's tie lines. One tool computed all of its states, so most of them decide for all. */
    public static List<TieLineSnapshot> withShuntsPlaced(List<TieLineSnapshot> ties, FaultLocationParameters parameters) {
        int votes = 0;
        for (TieLineSnapshot tie : ties) {
            if (!tie.isDistributed(parameters)) {
                double atEnds = tie.disagreement(parameters);
                double spread = tie.spreadOut().disagreement(parameters);
                if (!Significance.isChance(Math.max(atEnds, spread)) && Double.isFinite(atEnds + spread)) {
                    votes += CLEARLY_BETTER * spread < atEnds ? 1 : CLEARLY_BETTER * atEnds < spread ? -1 : 0;
                }
            }
        }
        boolean computedSpread = votes > 0;
        return ties.stream().map(tie -> computedSpread || tie.isDistributed(parameters) ? tie.spreadOut() : tie).toList();
    }

    /** The tie line as one line, whose two ends are those that were read. */
    public LineSnapshot whole(FaultLocationParameters parameters) {
        PiCircuit chain = PiCircuit.of(stored(half1).twoPort().then(stored(half2).reversed().twoPort()));
        Optional<SequenceLine> sections = isDistributed(parameters)
                ? Optional.of(new SequenceLine(List.of(segment(half1, parameters), segment(half2, parameters)))) : Optional.empty();
        return new LineSnapshot(lineId, source, half1.end, half2.end, chain, sections, half1.crossCheck, half2.crossCheck);
    }

    /** Estimates one of the two halves, whose side 1 is its network end. */
    public LineEstimate estimate(Half half, FaultLocationParameters parameters, Accuracy accuracy) {
        LineSnapshot snapshot = new LineSnapshot(half.id, source, half.end, boundary(half == half1 ? half2 : half1, parameters), stored(half));
        return SnapshotEstimator.estimatePart(snapshot, whole(parameters), parameters, accuracy);
    }

    private TieLineSnapshot spreadOut() {
        return new TieLineSnapshot(lineId, source, half1, half2, true);
    }

    private boolean isDistributed(FaultLocationParameters parameters) {
        return SnapshotModel.isDistributed(source, parameters);
    }

    private double disagreement(FaultLocationParameters parameters) {
        LineSnapshot whole = whole(parameters);
        return Mismatch.of(whole.model(), Readings.of(whole, Accuracy.defaults(parameters))).sigmas();
    }

    /** A half from its network end to the boundary. */
    private PiCircuit stored(Half half) {
        return spread ? new PiCircuit(half.z, half.y.divide(2), half.y.divide(2)) : new PiCircuit(half.z, half.y, Complex.ZERO);
    }

    private static Segment segment(Half half, FaultLocationParameters parameters) {
        Segment totals = SnapshotModel.isStoredPerKm(parameters) ? new Segment(1, half.z, half.y) : new EquivalentPi(half.z, half.y).distributed();
        return new Segment(0.5, totals.z(), totals.y());
    }

    /** The state at the boundary, with the power that flows out of one half into the other. */
    private End boundary(Half half, FaultLocationParameters parameters) {
        End end = half.end;
        double v = end.v().value();
        if (v == 0) {
            return end;
        }
        Port boundary = new Port(new Complex(v), new Complex(end.p().value() / v, -end.q().value() / v))
                .through(SnapshotModel.uniform(stored(half), source, parameters).pi().twoPort());
        Complex power = boundary.power();
        return new End(new Reading(boundary.v().abs(), end.v().sigma()), new Reading(power.getReal(), end.p().sigma()),
                new Reading(power.getImaginary(), end.q().sigma()),
                new Reading(end.angle().value() + Math.toDegrees(boundary.v().getArgument()), end.angle().sigma()));
    }
}
