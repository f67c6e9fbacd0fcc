package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.circuit.Circuit;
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

    SeriesCapacitor(Unknowns unknowns, FaultData data, int terminal) {
        LineModel line = data.circuit().seenFrom(data.circuit().endOf(terminal));
        Complex usual = new Complex(0, -USUAL_COMPENSATION * line.positive().totalZ().getImaginary());
        Term bank = unknowns.factor(Unknown.Kind.BANK_REACTANCE.of(terminal), COMPENSATION_SIGMA).times(usual);
        Arrays.fill(healthy, bank);
        Arrays.setAll(faulted, p -> !data.type().involves(p) ? bank
                : bank.times(unknowns.real(Unknown.Kind.BANK_BYPASS.of(terminal, p), BYPASSED_SIGMA).plus(1 - BYPASSED)
                        .plusJ(unknowns.real(Unknown.Kind.VARISTOR_RESISTANCE.of(terminal, p), VARISTOR_RESISTANCE).plus(VARISTOR_RESISTANCE))));
    }

    /** Whether a terminal's leg is the kind of line that gets a bank. */
    static boolean isPossibleAt(Circuit circuit, int terminal) {
        LineModel line = circuit.seenFrom(circuit.endOf(terminal));
        double shortest = line.positive().totalZ().getImaginary() / (line.nominalVoltage() < BUNDLE_VOLTAGE ? SINGLE_OHMS : BUNDLE_OHMS);
        double km = line.lengthKm().orElse(shortest);
        return line.nominalVoltage() >= LOWEST_VOLTAGE && km >= Math.max(SHORTEST_KM, shortest);
    }

    /** The state on the line's side of the bank. */
    State pass(State atBusbar, Unknown.Period period) {
        Term[] bank = period == Unknown.Period.FAULT ? faulted : healthy;
        return new State(State.phases(p -> atBusbar.voltages()[p].minus(bank[p].times(atBusbar.currents()[p]))), atBusbar.currents(),
                atBusbar.measured());
    }
}
