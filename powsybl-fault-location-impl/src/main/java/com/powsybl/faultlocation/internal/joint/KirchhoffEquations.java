package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.FaultPath;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The equations of several recorded terminals. Carried to the fault, both sides must give the same voltages there. Before the fault
 * their currents cancel; during it they cancel in the sound phases, and in the others they flow through the fault's resistance.
 */
final class KirchhoffEquations implements CircuitEquations {

    /** An equation that a hypothesis gives up may miss by this share of the largest current, or of the voltage that it drops. */
    static final double UNEXPLAINED = 0.3;

    /** The capacitances of the three phases differ by this share on an untransposed line. */
    private static final double SHUNT_UNBALANCE = 0.04;

    /** A fault that counts as clear of earth may still lose this share of its current to it. */
    private static final double UNSEEN_EARTH_CURRENT = 0.01;

    /** A tap at an unknown place is this share of the leg from the fault, as a standard deviation. */
    private static final double TAP_DISTANCE_SIGMA = 0.3;

    /** The owners of the branches that leave the fault's own place, apart from the numbers of nodes and terminals. */
    private static final int BEYOND_FAULT = -1;
    private static final int UNLISTED_TAP = -2;

    private final FaultData data;
    private final Zone zone;
    private final int leg;
    private final FaultLocationParameters parameters;
    private final List<LegEnd> recordedEnds;
    private final double chargingUnbalance;
    private final double load;
    private final double largestCurrent;

    KirchhoffEquations(FaultData data, Zone zone, FaultLocationParameters parameters) {
        this.data = data;
        this.zone = zone;
        leg = zone.leg();
        this.parameters = parameters;
        recordedEnds = LegEnd.both(leg).stream().filter(data::isRecordedBehind).toList();
        chargingUnbalance = SHUNT_UNBALANCE * data.circuit().phaseVoltage() * data.circuit().legs().stream()
                .flatMap(each -> each.model().sections().stream()).mapToDouble(section -> LegTerms.shunt(section).abs()).sum();
        load = data.largestLoad();
        largestCurrent = data.largestCurrent();
    }

    @Override
    public FaultData data() {
        return data;
    }

    @Override
    public Zone zone() {
        return zone;
    }

    @Override
    public Terms evaluate(Unknowns unknowns, Set<ErrorHypothesis> hypotheses) {
        CircuitTerms circuit = new CircuitTerms(unknowns, data, parameters, hypotheses);
        List<State> states = recordedEnds.size() == 2 ? fromBothSides(unknowns, circuit, hypotheses) : fromOneSide(unknowns, circuit);
        List<Term> zeros = circuit.zeros();
        int voltageEquations = zeros.size();
        Term[] unbalance = State.phases(p -> unknowns.complex(Unknown.Kind.CHARGING_UNBALANCE.of(leg, p), chargingUnbalance));
        if (data.hasPreFault()) {
            double anywhere = hypotheses.contains(ErrorHypothesis.Kind.PRE_FAULT.anywhere()) ? UNEXPLAINED * load : 0;
            for (int p = 0; p < 3; p++) {
                double here = hypotheses.contains(ErrorHypothesis.Kind.EARLIER_FAULT.anywhere()) && data.type().involves(p) ? load : 0;
                zeros.add(states.get(0).currents()[p].plus(unbalance[p])
                        .plus(unknowns.complex(Unknown.Kind.CURRENT_MISMATCH.of(leg, p, Unknown.Period.PRE_FAULT), anywhere + here)));
            }
        }
        State fault = states.get(states.size() - 1);
        // The fault changes the voltages, and with them the unbalanced charging current, by about half.
        Term[] currents = State.phases(p -> fault.currents()[p].plus(unbalance[p])
                .plus(unknowns.complex(Unknown.Kind.CHARGING_UNBALANCE.of(leg, p, Unknown.Period.FAULT), chargingUnbalance / 2)));
        addFault(unknowns, hypotheses, fault.voltages(), currents, zeros);

        // Each equation sets two sides against each other, so a terminal's ratio scales half of one.
        double voltages = 3.0 * data.periods().size() / 2;
        double amperes = (zeros.size() - voltageEquations - (data.type().getPhaseCount() == 3 ? 2 : 1)) / 2.0;
        double logScale = 0;
        double wrongRatio = 1;
        for (TerminalTerms terminal : circuit.recorded()) {
            logScale += terminal.logScale(voltages, amperes);
            wrongRatio *= terminal.wrongRatio();
        }
        return new Terms(zeros, circuit.leg(leg), logScale, wrongRatio);
    }

    /** Adds the equations of equal voltages, and gives each period's voltages at the fault with the currents into it. */
    private List<State> fromBothSides(Unknowns unknowns, CircuitTerms circuit, Set<ErrorHypothesis> hypotheses) {
        List<State> side1 = circuit.atFault(zone, recordedEnds.get(0));
        List<State> side2 = circuit.atFault(zone, recordedEnds.get(1));
        List<State> meetings = new ArrayList<>();
        List<Term[]> differences = new ArrayList<>();
        for (int k = 0; k < side1.size(); k++) {
            Term[] induced = circuit.leg(leg).induced(data.periods().get(k));
            State one = withInduction(unknowns, side1.get(k), induced, TwoSides.ONE);
            State two = withInduction(unknowns, side2.get(k), induced, TwoSides.TWO);
            differences.add(State.phases(p -> one.voltages()[p].minus(two.voltages()[p])));
            meetings.add(one.measured() ? one.join(two) : two.join(one));
        }
        List<State> intoFault = meetings;
        if (hypotheses.contains(ErrorHypothesis.Kind.UNLISTED_TAP.anywhere())) {
            intoFault = circuit.less(meetings, Equivalent.load(unknowns, data, UNLISTED_TAP), UNLISTED_TAP);
            addTapDrop(unknowns, meetings, intoFault, differences);
        }
        for (int k = 0; k < side1.size(); k++) {
            circuit.requireZero(differences.get(k), leg, data.periods().get(k));
        }
        return intoFault;
    }

    /** A tap that the model lacks draws its current away from the fault, and that current drops a voltage on the way between them. */
    private void addTapDrop(Unknowns unknowns, List<State> withTap, List<State> withoutTap, List<Term[]> differences) {
        LineModel line = data.circuit().legs().get(leg).model();
        Term way = unknowns.real(Unknown.Kind.TAP_VOLTAGE_DROP.of(leg), TAP_DISTANCE_SIGMA);
        Complex z1 = line.positive().totalZ();
        Complex earth = line.zero().totalZ().subtract(z1);
        for (int k = 0; k < differences.size(); k++) {
            Term[] tapped = withTap.get(k).less(withoutTap.get(k).currents()).currents();
            Term earthDrop = State.mean(tapped).times(earth);
            Term[] difference = differences.get(k);
            differences.set(k, State.phases(p -> difference[p].plus(way.times(tapped[p].times(z1).plus(earthDrop)))));
        }
    }

    /** The same where the leg leads to terminals that have no record. */
    private List<State> fromOneSide(Unknowns unknowns, CircuitTerms circuit) {
        LegEnd near = recordedEnds.get(0);
        List<State> carried = circuit.atFault(zone, near);
        List<State> states = IntStream.range(0, carried.size())
                .mapToObj(k -> withInduction(unknowns, carried.get(k), circuit.leg(leg).induced(data.periods().get(k)), near.side())).toList();
        return circuit.less(states, circuit.equivalentAtFault(zone, near.opposite()), BEYOND_FAULT);
    }

    /** A state at the fault, with its side's share of the voltages that are induced along the leg. */
    static State withInduction(Unknowns unknowns, State state, Term[] induced, TwoSides from) {
        Term share = unknowns.free(Unknown.DISTANCE).plus(from == TwoSides.ONE ? 0 : -1);
        return state.withVoltages(State.phases(p -> state.voltages()[p].minus(induced[p].times(share))));
    }

    private void addFault(Unknowns unknowns, Set<ErrorHypothesis> hypotheses, Term[] v, Term[] i, List<Term> zeros) {
        FaultType type = data.type();
        FaultPath path = data.path(unknowns, hypotheses);
        double slack = hypotheses.contains(ErrorHypothesis.Kind.FAULT_PATH.anywhere()) ? UNEXPLAINED * largestCurrent : 0;
        for (int p = 0; p < 3; p++) {
            int q = (p + 1) % 3;
            if (!type.involves(p)) {
                zeros.add(i[p].plus(unknowns.complex(Unknown.Kind.SOUND_PHASE_CURRENT.of(leg, p), slack)));
            } else if (type.getPhaseCount() == 1) {
                zeros.add(path.toEarth(v[p], i[p]));
            } else if (type.involves(q) && (type.getPhaseCount() == 2 || p < 2)) {
                Term sum = i[p].plus(i[q]);
                zeros.add(path.betweenPhases(p, v[p].minus(v[q]), i[p].minus(i[q]), sum));
                if (type.getPhaseCount() == 2 && !type.isGrounded()) {
                    zeros.add(sum.plus(unknowns.complex(Unknown.Kind.EARTH_LEAKAGE.of(leg), slack + UNSEEN_EARTH_CURRENT * largestCurrent)));
                }
            }
        }
    }
}
