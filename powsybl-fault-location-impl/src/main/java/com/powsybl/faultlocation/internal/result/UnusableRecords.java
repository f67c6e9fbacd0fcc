package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.terminal.UnusableRecord;
import com.powsybl.faultlocation.internal.terminal.UnusableRecord.Cause;
import com.powsybl.faultlocation.recording.RecordException;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells of the records that were read but cannot locate a fault. Where one is all that a terminal has of a fault, its event says so. */
public record UnusableRecords(Circuit circuit, List<UnusableRecord> records) {

    public List<SkippedInput> skipped() {
        SkippedRecords wording = new SkippedRecords(circuit);
        return records.stream().flatMap(record -> record.source().names().stream().map(name -> new SkippedInput(name,
                wording.unreadable(record.source(), cause(record)).reason()))).toList();
    }

    /** Adds to an event the records that show its fault at a terminal for which it has no other. */
    public FaultEvent addTo(FaultEvent event) {
        List<UnusableRecord> own = records.stream().filter(record -> record.cause() != Cause.UNREADABLE && isAtTimeOf(event, record)
                && !event.getTerminals().get(record.source().terminal()).isRecorded()).toList();
        return own.isEmpty() ? event : event.toBuilder()
                .setRecords(Stream.concat(event.getRecords().stream(), own.stream().flatMap(record -> record.source().names().stream())).distinct()
                        .toList())
                .setWarnings(Stream.concat(event.getWarnings().stream(), own.stream().map(this::warning)).toList()).build();
    }

    /** The faults that only records in secondary amperes show. They must not pass for no fault at all. */
    public List<FaultEvent> faultsBeside(List<FaultEvent> others, Events wording) {
        List<FaultEvent> faults = new ArrayList<>();
        for (UnusableRecord record : records) {
            if (record.cause() == Cause.SECONDARY_CURRENTS && Stream.concat(others.stream(), faults.stream())
                    .noneMatch(event -> event.getStatus() != EventStatus.NO_FAULT && isAtTimeOf(event, record))) {
                faults.add(addTo(wording.failed(List.of(record.source().terminal()), record.source().names(), record.time(),
                        "The record shows a fault, but " + cause(record)).toBuilder().setStatus(EventStatus.UNDETERMINED)
                        .setWarnings(List.of(warning(record))).build()));
            }
        }
        return faults;
    }

    private static boolean isAtTimeOf(FaultEvent event, UnusableRecord record) {
        return event.getTime().filter(record::isAt).isPresent();
    }

    private FaultWarning warning(UnusableRecord record) {
        return new FaultWarning(record.cause() == Cause.SECONDARY_CURRENTS ? WarningCode.WRONG_RATIO : WarningCode.RECORD_DEFECT,
                record.source().name() + " of " + new Words(circuit).terminal(record.source().terminal()) + " was not used: " + cause(record) + ".");
    }

    private static String cause(UnusableRecord record) {
        return switch (record.cause()) {
            case UNREADABLE -> record.error().map(error -> error instanceof RecordException ? error.getMessage() : SkippedRecords.unexpected(error))
                    .orElseThrow();
            case RMS_VALUES -> "it holds RMS values, which have no phase angle; export the recorder's waveforms";
            case VOLTAGES_ONLY -> "it has voltages only, and no record with this end's currents shows the same fault";
            case SECONDARY_CURRENTS -> "its currents look like secondary amperes without a ratio; export it with primary values or with its ratios";
            case PART_OF_CURRENT -> "its currents do not balance the far end's, as those of another record of this end do; it may be one breaker's";
        };
    }
}
