package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.internal.match.PointIndex;
import com.powsybl.faultlocation.iidm.internal.match.PointIndex.LinePoint;
import com.powsybl.faultlocation.iidm.internal.match.StationNames;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.iidm.internal.topology.CircuitFinder;
import com.powsybl.faultlocation.iidm.internal.topology.FoundCircuit;
import com.powsybl.faultlocation.iidm.internal.topology.LineEnd;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordSource;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Hands the records and the phasors of a run to their circuits. Only the constructor reads the network. */
final class CircuitJobs {

    private final FaultLocationInput input;
    /** By line; the lines of one circuit share their job. */
    private final Map<String, CircuitJob> jobs = new TreeMap<>();
    private final List<LinePoint> points = new ArrayList<>();
    private final List<SkippedInput> unknownLines = new ArrayList<>();

    CircuitJobs(Network network, FaultLocationInput input, LineModels models) {
        this.input = input;
        Set<String> withPhasors = input.getPhasors().stream().map(EndPhasors::getLineId).collect(Collectors.toSet());
        listUnknown(network, withPhasors, "phasors");
        listUnknown(network, input.getPhaseMatrices().keySet(), "phase matrices");
        listUnknown(network, input.getTowers().keySet(), "towers");
        listUnknown(network, models.descriptions().given().getMeasurementPoints().keySet(), "measurement points");
        listUnknown(network, models.descriptions().given().getLineData().keySet(), "line data");
        if (input.getRecords().isEmpty() && withPhasors.isEmpty()) {
            return;
        }
        Set<LineEnd> measured = new HashSet<>();
        for (NetworkLine line : NetworkLine.all(network)) {
            for (MeasurementPoint point : models.descriptions().points(line)) {
                points.add(new LinePoint(line.id(), point));
                // With exchanged sides the recorder is at the end that the point's station names, and the circuit must end there too.
                Stream.of(TwoSides.values()).filter(side -> side == point.getSide()
                        || StationNames.areSame(point.getStationName(), line.stationName(side)))
                        .forEach(side -> measured.add(new LineEnd(line, side)));
            }
        }
        input.getPhasors().forEach(end -> NetworkLine.find(network, end.getLineId()).filter(line -> line.id().equals(end.getLineId()))
                .ifPresent(line -> measured.add(new LineEnd(line, end.getSide()))));
        for (FoundCircuit found : CircuitFinder.find(network, models, measured)) {
            CircuitJob job = new CircuitJob(found);
            found.lineIds().forEach(lineId -> jobs.put(lineId, job));
        }
    }

    private void listUnknown(Network network, Set<String> lineIds, String what) {
        for (String id : new TreeSet<>(lineIds)) {
            NetworkLine line = NetworkLine.find(network, id).orElse(null);
            if (line == null) {
                unknownLines.add(new SkippedInput(what + " of " + id, "The network has no line or tie line '" + id + "'"));
            } else if (!line.id().equals(id)) {
                unknownLines.add(new SkippedInput(what + " of " + id, "'" + id + "' is an alias; use the line's id, '" + line.id() + "'"));
            }
        }
    }

    /** The circuits, whether or not this run has records of them. */
    List<Circuit> circuits() {
        return jobs.values().stream().distinct().flatMap(job -> job.circuit().stream()).toList();
    }

    /** Lists the records, and gives the jobs of the circuits that have any or have phasors, in order of their identifiers. Call it once. */
    List<CircuitJob> assign(Consumer<SkippedInput> skipped) {
        unknownLines.forEach(skipped);
        input.getPhasors().stream().filter(end -> jobs.containsKey(end.getLineId()))
                .forEach(end -> jobs.get(end.getLineId()).add(end, skipped));
        input.getRecords().ifPresent(source -> assign(source, skipped));
        return jobs.values().stream().distinct().filter(CircuitJob::hasWork).toList();
    }

    private void assign(RecordSource source, Consumer<SkippedInput> skipped) {
        PointIndex index = new PointIndex(points);
        for (RecordEntry entry : source.list(skipped)) {
            Map<String, List<MeasurementPoint>> byLine = new LinkedHashMap<>();
            index.find(entry).forEach(found -> byLine.computeIfAbsent(found.lineId(), id -> new ArrayList<>()).add(found.point()));
            if (byLine.isEmpty()) {
                skipped.accept(new SkippedInput(entry.getName(), "No measurement point matches station '" + entry.getStationName() + "', device '"
                        + entry.getDeviceId() + "' and this path" + (points.isEmpty() ? "; the network has no measurement points at all" : "")));
            }
            byLine.forEach((lineId, linePoints) -> assign(entry, lineId, linePoints, skipped));
        }
    }

    private void assign(RecordEntry entry, String lineId, List<MeasurementPoint> linePoints, Consumer<SkippedInput> skipped) {
        List<MeasurementPoint> ends = Stream.of(TwoSides.values()).map(side -> mostSpecific(linePoints, side)).flatMap(Optional::stream).toList();
        if (ends.size() == 2 && ends.get(0).getCurrentChannels().equals(ends.get(1).getCurrentChannels())) {
            skipped.accept(new SkippedInput(entry.getName(), "It matches the measurement points of both ends of line " + lineId
                    + "; tell them apart by station, device or file pattern"));
        } else {
            ends.forEach(point -> jobs.get(lineId).add(entry, lineId, point, skipped));
        }
    }

    /** Of the points of one end, the first of those that state the most. */
    private static Optional<MeasurementPoint> mostSpecific(List<MeasurementPoint> linePoints, TwoSides side) {
        return linePoints.stream().filter(point -> point.getSide() == side).min(Comparator.comparingLong(
                point -> Stream.of(point.getStationName(), point.getDeviceId(), point.getFilePattern()).filter(String::isBlank).count()));
    }
}
