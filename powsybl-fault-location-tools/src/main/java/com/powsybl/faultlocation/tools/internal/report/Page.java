package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.tools.internal.report.Table.Cell;
import com.powsybl.faultlocation.tools.internal.report.Table.Column;
import com.powsybl.iidm.network.Network;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the template shows. Rows and sections are made one at a time while it is written, so a storm needs little memory. */
final class Page {

    /** Rows of each list beside the events'. */
    static final int MOST_ROWS = 1000;

    private final Network network;
    private final FaultLocationResult result;
    private final List<FaultEvent> events;
    private final List<Detail> details;
    private final IncidentList incidents;
    private final NetworkGeography geography;
    private final LineModels models;
    private final Function<String, Optional<Circuit>> circuits;
    private final Map<Integer, Exhibits> exhibits = new ConcurrentHashMap<>();

    /** Events come in order of line, so only the last line read is worth keeping. */
    private String lastLineId;
    private ReportLine lastLine;

    Page(Network network, FaultLocationResult result, NetworkGeography geography, LineModels models,
         Function<String, Optional<Circuit>> circuits, EvidenceSource source) {
        this.network = network;
        this.result = result;
        this.geography = geography;
        this.models = models;
        this.circuits = circuits;
        events = result.getEvents();
        details = Detail.of(events);
        incidents = new IncidentList(network, result, details);
        Map<FaultEvent, EventView> chosen = new IdentityHashMap<>();
        views(Detail.EVIDENCE).forEach(view -> chosen.put(view.event(), view));
        source.read(List.copyOf(chosen.keySet()),
                (event, evidence) -> exhibits.put(chosen.get(event).number(), Exhibits.of(chosen.get(event), evidence)));
    }

    String networkName() {
        return network.getNameOrId();
    }

    IncidentList incidents() {
        return incidents;
    }

    int eventCount() {
        return events.size();
    }

    /** When the events happened, by the recorders' clocks. */
    Optional<String> period() {
        List<LocalDateTime> times = Stream.concat(result.getIncidents().stream().map(Incident::getTime),
                events.stream().filter(event -> event.getIncidentId().isEmpty()).map(FaultEvent::getTime)).flatMap(Optional::stream)
                        .sorted().toList();
        return times.stream().findFirst().map(first -> Stream.of(first, times.get(times.size() - 1)).map(time -> time.toLocalDate().toString())
                .distinct().collect(Collectors.joining(" to ")));
    }

    Map<EventStatus, Long> counts() {
        return events.stream().collect(Collectors.groupingBy(FaultEvent::getStatus, () -> new EnumMap<>(EventStatus.class), Collectors.counting()));
    }

    long warnedCount() {
        return events.stream().filter(event -> !event.getWarnings().isEmpty()).count();
    }

    EventList list() {
        return new EventList(events);
    }

    Iterable<EventView> rows() {
        return () -> views(Detail.ROW).iterator();
    }

    boolean shows(EventView view, Detail detail) {
        return details.get(view.number() - 1).includes(detail);
    }

    Iterable<EventSection> sections() {
        return () -> views(Detail.SECTION).map(this::section).iterator();
    }

    Optional<Figure> map() {
        return NetworkMap.of(network, events.stream().flatMap(IncidentSketch::linesOf).collect(Collectors.toSet()),
                views(Detail.ROW).flatMap(view -> NetworkMap.Mark.of(view).stream()).toList(), incidents.sketched());
    }

    long unmappedCount() {
        return events.stream().filter(event -> event.getStatus() == EventStatus.LOCATED
                && event.getPlace().flatMap(place -> place.getPosition()).isEmpty()).count();
    }

    long comparedCount() {
        return result.getLines().stream().filter(line -> line.getDisagreement().isPresent()).count();
    }

    long doubtCount() {
        return result.getLines().stream().filter(LineEstimate::isModelInDoubt).count();
    }

    /** The lines that have a warning on their model, though their measured parameters do not put it in doubt. */
    List<String> contradicted() {
        Set<String> listed = result.getLines().stream().filter(LineEstimate::isModelInDoubt).map(LineEstimate::getLineId).collect(Collectors.toSet());
        return events.stream().filter(event -> event.getWarnings().stream().anyMatch(warning -> warning.code() == WarningCode.MODEL_MISMATCH))
                .map(FaultEvent::getLineId).distinct().filter(id -> !listed.contains(id)).toList();
    }

    Table doubts() {
        return LineTables.of(result.getLines().stream().filter(LineEstimate::isModelInDoubt)
                .sorted(Comparator.comparingDouble(line -> -line.getDisagreement().orElseThrow())).limit(MOST_ROWS).toList(),
                id -> ReportLine.title(network, id));
    }

    MeasuredLines measuredLines() {
        return new MeasuredLines(result, id -> ReportLine.title(network, id));
    }

    int skippedCount() {
        return result.getSkipped().size();
    }

    Table skipped() {
        return new Table(List.of(new Column("File", "text file"), Column.text("Reason")), result.getSkipped().stream().limit(MOST_ROWS)
                .map(skipped -> List.of(Cell.of(skipped.file()), Cell.of(skipped.reason()))).toList());
    }

    private Stream<EventView> views(Detail least) {
        return IntStream.range(0, events.size()).filter(i -> details.get(i).includes(least)).mapToObj(i -> view(i + 1, events.get(i)));
    }

    private EventView view(int number, FaultEvent event) {
        return new EventView(number, event, line(event), geography.patrols(event),
                circuits.apply(event.getLineId()).filter(circuit -> !circuit.isSingleLine() && !event.getTerminals().isEmpty()));
    }

    private EventSection section(EventView view) {
        return new EventSection(view, details.get(view.number() - 1), exhibits.getOrDefault(view.number(), Exhibits.NONE));
    }

    private ReportLine line(FaultEvent event) {
        if (!event.getLineId().equals(lastLineId)) {
            lastLineId = event.getLineId();
            lastLine = ReportLine.of(network, lastLineId, models, geography.linesOf(event).apply(lastLineId));
        }
        return lastLine;
    }
}
