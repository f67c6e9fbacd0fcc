package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.internal.fault.SharedCurrents;
import com.powsybl.faultlocation.internal.location.Outcome;

import java.util.Optional;
import java.util.OptionalInt;

/** Why an event is not located, in words. */
record Reasons(Words words) {

    static String of(Outcome.NoFault noFault) {
        return switch (noFault.sign()) {
            case LOAD -> "The voltages and currents show nothing that load or switching would not do";
            case OPENING -> "A breaker opened without any fault current";
            case INRUSH -> "The currents are a transformer's inrush: they keep a strong second harmonic, cycle after cycle";
            case SWING -> "The voltages and currents change gradually and stay balanced, as in a power swing";
        };
    }

    static String of(SharedCurrents.Claim claim) {
        return "The same currents of " + claim.record() + " also locate this fault on " + String.join(" and ", claim.otherLines())
                + claim.confirmed().map(line -> ", and the other end of " + line + " confirms it there").orElse("")
                + ". They can be of one line only: tell the feeders apart in the measurement points, by device, file pattern or channels";
    }

    String of(Outcome.External external) {
        String behind = behind(external.behind());
        return switch (external.sign()) {
            case THROUGH_CURRENT -> "The fault current passes through " + words.whole() + ": the fault is " + behind;
            case REVERSE_DIRECTION -> "The fault current leaves " + words.whole() + ": the fault is " + behind;
            case ZERO_SEQUENCE_ONLY -> "Only an earthed neutral fed the fault through " + words.whole() + ", and others cleared it: it is " + behind;
            case BEYOND_TERMINAL -> "The fault is beyond the end of " + words.whole() + " that has no record: it is " + behind;
            case WAVES -> "The travelling waves came into " + words.whole() + " from outside: the fault is " + behind;
            case CLEARED_BY_OTHERS -> "The fault is at or beyond an end of " + words.whole() + " that has no record, and others cleared it: it is "
                    + behind;
        };
    }

    /** @param method the result of the published method that the user chose */
    String of(Outcome.Undetermined undetermined, Optional<MethodResult> method) {
        String whole = words.whole();
        return switch (undetermined.cause()) {
            case TOO_SHORT -> "The records hold less than one cycle of the fault, which is too little for a phasor";
            case NO_CURRENTS -> "No end measured all three currents";
            case SECONDARY_CURRENTS -> "The record shows a fault, but " + SkippedRecords.SECONDARY_CURRENTS;
            case NO_VOLTAGES -> "No end has usable voltages, and currents alone do not give a distance";
            case UNCLEAR_CURRENTS -> "There is a fault, but the currents are too small or too distorted to tell whether it is on " + whole;
            case TRIPPED_IN_REVERSE -> "The only record sees the fault " + behind(undetermined.terminal()) + ", yet that end opened: either the "
                    + "fault is on the busbar, or it is on " + whole + " and the current transformers are reversed";
            case POLARITY_UNCHECKED -> "The fault seems to be " + behind(undetermined.terminal()) + ", yet " + whole + " opened, and with no load "
                    + "on it the same records would come from a fault on " + whole + " and reversed current transformers";
            case TYPE_CONTRADICTED -> "The currents are not those of any one fault on " + whole + ": it may join two circuits, or have a source "
                    + "behind it that limits its current. A record of another end would decide";
            case PHASES_UNCHECKED -> "The currents and the voltages name their phases differently, and the voltages move too little to show which "
                    + "belongs to which: check the channels' phases";
            case NEGATIVE_REACTANCE -> "The faulted loop has a negative reactance, which no fault ahead on " + whole + " gives: check the "
                    + "polarity and the phases of the channels";
            case NO_FIT -> "No fault on " + whole + " fits these measurements: check that they are of " + whole + " and of one fault, and the "
                    + "ratios and the line data";
            case NOT_CONVERGED -> "The fit did not converge on any place: check the ratios and the line data";
            case OFF_CIRCUIT -> "The fault seems to be on " + whole + ", but the fit puts it at " + words.place(undetermined.position().orElseThrow())
                    + ": check the line data and the ratios";
            case NEAR_TERMINAL -> "The fault may be near " + undetermined.terminal().stream().mapToObj(words::terminal).findFirst().orElse("an end")
                    + " or behind it: the voltages allow both, and the currents that would tell are in doubt";
            case TOO_MANY_ERRORS -> "A fault on " + whole + " fits these measurements only if many things are wrong at once: see the warnings";
            case TOO_WIDE -> "The fault drops too little voltage along " + whole + ", beside the instruments' errors, to be placed on it";
            case METHOD_NEEDS_TWO_ENDS -> words.circuit().hasBanks()
                    ? "The published methods do not allow for a series capacitor: use the method JOINT"
                    : "The published methods are for a circuit with two ends, and that of "
                    + String.join(", ", words.circuit().lineIds()) + " has " + words.circuit().terminals().size() + ": use the method JOINT";
            case WAVES_FROM_TERMINAL -> "The travelling waves began at " + words.terminal(undetermined.terminal().orElseThrow())
                    + ", on the way to it or behind it. Their times cannot tell which, and no phasors from there do";
            case WAVES_GIVE_NO_PLACE -> "There are travelling-wave records alone, and they give no place";
            case METHOD_DECLINED -> method.flatMap(MethodResult::getReason).orElse("The method gives no distance");
            case METHOD_OFF_LINE -> "The method puts the fault at " + words.place(undetermined.position().orElseThrow());
        };
    }

    private String behind(OptionalInt terminal) {
        return terminal.isPresent() ? "behind " + words.terminal(terminal.getAsInt()) : "elsewhere";
    }
}
