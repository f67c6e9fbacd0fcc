package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.tools.internal.ConsoleMessages;
import com.powsybl.faultlocation.tools.internal.ConsoleTable;
import com.powsybl.faultlocation.tools.internal.LineFindings;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

import static com.powsybl.faultlocation.tools.internal.location.Cells.fixed;

/** A result for a person at a terminal, in ASCII but for the user's own names. */
final class ResultPrinter {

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
        geography = new NetworkGeography(network, run.input());
        result = run.result();
        faultsSought = run.input().getRecords().isPresent() || !run.input().getPhasors().isEmpty();
    }

    void print() {
        section("Incidents, in order of time", IncidentTable.of(result, geography, this::line));
        section("Events of no incident", otherEvents());
        section("Warnings", warnings());
        section("Travel times that waves measured, for travel_time_us in the line data", travelTimes());
        section("Lines whose model is in doubt, the worst first", ranking());
        LineSections.print(result, this::line, this::section);
        if (!faultsSought) {
            printUnmeasuredLines();
        }
        ConsoleMessages.print(out, "Skipped inputs", result.getSkipped());

        if (faultsSought) {
            out.println("Incidents: " + counts(result.getIncidents(), Incident::getState));
        }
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

    private ConsoleTable otherEvents() {
        ConsoleTable table = eventTable().text("Type").text("Status").text("Reason");
        result.getEvents().stream().filter(event -> event.getIncidentId().isEmpty()).forEach(event -> table.row(line(event.getLineId()),
                time(event), Cells.name(event.getFaultType()), event.getStatus().name(), event.getReason().orElseGet(
                        () -> "At " + fixed(100 * event.getDistance().orElse(Double.NaN), 1) + " % from side 1")));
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
                    microsiemens(line.getB()), microsiemens(line.getModelB()), Cells.name(line.getSource())
                    + (line.getZeroSequenceDisagreement().equals(line.getDisagreement()) ? ", zero sequence" : ""));
        }
        return table;
    }

    private void printUnmeasuredLines() {
        Map<LineStatus, List<LineEstimate>> byStatus = result.getLines().stream().filter(line -> line.getStatus() != LineStatus.ESTIMATED)
                .filter(line -> LineFindings.remark(line).isEmpty())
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
        return Cells.time(event.getTime());
    }

    private static String microsiemens(OptionalDouble siemens) {
        return fixed(1e6 * siemens.orElse(Double.NaN), 1);
    }
}
