package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.line.SequenceLine.Segment;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Completes a line's sections: the cells that the line data leave empty share out what remains of the network's total. */
final class Sections {

    private final List<SectionData> rows;
    private final double[] shares;

    Sections(List<SectionData> rows) {
        this.rows = rows;
        double length = rows.stream().mapToDouble(row -> row.getLengthKm().orElse(1)).sum();
        shares = rows.stream().mapToDouble(row -> row.getLengthKm().orElse(1) / length).toArray();
    }

    /**
     * The sections. The positive sequence is shared out by length. The zero sequence is shared out in proportion to what is usual for each
     * kind of section, since a cable has far less of it than an overhead line.
     *
     * @param total the network's positive sequence
     * @param totalZ0 the network's zero-sequence impedance, with NaN for a part that it lacks
     */
    List<LineSection> complete(Segment total, Complex totalZ0) {
        double[] r = shareOut(SectionData::getR, total.z().getReal(), shares);
        double[] x = shareOut(SectionData::getX, total.z().getImaginary(), shares);
        double[] b = shareOut(SectionData::getB, total.y().getImaginary(), shares);
        List<LineSection> positive = new ArrayList<>();
        for (int i = 0; i < shares.length; i++) {
            if (!(x[i] > 0)) {
                throw new UnusableLineException(noReactance(i, x[i], total));
            }
            Complex y = b[i] > 0 ? new Complex(Math.max(0, total.y().getReal()) * shares[i], b[i]) : Complex.ZERO;
            positive.add(new LineSection(shares[i], new Complex(Math.max(0, r[i]), x[i]), y, Optional.empty(), Optional.empty(),
                    rows.get(i).getTravelTimeUs()));
        }
        double[] usual = positive.stream().mapToDouble(section -> section.z0OrUsual().getImaginary()).toArray();
        double[] r0 = shareOut(SectionData::getR0, totalZ0.getReal(), usual);
        double[] x0 = shareOut(SectionData::getX0, totalZ0.getImaginary(), usual);
        return IntStream.range(0, shares.length).mapToObj(i -> withZeroSequence(positive.get(i), r0[i], x0[i], rows.get(i).getB0().orElse(0)))
                .toList();
    }

    private static LineSection withZeroSequence(LineSection section, double r0, double x0, double b0) {
        Optional<Complex> z0 = x0 > 0 ? Optional.of(new Complex(r0 >= 0 ? r0 : section.z0OrUsual().getReal(), x0)) : Optional.empty();
        return new LineSection(section.share(), section.z1(), section.y1(), z0, b0 > 0 ? Optional.of(new Complex(0, b0)) : Optional.empty(),
                section.travelTime());
    }

    private double[] shareOut(Function<SectionData, OptionalDouble> column, double total, double[] weights) {
        double remainder = total;
        double emptyWeight = 0;
        for (int i = 0; i < weights.length; i++) {
            OptionalDouble cell = column.apply(rows.get(i));
            remainder -= cell.orElse(0);
            emptyWeight += cell.isEmpty() ? weights[i] : 0;
        }
        double[] values = new double[weights.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = column.apply(rows.get(i)).orElse(remainder * weights[i] / emptyWeight);
        }
        return values;
    }

    private String noReactance(int section, double x, Segment total) {
        if (rows.get(section).getX().isPresent()) {
            return "The line data give section " + (section + 1) + " a reactance of zero";
        }
        if (total.z().getImaginary() > 0) {
            return String.format(Locale.ROOT, "The line data's reactances use up the network's %.4g ohms, and leave nothing for section %d",
                    total.z().getImaginary(), section + 1);
        }
        return x == 0 ? "The line has no reactance in the network, and the line data give none"
                : "The line's reactance in the network is negative, and its resistance, charging or length make it no series capacitor. "
                        + "The line data give no reactance";
    }
}
