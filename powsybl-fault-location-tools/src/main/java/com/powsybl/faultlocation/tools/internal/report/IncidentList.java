package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.tools.internal.IncidentEvents;
import com.powsybl.iidm.network.Network;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The overview's incidents, in order of time. In a storm, the latest are shown. */
final class IncidentList {

    private final Network network;
    private final List<IncidentEvents> groups;
    private final Map<FaultEvent, Integer> numbers = new IdentityHashMap<>();
    private final List<Detail> details;

    /** The details are those of the result's events. */
    IncidentList(Network network, FaultLocationResult result, List<Detail> details) {
        this.network = network;
        this.details = details;
        groups = IncidentEvents.of(result);
        for (int k = 0; k < result.getEvents().size(); k++) {
            numbers.put(result.getEvents().get(k), k + 1);
        }
    }

    int count() {
        return groups.size();
    }

    long locatedCount() {
        return groups.stream().filter(group -> group.incident().isLocated()).count();
    }

    Iterable<IncidentView> views() {
        return () -> latest(Page.MOST_ROWS).mapToObj(this::view).iterator();
    }

    /** The events of the incidents that have a sketch, by the incident's number. */
    Map<Integer, List<FaultEvent>> sketched() {
        Map<Integer, List<FaultEvent>> events = new TreeMap<>();
        latest(Detail.EVIDENCE.most()).forEach(k -> events.put(k + 1, groups.get(k).events()));
        return events;
    }

    private IntStream latest(int most) {
        return IntStream.range(Math.max(0, count() - most), count());
    }

    private IncidentView view(int index) {
        IncidentEvents group = groups.get(index);
        List<FaultEvent> events = Stream.concat(group.located().stream(), group.neighbours().stream()
                .sorted(Comparator.comparing((FaultEvent event) -> event.getStatus() == EventStatus.NO_FAULT)
                        .thenComparing(event -> event.getStatus() == EventStatus.EXTERNAL))).toList();
        List<IncidentView.Row> rows = events.stream().map(event -> new IncidentView.Row(numbers.get(event), event,
                IncidentSketch.linesOf(event).map(id -> ReportLine.title(network, id)).collect(Collectors.joining(" + ")),
                details.get(numbers.get(event) - 1).includes(Detail.SECTION))).toList();
        return new IncidentView(index + 1, group, rows,
                index < count() - Detail.EVIDENCE.most() ? Optional.empty() : IncidentSketch.of(network, group.incident(), events));
    }
}
