package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.FaultType;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldMatrix;

import java.util.OptionalDouble;

/**
 * One fault of a {@link TestScenario}. It is immutable. By default phase A goes to earth through 10 Ω, from time zero and for good.
 *
 * @param element the line or the bus that has it
 * @param distance a share of the line's length from side 1; empty on a bus
 * @param ohms to earth for one phase, between the phases for two without earth, and for each arm otherwise
 * @param footingOhms between the arms' common point and earth
 * @param start in seconds
 * @param end the seconds at which it goes out, or at which something outside the grid clears it
 */
public record TestShortCircuit(String element, OptionalDouble distance, FaultType type, double ohms, Complex footingOhms, double start, double end) {

    /** In ohms: stands in for a bolted fault, whose admittance is infinite. */
    private static final double BOLTED = 1e-5;

    /** At 0 and at 1 the fault is still on the line's side of the CTs. */
    public static TestShortCircuit onLine(String line, double distance) {
        if (!(distance >= 0 && distance <= 1)) {
            throw new IllegalArgumentException("A distance is a share of the line, but is " + distance);
        }
        return on(line, OptionalDouble.of(distance));
    }

    public static TestShortCircuit onBus(String bus) {
        return on(bus, OptionalDouble.empty());
    }

    private static TestShortCircuit on(String element, OptionalDouble distance) {
        return new TestShortCircuit(element, distance, FaultType.AG, 10, Complex.ZERO, 0, Double.POSITIVE_INFINITY);
    }

    public TestShortCircuit type(FaultType faultType) {
        return new TestShortCircuit(element, distance, faultType, ohms, footingOhms, start, end);
    }

    public TestShortCircuit resistance(double faultOhms) {
        return new TestShortCircuit(element, distance, type, faultOhms, footingOhms, start, end);
    }

    /** The ohms of the towers' footings and shield wires, which the current to earth passes. */
    public TestShortCircuit footing(double resistance, double reactance) {
        return new TestShortCircuit(element, distance, type, ohms, new Complex(resistance, reactance), start, end);
    }

    public TestShortCircuit from(double seconds) {
        return new TestShortCircuit(element, distance, type, ohms, footingOhms, seconds, end);
    }

    public TestShortCircuit until(double seconds) {
        return new TestShortCircuit(element, distance, type, ohms, footingOhms, start, seconds);
    }

    boolean isOn(double seconds) {
        return start <= seconds && seconds < end;
    }

    /** A star of equal arms, with its common point eliminated. */
    FieldMatrix<Complex> admittance() {
        int arms = type.getPhaseCount();
        double arm = Math.max(BOLTED, ohms) / (arms == 2 && !type.isGrounded() ? 2 : 1);
        Complex common = type.isGrounded() ? footingOhms.divide(footingOhms.multiply(arms).add(arm)) : new Complex(1.0 / arms);
        return Matrices.of(3, (row, column) -> type.involves(row) && type.involves(column)
                ? new Complex(row == column ? 1 : 0).subtract(common).divide(arm) : Complex.ZERO);
    }
}
