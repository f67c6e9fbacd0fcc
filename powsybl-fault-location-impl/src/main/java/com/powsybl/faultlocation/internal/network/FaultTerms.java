package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.fit.FaultPath;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.faultlocation.internal.sequence.GridLine;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * A fault at its site. On a line with the transfer impedances B₁ from side 1 to the fault, B₂ from there to side 2 and B in all, it draws
 * B₂/B of its current from side 1 and B₁/B from side 2, and its voltage is (B₂·V₁ + B₁·V₂ − B₁·B₂·I) / B. That holds beside a coupled circuit too.
 */
final class FaultTerms {

    /** The fault's current may be this many times its first value. That says nothing, and weighs sites as a prior on the resistance alone would. */
    private static final double CURRENT_SIGMA = 2;

    /** The share of a line over which the slopes are taken. */
    private static final double STEP = 1e-4;

    private final Unknowns unknowns;
    private final Site site;
    private final Term[] currents;
    /** For the zero sequence and for the two others: B₂/B and B₁/B. */
    private final Term[][] shares = new Term[2][];

    /** @param first the first values of its currents */
    FaultTerms(Unknowns unknowns, Scene scene, Site site, Sequences first) {
        this.unknowns = unknowns;
        this.site = site;
        FaultType type = scene.clues().type();
        int special = FaultPath.specialPhase(type);
        Term positive = current(1, first.positive());
        Term own = positive.times(Sequences.A2.pow(special));
        Term negative = type.getPhaseCount() == 2 ? current(2, first.negative()).times(Sequences.A.pow(special))
                : own.times(type.getPhaseCount() == 1 ? 1 : 0);
        Term zero = type.getPhaseCount() == 2 ? own.plus(negative).times(-1) : negative;
        currents = new Term[] {zero, positive, negative.times(Sequences.A2.pow(special))};
        if (site instanceof Site.OnLine on) {
            shares[0] = shares(on.line().model().zero(), on.line().zero().series());
            shares[1] = shares(on.line().model().positive(), on.line().aerial().series());
        }
    }

    /** The currents of a fault of some type, given that of the ranked sequence and what a station saw. */
    static Sequences firstCurrents(FaultType type, Complex ranked, Sequences seen) {
        if (type.getPhaseCount() == 3) {
            return new Sequences(Complex.ZERO, ranked, Complex.ZERO);
        }
        Complex turn = Sequences.A.pow(FaultPath.specialPhase(type));
        Complex negative = ranked.multiply(turn);
        if (type.getPhaseCount() == 1) {
            return new Sequences(negative, negative.multiply(turn), ranked);
        }
        double ratio = seen.negative().abs() > 0 ? Math.max(1, seen.positive().abs() / seen.negative().abs()) : 1;
        return new Sequences(negative.multiply(ratio - 1), negative.multiply(turn).multiply(-ratio), ranked);
    }

    private Term current(int sequence, Complex first) {
        return unknowns.complex(Unknown.Kind.FAULT_CURRENT.of(sequence), CURRENT_SIGMA).plus(1).times(first);
    }

    private Term[] shares(SequenceLine line, Complex whole) {
        Term distance = unknowns.free(Unknown.DISTANCE);
        return Stream.<DoubleFunction<TwoPort>>of(line::fromSide2, line::fromSide1).map(part -> {
            Complex value = part.apply(distance.re()).b().divide(whole);
            Complex slope = part.apply(distance.re() + STEP).b().divide(whole).subtract(value).divide(STEP);
            return distance.variation().times(slope).plus(value);
        }).toArray(Term[]::new);
    }

    /** The share of its current that comes through one side of its line. */
    private Term share(int state, TwoSides side) {
        Site.OnLine on = (Site.OnLine) site;
        return on.closed() ? shares[Math.min(state, 1)][side.ordinal()]
                : unknowns.constant((side == TwoSides.TWO) == on.line().closed2() ? 1 : 0);
    }

    Term current(int sequence) {
        return currents[sequence];
    }

    /** What it draws through one side of its line. */
    Term drawn(int sequence, TwoSides side) {
        return currents[sequence].times(share(sequence, side));
    }

    boolean isOn(GridLine line) {
        return site instanceof Site.OnLine on && on.line() == line;
    }

    /** Its voltage in a state, from those at the sides of its line. */
    Term voltage(int state, BranchTerms line, Term side1, Term side2) {
        Term open = side1.times(share(state, TwoSides.ONE)).plus(side2.times(share(state, TwoSides.TWO)));
        if (state == Scene.BEFORE) {
            return open;
        }
        Term[] parts = shares[Math.min(state, 1)];
        Term way = line.isClosed() ? parts[0].times(parts[1]) : parts[line.line().closed2() ? 0 : 1];
        return open.minus(way.times(line.series(state)).times(currents[state]));
    }
}
