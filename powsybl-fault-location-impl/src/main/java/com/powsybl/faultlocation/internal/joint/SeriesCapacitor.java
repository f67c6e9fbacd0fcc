package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.line.LineModel;
import org.apache.commons.math3.complex.Complex;

import java.util.Arrays;

/** A bank at one end of the line that the model does not know of. Its varistors or its gap may bypass it in the faulted phases. */
final class SeriesCapacitor {
    /** Only long lines of the highest voltages are compensated: from about these volts and km. */
    private static final double LOWEST_VOLTAGE = 200e3;
    private static final double SHORTEST_KM = 80;
    /** No single conductor has more ohms in a km, and no bundle, as lines have from these volts on. A model above that is just wrong. */
    private static final double SINGLE_OHMS = 0.55;
    private static final double BUNDLE_OHMS = 0.4;
    private static final double BUNDLE_VOLTAGE = 330e3;
    /** Banks are built for 20 to 70 % of the line's reactance. */
    private static final double USUAL_COMPENSATION = 0.4;
    private static final double COMPENSATION_SIGMA = 0.3;
    /** A varistor that conducts takes up to all of the reactance away, and adds up to a third of it as resistance. */
    private static final double BYPASSED = 0.3;
    private static final double BYPASSED_SIGMA = 0.4;
    private static final double VARISTOR_RESISTANCE = 0.1;

    private final Term[] healthy = new Term[3];
    private final Term[] faulted = new Term[3];

    SeriesCapacitor(Unknowns unknowns, FaultData data) {
        Complex usual = new Complex(0, -USUAL_COMPENSATION * data.line().positive().totalZ().getImaginary());
        Term bank = unknowns.factor(COMPENSATION_SIGMA).times(usual);
        Arrays.fill(healthy, bank);
        Arrays.setAll(faulted, phase -> !data.type().involves(phase) ? bank : bank.times(unknowns.real(BYPASSED_SIGMA).plus(1 - BYPASSED)
                .plusJ(unknowns.real(VARISTOR_RESISTANCE).plus(VARISTOR_RESISTANCE))));
    }

    /** Whether a line is of the kind that gets a bank. */
    static boolean isPossibleOn(LineModel line) {
        double shortest = line.positive().totalZ().getImaginary() / (line.nominalVoltage() < BUNDLE_VOLTAGE ? SINGLE_OHMS : BUNDLE_OHMS);
        double km = line.lengthKm().orElse(shortest);
        return line.nominalVoltage() >= LOWEST_VOLTAGE && km >= Math.max(SHORTEST_KM, shortest);
    }

    /** The state on the line's side of the bank. */
    State pass(State atBusbar, boolean duringFault) {
        Term[] voltages = new Term[3];
        Arrays.setAll(voltages, p -> atBusbar.voltages()[p].minus((duringFault ? faulted : healthy)[p].times(atBusbar.currents()[p])));
        return new State(voltages, atBusbar.currents());
    }
}
