package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.incident.CircuitFault;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.network.NetworkEstimate;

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

    /** The same for a line whose circuit has no located event. */
    private String place(Finding.OnLine on, Placement place) {
        Grid.Line line = on.line();
        OptionalDouble km = on.lengthKm();
        return line.name() + ", " + (km.isPresent() ? tenths(km.getAsDouble() * place.distance()) + " km from " + line.bus1().name() + " and "
                + tenths(km.getAsDouble() * (1 - place.distance())) + " km from " + line.bus2().name()
                : tenths(100 * place.distance()) + " % of the way from " + line.bus1().name() + " to " + line.bus2().name());
    }

    private Optional<String> placeOf(Finding finding) {
        return finding.located().map(fault -> place(fault.fault()))
                .or(() -> finding.placement().map(place -> place((Finding.OnLine) finding.suspects().get(0), place)));
    }

    /** A part of a line, from an end that is a substation. */
    private static String stretch(Finding.OnLine on, Stretch stretch) {
        Grid.Line line = on.line();
        boolean backward = line.bus1().junction() && !line.bus2().junction();
        double scale = on.lengthKm().orElse(100);
        return tenths(scale * (backward ? 1 - stretch.distanceHigh() : stretch.distanceLow())) + " to "
                + tenths(scale * (backward ? 1 - stretch.distanceLow() : stretch.distanceHigh())) + (on.lengthKm().isPresent() ? " km" : " %")
                + " from " + (backward ? line.bus2() : line.bus1()).name();
    }

    private static Optional<String> stretch(Finding finding, Finding.Suspect suspect) {
        return finding.placement().filter(any -> suspect instanceof Finding.OnLine).flatMap(place -> place.stretches().stream()
                .filter(stretch -> stretch.lineId().equals(suspect.id())).findFirst()).map(stretch -> stretch((Finding.OnLine) suspect, stretch));
    }

    String summary(Finding finding) {
        if (finding.suspects().isEmpty()) {
            return "Not located, and no recorder shows in which direction it lies" + besides(finding);
        }
        Finding.Suspect first = finding.suspects().get(0);
        String odds = finding.suspects().size() > 1 ? probability(first) : "";
        String opening = placeOf(finding).map(place -> "Line " + place + odds + "; 95 % within " + stretch(finding, first).orElseThrow())
                .orElseGet(() -> "Not located; likeliest on " + suspect(first) + odds);
        boolean alone = finding.suspects().size() == 1 && finding.members().size() == 1 && finding.simultaneous().isEmpty();
        return (alone ? opening : opening + besides(finding))
                + finding.network().filter(any -> finding.placement().isEmpty()).flatMap(NetworkEstimate::reserve).map(IncidentWords::reason)
                .orElse("");
    }

    private static String reason(NetworkEstimate.Reserve reserve) {
        return ". " + switch (reserve) {
            case NO_FIT -> "No one fault in the network explains all the records";
            case TOO_MANY_SITES -> "The recorders are too far from it to tell the lines apart";
            case TOO_WIDE -> "The records allow nearly the whole line";
            case SERIES_CAPACITOR -> "On a line with a series capacitor, a place needs the line's own records";
        };
    }

    /** No model earns a claim of all or nothing. */
    private static String probability(Finding.Suspect suspect) {
        return suspect.probability().stream().mapToLong(share -> Math.round(100 * share))
                .mapToObj(percent -> " (" + (percent < 1 ? "under 1" : percent > 99 ? "over 99" : percent) + " %)").findFirst().orElse("");
    }

    private String besides(Finding finding) {
        List<String> others = finding.suspects().stream().skip(1).map(suspect -> suspect(suspect)
                + stretch(finding, suspect).filter(any -> finding.network().isPresent()).map(", "::concat).orElse("") + probability(suspect))
                .toList();
        String simultaneous = lines(finding.simultaneous().stream());
        String tripped = lines(finding.members().stream().map(Finding.Member::fault).filter(fault -> fault.isTripped()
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
        return placeOf(finding).map("line "::concat)
                .or(() -> finding.suspects().stream().findFirst().map(first -> suspect(first) + ", or near it")).orElse("another line");
    }

    private String suspect(Finding.Suspect suspect) {
        if (suspect instanceof Finding.OnLine onLine) {
            Grid.Line line = onLine.line();
            boolean namesItsEnds = line.name().contains(line.bus1().name()) && line.name().contains(line.bus2().name());
            return "line " + line.name() + (namesItsEnds ? "" : " from " + line.bus1().name() + " to " + line.bus2().name());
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
