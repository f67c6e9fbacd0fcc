package com.powsybl.faultlocation.internal.analysis;

import java.util.OptionalDouble;

/**
 * What waveforms tell beside their phasors.
 *
 * @param nominalFrequency in Hz
 * @param frequencyRatio the frequency over the nominal one
 * @param clockAngle the radians that turn side 1's phasors so that both ends count time from the same reading of their clocks
 * @param tripped whether a breaker of the line was seen to open
 * @param recovered whether the fault was seen to end with the line still closed
 */
record Circumstances(OptionalDouble nominalFrequency, double frequencyRatio, double clockAngle, boolean tripped, boolean recovered) {
    /** For phasors that come without waveforms. */
    static final Circumstances UNKNOWN = new Circumstances(OptionalDouble.empty(), 1, 0, false, false);
}
