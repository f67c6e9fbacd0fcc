package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.internal.result.Evidence;

import java.util.List;
import java.util.function.BiConsumer;

/** Finds what stands behind events, which a result does not keep. */
@FunctionalInterface
interface EvidenceSource {

    /** Hands each event that has evidence to the reader, on any thread, and returns when all are read. */
    void read(List<FaultEvent> events, BiConsumer<FaultEvent, Evidence> reader);
}
