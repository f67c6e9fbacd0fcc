package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.SequenceComponent;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

/**
 * The equation {@code VS(d)·e − VR(d) = 0} in one sequence: both ends compute the same voltage at the fault.
 *
 * @param sequence 0, 1 or 2
 */
record VoltageBalance(int sequence, boolean superimposed, LineEquations.Profile side1, LineEquations.Profile side2)
        implements NewtonRaphson.Equation {

    /** Instrument transformers of protection class err by about 1 % each, so the two ends cannot agree better than this. */
    static final double INSTRUMENT_ERROR = 0.02;

    /** The balance in the sequence that the user chose, or that suits the fault. */
    static VoltageBalance of(FaultCase fault, LineEquations line, SequenceComponent choice) {
        EndStates s = EndQuantities.withVoltages(fault.side1(), 1);
        EndStates r = EndQuantities.withVoltages(fault.side2(), 2);
        boolean balanced = fault.type().getPhaseCount() == 3;
        if (choice == SequenceComponent.NEGATIVE && balanced) {
            throw new NoAnswerException("A three-phase fault has no negative sequence");
        }
        if (choice == SequenceComponent.ZERO && (balanced || !fault.type().isGrounded())) {
            throw new NoAnswerException("A fault of type " + fault.type() + " has no zero sequence");
        }
        return switch (choice) {
            case AUTO -> of(fault, line, preferredSequence(fault));
            case SUPERIMPOSED_POSITIVE -> of(line, 1, true, EndQuantities.superimposed(s), EndQuantities.superimposed(r));
            case POSITIVE -> of(line, 1, false, s.fault(), r.fault());
            case NEGATIVE -> of(line, 2, false, s.fault(), r.fault());
            case ZERO -> of(line, 0, false, s.fault(), r.fault());
        };
    }

    private static VoltageBalance of(LineEquations line, int sequence, boolean superimposed, EndState s, EndState r) {
        return new VoltageBalance(sequence, superimposed, line.profile(s, sequence, TwoSides.ONE), line.profile(r, sequence, TwoSides.TWO));
    }

    /** The negative sequence or the superimposed positive one, which load does not affect; failing both, the positive sequence. */
    static SequenceComponent preferredSequence(FaultCase fault) {
        if (fault.type().getPhaseCount() < 3) {
            return SequenceComponent.NEGATIVE;
        }
        boolean loadKnown = fault.side1().filter(EndQuantities::hasPreFaultVoltages).isPresent()
                && fault.side2().filter(EndQuantities::hasPreFaultVoltages).isPresent();
        return loadKnown ? SequenceComponent.SUPERIMPOSED_POSITIVE : SequenceComponent.POSITIVE;
    }

    /** Whether this is the whole positive sequence, the only one that the sources drive. */
    boolean carriesLoad() {
        return sequence == 1 && !superimposed;
    }

    @Override
    public NewtonRaphson.Linearization at(double distance, double angle) {
        Complex e = Port.operator(angle);
        LineEquations.Point s = side1.at(distance);
        LineEquations.Point r = side2.at(distance);
        Complex turned = s.v().multiply(e);
        return new NewtonRaphson.Linearization(turned.subtract(r.v()), s.slope().multiply(e).subtract(r.slope()), turned.multiply(Complex.I));
    }

    /** Notes the sequence, and declines a through fault: on a healthy line, the two ends' voltages agree at every place. */
    void requireFaultCurrent(MethodOutput output) {
        output.note("sequence", sequence);
        output.note("superimposed", superimposed ? 1 : 0);
        LineEquations.Point s = side1.at(0.5);
        LineEquations.Point r = side2.at(0.5);
        double current = Math.max(s.i().abs(), r.i().abs());
        double voltage = Math.max(side1.at(0).v().abs(), side2.at(1).v().abs());
        if (!(current > 0 && voltage > 0)) {
            throw new NoAnswerException("The ends have no current or no voltage in this sequence");
        }
        boolean sameCurrent = Math.abs(s.i().abs() - r.i().abs()) < INSTRUMENT_ERROR * current;
        boolean sameVoltage = s.v().multiply(r.i()).add(r.v().multiply(s.i())).abs() < INSTRUMENT_ERROR * voltage * current;
        // A bolted fault with equal infeed from both ends meets both conditions too, but brings the voltage to zero between the ends.
        double lowest = 0.5 - s.v().divide(s.slope()).getReal();
        boolean bolted = Math.abs(lowest - 0.5) < 0.5 - INSTRUMENT_ERROR && !hasVoltageAt(lowest);
        if (sameCurrent && sameVoltage && !bolted) {
            throw new NoAnswerException("No current leaves the line between its ends: the fault is elsewhere, or too weak for this sequence");
        }
    }

    /** Whether the voltage at a place is larger than the CT and VT errors, so that its angle can be used. */
    boolean hasVoltageAt(double place) {
        double terminal = Math.max(side1.at(0).v().abs(), side2.at(1).v().abs());
        return Math.min(side1.at(place).v().abs(), side2.at(place).v().abs()) > INSTRUMENT_ERROR * terminal;
    }
}
