package com.powsybl.faultlocation.internal.line;

import com.powsybl.faultlocation.PhaseMatrices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A line as the mathematics sees it: a chain of sections, with values for one km times the length.
 *
 * @param id the line's identifier
 * @param nominalVoltage in volts between phases
 * @param lengthKm the length, if it is known
 * @param sections in order from side 1; their shares add up to 1
 * @param parallelCircuit whether another line joins the same two substations
 * @param phaseMatrices the matrices of the untransposed line, if the user gave them
 */
public record LineModel(String id, double nominalVoltage, OptionalDouble lengthKm, List<LineSection> sections, boolean parallelCircuit,
                        Optional<PhaseMatrices> phaseMatrices) {

    /** PowSyBl gives this nominal voltage, in volts, to the buses of a case that has no base voltages or is read without them. */
    private static final double PER_UNIT_VOLTAGE = 1000;

    public LineModel {
        sections = List.copyOf(sections);
    }

    /** Lines that follow each other, each from its side 1, as one line. It takes the first one's identifier. */
    public static LineModel inSeries(List<LineModel> lines) {
        if (lines.size() == 1) {
            return lines.get(0);
        }
        double[] shares = shares(lines);
        List<LineSection> sections = IntStream.range(0, shares.length).boxed().flatMap(k -> lines.get(k).sections.stream()
                .map(s -> new LineSection(s.share() * shares[k], s.z1(), s.y1(), s.z0(), s.y0(), s.travelTime()))).toList();
        return new LineModel(lines.get(0).id, lines.get(0).nominalVoltage, totalKm(lines), sections,
                lines.stream().anyMatch(LineModel::parallelCircuit), Optional.empty());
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
        return new SequenceLine(sections.stream().map(s -> new SequenceLine.Segment(s.share(), s.z1(), s.y1())).toList());
    }

    /** The line in the zero sequence, with usual values where the model has none. */
    public SequenceLine zero() {
        return new SequenceLine(sections.stream().map(s -> new SequenceLine.Segment(s.share(), s.z0OrUsual(), s.y0OrUsual())).toList());
    }

    public boolean hasZeroSequence() {
        return sections.stream().allMatch(s -> s.z0().isPresent());
    }

    /** The same line with its sides swapped. */
    public LineModel reversed() {
        List<LineSection> backward = new ArrayList<>(sections);
        Collections.reverse(backward);
        return new LineModel(id, nominalVoltage, lengthKm, backward, parallelCircuit, phaseMatrices);
    }
}
