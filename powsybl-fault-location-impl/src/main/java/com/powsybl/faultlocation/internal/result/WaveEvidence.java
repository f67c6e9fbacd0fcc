package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.wave.Front;
import com.powsybl.faultlocation.internal.wave.TravelTimes;
import com.powsybl.faultlocation.internal.wave.WaveLocation;
import com.powsybl.faultlocation.internal.wave.WaveOutcome;
import com.powsybl.faultlocation.internal.wave.WavePlace;

import java.util.List;
import java.util.Optional;

/**
 * What a reader needs to check the travelling waves of one event.
 *
 * @param fronts those that were used, in the order of their terminals
 * @param lattice the waves' ways, if the circuit has two ends and the waves tell where they began
 */
public record WaveEvidence(List<Front> fronts, Optional<Lattice> lattice) {

    /**
     * The travel times of a two-ended circuit, in µs.
     *
     * @param whole from terminal 0 to terminal 1
     * @param toOrigin from terminal 0 to where the waves began, or came in
     */
    public record Lattice(double whole, double toOrigin) {
    }

    public static WaveEvidence of(Circuit circuit, WaveLocation waves) {
        Optional<Position> origin = waves.outcome() instanceof WaveOutcome.Located located ? Optional.of(located.place().position())
                : waves.byArrivals().map(WavePlace::position);
        return new WaveEvidence(waves.fronts(), TravelTimes.of(circuit).filter(times -> circuit.twoEnded().isPresent())
                .flatMap(times -> origin.map(at -> new Lattice(times.timeTo(0, at) + times.timeTo(1, at), times.timeTo(0, at)))));
    }
}
