package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import org.apache.commons.math3.complex.Complex;

/**
 * How to correct the wiring of one terminal.
 *
 * @param voltages the wiring of its voltages
 * @param currents the wiring of its currents
 */
public record TerminalWiring(Wiring voltages, Wiring currents) {
    /** Nothing to correct. */
    public static final TerminalWiring SOUND = new TerminalWiring(Wiring.SOUND, Wiring.SOUND);

    /** No phase, or one, reversed. Two reversed are one and a reversal of all three, which one terminal alone cannot see. */
    private static final int[] REVERSALS = {0, 1, 2, 4};
    /** Load is balanced to this share. */
    private static final double LOAD_UNBALANCE = 0.15;
    /** A grid has the same impedance in the positive and the negative sequence to this share. */
    private static final double SOURCE_MISMATCH = 0.2;
    /** What a wiring error has to explain before it is believed, in the units of {@link #cost}: it is rare. */
    private static final double RARE = 4;

    public EndMeasurement correct(EndMeasurement recorded) {
        return new EndMeasurement(voltages.correct(recorded.voltages()), currents.correct(recorded.currents()));
    }

    /** Whether the currents need no more correction than the order that the voltages have too. */
    public boolean hasSoundCurrents() {
        return equals(withSoundCurrents());
    }

    /** Whether both voltages and currents have their phases in a given order. */
    public boolean hasOrderOf(Wiring other) {
        return voltages.hasOrderOf(other) && currents.hasOrderOf(other);
    }

    TerminalWiring withSoundCurrents() {
        return new TerminalWiring(voltages, new Wiring(voltages.shift(), voltages.swapped(), 0));
    }

    TerminalWiring shifted(int more) {
        return new TerminalWiring(voltages.shifted(more), currents.shifted(more));
    }

    TerminalWiring withNegatedCurrents() {
        return new TerminalWiring(voltages, currents.negated());
    }

    /** What one terminal shows by itself: healthy voltages and load are balanced and rotate A, B, C, and the fault's currents answer its voltages. */
    static TerminalWiring of(EndMeasurement end) {
        Wiring voltages = end.hasVoltages() ? ofVoltages(end.voltages()) : Wiring.SOUND;
        Channels corrected = voltages.correct(end.voltages());
        Wiring expected = new Wiring(0, voltages.swapped(), 0);
        Wiring best = expected;
        double least = cost(corrected, expected.correct(end.currents()));
        for (int order = 0; order < 6 && least > RARE; order++) {
            for (int reversed : REVERSALS) {
                Wiring wiring = new Wiring(order % 3, order >= 3, reversed);
                double cost = cost(corrected, wiring.correct(end.currents())) + (wiring.hasOrderOf(expected) ? 0 : RARE) + (reversed == 0 ? 0 : RARE);
                if (cost < least - 1e-6) {
                    least = cost;
                    best = wiring;
                }
            }
        }
        return new TerminalWiring(end.hasVoltages() ? voltages : new Wiring(best.shift(), best.swapped(), 0), best);
    }

    private static Wiring ofVoltages(Channels voltages) {
        if (!voltages.hasPreFault()) {
            // No fault makes the negative sequence larger than the positive one.
            Sequences fault = voltages.faultSequences();
            return new Wiring(0, fault.negative().abs() > 1.5 * fault.positive().abs(), 0);
        }
        Sequences asRecorded = voltages.preFaultSequences();
        Wiring best = Wiring.SOUND;
        double largest = asRecorded.positive().abs();
        for (int k = 1; k < 2 * REVERSALS.length && largest < 2 * asRecorded.negative().abs(); k++) {
            Wiring wiring = new Wiring(0, k >= REVERSALS.length, REVERSALS[k % REVERSALS.length]);
            double positive = wiring.correct(voltages).preFaultSequences().positive().abs();
            if (positive > largest) {
                largest = positive;
                best = wiring;
            }
        }
        return best;
    }

    /** Each misfit counts by its logarithm, so that no single one can outvote the others. */
    private static double cost(Channels voltages, Channels currents) {
        double cost = 0;
        if (currents.hasPreFault()) {
            Sequences load = currents.preFaultSequences();
            double unbalance = Math.hypot(load.zero().abs(), load.negative().abs());
            double tolerance = LOAD_UNBALANCE * Phasor.largest(currents.preFault()) + Pickup.ABOVE_NOISE * currents.preFault().get(0).sigma();
            cost += 4 * Math.log1p(Math.pow(unbalance / tolerance, 2));
        }
        // A grid that rings has a capacitor in it, whose varistors make its sequences differ.
        if (voltages.hasPreFault() && currents.fault().get(0).ringing().isEmpty()) {
            Sequences v = voltages.superimposed();
            Sequences i = currents.superimposed();
            double tolerance = SOURCE_MISMATCH + Pickup.ABOVE_NOISE * (voltages.noise() / v.aerialNorm() + currents.noise() / i.aerialNorm());
            Complex agreement = v.aerialProduct(i).divide(v.aerialNorm() * i.aerialNorm());
            if (Double.isFinite(tolerance)) {
                cost += 3 * Math.log1p((1 - Math.pow(agreement.abs(), 2)) / (tolerance * tolerance));
                // The grid is mostly a reactance, whether it is behind this end or ahead of it.
                cost += Math.log1p(Math.pow(agreement.getReal() / (2 * tolerance), 2));
            }
        }
        return cost;
    }
}
