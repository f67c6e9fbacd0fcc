package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.internal.incident.CircuitFault;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.incident.Grid;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How an incident's place is told: in the names of substations and lines. */
record IncidentWords(Grid grid) {

    /** Such as "Line NORTH, 32.1 km from Upper Mill and 47.9 km from River". */
    String place(FaultEvent event) {
        Grid.Line line = grid.line(event.getLineId());
        List<String> ways = event.getTerminals().stream().filter(end -> end.getDistanceKm().isPresent())
                .map(end -> tenths(end.getDistanceKm().getAsDouble()) + " km from " + end.getName()).toList();
        return line.name() + ", " + (ways.isEmpty() ? tenths(100 * event.getDistance().orElseThrow()) + " % of the way from " + line.bus1().name()
                + " to " + line.bus2().name() : list(ways, " and "));
    }

    /** The interval on the event's own line, from an end that is a substation. */
    private String interval(FaultEvent event) {
        Grid.Line line = grid.line(event.getLineId());
        boolean backward = line.bus1().junction() && !line.bus2().junction();
        double low = event.getDistanceLow().orElseThrow();
        double high = event.getDistanceHigh().orElseThrow();
        double scale = event.getLengthKm().orElse(100);
        return tenths(scale * (backward ? 1 - high : low)) + " to " + tenths(scale * (backward ? 1 - low : high))
                + (event.getLengthKm().isPresent() ? " km" : " %") + " from " + (backward ? line.bus2() : line.bus1()).name();
    }

    String summary(Finding finding) {
        String first = finding.located().map(fault -> "Line " + place(fault.event()) + "; 95 % within " + interval(fault.event()))
                .or(() -> finding.suspects().stream().findFirst().map(suspect -> "Not located; likeliest on " + suspect(suspect)))
                .orElse("Not located, and no recorder shows in which direction it lies");
        boolean alone = finding.suspects().size() == 1 && finding.members().size() == 1 && finding.simultaneous().isEmpty();
        return alone ? first : first + besides(finding);
    }

    private String besides(Finding finding) {
        List<String> others = finding.suspects().stream().skip(1).map(this::suspect).toList();
        String simultaneous = lines(finding.simultaneous().stream());
        String tripped = lines(finding.members().stream().map(Finding.Member::fault).filter(fault -> fault.view().tripped()
                && finding.suspects().stream().noneMatch(suspect -> fault.event().getCircuitLines().contains(suspect.id()))));
        return (others.isEmpty() ? "" : "; or else on " + list(others, " or "))
                + (simultaneous.isEmpty() ? "" : ". The records show another fault at the same time, on line " + simultaneous)
                + (tripped.isEmpty() ? "" : ". A breaker also opened on line " + tripped);
    }

    private String lines(Stream<CircuitFault> faults) {
        return list(faults.map(fault -> grid.line(fault.event().getLineId()).name()).toList(), " and ");
    }

    /** Where the fault is, in short: its place, or else its first suspect. */
    String place(Finding finding) {
        return finding.located().map(fault -> "line " + place(fault.event()))
                .orElseGet(() -> suspect(finding.suspects().get(0)) + ", or near it");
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
