package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.incident.CircuitFault;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.location.Outcome;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** How an incident's place is told: in the names of substations and lines. */
record IncidentWords(Grid grid) {

    /** Such as "Line NORTH, 32.1 km from Upper Mill and 47.9 km from River". */
    String place(Fault fault) {
        Circuit circuit = fault.circuit();
        Grid.Line line = grid.line(fault.lineId());
        Position position = ((Outcome.Located) fault.outcome()).position();
        return line.name() + ", " + (circuit.hasLengths()
                ? list(circuit.terminals().stream().map(end -> tenths(circuit.way(end.node(), position)) + " km from " + end.name()).toList(),
                " and ")
                : tenths(100 * fault.placement().orElseThrow().distance()) + " % of the way from " + line.bus1().name() + " to " + line.bus2()
                .name());
    }

    /** The interval on the fault's own line, from an end that is a substation. */
    private String interval(Fault fault) {
        Placement place = fault.placement().orElseThrow();
        Grid.Line line = grid.line(place.lineId());
        boolean backward = line.bus1().junction() && !line.bus2().junction();
        OptionalDouble km = fault.circuit().lengthKm(place.lineId());
        double scale = km.orElse(100);
        return tenths(scale * (backward ? 1 - place.high() : place.low())) + " to " + tenths(scale * (backward ? 1 - place.low() : place.high()))
                + (km.isPresent() ? " km" : " %") + " from " + (backward ? line.bus2() : line.bus1()).name();
    }

    String summary(Finding finding) {
        String first = finding.located().map(fault -> "Line " + place(fault.fault()) + "; 95 % within " + interval(fault.fault()))
                .or(() -> finding.suspects().stream().findFirst().map(suspect -> "Not located; likeliest on " + suspect(suspect)))
                .orElse("Not located, and no recorder shows in which direction it lies");
        boolean alone = finding.suspects().size() == 1 && finding.members().size() == 1 && finding.simultaneous().isEmpty();
        return alone ? first : first + besides(finding);
    }

    private String besides(Finding finding) {
        List<String> others = finding.suspects().stream().skip(1).map(this::suspect).toList();
        String simultaneous = lines(finding.simultaneous().stream());
        String tripped = lines(finding.members().stream().map(Finding.Member::fault).filter(fault -> fault.view().tripped()
                && finding.suspects().stream().noneMatch(suspect -> fault.circuitLines().contains(suspect.id()))));
        return (others.isEmpty() ? "" : "; or else on " + list(others, " or "))
                + (simultaneous.isEmpty() ? "" : ". The records show another fault at the same time, on line " + simultaneous)
                + (tripped.isEmpty() ? "" : ". A breaker also opened on line " + tripped);
    }

    private String lines(Stream<CircuitFault> faults) {
        return list(faults.map(fault -> grid.line(fault.fault().lineId()).name()).toList(), " and ");
    }

    /** Where the fault is, in short: its place, or else its first suspect. */
    String place(Finding finding) {
        return finding.located().map(fault -> "line " + place(fault.fault()))
                .or(() -> finding.suspects().stream().findFirst().map(first -> suspect(first) + ", or near it")).orElse("another line");
    }

    private String suspect(Finding.Suspect suspect) {
        if (suspect instanceof Finding.OnLine onLine) {
            Grid.Line line = onLine.line();
            boolean namesItsEnds = line.name().contains(line.bus1().name()) && line.name().contains(line.bus2().name());
            return "line " + line.name() + (namesItsEnds ? "" : " (" + line.bus1().name() + " to " + line.bus2().name() + ")");
        }
        return "the busbar of " + ((Finding.OnBusbar) suspect).bus().name();
    }

    /** A busbar's suspicion covers all else at its substation that no recorder watches. */
    Optional<String> recordNeeded(Finding finding) {
        return finding.missing().map(missing -> "A record of line " + missing.line().name() + " at " + missing.bus().name())
                .or(() -> finding.suspects().stream().findFirst().filter(Finding.OnBusbar.class::isInstance)
                        .map(suspect -> "A record of the busbar protection or the transformers at " + ((Finding.OnBusbar) suspect).bus().name()));
    }

    private static String list(List<String> items, String beforeLast) {
        int last = items.size() - 1;
        return last < 1 ? String.join("", items) : String.join(", ", items.subList(0, last)) + beforeLast + items.get(last);
    }

    private static String tenths(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1).toPlainString();
    }
}
