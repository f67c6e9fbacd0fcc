package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.fault.Basis;
import com.powsybl.faultlocation.internal.fault.Cutting;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.signal.Change;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.PhasorExtraction;
import com.powsybl.faultlocation.internal.signal.Window;
import com.powsybl.faultlocation.internal.terminal.JoinedFile;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.internal.terminal.UnusableRecord;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the engineer what is unsure or was worked around in a fault's waveforms. */
record RecordWarnings(Words words) {

    List<FaultWarning> of(Fault fault) {
        List<FaultWarning> warnings = new ArrayList<>();
        Basis basis = fault.basis();
        List<Cutting> cuttings = basis.cuttings();
        cuttings.forEach(cutting -> warnings.addAll(cutting.warnings()));
        cuttings.forEach(cutting -> cutting.source().joined().forEach(file -> joined(cutting.source(), file).ifPresent(warnings::add)));
        basis.doubts().forEach(doubt -> warnings.add(new FaultWarning(WarningCode.UNCERTAIN_PAIRING,
                doubt.rival().map(rival -> rival + " fits this fault almost as well").orElse("Neither the clocks nor the signals agree well")
                        + ". Check that the records are of the same fault.")));
        basis.setAside().forEach(other -> warnings.addAll(setAside(other)));
        cuttings.forEach(cutting -> flatSpots(cutting).ifPresent(warnings::add));
        cuttings.stream().findFirst().flatMap(RecordWarnings::earlierFault).ifPresent(warnings::add);
        basis.extraction().ifPresent(extraction -> {
            for (int k = 0; k < cuttings.size(); k++) {
                saturation(extraction.distorted().get(k), cuttings.get(k).source().terminal()).ifPresent(warnings::add);
            }
            if (fault.location().flatMap(Location::joint).isPresent()) {
                warnings.addAll(window(extraction));
            }
        });
        basis.unusable().forEach(record -> warnings.add(unusable(record)));
        return warnings;
    }

    private FaultWarning unusable(UnusableRecord record) {
        return new FaultWarning(record.cause() == UnusableRecord.Cause.SECONDARY_CURRENTS ? WarningCode.WRONG_RATIO : WarningCode.RECORD_DEFECT,
                record.source().name() + " of " + words.terminal(record.source().terminal()) + " was not used: " + SkippedRecords.cause(record)
                + ".");
    }

    /** Files on one clock that continue or complete each other need no word. */
    private Optional<FaultWarning> joined(TerminalRecord.Source record, JoinedFile file) {
        String terminal = words.terminal(record.terminal());
        return Optional.ofNullable(switch (file.part()) {
            case SECOND_BREAKER -> "The currents of " + record.name() + " and " + file.name() + " were added, as those of the two breakers of "
                    + terminal + ". Check that each has one breaker's current, and neither the whole line's.";
            case UNSYNCHRONIZED_VOLTAGES -> "The voltages of " + terminal + " are those of " + file.name() + ", whose clock may not be that of "
                    + record.name() + ", so their angle to the currents is uncertain and the interval allows for it.";
            case CONTINUATION, VOLTAGES -> null;
        }).map(message -> new FaultWarning(WarningCode.JOINED_RECORDS, message));
    }

    private List<FaultWarning> setAside(Basis.SetAside other) {
        TerminalRecord.Source record = other.source();
        return Stream.concat(other.warnings().stream(), Stream.of(new FaultWarning(WarningCode.RECORD_DEFECT, record.name() + " of "
                + words.terminal(record.terminal()) + " shows this fault too, but with it no place could be found, so it was not used. Check its "
                + "currents and their ratio."))).toList();
    }

    private static Optional<FaultWarning> flatSpots(Cutting cutting) {
        TerminalRecord.Source record = cutting.source();
        List<Window> spots = cutting.outline().flatSpots();
        return spots.stream().findFirst().map(first -> new FaultWarning(WarningCode.RECORD_DEFECT, record.name() + ": all channels stand still from "
                + Math.round(1000 * first.from()) + " to " + Math.round(1000 * first.to()) + " ms" + (spots.size() > 1 ? ", and again later" : "")
                + ". Those samples are left out; check the recorder."));
    }

    private static Optional<FaultWarning> earlierFault(Cutting cutting) {
        Disturbance.Excerpt chosen = cutting.excerpt();
        List<Change> before = cutting.outline().changes().stream().filter(change -> change.time() < chosen.inception()).toList();
        boolean stayedInService = before.stream().anyMatch(change -> change.kind() == Change.Kind.CLEARING)
                && before.stream().noneMatch(change -> change.kind() == Change.Kind.OPENING);
        return before.stream().filter(change -> stayedInService && change.kind() == Change.Kind.FAULT).findFirst()
                .map(earlier -> new FaultWarning(WarningCode.SEVERAL_FAULTS, "The records hold another fault "
                        + Math.round(1000 * (chosen.inception() - earlier.time())) + " ms before this one, which ended with "
                        + "the line in service. This event is the later one."));
    }

    private Optional<FaultWarning> saturation(List<String> channels, int terminal) {
        return channels.isEmpty() ? Optional.empty() : Optional.of(new FaultWarning(WarningCode.CT_SATURATION, String.join(" and ", channels) + " of "
                + words.terminal(terminal) + " saturated or clipped, so only the undistorted samples were used. Check the current transformer's "
                + "burden and the recorder's range."));
    }

    private static List<FaultWarning> window(PhasorExtraction extraction) {
        List<FaultWarning> warnings = new ArrayList<>();
        Window window = extraction.window();
        String stretch = Math.round(1000 * window.from()) + " to " + Math.round(1000 * window.to()) + " ms after inception";
        // One terminal alone also sees a second state when the remote breaker opens, which is no change of the fault.
        if (extraction.steadiness() == PhasorExtraction.Steadiness.NEVER
                || extraction.steadiness() == PhasorExtraction.Steadiness.ONE_OF_SEVERAL && extraction.ends().size() > 1) {
            warnings.add(new FaultWarning(WarningCode.EVOLVING_FAULT, "The fault changed while it lasted; its type and resistance are those from "
                    + stretch + ". Check the waveforms for other phases, and look for damage on those too."));
        }
        if (extraction.isShort()) {
            warnings.add(new FaultWarning(WarningCode.SHORT_WINDOW, "The fault was steady only from " + stretch
                    + ", which is short for a phasor. Check the window against the waveforms."));
        }
        return warnings;
    }
}
