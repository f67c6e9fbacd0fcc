package com.powsybl.faultlocation.internal.joint;

import com.google.common.collect.Lists;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.line.LumpedElement;
import com.powsybl.faultlocation.internal.line.SectionSpan;
import com.powsybl.faultlocation.internal.line.SurgeImpedance;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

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
    private final List<Stretch> elements = new ArrayList<>();

    private record Section(double share, Term z1, Term y1, Term z0, Term y0, Conductors.Totals totals, double modelX1) {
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
            Term r1 = resistance(Unknown.Kind.R1.of(leg, k), section.z1(), Math.hypot(RESISTANCE_SIGMA, alone)).times(common);
            Term x1 = reactance(Unknown.Kind.X1.of(leg, k), section.z1(), Math.hypot(parameters.getReactanceSigma(), alone)).times(common);
            Term r0 = resistance(Unknown.Kind.R0.of(leg, k), section.z0OrUsual(), Math.hypot(EARTH_RESISTANCE_FACTOR * zeroSigma, alone))
                    .times(common);
            Term x0 = reactance(Unknown.Kind.X0.of(leg, k), section.z0OrUsual(), Math.hypot(zeroSigma, alone)).times(common);
            boolean given = section.y1().getImaginary() > 0;
            Complex y1 = shunt(section);
            Complex y0 = given || section.y0OrUsual().abs() > 0 ? section.y0OrUsual() : y1;
            double shuntSigma = hypotheses.contains(ErrorHypothesis.Kind.SHUNT.anywhere()) ? WRONG_SHUNT_SIGMA
                    : given ? SUSCEPTANCE_SIGMA : ASSUMED_SHUNT_SIGMA;
            Term shunt = unknowns.real(Unknown.Kind.B1.of(leg, k), Math.hypot(shuntSigma, wrong ? WRONG_SIGMA + Math.abs(1 - shortening) : 0))
                    .plus(1);
            Term zeroShunt = shunt.plus(unknowns.real(Unknown.Kind.B0.of(leg, k),
                    section.y0().isPresent() ? parameters.getZeroSequenceSigma() : ASSUMED_ZERO_SEQUENCE_SIGMA));
            double ratio = data.frequencyRatio();
            sections.add(new Section(section.share(), r1.plusJ(x1), shunt.times(y1.multiply(ratio)), r0.plusJ(x0),
                    zeroShunt.times(y0.multiply(ratio)),
                    new Conductors.Totals(x1, x0, shunt.times(y1.getImaginary() * ratio), zeroShunt.times(y0.getImaginary() * ratio)),
                    section.z1().getImaginary()));
        }
        mutuals = State.phases(pair -> unknowns.real(Unknown.Kind.MUTUAL.of(leg, pair), MUTUAL_SIGMA));
        model().elements().forEach(element -> elements.add(lumped(element, elements.size(), hypotheses)));
    }

    private Stretch lumped(LumpedElement element, int number, Set<ErrorHypothesis> hypotheses) {
        if (element instanceof LumpedElement.SeriesBank bank) {
            double ohms = hypotheses.contains(ErrorHypothesis.Kind.BANK_BYPASSED.anywhere()) ? 0 : bank.ohms() / data.frequencyRatio();
            Term fitted = unknowns.factor(Unknown.Kind.BANK_REACTANCE.of(leg, number), BankTerms.REACTANCE_SIGMA).times(ohms);
            int inCircuit = IntStream.range(0, data.circuit().banks().size()).filter(k -> data.circuit().banks().get(k) == bank)
                    .findFirst().orElseThrow();
            return new BankTerms(unknowns, data.type(), inCircuit, fitted, bank.protectiveLevel(), hypotheses);
        }
        Term siemens = unknowns.factor(Unknown.Kind.SHUNT_RATING.of(leg, number), ShuntTerms.RATING_SIGMA)
                .times(((LumpedElement.Shunt) element).siemens());
        return ShuntTerms.of(unknowns, siemens, Unknown.Kind.SHUNT_ZERO_SEQUENCE.of(leg, number));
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

    /** The whole leg in the positive sequence. It has no bank. */
    Port positive() {
        return whole(TwoSides.ONE).positive();
    }

    /** A healthy leg, from one end to the other. */
    Stretch whole(TwoSides from) {
        return walk(from, element -> true, unknowns.constant(1), unknowns.constant(1), mutuals);
    }

    /** The stretch from one end to a fault in a zone. Beyond that zone, its conductors go on. */
    Stretch toFault(Zone zone, TwoSides from) {
        Term distance = unknowns.free(Unknown.DISTANCE);
        return walk(from, element -> zone.passes(element, from), from == TwoSides.ONE ? distance : distance.times(-1).plus(1),
                unknowns.gain(Unknown.Kind.UNEVEN_EARTH.of(leg, from.getNum()), UNEVEN_EARTH_SIGMA, UNEVEN_EARTH_SIGMA / 2), State.phases(pair ->
                        mutuals[pair].plus(unknowns.real(Unknown.Kind.LOCAL_MUTUAL.of(leg, 3 * from.getNum() + pair), LOCAL_MUTUAL_SIGMA))));
    }

    /**
     * The conductors and the lumped elements from one end to a share of the leg, counted from that end.
     *
     * @param earth the factor on the zero-sequence impedance
     * @param mutualShares for each phase, the mutual reactance of the other two over the positive-sequence one
     */
    private Stretch walk(TwoSides from, Predicate<LumpedElement> passed, Term share, Term earth, Term[] mutualShares) {
        LegEnd end = new LegEnd(leg, from);
        List<Section> ordered = end.isFirst() ? sections : Lists.reverse(sections);
        List<Stretch> parts = new ArrayList<>();
        double reached = 0;
        for (int k = 0; k < elements.size(); k++) {
            int number = end.isFirst() ? k : elements.size() - 1 - k;
            LumpedElement element = model().elements().get(number);
            if (passed.test(element)) {
                double place = end.shareTo(element.place());
                if (place > reached) {
                    parts.add(conductors(ordered, reached, unknowns.constant(place), earth, mutualShares));
                }
                parts.add(elements.get(number));
                reached = place;
            }
        }
        parts.add(conductors(ordered, reached, share, earth, mutualShares));
        return parts.stream().reduce(Stretch::then).orElseThrow();
    }

    private Conductors conductors(List<Section> ordered, double from, Term to, Term earth, Term[] mutualShares) {
        List<SectionSpan> spans = SectionSpan.between(ordered, Section::share, from, to.re());
        Port positive = null;
        Port zero = null;
        Term none = unknowns.constant(0);
        Term reactance = none;
        Conductors.Totals totals = new Conductors.Totals(none, none, none, none);
        for (int k = 0; k < spans.size(); k++) {
            Section section = ordered.get(spans.get(k).section());
            // Only the last section's part moves with the fault.
            Term part = (k == spans.size() - 1 ? to.plus(-to.re()) : none).plus(spans.get(k).length()).times(1 / section.share);
            Port nextPositive = Port.uniform(section.z1.times(part), section.y1.times(part));
            Port nextZero = Port.uniform(section.z0.times(part).times(earth), section.y0.times(part));
            positive = k == 0 ? nextPositive : positive.then(nextPositive);
            zero = k == 0 ? nextZero : zero.then(nextZero);
            reactance = reactance.plus(part, section.modelX1);
            totals = totals.plus(section.totals, part);
        }
        Term mean = State.mean(mutualShares);
        Term scale = reactance.times(Complex.I);
        return new Conductors(positive, zero, State.phases(pair -> mutualShares[pair].minus(mean).times(scale)), totals);
    }
}
