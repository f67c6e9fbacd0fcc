package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.grid.Grid;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the record that would narrow an answer most. One from a line's end tells whether the fault is on that line. If it is, the record clears
 * all the others and narrows the place; if not, it clears that line.
 */
final class MissingRecords {

    /** A further record of the faulted line takes about this share off its interval. */
    private static final double NARROWING = 0.7;

    private MissingRecords() {
    }

    /** Empty if the likeliest suspect is a busbar, or every suspect's ends are recorded. */
    static Optional<Finding.MissingRecord> of(Grid grid, List<CircuitFault> faults, List<Finding.Suspect> suspects, Optional<Placement> placement) {
        if (suspects.isEmpty() || suspects.get(0) instanceof Finding.OnBusbar) {
            return Optional.empty();
        }
        List<Finding.OnLine> lines = suspects.stream().filter(Finding.OnLine.class::isInstance).map(Finding.OnLine.class::cast).toList();
        double whole = lines.stream().mapToDouble(line -> toPatrol(line, placement)).sum();
        return lines.stream().sorted(Comparator.comparingDouble(line -> -saved(line.probability().orElse(0), toPatrol(line, placement), whole,
                line.probability().isPresent()))).flatMap(line -> unrecorded(grid, faults, line.line(), placement).stream()).findFirst();
    }

    private static double saved(double probability, double own, double whole, boolean weighed) {
        return weighed ? probability * (whole - own + NARROWING * own) + (1 - probability) * own : 0;
    }

    /** In km, or in lines where the lengths are not known. */
    private static double toPatrol(Finding.OnLine line, Optional<Placement> placement) {
        return line.lengthKm().orElse(1) * placement.map(place -> place.stretches().stream().filter(stretch -> stretch.lineId().equals(line.id()))
                .mapToDouble(stretch -> stretch.distanceHigh() - stretch.distanceLow()).sum()).orElse(line.probability().orElse(1));
    }

    /** Of a circuit with records, a terminal that has none, with a recorder if one has. Of another line, the substation nearer to the fault. */
    private static Optional<Finding.MissingRecord> unrecorded(Grid grid, List<CircuitFault> faults, Grid.Line line, Optional<Placement> placement) {
        Optional<CircuitFault> recorded = faults.stream().filter(fault -> fault.circuitLines().contains(line.id())).findFirst();
        if (recorded.isPresent()) {
            return recorded.get().unrecorded().mapToObj(recorded.get().fault().circuit()::terminal)
                    .min(Comparator.comparing((CircuitTerminal end) -> !end.lineId().equals(line.id())).thenComparing(CircuitTerminal::kind))
                    .map(end -> new Finding.MissingRecord(grid.line(end.lineId()), grid.busOf(end)));
        }
        boolean nearSide2 = placement.filter(place -> place.lineId().equals(line.id()) && place.distance() > 0.5).isPresent();
        return Stream.of(nearSide2 ? line.bus2() : line.bus1(), nearSide2 ? line.bus1() : line.bus2()).filter(bus -> !bus.junction()).findFirst()
                .map(bus -> new Finding.MissingRecord(line, bus));
    }
}
