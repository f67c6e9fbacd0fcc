package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.internal.line.EquivalentPi;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.line.SequenceLine.Segment;
import com.powsybl.faultlocation.internal.snapshot.Significance;
import com.powsybl.iidm.network.Branch;
import org.apache.commons.math3.complex.Complex;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A line's data with the measured values that are better than the model's. The other cells keep what the line data had. */
public final class MeasuredLineData {

    /** Finer than any measurement. */
    private static final MathContext DIGITS = new MathContext(6);

    /** One value of the equivalent pi: the measured one if it is better, and otherwise the model's. */
    private record Choice(double value, boolean measured) {

        /** A measurement is better if it is as fine as a good model, or if it shows this model to be wrong. */
        static Choice of(OptionalDouble value, OptionalDouble sigma, double model, double modelSigma) {
            boolean better = value.orElse(0) > 0 && sigma.isPresent() && (sigma.getAsDouble() <= modelSigma * value.getAsDouble()
                    || !Significance.isChance(Math.abs(value.getAsDouble() - model) / sigma.getAsDouble()));
            return new Choice(better ? value.getAsDouble() : model, better);
        }

        Choice unless(boolean condition) {
            return new Choice(value, measured && !condition);
        }

        void ifMeasured(Runnable action) {
            if (measured) {
                action.run();
            }
        }
    }

    private MeasuredLineData() {
    }

    /** The line's sections, or none if its measurement improves on neither its x nor its x0. */
    public static List<SectionData> of(Branch<?> line, LineModels models, LineEstimate estimate, FaultLocationParameters parameters) {
        // A computed state only repeats some model.
        if (estimate.getStatus() != LineStatus.ESTIMATED || estimate.getSource().filter(EstimateSource.NETWORK_STATE::equals).isPresent()) {
            return List.of();
        }
        try {
            return sections(models.of(line), models.descriptions().sections(new NetworkLine(line)), estimate, parameters);
        } catch (UnusableLineException e) {
            // Line data could not describe such a line either.
            return List.of();
        }
    }

    private static List<SectionData> sections(LineModel model, List<SectionData> given, LineEstimate estimate, FaultLocationParameters parameters) {
        if (!model.banks().isEmpty()) {
            return List.of();
        }
        EquivalentPi pi = model.positive().fromSide1(1).equivalentPi();
        EquivalentPi pi0 = model.zero().fromSide1(1).equivalentPi();
        double ofPositive = parameters.getReactanceSigma();
        double ofZero = parameters.getZeroSequenceSigma();
        Choice r = Choice.of(estimate.getR(), estimate.getResistanceSigma(), pi.z().getReal(), ofPositive);
        Choice x = Choice.of(estimate.getX(), estimate.getReactanceSigma(), pi.z().getImaginary(), ofPositive);
        Choice b = Choice.of(estimate.getB(), estimate.getSusceptanceSigma(), pi.y().getImaginary(), ofPositive);
        Choice r0 = Choice.of(reliable(estimate, estimate.getR0()), estimate.getZeroSequenceResistanceSigma(), pi0.z().getReal(), ofZero);
        Choice x0 = Choice.of(reliable(estimate, estimate.getX0()), estimate.getZeroSequenceReactanceSigma(), pi0.z().getImaginary(), ofZero);
        if (!x.measured && !x0.measured) {
            return List.of();
        }
        List<SectionData> sections = given.isEmpty() ? List.of(SectionData.builder().build()) : given;
        Scaling positive = new Scaling(model.positive(), new EquivalentPi(new Complex(r.value, x.value), new Complex(pi.y().getReal(), b.value)),
                sections.size());
        Scaling zero = new Scaling(model.zero(), new EquivalentPi(new Complex(r0.value, x0.value), pi0.y()), sections.size());
        return IntStream.range(0, sections.size()).mapToObj(k -> {
            SectionData.Builder section = sections.get(k).toBuilder();
            r.ifMeasured(() -> section.setR(positive.of(k, part -> part.z().getReal())));
            x.ifMeasured(() -> section.setX(positive.of(k, part -> part.z().getImaginary())));
            // A row's b would replace the unequal ends that the network gives the line.
            b.unless(!model.elements().isEmpty()).ifMeasured(() -> section.setB(positive.of(k, part -> part.y().getImaginary())));
            r0.ifMeasured(() -> section.setR0(zero.of(k, part -> part.z().getReal())));
            x0.ifMeasured(() -> section.setX0(zero.of(k, part -> part.z().getImaginary())));
            return section.build();
        }).toList();
    }

    private static OptionalDouble reliable(LineEstimate estimate, OptionalDouble zeroSequence) {
        return estimate.getZeroSequenceRemark().isPresent() ? OptionalDouble.empty() : zeroSequence;
    }

    /** Turns a measured equivalent pi into the values for one km times the length, which the rows share as the model's sections do. */
    private record Scaling(SequenceLine model, EquivalentPi measured, int rows) {

        double of(int row, ToDoubleFunction<Segment> part) {
            double total = model.segments().stream().mapToDouble(part).sum();
            double change = part.applyAsDouble(measured.distributed()) - part.applyAsDouble(model.fromSide1(1).equivalentPi().distributed());
            Segment section = model.segments().get(row);
            double share = rows == 1 ? 1 : total > 0 ? part.applyAsDouble(section) / total : section.share();
            return BigDecimal.valueOf(share * (total + change)).round(DIGITS).doubleValue();
        }
    }
}
