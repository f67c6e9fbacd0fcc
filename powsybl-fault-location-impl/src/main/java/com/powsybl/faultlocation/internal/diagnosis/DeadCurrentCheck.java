package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;

import java.util.List;
import java.util.stream.IntStream;

/** Finds a current channel that shows nothing while its phase carries load. */
final class DeadCurrentCheck {

    /** Load is balanced far better than this share, and a phase that stays below it during a fault too is not measured. */
    private static final double DEAD = 0.2;

    private DeadCurrentCheck() {
    }

    /** The dead phases of a terminal. A phase that is dead at every terminal is an open conductor. */
    static List<Integer> phases(Observation observation, int terminal) {
        if (!observation.hasPreFault()) {
            return List.of();
        }
        Channels own = observation.at(terminal).currents();
        double load = Phasor.largest(own.preFault());
        return IntStream.range(0, 3).filter(phase -> {
            Phasor before = own.preFault().get(phase);
            Phasor during = own.fault().get(phase);
            boolean carried = observation.size() == 1 ? load > Pickup.MAGNITUDE_KNOWN * before.sigma()
                    : load > Pickup.ABOVE_NOISE * before.sigma() && observation.terminals().stream()
                            .anyMatch(other -> other != terminal && carriesLoad(observation.at(other).currents(), phase));
            return carried && before.value().abs() < DEAD * load && during.value().abs() < DEAD * load + Pickup.ABOVE_NOISE * during.sigma();
        }).boxed().toList();
    }

    private static boolean carriesLoad(Channels currents, int phase) {
        return currents.preFault().get(phase).value().abs() > 2 * DEAD * Phasor.largest(currents.preFault());
    }
}
