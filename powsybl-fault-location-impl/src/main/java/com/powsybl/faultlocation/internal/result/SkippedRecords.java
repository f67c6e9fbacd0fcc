package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.association.FaultRecords;
import com.powsybl.faultlocation.internal.association.PhasorFault;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.location.RecordedFault;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.internal.terminal.UnusableRecord;
import com.powsybl.faultlocation.recording.RecordException;

import java.util.List;

/** Why a record or a set of phasors was not used, in words. */
public record SkippedRecords(Circuit circuit) {

    static final String SECONDARY_CURRENTS = "its currents look like secondary amperes without a ratio; export it with primary values or with its "
            + "ratios";

    /** @param cause the reader's own message */
    public SkippedInput unreadable(TerminalRecord.Source source, String cause) {
        return new SkippedInput(source.name(), where(source.terminal()) + cause);
    }

    public SkippedInput unreadableNow(TerminalEpisode episode, String cause) {
        return new SkippedInput(episode.name(), "A second reading failed: " + cause);
    }

    public SkippedInput copy(FaultRecords.Copy copy) {
        return new SkippedInput(copy.episode().name(), "It shows the same fault at " + new Words(circuit).terminal(copy.episode().terminal())
                + " as " + copy.used().name() + ", which was used instead");
    }

    public List<SkippedInput> cutShort(RecordedFault fault) {
        return fault.cutShort().stream().map(record -> new SkippedInput(record.name(), where(record.terminal()) + "it holds less than a cycle of the "
                + "fault that " + fault.episodes().get(0).name() + " shows. Check that the file is whole")).toList();
    }

    /** One entry for each of its files. */
    public List<SkippedInput> unusable(UnusableRecord record) {
        return record.source().names().stream().map(name -> new SkippedInput(name, where(record.source().terminal()) + cause(record))).toList();
    }

    static String cause(UnusableRecord record) {
        return switch (record.cause()) {
            case UNREADABLE -> record.error().map(error -> error instanceof RecordException ? error.getMessage() : unexpected(error)).orElseThrow();
            case RMS_VALUES -> "it holds RMS values, which have no phase angle; export the recorder's waveforms";
            case VOLTAGES_ONLY -> "it has voltages only, and no record with this end's currents shows the same fault";
            case SECONDARY_CURRENTS -> SECONDARY_CURRENTS;
            case PART_OF_CURRENT -> "its currents do not balance the far end's, as those of another record of this end do; it may be one breaker's";
        };
    }

    public static List<SkippedInput> repeatedTerminal(PhasorFault fault) {
        return fault.names().stream()
                .map(name -> new SkippedInput(name, "One side has several sets of phasors for this fault; give each fault its own event id"))
                .toList();
    }

    /** What to say of an error that no check foresaw. */
    public static String unexpected(RuntimeException error) {
        return "The analysis stopped on an unexpected error: " + error;
    }

    private String where(int terminal) {
        return "For side " + circuit.terminal(terminal).side().getNum() + " of " + circuit.terminal(terminal).lineId() + ": ";
    }
}
