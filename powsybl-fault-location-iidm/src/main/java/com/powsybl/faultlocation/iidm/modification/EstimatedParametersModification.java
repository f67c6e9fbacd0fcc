package com.powsybl.faultlocation.iidm.modification;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.ComputationManager;
import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.ImpedanceConvention;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.faultlocation.iidm.internal.report.Reports;
import com.powsybl.faultlocation.internal.line.EquivalentPi;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.line.SequenceLine.Segment;
import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.iidm.modification.AbstractNetworkModification;
import com.powsybl.iidm.modification.NetworkModificationImpact;
import com.powsybl.iidm.modification.topology.NamingStrategy;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.network.extensions.LineFortescue;
import com.powsybl.iidm.network.extensions.LineFortescueAdder;
import org.apache.commons.math3.complex.Complex;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Writes the well-determined values of each line's {@link EstimatedParameters} into the line, and reports each change. A line changes
 * only if its x is well determined; its r and b follow if they are too. Its zero sequence goes into its {@link LineFortescue}, unless a
 * parallel circuit makes it unreliable. It needs {@code powsybl-iidm-modification} on the class path.
 */
public final class EstimatedParametersModification extends AbstractNetworkModification {

    /** A model is usually good to 2 %, so an estimate that is less certain would not improve it. */
    private static final double DEFAULT_MAX_RELATIVE_SIGMA = 0.02;

    /** A model's zero sequence is usually good to 10 %, so an estimate that is twice as good is worth writing. */
    private static final double DEFAULT_MAX_ZERO_SEQUENCE_SIGMA = 0.05;

    /** A change below this share is rounding. */
    private static final double UNCHANGED = 1e-9;

    private record Values(double r, double x, double b) {

        boolean differFrom(Line line) {
            return Math.abs(r - line.getR()) > UNCHANGED * r || Math.abs(x - line.getX()) > UNCHANGED * x || changesB(line);
        }

        boolean changesB(Line line) {
            return Math.abs(b - line.getB1() - line.getB2()) > UNCHANGED * Math.abs(b) + Math.ulp(line.getB1());
        }
    }

    private final ImpedanceConvention convention;
    private final double maxRelativeSigma;
    private final double maxZeroSequenceSigma;

    /** Takes the convention from the platform's configuration, and values whose standard deviation is at most 2 %, or 5 % for z0. */
    public EstimatedParametersModification() {
        this(FaultLocationParameters.load().getImpedanceConvention(), DEFAULT_MAX_RELATIVE_SIGMA, DEFAULT_MAX_ZERO_SEQUENCE_SIGMA);
    }

    /**
     * Sets the convention, and one limit for both sequences.
     *
     * @param convention what the network's r, x and b stand for
     * @param maxRelativeSigma the largest standard deviation, as a share of the value, at which a value is written
     */
    public EstimatedParametersModification(ImpedanceConvention convention, double maxRelativeSigma) {
        this(convention, maxRelativeSigma, maxRelativeSigma);
    }

    /**
     * Sets the convention, and a limit for each sequence.
     *
     * @param convention what the network's r, x and b stand for
     * @param maxRelativeSigma the largest standard deviation, as a share of the value, at which r, x or b is written
     * @param maxZeroSequenceSigma the largest standard deviation of r0 and of x0, as a share of x0, at which they are written
     */
    public EstimatedParametersModification(ImpedanceConvention convention, double maxRelativeSigma, double maxZeroSequenceSigma) {
        this.convention = Objects.requireNonNull(convention);
        this.maxRelativeSigma = checked(maxRelativeSigma);
        this.maxZeroSequenceSigma = checked(maxZeroSequenceSigma);
    }

    private static double checked(double relativeSigma) {
        if (!(relativeSigma > 0 && Double.isFinite(relativeSigma))) {
            throw new IllegalArgumentException("The largest relative standard deviation must be above zero, but is " + relativeSigma);
        }
        return relativeSigma;
    }

    @Override
    public String getName() {
        return "EstimatedParametersModification";
    }

    @Override
    public NetworkModificationImpact hasImpactOnNetwork(Network network) {
        return network.getLineStream().anyMatch(line -> newValues(line).filter(values -> values.differFrom(line)).isPresent()
                || newZeroSequence(line).filter(z0 -> differs(z0, line)).isPresent())
                ? NetworkModificationImpact.HAS_IMPACT_ON_NETWORK : NetworkModificationImpact.NO_IMPACT_ON_NETWORK;
    }

    @Override
    public void apply(Network network, NamingStrategy namingStrategy, boolean throwException, ComputationManager computationManager,
                      ReportNode reportNode) {
        int updated = 0;
        for (Line line : network.getLines()) {
            Optional<Values> values = newValues(line);
            Optional<Values> changed = values.filter(each -> each.differFrom(line));
            changed.ifPresent(each -> write(line, each, reportNode));
            Optional<Complex> z0 = newZeroSequence(line);
            Optional<Complex> changedZ0 = z0.filter(each -> differs(each, line));
            changedZ0.ifPresent(each -> write(line, each, reportNode));
            if (changed.isPresent() || changedZ0.isPresent()) {
                updated++;
            } else if (values.isEmpty() && z0.isEmpty() && inDoubt(line)) {
                Reports.lineKept(reportNode, line.getId(), "its model is in doubt, but the estimate of x is too uncertain to replace it");
            }
        }
        for (TieLine tie : network.getTieLines()) {
            if (Stream.<Identifiable<?>>of(tie, tie.getTerminal1().getConnectable(), tie.getTerminal2().getConnectable())
                    .anyMatch(EstimatedParametersModification::inDoubt)) {
                Reports.lineKept(reportNode, tie.getId(), "its model is in doubt, but its two ends cannot tell which half is wrong");
            }
        }
        Reports.linesUpdated(reportNode, updated);
    }

    private static boolean inDoubt(Identifiable<?> line) {
        return EstimatedParameters.of(line).filter(LineEstimate::isModelInDoubt).isPresent();
    }

    private static void write(Line line, Values values, ReportNode reportNode) {
        Reports.lineUpdated(reportNode, line, values.r, values.x, values.b);
        line.setR(values.r).setX(values.x);
        if (values.changesB(line)) {
            double b = line.getB1() + line.getB2();
            double share = line.getB1() >= 0 && line.getB2() >= 0 && b > 0 ? line.getB1() / b : 0.5;
            line.setB1(values.b * share).setB2(values.b * (1 - share));
        }
    }

    private static void write(Line line, Complex z0, ReportNode reportNode) {
        Reports.zeroSequenceUpdated(reportNode, line.getId(), z0.getReal(), z0.getImaginary());
        LineFortescue fortescue = line.getExtension(LineFortescue.class);
        if (fortescue == null) {
            line.newExtension(LineFortescueAdder.class).withRz(z0.getReal()).withXz(z0.getImaginary()).add();
        } else {
            fortescue.setRz(z0.getReal());
            fortescue.setXz(z0.getImaginary());
        }
    }

    private static boolean differs(Complex z0, Line line) {
        LineFortescue fortescue = line.getExtension(LineFortescue.class);
        return fortescue == null || !(z0.subtract(new Complex(fortescue.getRz(), fortescue.getXz())).abs() <= UNCHANGED * z0.abs());
    }

    private Optional<Complex> newZeroSequence(Line line) {
        return EstimatedParameters.of(line).filter(this::hasGoodZeroSequence).map(estimate -> {
            Complex pi = new Complex(estimate.getR0().orElseThrow(), estimate.getX0().orElseThrow());
            // IIDM has no zero-sequence shunt, so the line is read with the usual one.
            Complex y0 = new LineSection(1, new Complex(line.getR(), line.getX()), new Complex(0, Math.max(0, line.getB1() + line.getB2())),
                    Optional.empty(), Optional.empty()).y0OrUsual();
            return convention == ImpedanceConvention.EQUIVALENT_PI ? pi : new EquivalentPi(pi, y0).distributed().z();
        });
    }

    private boolean hasGoodZeroSequence(LineEstimate estimate) {
        double largest = maxZeroSequenceSigma * estimate.getX0().orElse(0);
        return estimate.getZeroSequenceRemark().isEmpty() && estimate.getR0().orElse(0) > 0
                && estimate.getZeroSequenceResistanceSigma().orElse(Double.POSITIVE_INFINITY) <= largest
                && estimate.getZeroSequenceReactanceSigma().orElse(Double.POSITIVE_INFINITY) <= largest;
    }

    private Optional<Values> newValues(Line line) {
        return EstimatedParameters.of(line)
                .filter(estimate -> estimate.getStatus() == LineStatus.ESTIMATED && isGood(estimate.getX(), estimate.getReactanceSigma()))
                .map(estimate -> newValues(line, estimate));
    }

    private Values newValues(Line line, LineEstimate estimate) {
        boolean goodR = isGood(estimate.getR(), estimate.getResistanceSigma());
        boolean goodB = isGood(estimate.getB(), estimate.getSusceptanceSigma());
        // A computed state obeys the network's values as a pi, whatever they were meant to be.
        boolean distributed = convention == ImpedanceConvention.PER_KM_TIMES_LENGTH
                && !estimate.getSource().equals(Optional.of(EstimateSource.NETWORK_STATE));
        Complex z = new Complex(line.getR(), line.getX());
        Complex y = new Complex(0, line.getB1() + line.getB2());
        EquivalentPi model = distributed ? TwoPort.uniform(z, y).equivalentPi() : new EquivalentPi(z, y);
        EquivalentPi pi = new EquivalentPi(new Complex(goodR ? estimate.getR().orElseThrow() : model.z().getReal(), estimate.getX().orElseThrow()),
                new Complex(0, goodB ? estimate.getB().orElseThrow() : model.y().getImaginary()));
        Segment total = distributed ? pi.distributed() : new Segment(1, pi.z(), pi.y());
        return new Values(goodR ? total.z().getReal() : line.getR(), total.z().getImaginary(), goodB ? total.y().getImaginary() : y.getImaginary());
    }

    private boolean isGood(OptionalDouble value, OptionalDouble sigma) {
        return value.orElse(0) > 0 && sigma.orElse(Double.POSITIVE_INFINITY) <= maxRelativeSigma * value.orElse(0);
    }
}
