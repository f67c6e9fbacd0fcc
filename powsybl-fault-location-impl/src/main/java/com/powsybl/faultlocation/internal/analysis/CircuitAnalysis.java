package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.incident.CircuitView;
import com.powsybl.faultlocation.internal.result.RetainedEvidence;
import com.powsybl.faultlocation.internal.throughfault.ThroughFault;

import java.util.List;
import java.util.Map;

/**
 * What was found on one circuit.
 *
 * @param events in order of time
 * @param estimates for each of its lines, the best measurement among the events, or why there is none
 * @param skipped the records that could not be used
 * @param evidence what stands behind the events, if it was asked for
 * @param views what the incidents step needs of each fault that has phasors
 * @param throughFaults the phasors of the events that passed through the circuit, and measure it
 */
public record CircuitAnalysis(List<FaultEvent> events, List<LineEstimate> estimates, List<SkippedInput> skipped, List<RetainedEvidence> evidence,
                              List<CircuitView> views, Map<FaultEvent, ThroughFault> throughFaults) {
}
