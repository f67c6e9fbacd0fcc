package com.powsybl.faultlocation.iidm.internal.network;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Streams;
import com.powsybl.commons.extensions.Extension;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.place.FaultPlaces;
import com.powsybl.faultlocation.internal.place.LineGeography;
import com.powsybl.faultlocation.internal.place.LineSurvey;
import com.powsybl.faultlocation.internal.place.Patrol;
import com.powsybl.faultlocation.internal.place.Route;
import com.powsybl.faultlocation.internal.place.Terminus;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.Coordinate;
import com.powsybl.iidm.network.extensions.LinePosition;
import com.powsybl.iidm.network.extensions.SubstationPosition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads where lines run, from {@link LinePosition} and {@link SubstationPosition}. It reads nothing that depends on the variant, so a thread
 * that has no working variant may use it.
 */
public final class NetworkGeography {

    private static final Terminus NOWHERE = new Terminus(Optional.empty(), List.of());

    private final Network network;
    private final Map<String, List<Tower>> towers;
    private final LineDescriptions descriptions;
    private final Map<String, LineGeography> lastCircuit = new HashMap<>();
    private final SetMultimap<String, Connectable<?>> linesByLevel = LinkedHashMultimap.create();

    /** With no other input than the towers, which are by line id. */
    public NetworkGeography(Network network, Map<String, List<Tower>> towers) {
        this(network, FaultLocationInput.builder().setTowers(towers).build());
    }

    public NetworkGeography(Network network, FaultLocationInput input) {
        this.network = network;
        towers = input.getTowers();
        descriptions = LineDescriptions.of(input);
    }

    /** A place on the ground, given the km of its line. */
    public FaultPlaces place(Placement placement, OptionalDouble lengthKm) {
        return FaultPlaces.of(placement, linesOf(placement, lengthKm));
    }

    /** The geographies of a place's lines, by id. */
    public Function<String, LineGeography> linesOf(Placement placement, OptionalDouble lengthKm) {
        return linesOf(placement.stretches().stream().map(Stretch::lineId).toList(), placement.lineId(), lengthKm);
    }

    /** A located event's 95 % region on the ground, line by line. */
    public List<Patrol> patrols(FaultEvent event) {
        return Placement.of(event).map(placement -> Patrol.of(placement, linesOf(event))).orElse(List.of());
    }

    /** The geographies of an event's lines, by id. */
    public Function<String, LineGeography> linesOf(FaultEvent event) {
        return linesOf(event.getCircuitLines(), event.getLineId(), event.getLengthKm());
    }

    /** Faults come in order of circuit, so only the last circuit's geographies are kept. */
    private Function<String, LineGeography> linesOf(List<String> circuitLines, String ownId, OptionalDouble ownKm) {
        return lineId -> {
            lastCircuit.keySet().removeIf(id -> !id.equals(ownId) && !circuitLines.contains(id));
            return lastCircuit.computeIfAbsent(lineId, id -> of(id, id.equals(ownId) ? ownKm : OptionalDouble.empty()));
        };
    }

    /** The geography of a line, whose length is taken from its line data unless it is given. It is empty for any other id. */
    public LineGeography of(String lineId, OptionalDouble lengthKm) {
        NetworkLine line = NetworkLine.find(network, lineId).orElse(null);
        if (line == null) {
            return new LineGeography(new LineSurvey(List.of(Optional.empty()), NOWHERE, NOWHERE, List.of(), lengthKm));
        }
        List<Optional<Route>> routes = line.parts().stream().map(NetworkGeography::route).toList();
        boolean routed = routes.stream().anyMatch(Optional::isPresent);
        List<Terminus> ends = Stream.of(TwoSides.values()).map(side -> line.terminal(side).map(end -> terminus(end, routed)).orElse(NOWHERE))
                .toList();
        return new LineGeography(new LineSurvey(routes, ends.get(0), ends.get(1), towers.getOrDefault(lineId, List.of()),
                lengthKm.isPresent() ? lengthKm : descriptions.lengthKm(line), descriptions.shareInNetwork(line)));
    }

    /** What a map draws for a line: its routes whichever way they run, else a straight line between its ends. */
    public List<List<GeoPoint>> outline(NetworkLine line) {
        List<List<GeoPoint>> routes = line.parts().stream().map(NetworkGeography::points).filter(points -> points.size() > 1).toList();
        if (!routes.isEmpty()) {
            return routes;
        }
        List<GeoPoint> ends = Stream.of(TwoSides.values()).flatMap(side -> line.terminal(side).stream())
                .flatMap(end -> terminus(end, false).position().stream()).toList();
        return ends.size() == 2 ? List.of(ends) : List.of();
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

    /** The neighbours' routes show which way a line's own route runs, or, if it has none, where its junction is. */
    private Terminus terminus(Terminal terminal, boolean routed) {
        if (!routed) {
            return new Terminus(position(terminal).or(() -> junction(terminal.getVoltageLevel())), List.of());
        }
        List<Route> neighbours = new ArrayList<>();
        VoltageLevel own = terminal.getVoltageLevel();
        own.getSubstation().map(substation -> substation.getVoltageLevelStream().toList()).orElse(List.of(own))
                .forEach(level -> linesAt(level).forEach(other -> {
                    List<GeoPoint> points = other == terminal.getConnectable() ? List.of() : points(other);
                    if (points.size() > 1) {
                        neighbours.add(new Route(List.of(points.get(0), points.get(points.size() - 1))));
                    }
                }));
        return new Terminus(position(terminal), neighbours);
    }

    /** Where the route of a line from a substation ends at a fictitious level. */
    private Optional<GeoPoint> junction(VoltageLevel level) {
        return !level.isFictitious() ? Optional.empty() : Streams.stream(Iterables.filter(linesAt(level), Line.class)).flatMap(line -> {
            Terminal far = line.getTerminal1().getVoltageLevel().getId().equals(level.getId()) ? line.getTerminal2() : line.getTerminal1();
            return route(line).flatMap(new Terminus(position(far), List.of())::farEndOf).stream();
        }).findFirst();
    }

    /** The lines and dangling lines of a level. The level itself would find them through its buses, which belong to a variant. */
    private Set<Connectable<?>> linesAt(VoltageLevel level) {
        if (linesByLevel.isEmpty()) {
            NetworkLine.all(network).stream().flatMap(line -> Stream.of(TwoSides.values()).flatMap(side -> line.terminal(side).stream()))
                    .forEach(end -> linesByLevel.put(end.getVoltageLevel().getId(), end.getConnectable()));
        }
        return linesByLevel.get(level.getId());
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
