package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.line.SurgeImpedance;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** A real leg: the model's sections, each parameter with its uncertainty, and what the model leaves out. */
final class LegTerms {

    /** Resistance follows the conductor's temperature, by 0.4 % for each kelvin. */
    private static final double RESISTANCE_SIGMA = 0.12;

    /** Capacitance follows the sag. */
    private static final double SUSCEPTANCE_SIGMA = 0.05;

    /** The earth's resistance is known less well than its reactance, by this factor. */
    private static final double EARTH_RESISTANCE_FACTOR = 1.5;

    /** The usual zero-sequence impedance of a kind of line is this far from that of a given one. */
    private static final double ASSUMED_ZERO_SEQUENCE_SIGMA = 0.35;

    /** A wrong model has the wrong length, conductor or number of circuits: a factor of 2 is two standard deviations. */
    private static final double WRONG_SIGMA = 0.35;

    /** And each parameter may be wrong by itself. */
    private static final double WRONG_ALONE_SIGMA = 0.15;

    /** A reactor, or a cable that the model takes for an overhead line, changes the susceptance by its own size or several times that. */
    private static final double WRONG_SHUNT_SIGMA = 3;

    /** A model without susceptance is given an overhead line's, which may well be too much. */
    private static final double ASSUMED_SHUNT_SIGMA = 1;

    /** The mutual reactances of an untransposed line differ from their mean by this share of the positive-sequence reactance. */
    private static final double MUTUAL_SIGMA = 0.05;

    /** And those on the two sides of the fault from each other, where the tower changes or the phases are transposed. */
    private static final double LOCAL_MUTUAL_SIGMA = 0.01;

    /**
     * Soil and shield wires vary along a route as they do from one line to another, so the zero-sequence impedance on one side of the
     * fault is as far from the line's mean as that usually is from its model.
     */
    private static final double UNEVEN_EARTH_SIGMA = 0.1;

    private final Unknowns unknowns;
    private final FaultData data;
    private final int leg;
    private final List<Section> sections = new ArrayList<>();
    private final Term[] mutuals;

    private record Section(double share, Term z1, Term y1, Term z0, Term y0, double x1) {
    }

    LegTerms(Unknowns unknowns, FaultData data, int leg, FaultLocationParameters parameters, Set<ErrorHypothesis> hypotheses) {
        this.unknowns = unknowns;
        this.data = data;
        this.leg = leg;
        OptionalDouble electricalLength = data.electricalLength(leg);
        boolean wrong = electricalLength.isPresent() || hypotheses.contains(ErrorHypothesis.Kind.IMPEDANCE.anywhere());
        double alone = wrong ? WRONG_ALONE_SIGMA : 0;
        // Where the model contradicts the length, either may be the wrong one: the prior is centred on the length, and reaches the model.
        double shortening = 1 / electricalLength.orElse(1);
        Term common = unknowns.factor(Unknown.Kind.IMPEDANCE_SCALE.of(leg), wrong ? Math.max(WRONG_SIGMA, Math.abs(Math.log(shortening))) : 0)
                .times(shortening);
        for (LineSection section : model().sections()) {
            int k = sections.size();
            double zeroSigma = section.z0().isPresent() ? parameters.getZeroSequenceSigma() : ASSUMED_ZERO_SEQUENCE_SIGMA;
            Term z1 = resistance(Unknown.Kind.R1.of(leg, k), section.z1(), Math.hypot(RESISTANCE_SIGMA, alone))
                    .plusJ(reactance(Unknown.Kind.X1.of(leg, k), section.z1(), Math.hypot(parameters.getReactanceSigma(), alone)));
            Term z0 = resistance(Unknown.Kind.R0.of(leg, k), section.z0OrUsual(), Math.hypot(EARTH_RESISTANCE_FACTOR * zeroSigma, alone))
                    .plusJ(reactance(Unknown.Kind.X0.of(leg, k), section.z0OrUsual(), Math.hypot(zeroSigma, alone)));
            boolean given = section.y1().getImaginary() > 0;
            Complex y1 = shunt(section);
            Complex y0 = given || section.y0OrUsual().abs() > 0 ? section.y0OrUsual() : y1;
            double shuntSigma = hypotheses.contains(ErrorHypothesis.Kind.SHUNT.anywhere()) ? WRONG_SHUNT_SIGMA
                    : given ? SUSCEPTANCE_SIGMA : ASSUMED_SHUNT_SIGMA;
            Term shunt = unknowns.real(Unknown.Kind.B1.of(leg, k), Math.hypot(shuntSigma, wrong ? WRONG_SIGMA + Math.abs(1 - shortening) : 0))
                    .plus(1);
            Term zeroShunt = shunt.plus(unknowns.real(Unknown.Kind.B0.of(leg, k),
                    section.y0().isPresent() ? parameters.getZeroSequenceSigma() : ASSUMED_ZERO_SEQUENCE_SIGMA));
            sections.add(new Section(section.share(), z1.times(common), shunt.times(y1.multiply(data.frequencyRatio())), z0.times(common),
                    zeroShunt.times(y0.multiply(data.frequencyRatio())), section.z1().getImaginary()));
        }
        mutuals = State.phases(pair -> unknowns.real(Unknown.Kind.MUTUAL.of(leg, pair), MUTUAL_SIGMA));
    }

    private LineModel model() {
        return data.circuit().legs().get(leg).model();
    }

    /** A section's shunt admittance, or an overhead line's where the model has none. */
    static Complex shunt(LineSection section) {
        return section.y1().getImaginary() > 0 ? section.y1()
                : new Complex(0, SurgeImpedance.susceptance(section.z1().getImaginary(), SurgeImpedance.USUAL_OVERHEAD));
    }

    private Term resistance(Unknown name, Complex model, double sigma) {
        // A model without resistance has left it out: a line has at least a twentieth of its reactance.
        return unknowns.real(name, model.getReal() > 0 ? sigma * model.getReal() : model.getImaginary() / 20).plus(model.getReal());
    }

    private Term reactance(Unknown name, Complex model, double sigma) {
        return unknowns.factor(name, sigma).times(model.getImaginary() * data.frequencyRatio());
    }

    /** The voltages that other circuits induce along the leg, from side 1 to side 2. Ask once for each period. */
    Term[] induced(Unknown.Period period) {
        return Induction.along(unknowns, data, leg, period);
    }

    /** The whole leg in the positive sequence. */
    Port positive() {
        return sections.stream().map(section -> Port.uniform(section.z1, section.y1)).reduce(Port::then).orElseThrow();
    }

    /** A healthy leg, from one end to the other. */
    Stretch whole(TwoSides from) {
        return stretch(from, unknowns.constant(1), unknowns.constant(1), mutuals.clone());
    }

    /** The stretch from one end to the fault. Beyond the far end, the last section goes on. */
    Stretch toFault(TwoSides from) {
        Term distance = unknowns.free(Unknown.DISTANCE);
        boolean first = from == TwoSides.ONE;
        Unknown.Kind local = first ? Unknown.Kind.LOCAL_MUTUAL_1 : Unknown.Kind.LOCAL_MUTUAL_2;
        return stretch(from, first ? distance : distance.times(-1).plus(1),
                unknowns.gain(Unknown.Kind.UNEVEN_EARTH.of(leg, from.getNum()), UNEVEN_EARTH_SIGMA, UNEVEN_EARTH_SIGMA / 2),
                State.phases(pair -> mutuals[pair].plus(unknowns.real(local.of(leg, pair), LOCAL_MUTUAL_SIGMA))));
    }

    private Stretch stretch(TwoSides from, Term share, Term earth, Term[] mutualShares) {
        Term rest = share;
        Port positive = null;
        Port zero = null;
        Term reactance = unknowns.constant(0);
        boolean reached = false;
        for (int k = 0; !reached; k++) {
            Section section = sections.get(from == TwoSides.ONE ? k : sections.size() - 1 - k);
            reached = rest.re() <= section.share || k == sections.size() - 1;
            Term part = reached ? rest.times(1 / section.share) : unknowns.constant(1);
            Port nextPositive = Port.uniform(section.z1.times(part), section.y1.times(part));
            Port nextZero = Port.uniform(section.z0.times(part).times(earth), section.y0.times(part));
            positive = k == 0 ? nextPositive : positive.then(nextPositive);
            zero = k == 0 ? nextZero : zero.then(nextZero);
            reactance = reactance.plus(part, section.x1);
            rest = rest.plus(-section.share);
        }
        Term mean = State.mean(mutualShares);
        Term scale = reactance.times(Complex.I);
        return new Stretch(positive, zero, State.phases(pair -> mutualShares[pair].minus(mean).times(scale)));
    }

    /**
     * A three-phase stretch.
     *
     * @param positive its positive sequence
     * @param zero its zero sequence
     * @param mutuals for each phase, the mutual impedance of the other two less the mean of all three
     */
    record Stretch(Port positive, Port zero, Term[] mutuals) {

        /** The state at its far end. */
        State carry(State near) {
            Term v0 = State.mean(near.voltages());
            Term i0 = State.mean(near.currents());
            Port earth = zero.minus(positive);
            Term earthVoltage = earth.voltage(v0, i0);
            Term earthCurrent = earth.current(v0, i0);
            Term[] voltages = new Term[3];
            Term[] currents = new Term[3];
            for (int p = 0; p < 3; p++) {
                int q = (p + 1) % 3;
                int r = (p + 2) % 3;
                Term coupled = mutuals[r].times(near.currents()[q]).plus(mutuals[q].times(near.currents()[r]));
                voltages[p] = positive.voltage(near.voltages()[p], near.currents()[p]).plus(earthVoltage).minus(coupled);
                currents[p] = positive.current(near.voltages()[p], near.currents()[p]).plus(earthCurrent);
            }
            return new State(voltages, currents, near.measured());
        }
    }
}
