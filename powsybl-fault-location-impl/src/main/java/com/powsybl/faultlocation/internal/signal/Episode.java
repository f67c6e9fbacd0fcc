package com.powsybl.faultlocation.internal.signal;

import java.util.List;
import java.util.Optional;

/**
 * One stretch of a record in which the terminal is disturbed: a fault from its first trace to its end, or else what the record holds instead.
 *
 * @param stages the changes that may be taken for its inception: first the main one, then its precursors and later stages in order of time
 * @param span from its first change until it is over, in seconds from the record's first sample
 * @param before the steady state that it ends, if the record holds one
 * @param principal whether it is the one for which the record was most likely taken. Each record has one
 */
public record Episode(List<Disturbance> stages, Window span, Optional<SteadyState> before, boolean principal) {

    public Disturbance main() {
        return stages.get(0);
    }

    /** Whether this terminal's breaker opened for it. */
    public boolean isTripped() {
        return stages.stream().anyMatch(Disturbance::isTripped);
    }
}
