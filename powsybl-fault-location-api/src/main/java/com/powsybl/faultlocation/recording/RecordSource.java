package com.powsybl.faultlocation.recording;

import com.powsybl.faultlocation.SkippedInput;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A collection of disturbance records, such as a folder of COMTRADE files. */
@FunctionalInterface
public interface RecordSource {

    /**
     * Lists the records without reading their samples, in an order that is the same at every call.
     *
     * @param skipped told of each file that is not a readable record, on the calling thread
     * @throws RecordException if the source as a whole cannot be read
     */
    List<RecordEntry> list(Consumer<SkippedInput> skipped);

    /**
     * The records that start at or after one time and before another, by their own clocks. Only the descriptions of the others are read.
     * A record without a date is listed as skipped.
     */
    default RecordSource between(LocalDateTime from, LocalDateTime to) {
        return skipped -> list(skipped).stream().filter(entry -> {
            try {
                Optional<LocalDateTime> start = entry.open().getStartTime();
                if (start.isEmpty()) {
                    skipped.accept(new SkippedInput(entry.getName(), "It has no valid date, and the run is bounded in time"));
                }
                return start.filter(time -> !time.isBefore(from) && time.isBefore(to)).isPresent();
            } catch (RecordException e) {
                skipped.accept(new SkippedInput(entry.getName(), e.getMessage()));
                return false;
            }
        }).toList();
    }
}
