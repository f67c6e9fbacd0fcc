package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.phasor.Sequences;

import java.util.Optional;
import java.util.function.IntFunction;

/**
 * One steady state at one place, for phases A, B and C.
 *
 * @param voltages to earth
 * @param currents toward the fault
 * @param measured whether the voltages come from a terminal that recorded them
 * @param drift how it changes within its window, if it rings
 */
record State(Term[] voltages, Term[] currents, boolean measured, Optional<Drift> drift) {

    State(Term[] voltages, Term[] currents, boolean measured) {
        this(voltages, currents, measured, Optional.empty());
    }

    State withVoltages(Term[] others) {
        return new State(others, currents, measured, drift);
    }

    /** With another branch's currents added, at a junction where this one gives the voltages. */
    State join(State other) {
        return new State(voltages, phases(p -> currents[p].plus(other.currents[p])), measured, drift.flatMap(own -> other.drift.map(own::join)));
    }

    /** A term for each phase. */
    static Term[] phases(IntFunction<Term> phase) {
        return new Term[] {phase.apply(0), phase.apply(1), phase.apply(2)};
    }

    /** The zero-sequence part. */
    static Term mean(Term[] phases) {
        return phases[0].plus(phases[1]).plus(phases[2]).times(1.0 / 3);
    }

    static Term positive(Term[] phases) {
        return phases[0].plus(phases[1].times(Sequences.A)).plus(phases[2].times(Sequences.A2)).times(1.0 / 3);
    }

    static Term negative(Term[] phases) {
        return phases[0].plus(phases[1].times(Sequences.A2)).plus(phases[2].times(Sequences.A)).times(1.0 / 3);
    }

    static Term[] ofSequences(Term zero, Term positive, Term negative) {
        return new Term[] {zero.plus(positive).plus(negative), zero.plus(positive.times(Sequences.A2)).plus(negative.times(Sequences.A)),
            zero.plus(positive.times(Sequences.A)).plus(negative.times(Sequences.A2))};
    }

    /** What flows on after a branch has drawn some currents. */
    State less(Term[] drawn) {
        return new State(voltages, phases(p -> currents[p].minus(drawn[p])), measured, drift);
    }
}
