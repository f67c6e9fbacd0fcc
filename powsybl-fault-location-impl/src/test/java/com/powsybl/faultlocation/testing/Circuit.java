package com.powsybl.faultlocation.testing;

import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldMatrix;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two sources, two breakers, a line and a fault, solved in phase quantities with no symmetrical components.
 *
 * <pre>
 * E1 ─ Z1 ─┬─ breaker ─ CT, VT ──────┬────── VT, CT ─ breaker ─┬─ Z2 ─ E2
 *       (fault)                    fault                    (fault)
 * </pre>
 *
 * A state has twelve channels: VA, VB, VC, IA, IB and IC of side 1, then of side 2. Poles 0 to 2 are at side 1, and 3 to 5 at side 2.
 */
final class Circuit {

    /** In siemens. An open pole leaks this little, so that a dead line without capacitance still has a voltage. */
    private static final double LEAKAGE = 1e-12;

    /** A source behind its impedance. */
    record Source(Complex[] emf, FieldMatrix<Complex> impedance) {
    }

    private final FieldMatrix<Complex> toFault;
    private final FieldMatrix<Complex> beyondFault;
    private final FieldMatrix<Complex> fault;
    private final List<Source> sources;
    private final TwoSides faultedBus;

    /**
     * @param fault the fault's admittance matrix
     * @param faultedBus the bus that has the fault, or null if the line has it at {@code place}
     */
    Circuit(TestLine line, double hertz, List<Source> sources, FieldMatrix<Complex> fault, double place, TwoSides faultedBus) {
        toFault = chain(line, hertz, 0, place * line.km());
        beyondFault = chain(line, hertz, place * line.km(), line.km());
        this.fault = fault;
        this.sources = sources;
        this.faultedBus = faultedBus;
    }

    private static FieldMatrix<Complex> chain(TestLine line, double hertz, double fromKm, double toKm) {
        FieldMatrix<Complex> chain = Matrices.identity(6);
        double start = 0;
        for (TestLine.Section section : line.sections()) {
            double km = Math.min(toKm, start + section.km()) - Math.max(fromKm, start);
            if (km > 0) {
                FieldMatrix<Complex> telegraph = Matrices.telegraph(line.impedance(section, hertz), line.admittance(section, hertz));
                chain = Matrices.exp(telegraph, km / section.km()).multiply(chain);
            }
            start += section.km();
        }
        return chain;
    }

    static int currentChannel(int pole) {
        return pole / 3 * 6 + 3 + pole % 3;
    }

    /** The steady state with the fault on or off, and some poles open. */
    Complex[] solve(boolean faulted, Set<Integer> openPoles) {
        FieldMatrix<Complex> node = Matrices.identity(6);
        if (faulted && faultedBus == null) {
            node = node.add(Matrices.telegraph(Matrices.balanced(Complex.ZERO, Complex.ZERO), fault));
        }
        FieldMatrix<Complex> intoLine = Matrices.of(6, (row, column) -> new Complex(row != column ? 0 : row < 3 ? 1 : -1));
        List<FieldMatrix<Complex>> ends = List.of(Matrices.identity(6), intoLine.multiply(beyondFault).multiply(node).multiply(toFault));

        // The unknowns are side 1's voltages and currents, and each pole gives one equation.
        Complex[][] rows = new Complex[6][];
        Complex[] right = new Complex[6];
        for (int pole = 0; pole < 6; pole++) {
            Source source = sources.get(pole / 3);
            boolean open = openPoles.contains(pole);
            FieldMatrix<Complex> onVoltage = Matrices.identity(3);
            if (open) {
                onVoltage = onVoltage.scalarMultiply(new Complex(LEAKAGE));
            } else if (faulted && faultedBus != null && faultedBus.getNum() - 1 == pole / 3) {
                onVoltage = onVoltage.add(source.impedance.multiply(fault));
            }
            FieldMatrix<Complex> onCurrent = open ? Matrices.identity(3) : source.impedance;
            Complex[] row = Stream.of(onVoltage.getRow(pole % 3), onCurrent.getRow(pole % 3)).flatMap(Arrays::stream).toArray(Complex[]::new);
            rows[pole] = ends.get(pole / 3).preMultiply(row);
            right[pole] = open ? Complex.ZERO : source.emf[pole % 3];
        }
        Complex[] side1 = Matrices.solve(new Array2DRowFieldMatrix<>(rows, false), right);
        return Stream.of(side1, ends.get(1).operate(side1)).flatMap(Arrays::stream).toArray(Complex[]::new);
    }

    /** X/R of the loop that the fault closes: the voltage that was there, over the current that then flows. */
    double loopQuality() {
        Complex[] before = atFault(solve(false, Set.of()));
        Complex[] current = fault.operate(atFault(solve(true, Set.of())));
        Complex power = IntStream.range(0, 3).mapToObj(k -> before[k].multiply(current[k].conjugate())).reduce(Complex.ZERO, Complex::add);
        return Math.abs(power.getImaginary() / power.getReal());
    }

    private Complex[] atFault(Complex[] state) {
        return Arrays.copyOf(toFault.operate(Arrays.copyOf(state, 6)), 3);
    }
}
