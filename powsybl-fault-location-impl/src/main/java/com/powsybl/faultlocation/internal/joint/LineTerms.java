package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.line.LineSection;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The real line: the model's sections, each parameter with its uncertainty, and what the model leaves out. */
final class LineTerms {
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
    /** The ohms of an overhead line's surge impedance, which give a susceptance to a model that has none; it may well be zero. */
    private static final double USUAL_SURGE_IMPEDANCE = 350;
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
    private final List<Section> sections = new ArrayList<>();
    private final Term[] mutuals = new Term[3];

    private record Section(double share, Term z1, Term y1, Term z0, Term y0, double x1) {
    }

    LineTerms(Unknowns unknowns, FaultData data, FaultLocationParameters parameters, Set<Doubt> doubts) {
        this.unknowns = unknowns;
        boolean wrong = doubts.contains(Doubt.IMPEDANCE);
        double alone = wrong ? WRONG_ALONE_SIGMA : 0;
        double ratio = data.frequencyRatio();
        // Where the model contradicts the length, either may be the wrong one: the prior is centred on the length, and reaches the model.
        double shortening = 1 / data.electricalLength().orElse(1);
        Term common = unknowns.factor(wrong ? Math.max(WRONG_SIGMA, Math.abs(Math.log(shortening))) : 0).times(shortening);
        for (LineSection section : data.line().sections()) {
            double zeroSigma = section.z0().isPresent() ? parameters.getZeroSequenceSigma() : ASSUMED_ZERO_SEQUENCE_SIGMA;
            Term z1 = impedance(section.z1(), ratio, Math.hypot(RESISTANCE_SIGMA, alone), Math.hypot(parameters.getReactanceSigma(), alone));
            Term z0 = impedance(section.z0OrUsual(), ratio, Math.hypot(EARTH_RESISTANCE_FACTOR * zeroSigma, alone), Math.hypot(zeroSigma, alone));
            boolean given = section.y1().getImaginary() > 0;
            Complex y1 = shunt(section);
            Complex y0 = given || section.y0OrUsual().abs() > 0 ? section.y0OrUsual() : y1;
            double shuntSigma = doubts.contains(Doubt.SHUNT) ? WRONG_SHUNT_SIGMA : given ? SUSCEPTANCE_SIGMA : ASSUMED_SHUNT_SIGMA;
            Term shunt = unknowns.real(Math.hypot(shuntSigma, wrong ? WRONG_SIGMA + Math.abs(1 - shortening) : 0)).plus(1);
            Term zeroShunt = shunt.plus(unknowns.real(section.y0().isPresent() ? parameters.getZeroSequenceSigma() : ASSUMED_ZERO_SEQUENCE_SIGMA));
            sections.add(new Section(section.share(), z1.times(common), shunt.times(y1.multiply(ratio)), z0.times(common),
                    zeroShunt.times(y0.multiply(ratio)), section.z1().getImaginary()));
        }
        Arrays.setAll(mutuals, pair -> unknowns.real(MUTUAL_SIGMA));
    }

    /** A section's shunt admittance, or an overhead line's where the model has none. */
    static Complex shunt(LineSection section) {
        return section.y1().getImaginary() > 0 ? section.y1()
                : new Complex(0, section.z1().getImaginary() / (USUAL_SURGE_IMPEDANCE * USUAL_SURGE_IMPEDANCE));
    }

    private Term impedance(Complex model, double frequencyRatio, double resistanceSigma, double reactanceSigma) {
        // A model without resistance has left it out: a line has at least a twentieth of its reactance.
        double resistanceSpread = resistanceSigma * model.getReal() + (model.getReal() > 0 ? 0 : model.getImaginary() / 20);
        return unknowns.real(resistanceSpread).plus(model.getReal())
                .plusJ(unknowns.factor(reactanceSigma).times(model.getImaginary() * frequencyRatio));
    }

    /** The whole line in the positive sequence. */
    Port whole() {
        return sections.stream().map(section -> Port.uniform(section.z1, section.y1)).reduce(Port::then).orElseThrow();
    }

    /** The stretch from one end, 0 or 1, to the fault. Beyond the far end, the last section goes on. */
    Stretch toFault(int end) {
        Term distance = unknowns.free(Unknowns.DISTANCE);
        Term rest = end == 0 ? distance : distance.times(-1).plus(1);
        Term earth = unknowns.gain(UNEVEN_EARTH_SIGMA, UNEVEN_EARTH_SIGMA / 2);
        Port positive = null;
        Port zero = null;
        Term reactance = unknowns.constant(0);
        boolean reached = false;
        for (int k = 0; !reached; k++) {
            Section section = sections.get(end == 0 ? k : sections.size() - 1 - k);
            reached = rest.re() <= section.share || k == sections.size() - 1;
            Term part = reached ? rest.times(1 / section.share) : unknowns.constant(1);
            Port nextPositive = Port.uniform(section.z1.times(part), section.y1.times(part));
            Port nextZero = Port.uniform(section.z0.times(part).times(earth), section.y0.times(part));
            positive = k == 0 ? nextPositive : positive.then(nextPositive);
            zero = k == 0 ? nextZero : zero.then(nextZero);
            reactance = reactance.plus(part, section.x1);
            rest = rest.plus(-section.share);
        }
        Term[] local = new Term[3];
        Arrays.setAll(local, pair -> mutuals[pair].plus(unknowns.real(LOCAL_MUTUAL_SIGMA)));
        Term mean = State.mean(local);
        Term scale = reactance.times(Complex.I);
        Arrays.setAll(local, pair -> local[pair].minus(mean).times(scale));
        return new Stretch(positive, zero.minus(positive), local);
    }

    /**
     * A three-phase stretch.
     *
     * @param positive its positive sequence
     * @param earth its zero sequence less its positive one
     * @param mutuals for each phase, the mutual impedance of the other two less the mean of all three
     */
    record Stretch(Port positive, Port earth, Term[] mutuals) {
        /** The state at its far end. */
        State carry(State near) {
            Term v0 = State.mean(near.voltages());
            Term i0 = State.mean(near.currents());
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
            return new State(voltages, currents);
        }
    }
}
