package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.clock.Stamp;

import java.util.List;
import java.util.Optional;

/**
 * What one travelling-wave record holds.
 *
 * @param name its name in results
 * @param terminal the number of the terminal that it measures
 * @param stamp by the recorder's clock: of the fault's front, or without one of the record's middle
 * @param fronts the fault's front, then any others that are no echoes of it; empty if the record has no clear front
 * @param hasPhasors whether it is long enough for phasors and keeps the power frequency, which most wave recorders filter out
 * @param defects what was wrong with the record and was worked around, a sentence each
 */
public record WaveRecord(String name, int terminal, Optional<Stamp> stamp, List<Front> fronts, boolean hasPhasors, List<String> defects) {
}
