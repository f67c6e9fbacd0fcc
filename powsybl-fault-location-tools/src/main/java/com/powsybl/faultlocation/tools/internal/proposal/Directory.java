package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.iidm.internal.topology.CircuitFinder;
import com.powsybl.faultlocation.iidm.internal.topology.FoundCircuit;
import com.powsybl.faultlocation.iidm.internal.topology.LineEnd;
import com.powsybl.faultlocation.tools.internal.naming.NameIndex;
import com.powsybl.faultlocation.tools.internal.naming.Words;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The network's substations and lines by their names, and where each line leads. */
final class Directory {

    /** Grids run within about 10 % of nominal, and some models name a 420 kV grid 380 kV. */
    private static final double VOLTAGE_TOLERANCE = 0.2;
    /** A shorter id, such as L2, is as likely to be a bay's or an input's number. */
    private static final int SHORTEST_LINE_NAME = 3;

    private final Network network;
    private final LineModels models;
    private final Map<Site, List<LineEnd>> endsBySite = new LinkedHashMap<>();
    private final NameIndex<Site> sites = new NameIndex<>();
    private final NameIndex<NetworkLine> lines = new NameIndex<>();
    private final Map<String, NetworkLine> linesById = new HashMap<>();
    private final Map<String, FoundCircuit> throughJunctions;

    Directory(Network network, LineModels models) {
        this.network = network;
        this.models = models;
        for (NetworkLine line : NetworkLine.all(network)) {
            linesById.put(line.id(), line);
            names(line).forEach(name -> lines.addExact(line, name));
            ends(line).forEach(end -> Site.at(end).ifPresent(site -> endsBySite.computeIfAbsent(site, key -> new ArrayList<>()).add(end)));
        }
        endsBySite.keySet().forEach(site -> site.addTo(sites, site));
        throughJunctions = circuits(endsBySite.keySet());
    }

    static Stream<LineEnd> ends(NetworkLine line) {
        return Stream.of(TwoSides.values()).map(side -> new LineEnd(line, side));
    }

    /** The names by which a label may mean this very line. */
    static List<Words> names(NetworkLine line) {
        return Site.namesOf(line.element()).stream().map(Words::of).filter(name -> name.key().length() >= SHORTEST_LINE_NAME).toList();
    }

    /** Whether an end is at a voltage between phases, as far as that is known. */
    static boolean isAt(OptionalDouble kv, LineEnd end) {
        return kv.isEmpty() || Math.abs(kv.getAsDouble() / end.line().nominalKv(end.side()) - 1) <= VOLTAGE_TOLERANCE;
    }

    NameIndex<Site> sites() {
        return sites;
    }

    NameIndex<NetworkLine> lines() {
        return lines;
    }

    List<LineEnd> endsAt(Site site) {
        return endsBySite.get(site);
    }

    /** The chance that a line joins two substations that are drawn at random. */
    double chanceOfALine() {
        return 2.0 * linesById.size() / endsBySite.size() / endsBySite.size();
    }

    /** Each line's circuit by the line's id, if these substations have recorders on all their lines and the others have none. */
    Map<String, FoundCircuit> circuits(Collection<Site> recorded) {
        Map<String, FoundCircuit> byLine = new HashMap<>();
        CircuitFinder.find(network, models, recorded.stream().flatMap(site -> endsAt(site).stream()).collect(Collectors.toSet()))
                .forEach(circuit -> circuit.lineIds().forEach(id -> byLine.put(id, circuit)));
        return byLine;
    }

    /** The substations at the far end of a line or, if that is a fictitious junction, beyond it. */
    Set<Site> farSites(LineEnd end) {
        return farSites(end, circuitOf(end));
    }

    /** The lines that fictitious junctions join to an end's. */
    FoundCircuit circuitOf(LineEnd end) {
        return throughJunctions.get(end.line().id());
    }

    /** The other substations along a circuit. */
    Set<Site> farSites(LineEnd end, FoundCircuit circuit) {
        return linesOf(circuit).stream().flatMap(Directory::ends).flatMap(other -> Site.at(other).stream())
                .filter(site -> !Site.at(end).equals(Optional.of(site))).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    List<NetworkLine> linesOf(FoundCircuit circuit) {
        return circuit.lineIds().stream().map(linesById::get).toList();
    }

    boolean areNeighbours(Site one, Site other) {
        return endsAt(one).stream().anyMatch(end -> farSites(end).contains(other));
    }

    /** For a person who must choose among ends: "L7 side 2 (Highfell to Harbour, 225 kV)". */
    String describe(LineEnd end) {
        String far = farSites(end).stream().map(Site::toString).collect(Collectors.joining(" and "));
        return String.format(Locale.ROOT, "%s side %d (%s%s, %.0f kV)", end.line().id(), end.side().getNum(), end.line().stationName(end.side()),
                far.isEmpty() ? "" : " to " + far, end.line().nominalKv(end.side()));
    }
}
