package com.powsybl.faultlocation.internal.wave;

import java.util.Arrays;

/**
 * Tells at one terminal whether a wave came from behind it. With currents counted into the line, a wave that leaves the busbar has its
 * voltage and its current of one sign, and one that arrives from the line has them opposite.
 */
final class WaveDirection {

    /** In µs. A voltage transformer's ringing can fake the sign over any one of these times, but hardly over all. */
    private static final double[] DURATIONS = {30, 50, 100};
    /** A channel that stays within this share of the converter's limit for longer than 1 µs has clipped. */
    private static final double AT_LIMIT = 0.999;

    private WaveDirection() {
    }

    /** Both traces have the front at time 0. If in doubt, the answer is no. */
    static boolean isFromBehind(Trace voltages, Trace currents) {
        return Arrays.stream(DURATIONS).allMatch(duration -> AerialStep.of(voltages, duration).hasSignOf(AerialStep.of(currents, duration)))
                && !clips(voltages) && !clips(currents);
    }

    private static boolean clips(Trace phases) {
        Trace front = phases.cut(0, DURATIONS[DURATIONS.length - 1]);
        double limit = AT_LIMIT * Arrays.stream(front.channels()).mapToDouble(Trace::largest).max().orElseThrow();
        return Arrays.stream(front.channels()).flatMapToDouble(Arrays::stream).filter(value -> Math.abs(value) > limit).count() > front.count(1);
    }
}
