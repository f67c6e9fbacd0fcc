package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.PhaseMatrices;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldMatrix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A line for the forward model. It is immutable.
 *
 * @param nominalKv between phases
 * @param frequency the nominal one, in Hz
 * @param sections in order from side 1
 * @param asymmetry how much more the neighbouring phases are coupled than the outer two, as a share of x1; zero on a transposed line
 */
public record TestLine(String id, double nominalKv, double frequency, List<Section> sections, double asymmetry) {

    /** The test line of the three papers. */
    public static final PerKm OVERHEAD_400 = new PerKm(0.0276, 0.3151, 13, 0.275, 1.0265, 8.5);
    public static final PerKm OVERHEAD_225 = new PerKm(0.06, 0.41, 9, 0.24, 1.2, 6);
    public static final PerKm CABLE_225 = new PerKm(0.016, 0.125, 210, 0.11, 0.075, 210);

    /** Sequence values in Ω/km at the nominal frequency, and in nF/km. */
    public record PerKm(double r1, double x1, double c1, double r0, double x0, double c0) {

        /** The same conductors with no capacitance. */
        public PerKm lumped() {
            return new PerKm(r1, x1, 0, r0, x0, 0);
        }
    }

    public record Section(double km, PerKm values) {
    }

    /** The papers' line: 400 kV and 50 Hz, with the identifier "L". */
    public static TestLine paper(double km) {
        return of("L", 400, km, OVERHEAD_400);
    }

    /** A uniform transposed line at 50 Hz. */
    public static TestLine of(String id, double nominalKv, double km, PerKm values) {
        return new TestLine(id, nominalKv, 50, List.of(new Section(km, values)), 0);
    }

    /** The line with one more section at side 2. */
    public TestLine then(double km, PerKm values) {
        return new TestLine(id, nominalKv, frequency, Stream.concat(sections.stream(), Stream.of(new Section(km, values))).toList(), asymmetry);
    }

    public TestLine withId(String newId) {
        return new TestLine(newId, nominalKv, frequency, sections, asymmetry);
    }

    public TestLine withFrequency(double hertz) {
        return new TestLine(id, nominalKv, hertz, sections, asymmetry);
    }

    /** The line with its phases side by side all the way, B in the middle. Its mean sequence values stay the same. */
    public TestLine untransposed() {
        return new TestLine(id, nominalKv, frequency, sections, 0.14);
    }

    public double km() {
        return sections.stream().mapToDouble(Section::km).sum();
    }

    /** The exact model, with phase matrices if the line is uniform and untransposed. */
    public LineModel model() {
        return model(false);
    }

    LineModel model(boolean parallelCircuit) {
        List<LineSection> parts = sections.stream().map(s -> new LineSection(s.km / km(), series(s.values.r1, s.values.x1, s.km, frequency),
                shunt(s.values.c1, s.km, frequency), Optional.of(series(s.values.r0, s.values.x0, s.km, frequency)),
                Optional.of(shunt(s.values.c0, s.km, frequency)))).toList();
        Optional<PhaseMatrices> matrices = asymmetry != 0 && sections.size() == 1 ? Optional.of(phaseMatrices()) : Optional.empty();
        return new LineModel(id, nominalKv * 1e3, OptionalDouble.of(km()), parts, parallelCircuit, matrices);
    }

    /** The matrices of the first section. */
    public PhaseMatrices phaseMatrices() {
        return new PhaseMatrices(rows(impedance(sections.get(0), frequency)), rows(admittance(sections.get(0), frequency)));
    }

    FieldMatrix<Complex> impedance(Section section, double hertz) {
        PerKm v = section.values;
        return Matrices.balanced(series(v.r1, v.x1, section.km, hertz), series(v.r0, v.x0, section.km, hertz))
                .add(flat(series(0, v.x1 * asymmetry, section.km, hertz)));
    }

    FieldMatrix<Complex> admittance(Section section, double hertz) {
        PerKm v = section.values;
        return Matrices.balanced(shunt(v.c1, section.km, hertz), shunt(v.c0, section.km, hertz))
                .subtract(flat(shunt((v.c1 - v.c0) * 2 * asymmetry, section.km, hertz)));
    }

    Complex series(double r, double x, double km, double hertz) {
        return new Complex(r * km, x * km * hertz / frequency);
    }

    static Complex shunt(double nanofarads, double km, double hertz) {
        return new Complex(0, 2 * Math.PI * hertz * nanofarads * 1e-9 * km);
    }

    /** Mutual terms with a mean of zero, in which AB and BC exceed CA by a difference. */
    private static FieldMatrix<Complex> flat(Complex difference) {
        return Matrices.of(3, (row, column) -> row == column ? Complex.ZERO : difference.multiply(Math.abs(row - column) == 1 ? 1.0 / 3 : -2.0 / 3));
    }

    private static List<ThreePhase> rows(FieldMatrix<Complex> matrix) {
        return Arrays.stream(matrix.getData()).map(row -> new ThreePhase(row[0], row[1], row[2])).toList();
    }
}
