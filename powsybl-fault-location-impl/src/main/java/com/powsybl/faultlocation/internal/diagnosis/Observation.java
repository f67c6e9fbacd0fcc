package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.iidm.network.TwoSides;

import java.util.List;

/**
 * One fault as it was measured, before any check.
 *
 * @param sides the one or two sides that saw it, in order
 * @param ends what each of them measured
 * @param aligned whether the time bases start at the fault's inception, as those from waveforms do
 * @param distorted whether a current was saturated or clipped
 */
public record Observation(List<TwoSides> sides, List<EndMeasurement> ends, boolean aligned, boolean distorted) {
    /** What one of the ends saw. */
    public Observation only(int end) {
        return new Observation(List.of(sides.get(end)), List.of(ends.get(end)), aligned, distorted);
    }
}
