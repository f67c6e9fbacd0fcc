package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.commons.extensions.Extension;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.internal.place.LineGeography;
import com.powsybl.faultlocation.internal.place.LineSurvey;
import com.powsybl.faultlocation.internal.place.Route;
import com.powsybl.faultlocation.internal.place.Terminus;
import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.Coordinate;
import com.powsybl.iidm.network.extensions.LinePosition;
import com.powsybl.iidm.network.extensions.SubstationPosition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads where lines run, from {@link LinePosition} and {@link SubstationPosition}. Use it on the thread that owns the network. */
public final class NetworkGeography {

    private static final Terminus NOWHERE = new Terminus(Optional.empty(), List.of());

    private final Network network;
    private final Map<String, List<Tower>> towers;

    /** The towers are by line id. */
    public NetworkGeography(Network network, Map<String, List<Tower>> towers) {
        this.network = network;
        this.towers = towers;
    }

    /** The same events in the same order, the located ones with their places. A line is read once for a run of its events. */
    public List<FaultEvent> place(List<FaultEvent> events) {
        List<FaultEvent> placed = new ArrayList<>(events.size());
        String lineId = null;
        LineGeography geography = null;
        for (FaultEvent event : events) {
            if (event.getStatus() != EventStatus.LOCATED) {
                placed.add(event);
                continue;
            }
            if (!event.getLineId().equals(lineId)) {
                lineId = event.getLineId();
                geography = of(lineId, event.getLengthKm());
            }
            placed.add(geography.place(event));
        }
        return placed;
    }

    /** The geography of a line or a tie line. It is empty for any other id. */
    public LineGeography of(String lineId, OptionalDouble lengthKm) {
        if (!(network.getIdentifiable(lineId) instanceof Branch<?> line)) {
            return new LineGeography(new LineSurvey(List.of(Optional.empty()), NOWHERE, NOWHERE, List.of(), lengthKm));
        }
        List<Optional<Route>> routes = new NetworkLine(line).parts().stream().map(NetworkGeography::route).toList();
        boolean routed = routes.stream().anyMatch(Optional::isPresent);
        return new LineGeography(new LineSurvey(routes, terminus(line.getTerminal1(), routed), terminus(line.getTerminal2(), routed),
                towers.getOrDefault(lineId, List.of()), lengthKm));
    }

    /** What a map draws for a line or a tie line: its routes whichever way they run, else a straight line between its substations. */
    public static List<List<GeoPoint>> outline(Branch<?> line) {
        List<List<GeoPoint>> routes = new NetworkLine(line).parts().stream().map(NetworkGeography::points)
                .filter(points -> points.size() > 1).toList();
        if (!routes.isEmpty()) {
            return routes;
        }
        return position(line.getTerminal1()).flatMap(from -> position(line.getTerminal2()).map(to -> List.of(from, to))).stream().toList();
    }

    /** The position of a terminal's substation. */
    public static Optional<GeoPoint> position(Terminal terminal) {
        return terminal.getVoltageLevel().getSubstation().map(substation -> substation.<SubstationPosition>getExtension(SubstationPosition.class))
                .flatMap(position -> point(position.getCoordinate()));
    }

    /** The length of a line's route whichever way it runs, if all of the line has one. */
    public static OptionalDouble routeKm(NetworkLine line) {
        double metres = line.parts().stream().mapToDouble(part -> route(part).map(Route::length).orElse(Double.NaN)).sum();
        return Double.isNaN(metres) ? OptionalDouble.empty() : OptionalDouble.of(metres / 1000);
    }

    private static Terminus terminus(Terminal terminal, boolean withNeighbours) {
        List<Route> neighbours = new ArrayList<>();
        if (withNeighbours) {
            VoltageLevel own = terminal.getVoltageLevel();
            own.getSubstation().map(substation -> substation.getVoltageLevelStream().toList()).orElse(List.of(own))
                    .forEach(level -> level.getConnectables().forEach(other -> {
                        List<GeoPoint> points = other == terminal.getConnectable() ? List.of() : points(other);
                        if (points.size() > 1) {
                            neighbours.add(new Route(List.of(points.get(0), points.get(points.size() - 1))));
                        }
                    }));
        }
        return new Terminus(position(terminal), neighbours);
    }

    private static Optional<Route> route(Identifiable<?> part) {
        return Optional.of(points(part)).filter(points -> points.size() > 1).map(Route::new).filter(route -> route.length() > 0);
    }

    private static List<GeoPoint> points(Identifiable<?> part) {
        Extension<?> extension = part.getExtensionByName(LinePosition.NAME);
        if (!(extension instanceof LinePosition<?> position)) {
            return List.of();
        }
        return position.getCoordinates().stream().flatMap(coordinate -> point(coordinate).stream()).toList();
    }

    /** PowSyBl does not check coordinates. One that is not on Earth is passed over, and longitude may count up to 360. */
    private static Optional<GeoPoint> point(Coordinate coordinate) {
        double latitude = coordinate.getLatitude();
        double longitude = coordinate.getLongitude();
        boolean valid = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360;
        return valid ? Optional.of(new GeoPoint(latitude, Route.eastward(0, longitude))) : Optional.empty();
    }
}
