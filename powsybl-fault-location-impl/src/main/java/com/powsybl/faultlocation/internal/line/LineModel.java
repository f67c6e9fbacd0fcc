package com.powsybl.faultlocation.internal.line;

import com.powsybl.faultlocation.PhaseMatrices;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A line as the mathematics sees it: a chain of sections, with values for one km times the length.
 *
 * @param id the line's identifier
 * @param nominalVoltage in volts between phases
 * @param lengthKm the length, if it is known
 * @param sections in order from side 1; their shares add up to 1
 * @param parallelCircuit whether another line joins the same two substations
 * @param phaseMatrices the matrices of the untransposed line, if the user gave them
 * @param elements its series banks and lumped shunts, in order from side 1. A bank by itself is a line with no sections and no length
 */
public record LineModel(String id, double nominalVoltage, OptionalDouble lengthKm, List<LineSection> sections, boolean parallelCircuit,
                        Optional<PhaseMatrices> phaseMatrices, List<LumpedElement> elements) {

    /** PowSyBl gives this nominal voltage, in volts, to the buses of a case that has no base voltages or is read without them. */
    private static final double PER_UNIT_VOLTAGE = 1000;

    /** Only long lines of the highest voltages have banks and reactors: from about these volts and km. */
    private static final double LOWEST_COMPENSATED_VOLTAGE = 200e3;
    private static final double SHORTEST_COMPENSATED_KM = 80;

    /** No single conductor has more ohms in a km, and no bundle, as lines have from these volts on. A model above that is just wrong. */
    private static final double SINGLE_OHMS = 0.55;
    private static final double BUNDLE_OHMS = 0.4;
    private static final double BUNDLE_VOLTAGE = 330e3;

    public LineModel {
        sections = List.copyOf(sections);
        elements = List.copyOf(elements);
    }

    /** A line with nothing lumped. */
    public LineModel(String id, double nominalVoltage, OptionalDouble lengthKm, List<LineSection> sections, boolean parallelCircuit,
                     Optional<PhaseMatrices> phaseMatrices) {
        this(id, nominalVoltage, lengthKm, sections, parallelCircuit, phaseMatrices, List.of());
    }

    public LineModel withSections(List<LineSection> others) {
        return new LineModel(id, nominalVoltage, lengthKm, others, parallelCircuit, phaseMatrices, elements);
    }

    public LineModel besideAnother() {
        return new LineModel(id, nominalVoltage, lengthKm, sections, true, phaseMatrices, elements);
    }

    /** With these siemens added at side 1 and at side 2, outside any bank. */
    public LineModel withShunts(double atSide1, double atSide2) {
        List<LumpedElement> all = new ArrayList<>(elements);
        all.addAll(0, atSide1 == 0 ? List.of() : List.of(new LumpedElement.Shunt(0, atSide1)));
        all.addAll(atSide2 == 0 ? List.of() : List.of(new LumpedElement.Shunt(1, atSide2)));
        return new LineModel(id, nominalVoltage, lengthKm, sections, parallelCircuit, phaseMatrices, all);
    }

    /** Whether a fault can lie on it, as it cannot on a bank by itself. */
    public boolean hasConductors() {
        return !sections.isEmpty();
    }

    public List<LumpedElement.SeriesBank> banks() {
        return elements.stream().filter(LumpedElement.SeriesBank.class::isInstance).map(LumpedElement.SeriesBank.class::cast).toList();
    }

    /** Whether it is the kind of line that gets a bank or reactors. */
    public boolean mayBeCompensated() {
        double shortest = positive().totalZ().getImaginary() / (nominalVoltage < BUNDLE_VOLTAGE ? SINGLE_OHMS : BUNDLE_OHMS);
        return nominalVoltage >= LOWEST_COMPENSATED_VOLTAGE && lengthKm.orElse(shortest) >= Math.max(SHORTEST_COMPENSATED_KM, shortest);
    }

    /** Lines that follow each other, each from its side 1, as one line. It takes the first one's identifier. */
    public static LineModel inSeries(List<LineModel> lines) {
        if (lines.size() == 1) {
            return lines.get(0);
        }
        double[] shares = shares(lines);
        List<LineSection> sections = new ArrayList<>();
        for (int k = 0; k < shares.length; k++) {
            for (LineSection own : lines.get(k).sections) {
                LineSection section = own.withShare(own.share() * shares[k]);
                // A line that the model has cut in two is still one build, with one error.
                boolean cut = !sections.isEmpty() && sections.get(sections.size() - 1).isSameBuild(section);
                sections.add(cut ? sections.remove(sections.size() - 1).plus(section) : section);
            }
        }
        List<LumpedElement> elements = new ArrayList<>();
        double start = 0;
        for (int k = 0; k < shares.length; k++) {
            double end = Arrays.stream(shares, k + 1, shares.length).sum() > 0 ? start + shares[k] : 1;
            for (LumpedElement element : lines.get(k).elements) {
                elements.add(element.at(element.place() == 1 ? end : start + element.place() * (end - start)));
            }
            start = end;
        }
        return new LineModel(lines.get(0).id, lines.get(0).nominalVoltage, totalKm(lines), sections,
                lines.stream().anyMatch(LineModel::parallelCircuit), Optional.empty(), elements);
    }

    /** Each line's share of their length together. If one lacks its length, they are taken to have the same impedance per km. */
    public static double[] shares(List<LineModel> lines) {
        boolean known = totalKm(lines).isPresent();
        double[] sizes = lines.stream().mapToDouble(line -> known ? line.lengthKm.orElseThrow() : line.positive().totalZ().abs()).toArray();
        double total = Arrays.stream(sizes).sum();
        return Arrays.stream(sizes).map(size -> size / total).toArray();
    }

    private static OptionalDouble totalKm(List<LineModel> lines) {
        return lines.stream().allMatch(line -> line.lengthKm.isPresent())
                ? OptionalDouble.of(lines.stream().mapToDouble(line -> line.lengthKm.orElseThrow()).sum()) : OptionalDouble.empty();
    }

    /** A sentence to end a message about voltages that do not fit this nominal one, in volts between phases; mostly an empty string. */
    public static String perUnitHint(double nominalVoltage) {
        return Math.abs(nominalVoltage - PER_UNIT_VOLTAGE) < 1 ? " A nominal 1 kV marks a network in per unit, whose impedances are not ohms: "
                + "give its buses their base voltages, and import it with them." : "";
    }

    /** The line in the positive sequence, which is also the negative one. */
    public SequenceLine positive() {
        return inSequence(LineSection::z1, LineSection::y1);
    }

    /** The line in the zero sequence, with usual values where the model has none. */
    public SequenceLine zero() {
        return inSequence(LineSection::z0OrUsual, LineSection::y0OrUsual);
    }

    private SequenceLine inSequence(Function<LineSection, Complex> z, Function<LineSection, Complex> y) {
        List<SequenceLine.Segment> segments = new ArrayList<>(sections.size());
        for (LineSection section : sections) {
            segments.add(new SequenceLine.Segment(section.share(), z.apply(section), y.apply(section)));
        }
        return new SequenceLine(segments, elements);
    }

    public boolean hasZeroSequence() {
        return sections.stream().allMatch(s -> s.z0().isPresent());
    }

    /** The same line with its sides swapped. */
    public LineModel reversed() {
        List<LineSection> backward = new ArrayList<>(sections);
        Collections.reverse(backward);
        List<LumpedElement> mirrored = new ArrayList<>(elements.stream().map(element -> element.at(1 - element.place())).toList());
        Collections.reverse(mirrored);
        return new LineModel(id, nominalVoltage, lengthKm, backward, parallelCircuit, phaseMatrices, mirrored);
    }
}
