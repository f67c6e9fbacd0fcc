package com.powsybl.faultlocation.testing;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldMatrix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** A line with all that are coupled to it. Places are km along the corridor, from side 1 of its first line. */
final class Corridor {

    private final List<TestGrid.Coupling> couplings;
    private final Map<TestLine, Double> starts = new LinkedHashMap<>();

    private Corridor(TestGrid grid, TestLine first) {
        couplings = grid.all(TestGrid.Coupling.class);
        starts.put(first, 0.0);
        for (TestGrid.Coupling coupling : couplings) {
            Double start = starts.get(grid.line(coupling.line()));
            if (start != null) {
                starts.put(grid.line(coupling.other()), start + coupling.fromKm());
            }
        }
    }

    /** Each of the grid's lines is in one corridor. */
    static List<Corridor> of(TestGrid grid) {
        List<String> followers = grid.all(TestGrid.Coupling.class).stream().map(TestGrid.Coupling::other).toList();
        return grid.all(TestGrid.Line.class).stream().filter(line -> !followers.contains(line.id())).map(line -> new Corridor(grid, line.data()))
                .toList();
    }

    List<TestLine> lines() {
        return List.copyOf(starts.keySet());
    }

    /** The place of a share of a line's length. */
    double place(TestLine line, double distance) {
        return starts.get(line) + distance * line.km();
    }

    /** The places where a line or a section begins or ends. */
    NavigableSet<Double> boundaries() {
        NavigableSet<Double> places = new TreeSet<>();
        for (TestLine line : lines()) {
            places.addAll(sectionStarts(line));
            places.add(place(line, 1));
        }
        return places;
    }

    /** The lines that run between two places with no boundary between them. */
    List<TestLine> lines(double from, double to) {
        return lines().stream().filter(line -> place(line, 0) <= from && to <= place(line, 1)).toList();
    }

    /** The matrix that takes the voltages and then the currents of {@link #lines(double, double)} from one place to the other. */
    FieldMatrix<Complex> chain(double from, double to, double hertz) {
        List<TestLine> lines = lines(from, to);
        FieldMatrix<Complex> z = Matrices.of(3 * lines.size(), (row, column) -> Complex.ZERO);
        FieldMatrix<Complex> y = z.copy();
        List<String> ids = lines.stream().map(TestLine::id).toList();
        for (int k = 0; k < lines.size(); k++) {
            TestLine line = lines.get(k);
            int section = (int) sectionStarts(line).stream().filter(start -> start <= from).count() - 1;
            TestLine.Section oneKm = new TestLine.Section(1, line.sections().get(section).values());
            z.setSubMatrix(line.impedance(oneKm, hertz).getData(), 3 * k, 3 * k);
            y.setSubMatrix(line.admittance(oneKm, hertz).getData(), 3 * k, 3 * k);
        }
        for (TestGrid.Coupling coupling : couplings) {
            int one = ids.indexOf(coupling.line());
            int other = ids.indexOf(coupling.other());
            if (one >= 0 && other >= 0) {
                TestGrid.Mutual mutual = coupling.mutual();
                TestLine line = lines.get(one);
                setMutual(z, one, other, line.series(0, mutual.x1(), 1, hertz), line.series(mutual.r0(), mutual.x0(), 1, hertz));
                setMutual(y, one, other, Complex.ZERO, TestLine.shunt(-mutual.c0(), 1, hertz));
            }
        }
        return Matrices.exp(Matrices.telegraph(z, y), to - from);
    }

    private static void setMutual(FieldMatrix<Complex> matrix, int one, int other, Complex positive, Complex zero) {
        Complex[][] block = Matrices.balanced(positive, zero).getData();
        matrix.setSubMatrix(block, 3 * one, 3 * other);
        matrix.setSubMatrix(block, 3 * other, 3 * one);
    }

    private List<Double> sectionStarts(TestLine line) {
        List<Double> places = new ArrayList<>();
        double place = place(line, 0);
        for (TestLine.Section section : line.sections()) {
            places.add(place);
            place += section.km();
        }
        return places;
    }
}
