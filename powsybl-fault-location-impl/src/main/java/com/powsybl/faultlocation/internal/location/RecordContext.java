package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.phasor.VoltageLimitation;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What waveforms tell beside their phasors.
 *
 * @param nominalFrequency in Hz
 * @param frequencyRatio the frequency over the nominal one
 * @param clockAngles by terminal, the radians that turn its phasors so that all count time from the same reading of their clocks
 * @param tripped whether a breaker of the circuit was seen to open
 * @param recovered whether the fault was seen to end with the circuit still closed
 * @param voltageLimitations by terminal, what its voltages do not tell
 */
public record RecordContext(OptionalDouble nominalFrequency, double frequencyRatio, Map<Integer, Double> clockAngles, boolean tripped,
                            boolean recovered, Map<Integer, Set<VoltageLimitation>> voltageLimitations) {

    /** For phasors that come without waveforms. */
    public static final RecordContext NONE = new RecordContext(OptionalDouble.empty(), 1, Map.of(), false, false, Map.of());

    /** A diagnosis whose angles are those between the terminals' clocks. */
    Diagnosis onClocks(Diagnosis diagnosis) {
        return diagnosis.turned(diagnosis.terminals().stream().map(terminal -> clockAngles.getOrDefault(terminal, 0.0)).toList());
    }
}
