package com.powsybl.faultlocation.tools.internal.report;

import com.google.common.collect.Lists;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.internal.place.Patrol;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The overview's map: the lines that have events, the faults on them, and the rest of the network behind. */
final class NetworkMap {

    private static final int HEIGHT = 400;
    private static final double LEAST_KM = 2;

    /** More names than this cannot be read on one sheet. */
    private static final int MOST_LABELS = 60;
    /** An arrow stands this far from its substation. */
    private static final double POINTER_GAP = 17;

    private NetworkMap() {
    }

    /**
     * The map, unless none of these lines has coordinates.
     *
     * @param lineIds the lines to fit it around
     * @param faults the events to mark, each with a position
     * @param incidents the events whose recorders' directions are drawn, by the number of their incident
     */
    static Optional<Figure> of(Network network, Set<String> lineIds, List<Mark> faults, Map<Integer, List<FaultEvent>> incidents) {
        NetworkGeography geography = new NetworkGeography(network, Map.of());
        List<NetworkLine> all = NetworkLine.all(network);
        List<NetworkLine> focus = all.stream().filter(line -> lineIds.contains(line.id())).toList();
        List<GeoPoint> extent = Stream.concat(focus.stream().flatMap(line -> geography.outline(line).stream()).flatMap(List::stream),
                faults.stream().flatMap(mark -> Stream.concat(Stream.of(mark.position), mark.region.stream().flatMap(List::stream)))).toList();
        if (extent.isEmpty()) {
            return Optional.empty();
        }
        Figure figure = new Figure(Figure.WIDE, HEIGHT, "A map of the lines and the faults");
        MapSheet sheet = new MapSheet(figure, extent, LEAST_KM);
        sheet.drawGraticule();
        sheet.drawScale();
        Pen others = new Pen();
        Pen faulted = new Pen();
        all.forEach(line -> geography.outline(line).forEach(route -> sheet.trace(lineIds.contains(line.id()) ? faulted : others, route)));
        figure.draw("other-route", others);
        figure.draw("route", faulted);
        Map<GeoPoint, String> stations = stations(Stream.concat(focus.stream(), all.stream()), sheet);
        Pen dots = new Pen();
        stations.keySet().forEach(point -> dots.dot(sheet.x(point), sheet.y(point)));
        figure.draw(stations.size() > MOST_LABELS ? "station small" : "station", dots);
        incidents.forEach((number, events) -> {
            Pen arrows = new Pen();
            Pointer.of(network, events).forEach(pointer -> draw(pointer, geography.outline(pointer.line()), arrows, sheet));
            if (!arrows.isEmpty()) {
                figure.add(new Figure.Pointers(arrows.toString(), number));
            }
        });
        drawFaults(figure, sheet, faults);
        (stations.size() > MOST_LABELS ? stations(focus.stream(), sheet) : stations).entrySet().stream().limit(MOST_LABELS).forEach(station ->
                figure.labelNear("halo", sheet.x(station.getKey()), sheet.y(station.getKey()), Words.brief(station.getValue(), 24)));
        return Optional.of(figure);
    }

    /** A fault as the map shows it. */
    record Mark(int event, String title, GeoPoint position, List<List<GeoPoint>> region, boolean rough) {

        static Optional<Mark> of(EventView view) {
            return view.event().getPlace().flatMap(FaultPlace::getPosition).filter(position -> view.isLocated()).map(position -> new Mark(
                    view.number(), view.line().title() + ": " + view.answer(), position, view.patrols().stream().map(Patrol::route).toList(),
                    view.isRough()));
        }
    }

    private static Map<GeoPoint, String> stations(Stream<NetworkLine> lines, MapSheet sheet) {
        Map<GeoPoint, String> stations = new LinkedHashMap<>();
        lines.forEach(line -> Stream.of(TwoSides.values()).forEach(side -> line.terminal(side).flatMap(NetworkGeography::position)
                .filter(sheet::shows).ifPresent(point -> stations.putIfAbsent(point, line.stationName(side)))));
        return stations;
    }

    /** On the route, a little way out from the substation. Nothing says that a route starts at side 1, so its nearer end is taken. */
    private static void draw(Pointer pointer, List<List<GeoPoint>> outline, Pen pen, MapSheet sheet) {
        pointer.line().terminal(pointer.side()).flatMap(NetworkGeography::position).ifPresent(station -> {
            ToDoubleFunction<GeoPoint> away = point -> Math.hypot(sheet.x(point) - sheet.x(station), sheet.y(point) - sheet.y(station));
            outline.stream().flatMap(route -> Stream.of(route, Lists.reverse(route)))
                    .min(Comparator.comparingDouble(route -> away.applyAsDouble(route.get(0)))).ifPresent(route -> {
                        GeoPoint toward = route.stream().filter(point -> away.applyAsDouble(point) >= POINTER_GAP).findFirst()
                                .orElse(route.get(route.size() - 1));
                        double scale = POINTER_GAP / Math.max(POINTER_GAP, away.applyAsDouble(toward));
                        double dx = scale * (sheet.x(toward) - sheet.x(station));
                        double dy = scale * (sheet.y(toward) - sheet.y(station));
                        pointer.draw(pen, sheet.x(station) + dx, sheet.y(station) + dy, dx, dy);
                    });
        });
    }

    private static void drawFaults(Figure figure, MapSheet sheet, List<Mark> faults) {
        boolean few = faults.size() <= MOST_LABELS;
        Pen intervals = new Pen();
        faults.forEach(mark -> mark.region.forEach(route -> sheet.trace(intervals, route)));
        figure.draw("stretch", intervals);
        for (Mark mark : faults) {
            double x = sheet.x(mark.position);
            double y = sheet.y(mark.position);
            figure.add(new Figure.Link(mark.rough ? "fault rough" : "fault", new Pen().diamond(x, y, few ? 7 : 4).toString(), mark.event,
                    mark.title));
            if (few) {
                figure.reserve(x, y, 6);
            }
        }
        if (few) {
            faults.forEach(mark -> figure.labelNear("fault-text halo", sheet.x(mark.position), sheet.y(mark.position), "#" + mark.event));
        }
    }
}
