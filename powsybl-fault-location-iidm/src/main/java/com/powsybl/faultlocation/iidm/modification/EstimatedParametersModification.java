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
import com.powsybl.faultlocation.internal.line.SequenceLine.Segment;
import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.iidm.modification.AbstractNetworkModification;
import com.powsybl.iidm.modification.NetworkModificationImpact;
import com.powsybl.iidm.modification.topology.NamingStrategy;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TieLine;
import org.apache.commons.math3.complex.Complex;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Writes the well-determined values of each line's {@link EstimatedParameters} into the line, and reports each change. A line changes
 * only if its x is well determined; its r and b follow if they are too. It needs {@code powsybl-iidm-modification} on the class path.
 */
public final class EstimatedParametersModification extends AbstractNetworkModification {

    /** A model is usually good to 2 %, so an estimate that is less certain would not improve it. */
    private static final double DEFAULT_MAX_RELATIVE_SIGMA = 0.02;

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

    /** Takes the convention from the platform's configuration, and values whose standard deviation is at most 2 %. */
    public EstimatedParametersModification() {
        this(FaultLocationParameters.load().getImpedanceConvention(), DEFAULT_MAX_RELATIVE_SIGMA);
    }

    /**
     * Sets both choices.
     *
     * @param convention what the network's r, x and b stand for
     * @param maxRelativeSigma the largest standard deviation, as a share of the value, at which a value is written
     */
    public EstimatedParametersModification(ImpedanceConvention convention, double maxRelativeSigma) {
        if (!(maxRelativeSigma > 0 && Double.isFinite(maxRelativeSigma))) {
            throw new IllegalArgumentException("The largest relative standard deviation must be above zero, but is " + maxRelativeSigma);
        }
        this.convention = Objects.requireNonNull(convention);
        this.maxRelativeSigma = maxRelativeSigma;
    }

    @Override
    public String getName() {
        return "EstimatedParametersModification";
    }

    @Override
    public NetworkModificationImpact hasImpactOnNetwork(Network network) {
        return network.getLineStream().anyMatch(line -> newValues(line).filter(values -> values.differFrom(line)).isPresent())
                ? NetworkModificationImpact.HAS_IMPACT_ON_NETWORK : NetworkModificationImpact.NO_IMPACT_ON_NETWORK;
    }

    @Override
    public void apply(Network network, NamingStrategy namingStrategy, boolean throwException, ComputationManager computationManager,
                      ReportNode reportNode) {
        int updated = 0;
        for (Line line : network.getLines()) {
            Optional<Values> values = newValues(line);
            if (values.isPresent() && values.get().differFrom(line)) {
                write(line, values.get(), reportNode);
                updated++;
            } else if (values.isEmpty() && inDoubt(line)) {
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
