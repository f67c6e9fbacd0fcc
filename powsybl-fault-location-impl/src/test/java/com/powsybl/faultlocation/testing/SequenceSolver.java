package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Solves a large {@link TestGrid} of transposed lines, sources and loads by its sequence networks, with each line as one pi. It is far quicker
 * than {@link TestScenario}, and has no transients, couplings or breakers.
 */
public final class SequenceSolver {

    private static final Complex A = new Complex(-0.5, Math.sqrt(3) / 2);
    /** From the sequences 0, 1 and 2 to the phases. */
    private static final FieldMatrix<Complex> TO_PHASES = MatrixUtils.createFieldMatrix(new Complex[][] {
        {Complex.ONE, Complex.ONE, Complex.ONE}, {Complex.ONE, A.conjugate(), A}, {Complex.ONE, A, A.conjugate()}});
    private static final FieldMatrix<Complex> TO_SEQUENCES = inverse(TO_PHASES);

    private final TestGrid grid;
    private final Map<String, Integer> buses = new HashMap<>();
    private final Map<String, TestGrid.Line> lines = new HashMap<>();
    /** By sequence. */
    private final List<FieldMatrix<Complex>> impedances;
    private final Complex[] healthy;

    public SequenceSolver(TestGrid grid) {
        this.grid = grid;
        grid.buses().forEach(bus -> buses.put(bus, buses.size()));
        grid.all(TestGrid.Line.class).forEach(line -> lines.put(line.id(), line));
        FieldMatrix<Complex> positive = inverse(admittances(1));
        impedances = List.of(inverse(admittances(0)), positive, positive);
        Complex[] injected = new Complex[buses.size()];
        Arrays.fill(injected, Complex.ZERO);
        for (TestGrid.Source source : grid.all(TestGrid.Source.class)) {
            Complex volts = ComplexUtils.polar2Complex(source.perUnit() * grid.nominalKv() * 1e3 / Math.sqrt(3),
                    -Math.toRadians(source.lagDegrees()));
            injected[buses.get(source.bus())] = injected[buses.get(source.bus())].add(volts.divide(source.z1()));
        }
        healthy = positive.operate(injected);
    }

    private static FieldMatrix<Complex> inverse(FieldMatrix<Complex> matrix) {
        return new FieldLUDecomposition<>(matrix).getSolver().getInverse();
    }

    private FieldMatrix<Complex> admittances(int sequence) {
        FieldMatrix<Complex> matrix = new Array2DRowFieldMatrix<>(ComplexField.getInstance(), buses.size(), buses.size());
        for (TestGrid.Line line : grid.all(TestGrid.Line.class)) {
            int one = buses.get(line.bus1());
            int two = buses.get(line.bus2());
            Complex series = series(line, sequence).reciprocal();
            IntStream.of(one, two).forEach(bus -> matrix.addToEntry(bus, bus, series.add(halfShunt(line, sequence))));
            matrix.addToEntry(one, two, series.negate());
            matrix.addToEntry(two, one, series.negate());
        }
        grid.all(TestGrid.Source.class).forEach(source -> matrix.addToEntry(buses.get(source.bus()), buses.get(source.bus()),
                (sequence == 0 ? source.z0() : source.z1()).reciprocal()));
        grid.all(TestGrid.Load.class).forEach(load -> matrix.addToEntry(buses.get(load.bus()), buses.get(load.bus()),
                sequence == 0 ? new Complex(0, -1 / load.x0()) : new Complex(load.mw(), -load.mvar()).divide(Math.pow(grid.nominalKv(), 2))));
        return matrix;
    }

    private static Complex series(TestGrid.Line line, int sequence) {
        return line.data().sections().stream().map(section -> (sequence == 0 ? new Complex(section.values().r0(), section.values().x0())
                : new Complex(section.values().r1(), section.values().x1())).multiply(section.km())).reduce(Complex.ZERO, Complex::add);
    }

    private Complex halfShunt(TestGrid.Line line, int sequence) {
        return new Complex(0, Math.PI * grid.frequency() * 1e-9 * line.data().sections().stream()
                .mapToDouble(section -> section.km() * (sequence == 0 ? section.values().c0() : section.values().c1())).sum());
    }

    /** The state before any fault. */
    public State healthy() {
        return new State("", 0, 0, 0, new Complex[] {Complex.ZERO, Complex.ZERO, Complex.ZERO});
    }

    /**
     * The state during a fault.
     *
     * @param element a line, or a bus
     * @param share of the line from its side 1
     * @param ohms in each faulted phase
     */
    public State fault(String element, double share, FaultType type, double ohms) {
        TestGrid.Line line = lines.get(element);
        int one = buses.get(line == null ? element : line.bus1());
        int two = buses.get(line == null ? element : line.bus2());
        Complex[] self = new Complex[3];
        for (int sequence = 0; sequence < 3; sequence++) {
            FieldMatrix<Complex> z = impedances.get(sequence);
            self[sequence] = z.getEntry(one, one).multiply((1 - share) * (1 - share)).add(z.getEntry(two, two).multiply(share * share))
                    .add(z.getEntry(one, two).multiply(2).add(line == null ? Complex.ZERO : series(line, sequence)).multiply(share * (1 - share)));
        }
        FieldMatrix<Complex> path = new Array2DRowFieldMatrix<>(ComplexField.getInstance(), 3, 3);
        for (int p = 0; p < 3; p++) {
            for (int q = 0; q < 3; q++) {
                double star = type.isGrounded() ? 0 : 1.0 / type.getPhaseCount();
                path.setEntry(p, q, new Complex(type.involves(p) && type.involves(q) ? ((p == q ? 1 : 0) - star) / ohms : 0));
            }
        }
        // I = Y·(V − Z·I), in sequences.
        FieldMatrix<Complex> y = TO_SEQUENCES.multiply(path).multiply(TO_PHASES);
        Complex[] before = {Complex.ZERO, healthy[one].multiply(1 - share).add(healthy[two].multiply(share)), Complex.ZERO};
        Complex[] drawn = inverse(MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), 3)
                .add(y.multiply(MatrixUtils.createFieldDiagonalMatrix(self)))).operate(y.operate(before));
        return new State(element, one, two, share, drawn);
    }

    /** The phasors everywhere at one time. */
    public final class State {

        private final String element;
        private final int one;
        private final int two;
        private final double share;
        private final Complex[] drawn;

        private State(String element, int one, int two, double share, Complex[] drawn) {
            this.element = element;
            this.one = one;
            this.two = two;
            this.share = share;
            this.drawn = drawn;
        }

        /** The faulted line or bus. */
        public String element() {
            return element;
        }

        private Complex voltage(String bus, int sequence) {
            int k = buses.get(bus);
            FieldMatrix<Complex> z = impedances.get(sequence);
            return (sequence == 1 ? healthy[k] : Complex.ZERO)
                    .subtract(z.getEntry(k, one).multiply(1 - share).add(z.getEntry(k, two).multiply(share)).multiply(drawn[sequence]));
        }

        /** Of phases A, B and C. */
        public Complex[] voltages(String bus) {
            return TO_PHASES.operate(IntStream.range(0, 3).mapToObj(sequence -> voltage(bus, sequence)).toArray(Complex[]::new));
        }

        /** Of phases A, B and C, into the line. */
        public Complex[] currents(TestGrid.End end) {
            TestGrid.Line line = lines.get(end.branch());
            boolean first = end.side() == TwoSides.ONE;
            double fed = line.id().equals(element) ? first ? 1 - share : share : 0;
            return TO_PHASES.operate(IntStream.range(0, 3).mapToObj(sequence -> {
                Complex own = voltage(line.bus(end.side()), sequence);
                return own.subtract(voltage(first ? line.bus2() : line.bus1(), sequence)).divide(series(line, sequence))
                        .add(own.multiply(halfShunt(line, sequence))).add(drawn[sequence].multiply(fed));
            }).toArray(Complex[]::new));
        }
    }
}
