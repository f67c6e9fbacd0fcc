package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.location.Fusion;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.wave.Front;
import com.powsybl.faultlocation.internal.wave.WaveOutcome;
import com.powsybl.faultlocation.internal.wave.WaveRecord;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells the engineer why one fault's travelling waves give no place, and what to check. */
record WaveFindings(Words words, Fault fault, Fusion fusion) {

    WaveFindings(Fault fault, Fusion fusion) {
        this(new Words(fault.circuit()), fault, fusion);
    }

    String whyNoPlace(WaveOutcome.Cause cause) {
        return switch (cause) {
            case ONE_FRONT, NO_CLOCK, WRONG_CLOCK -> whyNoArrivals(cause) + ", and " + whyNoEchoes();
            case NO_FRONT, NO_TRAVEL_TIME, CONTRARY_POLARITY -> whyNoArrivals(cause);
        };
    }

    String whyNoArrivals(WaveOutcome.Cause cause) {
        List<Front> fronts = fusion.waves().fronts();
        return switch (cause) {
            case NO_FRONT -> "no wave record has a clear front";
            case NO_TRAVEL_TIME -> "the time that a wave takes through " + words.whole() + " is not known; give length_km or travel_time_us in "
                    + "the line data";
            case ONE_FRONT -> "only " + words.terminal(fronts.get(0).terminal()) + " has a wave front";
            case NO_CLOCK -> "no satellite clock timed the front at "
                    + words.terminals(fronts.stream().filter(front -> !front.isTimed()).map(Front::terminal).toList());
            case WRONG_CLOCK -> "the fronts' arrival times fit no place on " + words.whole();
            case CONTRARY_POLARITY -> "their times put the fault on " + words.whole() + ", but the signs of their currents put it outside; check "
                    + "the current transformers' polarity";
        };
    }

    String whyNoEchoes() {
        if (words.circuit().twoEnded().isEmpty()) {
            return "echoes are not used on a circuit with a junction";
        }
        boolean voltages = fusion.waves().fronts().stream().anyMatch(front -> front.currentStep().isEmpty());
        return voltages && !phasorsLocate() ? "echoes in voltages need a place from the phasors" : "no echo stands out from the ringing and the rest";
    }

    List<FaultWarning> warnings() {
        List<FaultWarning> warnings = new ArrayList<>();
        fusion.conflict().ifPresent(conflict -> warnings.add(new FaultWarning(WarningCode.METHODS_DISAGREE, conflict(conflict))));
        fusion.waves().withoutArrivals().flatMap(this::withoutArrivals).ifPresent(warnings::add);
        List<Integer> withoutFront = fault.basis().waves().stream().map(WaveRecord::terminal).distinct()
                .filter(terminal -> fusion.waves().fronts().stream().noneMatch(front -> front.terminal() == terminal)).toList();
        if (!withoutFront.isEmpty()) {
            warnings.add(new FaultWarning(WarningCode.NO_WAVE_FRONT, "No clear front was recorded at " + words.terminals(withoutFront)
                    + ". A fault that grows slowly, as through vegetation, or that starts near a voltage zero makes none."));
        }
        if (fusion.byWaves() && fusion.outcome() instanceof Outcome.Located && !phasorsLocate()) {
            warnings.add(new FaultWarning(WarningCode.WAVES_ONLY, "No phasors check this place, and a wrong clock, a lightning stroke or a "
                    + "parallel circuit's fault can make such waves too." + (fusion.phasors().isEmpty() ? " Add the ordinary records." : "")));
        }
        if (fault.isBorneOutByWaves() && fusion.outcome() instanceof Outcome.Located && fault.restsOnOneTerminal()) {
            warnings.add(new FaultWarning(WarningCode.SINGLE_END, "The place rests on the echoes at "
                    + words.terminal(fusion.waves().fronts().get(0).terminal()) + " alone. A record from another end would confirm it."));
        }
        fault.basis().waves().forEach(waves -> waves.defects()
                .forEach(defect -> warnings.add(new FaultWarning(WarningCode.RECORD_DEFECT, waves.name() + ": " + defect))));
        return warnings;
    }

    private Optional<FaultWarning> withoutArrivals(WaveOutcome.Cause cause) {
        String why = fusion.waves().byArrivals().map(place -> "they give " + place(place.position()) + ", which the phasors and the echoes rule out")
                .orElseGet(() -> whyNoArrivals(cause));
        String start = "The waves' arrival times were not used: " + why + ".";
        return switch (cause) {
            case NO_TRAVEL_TIME -> Optional.of(new FaultWarning(WarningCode.MISSING_LINE_DATA, start));
            case NO_CLOCK, WRONG_CLOCK -> Optional.of(new FaultWarning(WarningCode.WRONG_CLOCK, start + " Check the wave recorders' clocks"
                    + (cause == WaveOutcome.Cause.WRONG_CLOCK ? ", and the length in the line data." : ".")));
            case NO_FRONT, ONE_FRONT, CONTRARY_POLARITY -> Optional.empty();
        };
    }

    private String conflict(Fusion.Conflict conflict) {
        String both = "The travelling waves " + wavesSay() + ", but the phasors " + phasorsSay() + ". ";
        return switch (conflict) {
            case WAVES_SET_ASIDE -> both + "The phasors' answer is given. " + (phasorsLocate() ? "Check the wave recorders' clocks and the line data."
                    : "Lightning without a flashover, or a fault on a parallel circuit, makes such waves too. Check the transformers' polarity.");
            case PHASORS_SET_ASIDE -> both + (fusion.outcome() instanceof Outcome.Located
                    ? "The waves' place is given, with an interval that holds both. Check the wave recorders' clocks and the line data."
                    : "The waves' answer is given, since the phasors have no record from that end.");
            case ECHOES_DIFFER -> "The waves' arrival times " + wavesSay() + ", but their echoes give "
                    + place(fusion.waves().byEchoes().orElseThrow().position()) + ". The interval holds both. Check the wave recorders' clocks.";
        };
    }

    private String wavesSay() {
        WaveOutcome outcome = fusion.waves().outcome();
        if (outcome instanceof WaveOutcome.AtTerminal atTerminal) {
            return "began at " + words.terminal(atTerminal.terminal()) + " or behind it";
        }
        return outcome instanceof WaveOutcome.Located located ? "give " + place(located.place().position()) : "came from outside " + words.whole();
    }

    private String phasorsSay() {
        if (fusion.phasors().orElse(null) instanceof Outcome.Undetermined) {
            return "of one end see the fault behind it";
        }
        return fusion.phasors().orElse(null) instanceof Outcome.Located located ? "give " + place(located.position())
                : "show no fault on " + words.whole();
    }

    private boolean phasorsLocate() {
        return fusion.phasors().orElse(null) instanceof Outcome.Located;
    }

    /** In km where that is known, since waves resolve far less than a percent. */
    private String place(Position position) {
        return !words.circuit().hasLengths() || words.circuit().twoEnded().isEmpty() ? words.place(position)
                : Words.format("%.1f km from %s", words.circuit().way(words.circuit().terminal(0).node(), position), words.terminal(0));
    }
}
