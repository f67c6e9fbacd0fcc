package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.SkippedInput;

import java.util.List;

/**
 * What was found on one line.
 *
 * @param events in order of time
 * @param estimate the best measurement of the line among the events, or why there is none
 * @param skipped the records that could not be used
 * @param evidence what stands behind the events, if it was asked for
 */
public record LineAnalysis(List<FaultEvent> events, LineEstimate estimate, List<SkippedInput> skipped, List<Evidence> evidence) {
}
