package com.powsybl.faultlocation.internal.wave;

import java.util.List;
import java.util.Optional;

/**
 * The waves' outcome for one fault, with what it rests on.
 *
 * @param fronts the fronts that were used, in the order of their terminals
 * @param byArrivals the place that the arrival times give, whether or not it was believed
 * @param byEchoes likewise for the echoes
 * @param withoutArrivals why the arrival times gave no place, or were not believed
 */
public record WaveLocation(WaveOutcome outcome, List<Front> fronts, Optional<WavePlace> byArrivals, Optional<WavePlace> byEchoes,
                           Optional<WaveOutcome.Cause> withoutArrivals, Polarity polarity, Optional<MeasuredTravelTime> travelTime) {

    /** Whether the arrival times and the echoes give the same place. */
    public boolean isConfirmedByEchoes() {
        return byArrivals.flatMap(arrivals -> byEchoes.filter(echoes -> echoes.overlaps(arrivals.stretches()))).isPresent();
    }
}
