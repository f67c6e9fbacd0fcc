package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.phasor.Sag;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** The sags of one fault at the buses that were measured, or that a healthy circuit reaches. Of several for one bus, the best known counts. */
final class BusSags {

    private final Map<Grid.Bus, Sag> byBus = new HashMap<>();

    BusSags(Grid grid, List<CircuitFault> faults) {
        for (CircuitFault fault : faults) {
            fault.view().terminals().stream().filter(fault::knowsSagAt).forEach(terminal -> byBus.merge(terminal.busIn(grid),
                    terminal.sag().orElseThrow(), BinaryOperator.minBy(Comparator.comparingDouble(Sag::tolerance))));
        }
    }

    Optional<Sag> at(Grid.Bus bus) {
        return Optional.ofNullable(byBus.get(bus));
    }

    /** Zero if it is not known. */
    double depthAt(Grid.Bus bus) {
        return at(bus).map(Sag::depth).orElse(0.0);
    }
}
