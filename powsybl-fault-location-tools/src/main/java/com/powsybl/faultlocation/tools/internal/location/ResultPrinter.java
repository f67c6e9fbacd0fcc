package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.tools.internal.ConsoleMessages;
import com.powsybl.faultlocation.tools.internal.ConsoleTable;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A result for a person at a terminal, in ASCII but for the user's own names. */
final class ResultPrinter {

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);
    private static final String NONE = "-";
    /** A grid always has open and idle lines, which must not push the faults off the screen. */
    private static final int MOST_UNMEASURED_LINES = 10;

    private final PrintStream out;
    private final Network network;
    private final NetworkGeography geography;
    private final FaultLocationResult result;
    private final boolean faultsSought;

    ResultPrinter(PrintStream out, Run run) {
        this.out = out;
        network = run.network();
        geography = new NetworkGeography(network, run.input().getTowers());
        result = run.result();
        faultsSought = run.input().getRecords().isPresent() || !run.input().getPhasors().isEmpty();
    }

    void print() {
        List<FaultEvent> located = result.getEvents().stream().filter(event -> event.getStatus() == EventStatus.LOCATED).toList();
        section("Located faults (the 95 % interval is measured from side 1)", faults(located));
        section("Located faults on circuits of several lines", circuits(located));
        section("Where to go", places(located));
        section("Other events", otherEvents());
        section("Warnings", warnings());
        section("Travel times that waves measured, for travel_time_us in the line data", travelTimes());
        section("Lines whose model is in doubt, the worst first", ranking());
        if (!faultsSought) {
            printUnmeasuredLines();
        }
        ConsoleMessages.print(out, "Skipped inputs", result.getSkipped());

        out.println("Events: " + (faultsSought ? counts(result.getEvents(), FaultEvent::getStatus) : "none, with no records and no usable phasors"));
        long inDoubt = result.getLines().stream().filter(LineEstimate::isModelInDoubt).count();
        out.println("Lines: " + counts(result.getLines(), LineEstimate::getStatus) + "; models in doubt: " + inDoubt);
        out.println("Skipped inputs: " + result.getSkipped().size());
    }

    private void section(String title, ConsoleTable table) {
        if (!table.isEmpty()) {
            out.println(title);
            table.print(out);
            out.println();
        }
    }

    private ConsoleTable faults(List<FaultEvent> located) {
        ConsoleTable table = eventTable().text("Type").number("Side 1 km").number("%").number("Side 2 km").number("%").text("Interval")
                .number("Rf ohm").number("Angle deg").text("Method");
        for (FaultEvent event : located) {
            double share = event.getDistance().orElse(Double.NaN);
            table.row(line(event.getLineId()), time(event), name(event.getFaultType().orElse(null)),
                    fixed(event.getDistanceKm(TwoSides.ONE), 2), fixed(100 * share, 1),
                    fixed(event.getDistanceKm(TwoSides.TWO), 2), fixed(100 * (1 - share), 1), interval(event),
                    fixed(event.getFaultResistance(), 1), fixed(event.getSynchronizationAngle(), 1), name(event.getMethod().orElse(null)));
        }
        return table;
    }

    private ConsoleTable circuits(List<FaultEvent> located) {
        ConsoleTable table = eventTable().text("Km from each terminal").text("Lines taken as one circuit");
        located.stream().filter(event -> event.getCircuitLines().size() > 1).forEach(event -> table.row(line(event.getLineId()), time(event),
                event.getTerminals().stream().map(end -> end.getName() + " " + fixed(end.getDistanceKm(), 2)).collect(Collectors.joining(", ")),
                String.join(", ", event.getCircuitLines())));
        return table;
    }

    private static String interval(FaultEvent event) {
        if (event.getDistanceLow().isEmpty() || event.getDistanceHigh().isEmpty()) {
            return NONE;
        }
        double scale = event.getLengthKm().orElse(100);
        return fixed(scale * event.getDistanceLow().getAsDouble(), 2) + " to " + fixed(scale * event.getDistanceHigh().getAsDouble(), 2)
                + (event.getLengthKm().isPresent() ? " km" : " %");
    }

    private ConsoleTable places(List<FaultEvent> located) {
        ConsoleTable table = eventTable().text("Latitude, longitude").text("Span").text("Towers to patrol");
        for (FaultEvent event : located) {
            event.getPlace().ifPresent(place -> table.row(line(event.getLineId()), time(event), position(place),
                    range(place.getTowerBefore().orElse(NONE), place.getTowerAfter().orElse(NONE)), patrol(event, place)));
        }
        return table;
    }

    private static String position(FaultPlace place) {
        String rough = place.getSource().filter(PositionSource.SUBSTATIONS::equals).isPresent() ? " (rough)" : "";
        return place.getPosition().map(point -> fixed(point.latitude(), 5) + ", " + fixed(point.longitude(), 5) + rough).orElse(NONE);
    }

    /** The first and the last tower of each stretch. */
    private String patrol(FaultEvent event, FaultPlace place) {
        if (place.getTowersToPatrol().isEmpty() || event.getStretches().size() < 2) {
            return firstToLast(place.getTowersToPatrol());
        }
        return geography.patrols(event).stream().filter(patrol -> !patrol.towers().isEmpty())
                .map(patrol -> firstToLast(patrol.towers().stream().map(Tower::name).toList()) + " on " + patrol.lineId())
                .collect(Collectors.joining(", "));
    }

    private static String firstToLast(List<String> towers) {
        return towers.isEmpty() ? NONE : range(towers.get(0), towers.get(towers.size() - 1));
    }

    private static String range(String first, String last) {
        return first.equals(last) ? first : first + " to " + last;
    }

    private ConsoleTable otherEvents() {
        ConsoleTable table = eventTable().text("Type").text("Status").text("Reason");
        result.getEvents().stream().filter(event -> event.getStatus() != EventStatus.LOCATED).forEach(event -> table.row(line(event.getLineId()),
                time(event), name(event.getFaultType().orElse(null)), event.getStatus().name(), event.getReason().orElse("")));
        return table;
    }

    private ConsoleTable warnings() {
        ConsoleTable table = eventTable().text("Code").text("What to check");
        Map<Map.Entry<String, FaultWarning>, List<FaultEvent>> repeats = new LinkedHashMap<>();
        result.getEvents().forEach(event -> event.getWarnings()
                .forEach(warning -> repeats.computeIfAbsent(Map.entry(event.getLineId(), warning), key -> new ArrayList<>()).add(event)));
        repeats.forEach((key, events) -> table.row(line(key.getKey()), events.size() == 1 ? time(events.get(0)) : events.size() + " events",
                key.getValue().code().name(), key.getValue().message()));
        return table;
    }

    private ConsoleTable travelTimes() {
        ConsoleTable table = eventTable().number("us").number("+/-").text("Measured by");
        result.getEvents().stream().filter(event -> event.getTravelTimeUs().isPresent()).forEach(event -> table.row(
                event.getCircuitLines().size() > 1 ? String.join(" + ", event.getCircuitLines()) : line(event.getLineId()), time(event),
                fixed(event.getTravelTimeUs(), 1), fixed(event.getTravelTimeUsSigma(), 1),
                event.getStatus() == EventStatus.LOCATED ? "the fault's own waves" : "a wave from end to end"));
        return table;
    }

    private ConsoleTable ranking() {
        ConsoleTable table = new ConsoleTable().number("Rank").text("Line").number("Sigmas").number("r ohm").number("model")
                .number("x ohm").number("+/-").number("model").number("b uS").number("model").text("Measured from");
        List<LineEstimate> ranked = result.getLines().stream().filter(LineEstimate::isModelInDoubt)
                .sorted(Comparator.comparingDouble(line -> -line.getDisagreement().orElseThrow())).toList();
        for (int i = 0; i < ranked.size(); i++) {
            LineEstimate line = ranked.get(i);
            table.row(String.valueOf(i + 1), line(line.getLineId()), fixed(line.getDisagreement(), 1), fixed(line.getR(), 3),
                    fixed(line.getModelR(), 3), fixed(line.getX(), 3), fixed(line.getReactanceSigma(), 3), fixed(line.getModelX(), 3),
                    microsiemens(line.getB()), microsiemens(line.getModelB()), name(line.getSource().orElse(null)));
        }
        return table;
    }

    private void printUnmeasuredLines() {
        Map<LineStatus, List<LineEstimate>> byStatus = result.getLines().stream().filter(line -> line.getStatus() != LineStatus.ESTIMATED)
                .collect(Collectors.groupingBy(LineEstimate::getStatus, TreeMap::new, Collectors.toList()));
        ConsoleTable table = new ConsoleTable().text("Line").text("Status").text("Reason");
        byStatus.forEach((status, lines) -> {
            lines.stream().limit(MOST_UNMEASURED_LINES)
                    .forEach(line -> table.row(line(line.getLineId()), status.name(), line.getReason().orElse("")));
            if (lines.size() > MOST_UNMEASURED_LINES) {
                table.row("...", status.name(), lines.size() - MOST_UNMEASURED_LINES + " more, which --output-file lists");
            }
        });
        section("Lines that could not be measured", table);
    }

    private static ConsoleTable eventTable() {
        return new ConsoleTable().text("Line").text("Time");
    }

    /** With its name, since the ids of some formats tell a person nothing. */
    private String line(String id) {
        Identifiable<?> line = network.getIdentifiable(id);
        return line == null || line.getNameOrId().equals(id) ? id : id + " (" + line.getNameOrId() + ")";
    }

    private static <T, S extends Enum<S>> String counts(List<T> items, Function<T, S> status) {
        Map<S, Long> counts = items.stream().collect(Collectors.groupingBy(status, TreeMap::new, Collectors.counting()));
        return items.isEmpty() ? "none"
                : counts.entrySet().stream().map(count -> count.getValue() + " " + count.getKey()).collect(Collectors.joining(", "));
    }

    private static String time(FaultEvent event) {
        return event.getTime().map(TIME::format).orElse(NONE);
    }

    private static String name(Enum<?> constant) {
        return constant == null ? NONE : constant.name();
    }

    private static String microsiemens(OptionalDouble siemens) {
        return fixed(1e6 * siemens.orElse(Double.NaN), 1);
    }

    private static String fixed(OptionalDouble value, int decimals) {
        return fixed(value.orElse(Double.NaN), decimals);
    }

    private static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString() : NONE;
    }
}
