package com.powsybl.faultlocation.iidm.internal.table;

import com.powsybl.faultlocation.iidm.extensions.SectionData;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads one row of line data as a section, whose values are totals in ohms and siemens whatever form the row gives them. */
final class SectionRow {

    static final String LENGTH = "length_km";
    static final String CIRCUIT = "circuit_id";

    private static final String TRAVEL_TIME = "travel_time_us";
    private static final String PROTECTIVE_LEVEL = "protective_level_a";
    private static final String K0 = "k0";
    private static final String ANGLE = "_deg";

    static final Layout LAYOUT = new Layout(
            List.of(Column.LINE_ID, Column.number(LENGTH).or(Unit.KILOMETRES, "length", "line length", "section length", "len", "l", "")),
            List.of(Column.number("r").or(Unit.OHMS, "r", "r1", "resistance"),
                    Column.number("x").or(Unit.OHMS, "x", "x1", "reactance"),
                    Column.number("b").or(Unit.SIEMENS, "b", "b1", "susceptance"),
                    Column.number("r0").or(Unit.OHMS, "r0", "ro"),
                    Column.number("x0").or(Unit.OHMS, "x0", "xo"),
                    Column.number("b0").or(Unit.SIEMENS, "b0", "bo"),
                    Column.magnitude("z", Unit.OHMS, "z", "z1"), Column.angle("z" + ANGLE, "z", "z1"),
                    Column.magnitude("z0", Unit.OHMS, "z0"), Column.angle("z0" + ANGLE, "z0"),
                    Column.magnitude(K0, Unit.NONE, K0, "k0m", "kn", "kzn"),
                    Column.angle(K0 + ANGLE, K0, "kn", "kzn").or(Unit.orUnnamed(Unit.DEGREES), "k0a"),
                    Column.number(TRAVEL_TIME).or(Unit.MICROSECONDS, "travel time", "propagation time", "twlpt"),
                    Column.number(PROTECTIVE_LEVEL).or(Unit.AMPERES, "protective level", "mov level"),
                    Column.text(CIRCUIT)));

    /** Longer than any AC line. Metres taken for km pass it from 3 km on. */
    private static final double LONGEST_KM = 3000;
    /** In ohms per km. Gas-insulated lines have 0.06, and the zero sequence of an overhead line up to 2. */
    private static final double LEAST_REACTANCE = 0.02;
    private static final double MOST_REACTANCE = 10;
    /** In siemens per km. A large cable has 0.0002. */
    private static final double MOST_SUSCEPTANCE = 0.005;
    /** In µs per km. Light takes 3.34, less what a rounded length hides, and a wave in the slowest cable under 10. */
    private static final double LEAST_TRAVEL_TIME = 3.2;
    private static final double MOST_TRAVEL_TIME = 15;
    /** In degrees. Even a thin cable's impedance has a larger angle, and any line's angle in radians is smaller. */
    private static final double LEAST_IMPEDANCE_ANGLE = Math.PI / 2;

    /** In amperes. Even a small bank is rated for 500 A, and is protected at twice that or more. */
    private static final double LEAST_PROTECTIVE_LEVEL = 800;

    private final Row row;
    private final double km;

    private SectionRow(Row row) {
        this.row = row;
        km = row.decimal(LENGTH).orElse(Double.NaN);
    }

    /** @param ofNetwork the network's positive-sequence impedance if the row stands for the whole line, else NaN */
    static SectionData read(Row row, Complex ofNetwork) {
        return new SectionRow(row).section(ofNetwork);
    }

    private SectionData section(Complex ofNetwork) {
        SectionData.Builder builder = SectionData.builder();
        row.decimal(LENGTH).ifPresent(builder::setLengthKm);
        // A value in its own column comes last, and so replaces the one that follows from a magnitude and an angle.
        impedance("z").ifPresent(z -> builder.setR(z.getReal()).setX(z.getImaginary()));
        total("r").ifPresent(builder::setR);
        total("x").ifPresent(builder::setX);
        total("b").ifPresent(builder::setB);
        if (row.text("x0").isEmpty()) {
            impedance("z0").or(() -> polar(K0).map(k0 -> zeroSequence(k0, builder.build(), ofNetwork)))
                    .ifPresent(z0 -> builder.setR0(z0.getReal()).setX0(z0.getImaginary()));
        }
        total("r0").ifPresent(builder::setR0);
        total("x0").ifPresent(builder::setX0);
        total("b0").ifPresent(builder::setB0);
        row.decimal(TRAVEL_TIME).ifPresent(builder::setTravelTimeUs);
        Optional.of(row.text(CIRCUIT)).filter(id -> !id.isEmpty()).ifPresent(builder::setCircuitId);
        row.decimal(PROTECTIVE_LEVEL).ifPresent(builder::setProtectiveLevel);
        SectionData section = builder.build();
        if (section.isSeriesBank()) {
            checkProtectiveLevel(section);
        } else {
            checkUnits(section);
        }
        return section;
    }

    private OptionalDouble total(String column) {
        OptionalDouble value = row.decimal(column);
        if (value.isEmpty() || !row.isPerLength(column)) {
            return value;
        }
        if (!(km > 0)) {
            throw new BadRowException(column + " is given per length, so the row needs a " + LENGTH + " above zero");
        }
        return OptionalDouble.of(value.getAsDouble() * km);
    }

    private Optional<Complex> impedance(String column) {
        Optional<Complex> z = polar(column);
        if (z.isPresent() && row.requiredDecimal(column + ANGLE) < LEAST_IMPEDANCE_ANGLE) {
            throw new BadRowException(column + ANGLE + " is too small for a line's angle in degrees. If it is in radians, write (rad) in its title");
        }
        return z;
    }

    private Optional<Complex> polar(String column) {
        if (row.text(column).isEmpty()) {
            return Optional.empty();
        }
        if (row.text(column + ANGLE).isEmpty()) {
            row.remark(column + " was not read, because it has no angle. Give that in " + column + ANGLE);
            return Optional.empty();
        }
        double magnitude = total(column).orElseThrow();
        if (magnitude < 0) {
            throw new BadRowException(column + " is negative, but it is a magnitude");
        }
        return Optional.of(ComplexUtils.polar2Complex(magnitude, Math.toRadians(row.requiredDecimal(column + ANGLE))));
    }

    /** From the residual compensation factor of a distance relay, k0 = (Z0 - Z1) / (3 Z1). */
    private static Complex zeroSequence(Complex k0, SectionData section, Complex ofNetwork) {
        Complex z1 = new Complex(section.getR().orElse(ofNetwork.getReal()), section.getX().orElse(ofNetwork.getImaginary()));
        if (z1.isNaN()) {
            throw new BadRowException(K0 + " needs the section's own r and x, because the line has several sections");
        }
        Complex z0 = z1.multiply(k0.multiply(3).add(1));
        if (z0.getReal() < 0 || z0.getImaginary() <= 0) {
            throw new BadRowException(K0 + " and its angle make r0 or x0 negative. It must be (Z0 - Z1) / (3 Z1), with its angle in degrees");
        }
        return z0;
    }

    private static void checkProtectiveLevel(SectionData bank) {
        if (bank.getProtectiveLevel().orElse(LEAST_PROTECTIVE_LEVEL) < LEAST_PROTECTIVE_LEVEL) {
            throw new BadRowException(PROTECTIVE_LEVEL + " is " + bank.getProtectiveLevel().getAsDouble() + ", which is less than any bank's. "
                    + "Give the RMS current in amperes, not in kA, per unit or kV");
        }
    }

    private void checkUnits(SectionData section) {
        if (section.getProtectiveLevel().isPresent()) {
            throw new BadRowException(PROTECTIVE_LEVEL + " belongs to a series capacitor's row, which has " + LENGTH + " 0 and a negative x");
        }
        if (km > LONGEST_KM) {
            throw new BadRowException(LENGTH + " is " + km + ", which is longer than any line. Give it in km");
        }
        checkPerKm(TRAVEL_TIME, section.getTravelTimeUs(), LEAST_TRAVEL_TIME, MOST_TRAVEL_TIME, "microseconds");
        checkPerKm("x", section.getX(), LEAST_REACTANCE, MOST_REACTANCE, "ohms");
        checkPerKm("x0", section.getX0(), LEAST_REACTANCE, MOST_REACTANCE, "ohms");
        checkPerKm("b", section.getB(), 0, MOST_SUSCEPTANCE, "siemens");
        checkPerKm("b0", section.getB0(), 0, MOST_SUSCEPTANCE, "siemens");
    }

    private void checkPerKm(String column, OptionalDouble total, double least, double most, String unit) {
        double perKm = total.orElse(Double.NaN) / km;
        if (perKm < least || perKm > most) {
            throw new BadRowException(String.format(Locale.ROOT,
                    "%s makes %.3g %s per km, which no line has. Give the section's total in %s, or name the unit in the column's title",
                    column, perKm, unit, unit));
        }
    }
}
