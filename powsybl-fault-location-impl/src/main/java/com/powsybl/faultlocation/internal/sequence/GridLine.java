package com.powsybl.faultlocation.internal.sequence;

import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LumpedElement;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

/**
 * A line of the sequence networks.
 *
 * @param number its place among their lines
 * @param bus1 the number of the bus at its side 1, to which it would close if it is open
 * @param aerial its equivalent pi in the positive and the negative sequence
 * @param zero that in the zero sequence, without the coupling to a parallel circuit
 */
public record GridLine(int number, LineModel model, int bus1, int bus2, boolean closed1, boolean closed2, Pi aerial, Pi zero) {

    /** Ohms. A branch with less is a busbar coupler, and would make the matrix singular. */
    static final double LEAST_IMPEDANCE = 0.01;

    /** Two circuits on one tower share about half of their zero-sequence impedance, and two in three parallel ones are on one tower. */
    private static final double USUAL_COUPLING = 0.35;

    private static final double USUAL_OHMS_PER_KM = 0.35;

    /** A series impedance in ohms, and the siemens at each side. */
    public record Pi(Complex series, Complex shunt1, Complex shunt2) {

        static Pi of(SequenceLine line) {
            TwoPort whole = line.segments().isEmpty() ? line.elements().stream().map(LumpedElement::twoPort).reduce(TwoPort.IDENTITY, TwoPort::then)
                    : line.fromSide1(1);
            return whole.b().abs() < LEAST_IMPEDANCE ? new Pi(new Complex(0, LEAST_IMPEDANCE), whole.c().divide(2), whole.c().divide(2))
                    : new Pi(whole.b(), whole.a().subtract(1).divide(whole.b()), whole.d().subtract(1).divide(whole.b()));
        }

        public Complex shunt(TwoSides side) {
            return side == TwoSides.ONE ? shunt1 : shunt2;
        }
    }

    static GridLine of(int number, LineModel model, int bus1, int bus2, boolean closed1, boolean closed2) {
        return new GridLine(number, model, bus1, bus2, closed1, closed2, Pi.of(model.positive()), Pi.of(model.zero()));
    }

    public String id() {
        return model.id();
    }

    public int bus(TwoSides side) {
        return side == TwoSides.ONE ? bus1 : bus2;
    }

    public boolean isClosed() {
        return closed1 && closed2;
    }

    public Pi pi(int sequence) {
        return sequence == 0 ? zero : aerial;
    }

    /** The ohms that a parallel circuit, which carries as much through current, is taken to add. */
    public Complex coupling(int sequence) {
        return sequence == 0 && model.parallelCircuit() ? zero.series.multiply(USUAL_COUPLING) : Complex.ZERO;
    }

    /** Its series admittance as the networks have it, which is zero if it is open. */
    public Complex admittance(int sequence) {
        return isClosed() ? pi(sequence).series.add(coupling(sequence)).reciprocal() : Complex.ZERO;
    }

    /** Whether a fault can be somewhere along it. */
    public boolean hasLength() {
        return model.hasConductors() && model.positive().totalZ().abs() >= LEAST_IMPEDANCE && km() > 0;
    }

    /** Its length, or else what its impedance suggests. */
    public double km() {
        return model.lengthKm().orElseGet(() -> model.positive().totalZ().abs() / USUAL_OHMS_PER_KM);
    }
}
