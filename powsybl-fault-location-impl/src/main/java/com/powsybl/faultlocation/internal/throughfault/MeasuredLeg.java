package com.powsybl.faultlocation.internal.throughfault;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.internal.circuit.Leg;
import com.powsybl.faultlocation.internal.line.EquivalentPi;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.line.SurgeImpedance;
import com.powsybl.faultlocation.internal.snapshot.Significance;
import com.powsybl.faultlocation.internal.throughfault.PooledFit.Value;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts what the through faults measured of one leg beside its model. */
final class MeasuredLeg {

    /** The share by which a conductor's resistance departs from its value at 20 °C: it gains 0.4 % for each kelvin. */
    private static final double TEMPERATURE = 0.1;

    /** The share of z1 that a circuit on the same towers may add or take, by the order of its phases. */
    private static final double POSITIVE_COUPLING = 0.02;

    /** With both circuits in service, their coupling makes up to two fifths of the measured z0. Two of these shares reach that. */
    private static final double ZERO_COUPLING = 0.2;

    /** Transformers of one make and burden err the same way, by about this share of their class, and no residual shows it. */
    private static final double SHARED_ERROR = 0.5;

    /** The series impedance of one sequence's equivalent pi. */
    private record Impedance(Value r, Value x, Complex model) {

        double size() {
            return Math.hypot(r.value(), x.value());
        }

        boolean isDetermined() {
            return x.value() > 0 && Significance.isDetermined(x.sigma(), size(), model.abs());
        }

        /** A model within the tolerance, as a share of its reactance, is as good as a model gets. */
        double disagreement(double tolerance) {
            double slack = tolerance * model.getImaginary();
            double ofX = (x.value() - model.getImaginary()) / x.widened(slack).sigma();
            double ofR = (r.value() - model.getReal()) / r.widened(slack).widened(TEMPERATURE * model.getReal()).sigma();
            return Significance.sigmas(ofX * ofX + ofR * ofR, 2);
        }
    }

    private final Leg leg;
    private final int number;
    private final PooledFit fit;
    private final boolean earthFault;
    private final double tolerance;
    private final boolean coupled;

    MeasuredLeg(Leg leg, int number, PooledFit fit, boolean earthFault, FaultLocationParameters parameters) {
        this.leg = leg;
        this.number = number;
        this.fit = fit;
        this.earthFault = earthFault;
        tolerance = parameters.getReactanceSigma();
        coupled = leg.model().parallelCircuit();
    }

    /** A line's estimate with only its model's values. */
    static LineEstimate.Builder withModel(LineModel line) {
        EquivalentPi pi = pi(line.positive());
        LineEstimate.Builder estimate = LineEstimate.builder().setLineId(line.id()).setSource(EstimateSource.RECORDS).setModelR(pi.z().getReal())
                .setModelX(pi.z().getImaginary()).setModelB(pi.y().getImaginary());
        if (line.hasZeroSequence()) {
            Complex z0 = pi(line.zero()).z();
            Complex k0 = residualFactor(line.positive(), line.zero());
            estimate.setModelR0(z0.getReal()).setModelX0(z0.getImaginary()).setModelK0(k0.abs()).setModelK0Angle(Math.toDegrees(k0.getArgument()));
        }
        return estimate;
    }

    /** One estimate for each line of the leg. */
    List<LineEstimate> estimates() {
        Impedance positive = impedance(LegModel::positive, leg.model().positive());
        if (!positive.isDetermined()) {
            return leg.lines().stream().map(line -> unobservable(line, "The through faults do not determine the line: they drop too little "
                    + "voltage along it, they come from too few ends of its tee, or the records disagree").build()).toList();
        }
        Impedance z1 = widened(positive, POSITIVE_COUPLING);
        // The earth's return lies far below an overhead line, so x0 exceeds x. Less is a voltage that some other circuit induces.
        boolean overhead = leg.model().sections().stream().noneMatch(SurgeImpedance::isCable);
        Optional<Impedance> z0 = Optional.of(impedance(LegModel::zero, leg.model().zero()))
                .filter(zero -> earthFault && zero.isDetermined() && !(overhead && zero.x.value() < z1.x.value()))
                .map(zero -> widened(zero, ZERO_COUPLING));
        Optional<Double> ofZero = z0.filter(zero -> leg.model().hasZeroSequence() && !coupled).map(zero -> zero.disagreement(tolerance));
        return leg.lines().stream().map(line -> {
            LineEstimate.Builder estimate = leg.lines().size() == 1 ? measured(line.model(), z1, z0) : unobservable(line, inSeries(z1, z0));
            ofZero.ifPresent(estimate::setZeroSequenceDisagreement);
            return estimate.setDisagreement(Math.max(z1.disagreement(tolerance), ofZero.orElse(0.0))).build();
        }).toList();
    }

    private LineEstimate.Builder measured(LineModel line, Impedance z1, Optional<Impedance> z0) {
        LineEstimate.Builder estimate = withModel(line).setStatus(LineStatus.ESTIMATED).setThroughFaultCount(fit.faultCount())
                .setR(z1.r.value()).setResistanceSigma(z1.r.sigma()).setX(z1.x.value()).setReactanceSigma(z1.x.sigma());
        Value b = fit.measure(number, model -> pi(model.positive()).y().getImaginary());
        if (Significance.isDetermined(b.sigma(), b.value(), b.value())) {
            estimate.setB(b.value()).setSusceptanceSigma(b.sigma());
        }
        if (z0.isEmpty()) {
            return estimate.setZeroSequenceRemark(earthFault ? "The earth faults do not determine the zero sequence: they drop too little voltage "
                    + "along the line, they disagree, or another circuit induces a voltage in it"
                    : "No fault to earth has passed through the line");
        }
        if (coupled) {
            estimate.setZeroSequenceRemark("Unreliable: a parallel circuit may couple into the line, and r0, x0 and k0 then include their mutual "
                    + "impedance. They are not held against the model");
        }
        Value k0 = fit.measure(number, model -> residualFactor(model.positive(), model.zero()).abs());
        return estimate.setR0(z0.get().r.value()).setZeroSequenceResistanceSigma(z0.get().r.sigma())
                .setX0(z0.get().x.value()).setZeroSequenceReactanceSigma(z0.get().x.sigma())
                .setK0(k0.value()).setK0Sigma(k0.widened(coupled ? ZERO_COUPLING * z0.get().size() / (Unknowns.PHASES * z1.size()) : 0).sigma())
                .setK0Angle(Math.toDegrees(fit.measure(number, model -> residualFactor(model.positive(), model.zero()).getArgument()).value()));
    }

    private LineEstimate.Builder unobservable(Leg.Line line, String reason) {
        return withModel(line.model()).setStatus(LineStatus.UNOBSERVABLE).setReason(reason).setThroughFaultCount(fit.faultCount());
    }

    private String inSeries(Impedance z1, Optional<Impedance> z0) {
        return "Through faults measure the lines " + leg.lines().stream().map(line -> line.model().id()).collect(Collectors.joining(", "))
                + " only together: " + beside("x", z1, true) + z0.map(zero -> "; " + beside("x0", zero, leg.model().hasZeroSequence())
                + (coupled ? ", unreliable beside a parallel circuit" : "")).orElse("");
    }

    private static String beside(String name, Impedance z, boolean modelled) {
        return String.format(Locale.ROOT, "%s is %.2f +/- %.2f ohms", name, z.x.value(), z.x.sigma())
                + (modelled ? String.format(Locale.ROOT, " for the model's %.2f", z.model.getImaginary()) : "");
    }

    private Impedance impedance(Function<LegModel, SequenceLine> sequence, SequenceLine model) {
        return new Impedance(fit.measure(number, fitted -> pi(sequence.apply(fitted)).z().getReal()),
                fit.measure(number, fitted -> pi(sequence.apply(fitted)).z().getImaginary()), pi(model).z());
    }

    /** Adds what the fit cannot see: the transformers' shared error, and a parallel circuit's coupling, which is much the same in every fault. */
    private Impedance widened(Impedance z, double coupling) {
        double ohms = Math.hypot(SHARED_ERROR * fit.ratioSigma(), coupled ? coupling : 0) * z.size();
        return new Impedance(z.r.widened(ohms), z.x.widened(ohms), z.model);
    }

    private static EquivalentPi pi(SequenceLine line) {
        return line.fromSide1(1).equivalentPi();
    }

    /** k0 = (Z0 − Z1) / 3·Z1, from the values for one km times the length, as a distance relay is set. */
    private static Complex residualFactor(SequenceLine positive, SequenceLine zero) {
        return zero.totalZ().subtract(positive.totalZ()).divide(positive.totalZ().multiply(Unknowns.PHASES));
    }
}
