package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.Phasor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Both ends, carried to the fault, must give the same voltages there. Before the fault their currents cancel; during it they cancel in
 * the sound phases, and in the others they flow through the fault's resistance.
 */
final class TwoEndEquations implements Equations {
    /** The capacitances of the three phases differ by this share on an untransposed line. */
    private static final double SHUNT_UNBALANCE = 0.04;
    /** A fault that counts as clear of earth may still lose this share of its current to it. */
    private static final double UNSEEN_EARTH_CURRENT = 0.01;
    /** An equation in doubt may miss by this share of the largest current, or of the voltage that it drops along the line. */
    private static final double DOUBTED = 0.3;

    private final FaultData data;
    private final FaultLocationParameters parameters;
    private final boolean throughFootings;
    private final double unbalance;
    private final double doubtedCurrent;
    private final double load;
    private final double impedance;

    TwoEndEquations(FaultData data, FaultLocationParameters parameters, boolean throughFootings) {
        this.throughFootings = throughFootings;
        this.data = data;
        this.parameters = parameters;
        unbalance = SHUNT_UNBALANCE * data.line().sections().stream().mapToDouble(section -> LineTerms.shunt(section).abs()).sum()
                * data.phaseVoltage();
        load = data.ends().stream().mapToDouble(end -> Phasor.largest(end.currents().preFault())).max().orElseThrow();
        doubtedCurrent = DOUBTED * data.largestCurrent();
        impedance = data.line().positive().totalZ().abs();
    }

    @Override
    public int spentEquations() {
        return Unknowns.FREE + (data.hasBothVoltages() ? 0 : data.hasPreFault() ? 12 : 6);
    }

    @Override
    public Evaluation evaluate(Unknowns unknowns, Set<Doubt> doubts) {
        LineTerms line = new LineTerms(unknowns, data, parameters, doubts);
        LineTerms.Stretch from1 = line.toFault(0);
        LineTerms.Stretch from2 = line.toFault(1);
        EndTerms end1 = new EndTerms(unknowns, data, 0, parameters, doubts);
        EndTerms end2 = new EndTerms(unknowns, data, 1, parameters, doubts);
        Term[] leaks = new Term[3];
        Arrays.setAll(leaks, phase -> unknowns.complex(unbalance));
        List<Term> zeros = new ArrayList<>();
        if (data.hasPreFault()) {
            double anywhere = doubts.contains(Doubt.PRE_FAULT) ? DOUBTED * load : 0;
            State meeting = meet(unknowns, from1.carry(end1.preFault()), from2.carry(end2.preFault()), Channels::preFault, zeros);
            for (int p = 0; p < 3; p++) {
                double here = doubts.contains(Doubt.EARLIER_FAULT) && data.type().involves(p) ? load : 0;
                zeros.set(p, zeros.get(p).plus(unknowns.complex(anywhere * impedance)));
                zeros.add(meeting.currents()[p].plus(leaks[p]).plus(unknowns.complex(anywhere + here)));
            }
        }
        State fault = meet(unknowns, from1.carry(end1.fault()), from2.carry(end2.fault()), Channels::fault, zeros);
        Arrays.setAll(leaks, p -> fault.currents()[p].plus(leaks[p]).plus(unknowns.complex(unbalance / 2)));
        addPath(unknowns, doubts, new State(fault.voltages(), leaks), zeros);
        int voltages = data.hasPreFault() ? 6 : 3;
        int currents = zeros.size() - voltages - (data.type().getPhaseCount() == 3 ? 2 : 1);
        double logScale = (end1.logScale(voltages, currents) + end2.logScale(voltages, currents)) / 2;
        return new Evaluation(zeros, line, logScale, end1.doubtedRatio() * end2.doubtedRatio());
    }

    /** Adds the equations of equal voltages, and gives the voltages at the fault with the currents into it. */
    private State meet(Unknowns unknowns, State one, State two, Function<Channels, List<Phasor>> state, List<Term> zeros) {
        Term[] induced = Induction.along(unknowns, data.line(), data.ends().stream().map(end -> state.apply(end.currents())).toList());
        Term[] voltages = new Term[3];
        Term[] currents = new Term[3];
        for (int p = 0; p < 3; p++) {
            zeros.add(one.voltages()[p].minus(two.voltages()[p]).minus(induced[p]));
            Term share = induced[p].times(unknowns.free(Unknowns.DISTANCE));
            voltages[p] = data.ends().get(0).hasVoltages() ? one.voltages()[p].minus(share) : two.voltages()[p].plus(induced[p]).minus(share);
            currents[p] = one.currents()[p].plus(two.currents()[p]);
        }
        return new State(voltages, currents);
    }

    private void addPath(Unknowns unknowns, Set<Doubt> doubts, State fault, List<Term> zeros) {
        FaultType type = data.type();
        FaultPath path = new FaultPath(unknowns, data, doubts, throughFootings);
        double slack = doubts.contains(Doubt.FAULT_PATH) ? doubtedCurrent : 0;
        Term[] v = fault.voltages();
        Term[] i = fault.currents();
        for (int p = 0; p < 3; p++) {
            int q = (p + 1) % 3;
            if (!type.involves(p)) {
                zeros.add(i[p].plus(unknowns.complex(slack)));
            } else if (type.getPhaseCount() == 1) {
                zeros.add(path.toEarth(v[p], i[p]));
            } else if (type.involves(q) && (type.getPhaseCount() == 2 || p < 2)) {
                Term sum = i[p].plus(i[q]);
                zeros.add(path.betweenPhases(v[p].minus(v[q]), i[p].minus(i[q]), sum));
                if (type.getPhaseCount() == 2 && !type.isGrounded()) {
                    zeros.add(sum.plus(unknowns.complex(slack + UNSEEN_EARTH_CURRENT * data.largestCurrent())));
                }
            }
        }
    }
}
