package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.internal.wave.WaveLocation;

import java.util.Optional;

/**
 * The one answer that a fault's phasors and travelling waves give together. {@link FusionRules} makes it.
 *
 * @param outcome the answer
 * @param byWaves whether the waves decided it
 * @param conflict how the two disagree, if they do
 * @param phasors the phasors' own outcome; empty if the fault has wave records alone
 * @param waves the waves' own
 */
public record Fusion(Outcome outcome, boolean byWaves, Optional<Conflict> conflict, Optional<Outcome> phasors, WaveLocation waves) {

    /** How the evidence disagrees. */
    public enum Conflict {
        /** The phasors contradict the waves, whose answer is set aside. */
        WAVES_SET_ASIDE,
        /** The phasors' place is set aside, or only kept inside the interval. */
        PHASORS_SET_ASIDE,
        /** The echoes give another place than the arrival times, and it is kept inside the interval. */
        ECHOES_DIFFER
    }
}
