package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.fit.FaultPath;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.faultlocation.internal.sequence.SequenceNetworks;
import org.apache.commons.math3.complex.Complex;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;

/**
 * Checks a fault's current against the grid's impedance at its site, with the networks as they are guessed. Every site behind one bus has the
 * same pattern, and only this tells how far behind that bus the fault is.
 *
 * @param seen what the fault added at the nearest station
 */
record FaultLoops(SequenceNetworks networks, Rows rows, FaultType type, Sequences seen) {

    /** The guessed networks give the loop's reactance to this share of its impedance. */
    private static final double SIGMA = 0.2;

    /** The chi-square of a fault on a line that is no resistance, and of one behind a busbar's transformer. */
    private static final double NO_RESISTANCE = 12;
    private static final double BEHIND_TRANSFORMER = 5;

    /** The chi-square of a share of a site, with the amperes that are drawn there in the ranked sequence. */
    ToDoubleBiFunction<Double, Complex> of(Site site) {
        boolean single = type.getPhaseCount() == 1;
        DoubleFunction<Complex> aerial = impedance(site, Ranking.sequence(type));
        DoubleFunction<Complex> zero = single ? impedance(site, 0) : share -> Complex.ZERO;
        Complex turn = Sequences.A.pow(FaultPath.specialPhase(type));
        Complex voltage = networks.bus(site.buses().findFirst().orElseThrow()).voltage();
        return (share, ranked) -> {
            Sequences currents = FaultTerms.firstCurrents(type, ranked, seen);
            Complex loop = voltage.divide(single ? currents.positive() : currents.positive().subtract(currents.negative().divide(turn)));
            double excess = loop.subtract(aerial.apply(share).multiply(single ? 2 : 1)).subtract(zero.apply(share)).getImaginary();
            return Math.min(Math.pow(excess / (SIGMA * loop.abs()), 2), excess > 0 && site instanceof Site.OnBusbar ? BEHIND_TRANSFORMER
                    : NO_RESISTANCE);
        };
    }

    /** The Thevenin impedance, by the share. */
    private DoubleFunction<Complex> impedance(Site site, int sequence) {
        int[] ends = site.buses().toArray();
        int last = ends[ends.length - 1];
        Complex first = rows.get(sequence, ends[0]).get(ends[0]);
        Complex mutual = rows.get(sequence, ends[0]).get(last);
        Complex second = rows.get(sequence, last).get(last);
        return share -> {
            double far = site.fromSide2(share);
            Complex own = site instanceof Site.OnLine on ? on.line().pi(sequence).series()
                    .multiply(on.closed() ? share * (1 - share) : Math.abs(share - far)) : Complex.ZERO;
            return first.multiply((1 - far) * (1 - far)).add(mutual.multiply(2 * far * (1 - far))).add(second.multiply(far * far)).add(own);
        };
    }
}
