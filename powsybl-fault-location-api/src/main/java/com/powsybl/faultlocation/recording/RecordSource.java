package com.powsybl.faultlocation.recording;

import com.powsybl.faultlocation.SkippedInput;

import java.util.List;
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
}
