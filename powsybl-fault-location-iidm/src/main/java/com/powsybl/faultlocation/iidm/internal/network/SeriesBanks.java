package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.internal.line.LumpedElement;
import com.powsybl.iidm.network.Line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Finds a line's series capacitors: in its rows of line data, or as the line itself. */
final class SeriesBanks {

    /** A capacitor has next to no losses. A negative reactance with a larger share of resistance stands for a reduced part of the grid. */
    private static final double MOST_LOSS = 0.1;

    /** A bank's platform and its leads are shorter than these km. */
    private static final double LONGEST_KM = 1;

    private SeriesBanks() {
    }

    /** The bank that a line of the network stands for: it has a negative x, no charging, and no line data that make it a line. */
    static Optional<LumpedElement> asWhole(Line line, List<SectionData> rows) {
        if (rows.size() == 1 && rows.get(0).isSeriesBank()) {
            return Optional.of(inRows(rows).get(0));
        }
        boolean described = rows.stream().anyMatch(row -> row.getX().isPresent() || row.getLengthKm().orElse(0) > LONGEST_KM);
        boolean capacitor = line.getX() < 0 && Math.abs(line.getR()) < -MOST_LOSS * line.getX() && line.getB1() == 0 && line.getB2() == 0;
        return described || !capacitor ? Optional.empty() : Optional.of(new LumpedElement.SeriesBank(0, -line.getX(), OptionalDouble.empty()));
    }

    /** The banks among a line's rows, each where the rows before it end. */
    static List<LumpedElement> inRows(List<SectionData> rows) {
        List<LumpedElement> banks = new ArrayList<>();
        double length = km(rows);
        for (int k = 0; k < rows.size(); k++) {
            SectionData row = rows.get(k);
            if (row.isSeriesBank()) {
                banks.add(new LumpedElement.SeriesBank(length > 0 ? km(rows.subList(0, k)) / length : 0, -row.getX().orElseThrow(),
                        row.getProtectiveLevel()));
            }
        }
        return banks;
    }

    private static double km(List<SectionData> rows) {
        return rows.stream().mapToDouble(row -> row.getLengthKm().orElse(0)).sum();
    }

    /** The rows that are conductors. Beside a bank they must state their x, since the network's may include the bank or not. */
    static List<SectionData> conductors(List<SectionData> rows) {
        List<SectionData> conductors = rows.stream().filter(row -> !row.isSeriesBank()).toList();
        if (conductors.isEmpty()) {
            throw new UnusableLineException("The line data give the line series capacitors and no conductors");
        }
        if (conductors.size() < rows.size() && conductors.stream().anyMatch(row -> row.getX().isEmpty())) {
            throw new UnusableLineException("The line data have a series capacitor, so each other row of the line needs its x: the network's "
                    + "reactance may include the capacitor or not");
        }
        return conductors;
    }

    /** The ohms that the rows' banks take off a line's reactances in the network: all of theirs if its x is nearer to the net value, else none. */
    static double inNetwork(Line line, List<SectionData> rows) {
        double banks = rows.stream().filter(SectionData::isSeriesBank).mapToDouble(row -> -row.getX().orElseThrow()).sum();
        double net = rows.stream().mapToDouble(row -> row.getX().orElse(0)).sum();
        return line.getX() < net + banks / 2 ? banks : 0;
    }
}
