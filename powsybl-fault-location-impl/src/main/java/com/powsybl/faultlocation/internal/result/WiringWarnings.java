package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.diagnosis.Defect;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.diagnosis.TerminalWiring;
import com.powsybl.faultlocation.internal.diagnosis.Wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells the engineer which measurements were left out, and which wiring was corrected. */
record WiringWarnings(Words words) {

    List<FaultWarning> of(Diagnosis diagnosis) {
        List<FaultWarning> warnings = new ArrayList<>(diagnosis.defects().stream().map(this::of).toList());
        Wiring naming = diagnosis.naming();
        if (naming.swapped()) {
            warnings.add(new FaultWarning(WarningCode.ACB_ROTATION, "The phases rotate A, C, B, which was allowed for. If this grid rotates A, B, C, "
                    + "check the channels' phases: the fault's type is given in the recorded names."));
        }
        for (int k = 0; k < diagnosis.wirings().size(); k++) {
            TerminalWiring wiring = diagnosis.wirings().get(k);
            String terminal = words.terminal(diagnosis.terminals().get(k));
            if (!wiring.hasOrderOf(naming)) {
                warnings.add(swapped(wiring, naming, terminal));
            }
            reversal("voltage", terminal, wiring.voltages()).ifPresent(warnings::add);
            reversal("current", terminal, wiring.currents()).ifPresent(warnings::add);
        }
        return warnings;
    }

    private FaultWarning of(Defect defect) {
        if (defect instanceof Defect.DeadCurrents dead) {
            return new FaultWarning(WarningCode.RECORD_DEFECT, words.terminalFirst(dead.terminal()) + " shows no current in "
                    + Words.phases(dead.phases()) + " while the line carries load, so its record was not used. Check the current transformer's "
                    + "circuit and the channel.");
        }
        if (defect instanceof Defect.LostVoltage lost) {
            return new FaultWarning(WarningCode.VOLTAGE_LOST, "A voltage of " + words.terminal(lost.terminal()) + " was already missing while the "
                    + "line was in service, so that end's voltages were not used. Check the voltage transformers' fuses and wiring.");
        }
        if (defect instanceof Defect.BusbarVoltages busbar) {
            return new FaultWarning(WarningCode.VOLTAGE_LOST, words.terminalFirst(busbar.terminal()) + " feeds no current, and its voltages do not "
                    + "follow the line's, so they were not used. They seem to be a busbar's, behind an open breaker.");
        }
        return new FaultWarning(WarningCode.DISTURBED_PRE_FAULT, "There is no healthy state before the fault, so the fault's own state was used "
                + "alone. Check whether the line was being closed, and the recorders' pre-trigger time.");
    }

    private static FaultWarning swapped(TerminalWiring wiring, Wiring naming, String terminal) {
        boolean voltages = !wiring.voltages().hasOrderOf(naming);
        boolean currents = !wiring.currents().hasOrderOf(naming);
        return new FaultWarning(WarningCode.SWAPPED_PHASES, "The " + (!voltages ? "currents" : currents ? "channels" : "voltages") + " of " + terminal
                + " fit only in the order " + (currents ? wiring.currents() : wiring.voltages()).order() + " where " + naming.order()
                + " was expected, and were taken so. Check the wiring and the channels' names.");
    }

    private static Optional<FaultWarning> reversal(String quantity, String terminal, Wiring wiring) {
        return wiring.reversedPhases().isEmpty() ? Optional.empty() : Optional.of(new FaultWarning(WarningCode.REVERSED_POLARITY, "The " + quantity
                + " of " + Words.phases(wiring.reversedPhases()) + " at " + terminal + " is reversed, which was corrected. Check the polarity of the "
                + quantity + " transformers and the channels' multipliers."));
    }
}
