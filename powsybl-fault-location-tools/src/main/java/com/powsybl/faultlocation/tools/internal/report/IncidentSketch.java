package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A schematic of the lines around one incident, with the way that each recorder pointed. It needs no coordinates. */
final class IncidentSketch {

    private static final int WIDTH = 460;
    private static final int HEIGHT = 290;
    /** Room for the names beside and above the outer substations. */
    private static final double SIDE_MARGIN = 90;
    private static final double TOP_MARGIN = 28;
    /** More lines than this cannot be told apart. The suspects and the most telling events come first. */
    private static final int MOST_LINES = 16;
    private static final double BETWEEN_PARALLELS = 12;
    /** An arrow stands this far along its line. */
    private static final double POINTER_SHARE = 0.17;

    private final Figure figure = new Figure(WIDTH, HEIGHT, "A schematic of the lines around the fault, and the recorders' directions");
    private final List<NetworkLine> lines;
    /** In their order around an ellipse, in which neighbours mostly stand next to each other. */
    private final List<String> stations = new ArrayList<>();

    private record Point(double x, double y) {
    }

    private IncidentSketch(List<NetworkLine> lines) {
        this.lines = lines;
        lines.forEach(line -> visit(station(line, TwoSides.ONE)));
    }

    /** Empty for a line by itself, of which the event's own drawing says more. */
    static Optional<Figure> of(Network network, Incident incident, List<FaultEvent> events) {
        List<NetworkLine> lines = Stream.concat(incident.getSuspects().stream(), events.stream().flatMap(IncidentSketch::linesOf)).distinct()
                .flatMap(id -> NetworkLine.find(network, id).stream()).limit(MOST_LINES).toList();
        return lines.size() < 2 && incident.isLocated() || lines.isEmpty() ? Optional.empty()
                : Optional.of(new IncidentSketch(lines).draw(incident, events, Pointer.of(network, events)));
    }

    static Stream<String> linesOf(FaultEvent event) {
        return Stream.concat(Stream.of(event.getLineId()), event.getCircuitLines().stream()).distinct();
    }

    private static String station(NetworkLine line, TwoSides side) {
        return line.terminal(side).map(Terminal::getVoltageLevel).map(level -> level.getSubstation().map(Substation::getId).orElse(level.getId()))
                .orElse(line.id());
    }

    /** Depth first, and to the neighbour with the fewest lines first, which follows a ring where there is one. */
    private void visit(String station) {
        if (!stations.contains(station)) {
            stations.add(station);
            neighbours(station).sorted(Comparator.comparingLong(next -> neighbours(next).filter(far -> !stations.contains(far)).count())).toList()
                    .forEach(this::visit);
        }
    }

    private Stream<String> neighbours(String station) {
        return lines.stream().map(IncidentSketch::ends).filter(ends -> ends.contains(station)).flatMap(Set::stream)
                .filter(other -> !other.equals(station));
    }

    private static SortedSet<String> ends(NetworkLine line) {
        return new TreeSet<>(List.of(station(line, TwoSides.ONE), station(line, TwoSides.TWO)));
    }

    private Point at(String station) {
        double angle = 2 * Math.PI * stations.indexOf(station) / stations.size();
        return new Point(WIDTH / 2.0 - (WIDTH / 2.0 - SIDE_MARGIN) * Math.cos(angle), HEIGHT / 2.0 - (HEIGHT / 2.0 - TOP_MARGIN) * Math.sin(angle));
    }

    /** A point at a share of a line from its side 1. Parallel lines lie side by side. */
    private Point along(NetworkLine line, double share) {
        List<NetworkLine> parallel = lines.stream().filter(other -> ends(other).equals(ends(line))).toList();
        Point first = at(ends(line).first());
        Point last = at(ends(line).last());
        double angle = Math.atan2(last.y - first.y, last.x - first.x);
        double aside = BETWEEN_PARALLELS * (parallel.indexOf(line) - (parallel.size() - 1) / 2.0);
        Point from = at(station(line, TwoSides.ONE));
        Point to = at(station(line, TwoSides.TWO));
        return new Point(from.x + share * (to.x - from.x) - aside * Math.sin(angle), from.y + share * (to.y - from.y) + aside * Math.cos(angle));
    }

    private Pen trace(Pen pen, NetworkLine line, double from, double to) {
        return pen.line(along(line, from).x, along(line, from).y, along(line, to).x, along(line, to).y);
    }

    private Figure draw(Incident incident, List<FaultEvent> events, List<Pointer> pointers) {
        Pen routes = new Pen();
        lines.forEach(line -> trace(routes, line, 0, 1));
        figure.draw("route", routes);
        drawSuspects(incident, Stream.concat(incident.getStretches().stream(), events.stream().flatMap(event -> event.getStretches().stream()))
                .toList());
        drawStations();
        Pen arrows = new Pen();
        pointers.stream().filter(pointer -> lines.contains(pointer.line())).forEach(pointer -> {
            boolean first = pointer.side() == TwoSides.ONE;
            Point end = along(pointer.line(), first ? 0 : 1);
            Point place = along(pointer.line(), first ? POINTER_SHARE : 1 - POINTER_SHARE);
            pointer.draw(arrows, place.x, place.y, place.x - end.x, place.y - end.y);
        });
        figure.draw("pointer", arrows);
        lines.stream().limit(incident.isLocated() ? 1 : 0).map(line -> along(line, incident.getDistance().orElseThrow()))
                .forEach(place -> figure.draw("fault", new Pen().diamond(place.x, place.y, 7)));
        lines.forEach(this::name);
        return figure;
    }

    /** A located fault's 95 % region; else all of each suspect, the first one most strongly. */
    private void drawSuspects(Incident incident, List<Stretch> region) {
        for (String suspect : incident.getSuspects()) {
            boolean first = suspect.equals(incident.getSuspects().get(0));
            Pen pen = new Pen();
            Stretch part = first && incident.isLocated()
                    ? new Stretch(suspect, incident.getDistanceLow().orElse(0), incident.getDistanceHigh().orElse(1))
                    : region.stream().filter(stretch -> stretch.lineId().equals(suspect)).findFirst().orElse(new Stretch(suspect, 0, 1));
            lines.stream().filter(line -> line.id().equals(suspect)).forEach(line -> trace(pen, line, part.distanceLow(), part.distanceHigh()));
            if (pen.isEmpty() && stations.contains(suspect)) {
                pen.circle(at(suspect).x, at(suspect).y, 9);
            }
            figure.draw(first ? "stretch" : "stretch faint", pen);
        }
    }

    private void drawStations() {
        Map<String, String> names = new LinkedHashMap<>();
        lines.forEach(line -> Stream.of(TwoSides.values()).forEach(side -> names.putIfAbsent(station(line, side), line.stationName(side))));
        Pen dots = new Pen();
        names.forEach((station, name) -> {
            Point place = at(station);
            dots.dot(place.x, place.y);
            figure.label("halo strong middle", place.x + Math.signum(Math.round(place.x - WIDTH / 2.0)) * SIDE_MARGIN / 3,
                    place.y + (place.y > HEIGHT / 2.0 + 1 ? 23 : -14), Words.brief(name, 15));
        });
        figure.draw("station", dots);
    }

    /** Lines that cross do so at their middles, so other places are tried too. */
    private void name(NetworkLine line) {
        for (double share : new double[] {0.5, 0.35, 0.65}) {
            Point place = along(line, share);
            if (figure.labelIfRoom("tick halo middle", place.x, place.y - 9, Words.brief(line.element().getNameOrId(), 22))) {
                return;
            }
        }
    }
}
