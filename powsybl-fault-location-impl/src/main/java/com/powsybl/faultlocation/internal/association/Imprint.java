package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Sag;
import com.powsybl.faultlocation.internal.phasor.Signature;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** What an onset shows of its fault wherever that is, and whatever its clock says. */
final class Imprint {

    private final Optional<Signature> signature;
    private final Map<Grid.Bus, Sag> sags = new HashMap<>(2);
    private final Map<Circuit, Set<Grid.Bus>> tripped = new HashMap<>(2);

    Imprint(List<Sighting> sightings, Grid grid) {
        List<EndMeasurement> measured = new ArrayList<>();
        for (Sighting sighting : sightings) {
            Circuit circuit = sighting.circuit();
            BiConsumer<Integer, EndMeasurement> add = (terminal, end) -> {
                measured.add(end);
                Sag.of(end).ifPresent(sag -> sags.putIfAbsent(grid.busOf(circuit.terminal(terminal)), sag));
            };
            if (sighting instanceof Sighting.Recorded recorded && recorded.shotOf().isEmpty()) {
                recorded.episode().summary().ifPresent(alone -> add.accept(sighting.terminal(), alone.measurement()));
                if (recorded.tripsForOwnFault()) {
                    tripped.put(circuit, circuit.terminals().stream().map(grid::busOf).collect(Collectors.toSet()));
                }
            } else if (sighting instanceof Sighting.Given given) {
                for (int k = 0; k < given.fault().sets().size(); k++) {
                    add.accept(given.fault().terminals().get(k), EndMeasurement.of(given.fault().sets().get(k)));
                }
            }
        }
        signature = Signature.of(measured);
    }

    Optional<Signature> signature() {
        return signature;
    }

    /** At the buses whose voltages it measured. */
    Map<Grid.Bus, Sag> sags() {
        return sags;
    }

    /** The circuits that tripped for a fault ahead, each with the buses of its terminals. */
    Map<Circuit, Set<Grid.Bus>> tripped() {
        return tripped;
    }
}
