package com.powsybl.faultlocation.internal.sequence;

import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.List;
import java.util.Optional;

/**
 * Two windings. A transformer of three is three of these, which meet at a star point.
 *
 * @param ratio of the volts at side 2 to those at side 1 with no load, in the positive sequence
 * @param impedance in ohms at side 2
 * @param zeroImpedance the same in the zero sequence, if the network states it
 * @param shifting whether its taps turn the phase
 * @param clock the hour of its vector group. A load flow's angles leave it out, and so does the positive sequence here
 */
public record Transformer(Winding one, Winding two, Complex ratio, Complex impedance, Optional<Complex> zeroImpedance, boolean shifting,
                          int clock) {

    /** Windings from these volts on are earthed stars, as a rule. Lower ones are the deltas of machines and tertiaries. */
    private static final double LOWEST_EARTHED_VOLTAGE = 50e3;

    /** A phase shifter is moved by up to these radians in the course of a day. */
    private static final double SHIFT_RANGE = 0.3;

    /** How a winding is connected. */
    public enum Connection { STAR, EARTHED_STAR, DELTA }

    /**
     * One side.
     *
     * @param connection if the network states it
     * @param earthing the ohms between its neutral and earth
     */
    public record Winding(String busId, Optional<Connection> connection, Complex earthing) {

        public static Winding unknown(String busId) {
            return new Winding(busId, Optional.empty(), Complex.ZERO);
        }

        Connection connectionAt(double volts) {
            return connection.orElse(volts < LOWEST_EARTHED_VOLTAGE ? Connection.DELTA : Connection.EARTHED_STAR);
        }
    }

    boolean isFinite() {
        return Double.isFinite(ratio.abs() + impedance.abs()) && ratio.abs() > 0;
    }

    /** Its terms of a sequence's admittance matrix. A zero sequence passes two earthed stars only. */
    List<Impedances.Entry> entries(int sequence, GridBus first, GridBus second) {
        if (sequence == 0 && (one.connectionAt(first.nominalVoltage()) != Connection.EARTHED_STAR
                || two.connectionAt(second.nominalVoltage()) != Connection.EARTHED_STAR)) {
            return List.of();
        }
        Complex turns = switch (sequence) {
            case 0 -> new Complex(ratio.abs());
            case 1 -> ratio;
            default -> ratio.conjugate().multiply(ComplexUtils.polar2Complex(1, clock * Math.PI / 3));
        };
        Complex y = sequence == 0 ? zeroAdmittance() : admittance(impedance);
        return List.of(new Impedances.Entry(first.number(), first.number(), y.multiply(square())),
                new Impedances.Entry(first.number(), second.number(), y.multiply(turns.conjugate()).negate()),
                new Impedances.Entry(second.number(), first.number(), y.multiply(turns).negate()),
                new Impedances.Entry(second.number(), second.number(), y));
    }

    /** What earths one side: an earthed star there, with a delta at the other. */
    Shunts earthing(TwoSides side, double volts, double otherVolts) {
        boolean first = side == TwoSides.ONE;
        if ((first ? one : two).connectionAt(volts) != Connection.EARTHED_STAR || (first ? two : one).connectionAt(otherVolts) != Connection.DELTA) {
            return Shunts.NONE;
        }
        Sequences earth = new Sequences(zeroAdmittance().multiply(first ? square() : 1), Complex.ZERO, Complex.ZERO);
        return isStated() ? new Shunts(Shunts.OPEN, earth, Shunts.OPEN, 0) : new Shunts(Shunts.OPEN, Shunts.OPEN, earth, 0);
    }

    /** The siemens by which a phase shifter's other taps may change what one side draws. */
    double shiftDoubt(TwoSides side) {
        return shifting ? SHIFT_RANGE * admittance(impedance).abs() * (side == TwoSides.ONE ? square() : 1) : 0;
    }

    boolean isStated() {
        return one.connection.isPresent() && two.connection.isPresent();
    }

    private double square() {
        return ratio.abs() * ratio.abs();
    }

    private Complex zeroAdmittance() {
        return admittance(zeroImpedance.orElse(impedance).add(one.earthing.multiply(3 * square())).add(two.earthing.multiply(3)));
    }

    private static Complex admittance(Complex ohms) {
        return (ohms.abs() < GridLine.LEAST_IMPEDANCE ? new Complex(0, GridLine.LEAST_IMPEDANCE) : ohms).reciprocal();
    }
}
