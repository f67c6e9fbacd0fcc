package com.powsybl.faultlocation.internal.signal;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The grid's frequency, as several terminals' records of one fault show it. A relay that tracks the frequency takes the same number of
 * samples in every cycle, and often declares them at the nominal rate: its record then shows exactly the nominal frequency.
 */
public final class TrueFrequency {

    /** In Hz: a tracking relay's record is this near to the nominal frequency. */
    private static final double TRACKING = 0.008;

    /** In Hz: two records that keep true time differ by less than this. */
    private static final double SAME = 0.012;

    private TrueFrequency() {
    }

    /** Whether a frequency may be that of samples which follow the grid's. */
    public static boolean mayBeTracked(double frequency, double nominal) {
        return Math.abs(frequency - nominal) < TRACKING;
    }

    /** The disturbances, with those that were tracked put on true time. */
    static List<Disturbance> retimed(List<Disturbance> disturbances) {
        OptionalDouble grid = mean(disturbances.stream().filter(one -> !mayBeTracked(one)).toList());
        return disturbances.stream().map(one -> mayBeTracked(one) && Math.abs(grid.orElse(one.frequency()) - one.frequency()) > SAME
                ? one.retimed(grid.getAsDouble()) : one).toList();
    }

    /** The frequency of disturbances that all keep true time, in Hz. */
    static double of(List<Disturbance> disturbances) {
        return mean(disturbances).orElseGet(() -> disturbances.stream().flatMapToDouble(one -> one.measuredFrequency().stream()).findFirst()
                .orElse(disturbances.get(0).frequency()));
    }

    private static boolean mayBeTracked(Disturbance one) {
        return one.measuredFrequency().isPresent() && mayBeTracked(one.frequency(), one.record().nominalFrequency());
    }

    /** Only voltages count: the load's angle moves by itself. */
    private static OptionalDouble mean(List<Disturbance> disturbances) {
        return disturbances.stream().filter(one -> !one.signals().voltages().isEmpty()).flatMapToDouble(one -> one.measuredFrequency().stream())
                .average();
    }
}
