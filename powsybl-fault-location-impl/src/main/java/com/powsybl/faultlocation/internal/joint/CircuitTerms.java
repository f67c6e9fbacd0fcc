package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The whole circuit in one evaluation of the equations. Each recorded terminal's state is carried toward the fault. At a junction the
 * currents add up, and each further branch that brings a state adds the equations that its voltages are the same.
 */
final class CircuitTerms {

    /** A tapped source that lacks its state before the fault may send this share of the largest current, in any direction. */
    private static final double UNSEPARATED_SHARE = 1;

    private final Unknowns unknowns;
    private final FaultData data;
    private final Circuit circuit;
    private final Set<ErrorHypothesis> hypotheses;
    private final List<LegTerms> legs = new ArrayList<>();
    private final Map<Integer, TerminalTerms> recorded = new TreeMap<>();
    private final List<Term> zeros = new ArrayList<>();

    CircuitTerms(Unknowns unknowns, FaultData data, FaultLocationParameters parameters, Set<ErrorHypothesis> hypotheses) {
        this.unknowns = unknowns;
        this.data = data;
        this.hypotheses = hypotheses;
        circuit = data.circuit();
        for (int leg = 0; leg < circuit.legs().size(); leg++) {
            legs.add(new LegTerms(unknowns, data, leg, parameters, hypotheses));
        }
        for (int terminal : data.terminals()) {
            recorded.put(terminal, new TerminalTerms(unknowns, data, terminal, parameters, hypotheses));
        }
    }

    LegTerms leg(int number) {
        return legs.get(number);
    }

    Collection<TerminalTerms> recorded() {
        return recorded.values();
    }

    /** The terms that should vanish, so far. */
    List<Term> zeros() {
        return zeros;
    }

    /** The state of each period that reaches the fault from one end of its leg, behind which there is a record. */
    List<State> atFault(Zone zone, LegEnd end) {
        return carry(entering(end), leg(end.leg()).toFault(zone, end.side()));
    }

    private List<State> carry(List<State> states, Stretch stretch) {
        List<State> carried = new ArrayList<>(states.size());
        for (int k = 0; k < states.size(); k++) {
            carried.add(stretch.carry(states.get(k), data.periods().get(k)));
        }
        return carried;
    }

    /** What the fault sees toward one end of its leg, behind which there is no record. */
    Equivalent equivalentAtFault(Zone zone, LegEnd end) {
        return equivalent(end).behind(leg(end.leg()).toFault(zone, end.side()));
    }

    private List<State> entering(LegEnd end) {
        List<Integer> terminals = circuit.terminalsAt(circuit.node(end));
        if (!circuit.isJunction(end)) {
            return data.periods().stream().map(recorded.get(terminals.get(0))::state).toList();
        }
        List<State> states = null;
        List<Equivalent> unrecorded = new ArrayList<>(terminals.stream().map(k -> Equivalent.of(unknowns, data, k, hypotheses)).toList());
        for (LegEnd next : circuit.neighbours(end)) {
            if (data.isRecordedBehind(next.opposite())) {
                List<State> arriving = through(next.opposite());
                states = states == null ? arriving : join(states, arriving, next.leg());
            } else {
                unrecorded.add(equivalentThrough(next.opposite()));
            }
        }
        return unrecorded.isEmpty() ? states : less(states, unrecorded.stream().reduce(Equivalent::plus).orElseThrow(), circuit.node(end));
    }

    /** The states that leave a healthy leg which they enter at the given end. */
    private List<State> through(LegEnd entry) {
        LegTerms leg = leg(entry.leg());
        List<State> leaving = carry(entering(entry), leg.whole(entry.side()));
        return IntStream.range(0, leaving.size()).mapToObj(k -> {
            Term[] induced = leg.induced(data.periods().get(k));
            return leaving.get(k).withVoltages(State.phases(p -> leaving.get(k).voltages()[p].plus(induced[p], entry.isFirst() ? -1 : 1)));
        }).toList();
    }

    private List<State> join(List<State> some, List<State> others, int leg) {
        return IntStream.range(0, some.size()).mapToObj(k -> {
            State one = some.get(k);
            State other = others.get(k);
            requireZero(State.phases(p -> one.voltages()[p].minus(other.voltages()[p])), leg, data.periods().get(k));
            return one.measured() ? one.join(other) : other.join(one);
        }).toList();
    }

    /** Adds the equations that a difference of voltages, found on a leg, is zero. */
    void requireZero(Term[] difference, int leg, Unknown.Period period) {
        boolean unhealthy = period == Unknown.Period.PRE_FAULT && hypotheses.contains(ErrorHypothesis.Kind.PRE_FAULT.anywhere());
        double sigma = unhealthy ? KirchhoffEquations.UNEXPLAINED * data.largestLoad() * circuit.impedance() : 0;
        for (int p = 0; p < 3; p++) {
            zeros.add(difference[p].plus(unknowns.complex(Unknown.Kind.VOLTAGE_MISMATCH.of(leg, p, period), sigma)));
        }
    }

    /**
     * What flows on in each period after an unrecorded branch has drawn its currents.
     *
     * @param owner tells this branch from the others
     */
    List<State> less(List<State> states, Equivalent branch, int owner) {
        State fault = states.get(states.size() - 1);
        if (!data.hasPreFault()) {
            // Nothing separates its load from its answer to the fault, so its positive sequence is unknown.
            Term load = unknowns.complex(Unknown.Kind.UNSEPARATED_LOAD.of(owner), UNSEPARATED_SHARE * data.largestCurrent());
            Term none = unknowns.constant(0);
            return List.of(fault.less(branch.drawnBefore(fault.voltages())).less(State.ofSequences(none, load, none)));
        }
        State before = states.get(0);
        return List.of(before.less(branch.drawnBefore(before.voltages())),
                fault.less(branch.drawnDuring(fault.voltages(), State.positive(before.voltages()))));
    }

    private Equivalent equivalent(LegEnd end) {
        return Stream.concat(circuit.terminalsAt(circuit.node(end)).stream().map(terminal -> Equivalent.of(unknowns, data, terminal, hypotheses)),
                circuit.neighbours(end).stream().map(next -> equivalentThrough(next.opposite()))).reduce(Equivalent::plus).orElseThrow();
    }

    private Equivalent equivalentThrough(LegEnd entry) {
        return equivalent(entry).behind(leg(entry.leg()).whole(entry.side()));
    }
}
