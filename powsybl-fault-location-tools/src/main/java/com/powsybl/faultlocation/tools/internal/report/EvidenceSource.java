package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.internal.analysis.Evidence;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Finds what stands behind events, which a result does not keep. */
@FunctionalInterface
interface EvidenceSource {

    /** Hands each line's id and evidence to the reader, on any thread, and returns when all are read. */
    void read(Set<String> lineIds, BiConsumer<String, List<Evidence>> reader);
}
