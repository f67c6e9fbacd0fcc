package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.network.NetworkEstimate;
import com.powsybl.faultlocation.internal.network.Site;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names what may hold a fault, the likeliest first. */
record SuspectList(Grid grid) {

    /** More than these would no longer tell anyone where to begin, and one with less probability is not worth a look. */
    private static final int MOST = 8;
    private static final double LEAST = 0.002;

    /** One with this much is named however many there are. */
    private static final double NAMED_ANYWAY = 0.02;

    /** The line with the place comes first, and every line of its region is named. A substation's busbars count as one. */
    List<Finding.Suspect> ofNetwork(NetworkEstimate estimate, Optional<Placement> placement) {
        Map<String, Finding.Suspect> byId = new LinkedHashMap<>();
        for (NetworkEstimate.Suspect found : estimate.suspects()) {
            Finding.Suspect suspect = suspect(found.site(), OptionalDouble.of(found.probability()));
            byId.merge(suspect.id(), suspect, (one, other) -> one instanceof Finding.OnBusbar busbar
                    ? new Finding.OnBusbar(busbar.bus(), OptionalDouble.of(one.probability().orElseThrow() + found.probability())) : one);
        }
        List<String> region = placement.stream().flatMap(place -> place.stretches().stream()).map(Stretch::lineId).toList();
        List<Finding.Suspect> all = byId.values().stream().sorted(Comparator.comparing((Finding.Suspect suspect) ->
                placement.filter(place -> place.lineId().equals(suspect.id())).isEmpty())
                .thenComparingLong(suspect -> -Math.round(1000 * suspect.probability().orElseThrow()))).toList();
        return IntStream.range(0, all.size())
                .filter(k -> region.contains(all.get(k).id()) || all.get(k).probability().orElseThrow() >= (k < MOST ? LEAST : NAMED_ANYWAY))
                .mapToObj(all::get)
                .toList();
    }

    private Finding.Suspect suspect(Site site, OptionalDouble probability) {
        return site instanceof Site.OnLine on ? new Finding.OnLine(grid.line(on.line().id()), probability, on.line().model().lengthKm())
                : new Finding.OnBusbar(grid.bus(((Site.OnBusbar) site).bus().id()), probability);
    }

    /** The lines of a circuit that holds the fault. A proven one that has a single line is certain. */
    List<Finding.Suspect> ofCircuit(CircuitFault fault) {
        List<String> lineIds = fault.lineIds();
        OptionalDouble probability = fault.isProven() && fault.circuitLines().size() == 1 ? OptionalDouble.of(1) : OptionalDouble.empty();
        return lineIds.stream().<Finding.Suspect>map(id -> new Finding.OnLine(grid.line(id), probability, fault.fault().circuit().lengthKm(id)))
                .toList();
    }

    /** With no fit to weigh them: the circuits that claim the fault, the sites that fitted least badly, and the busbars that it lies behind. */
    List<Finding.Suspect> ofCircuits(List<CircuitFault> faults, Optional<NetworkEstimate> failed) {
        Stream<Finding.Suspect> claimed = faults.stream().filter(CircuitFault::claims).flatMap(fault -> ofCircuit(fault).stream());
        Stream<Finding.Suspect> fitted = failed.stream().flatMap(estimate -> estimate.suspects().stream())
                .filter(found -> found.probability() >= LEAST)
                .map(found -> suspect(found.site(), OptionalDouble.empty()));
        Stream<Finding.Suspect> behind = faults.stream().filter(fault -> !fault.is(EventStatus.NO_FAULT)).flatMap(fault -> fault.outlet().stream()
                        .filter(k -> !fault.claims() || fault.direction(k) == Direction.REVERSE).mapToObj(fault.fault().circuit()::terminal))
                .map(grid::busOf).filter(bus -> !bus.junction()).map(bus -> new Finding.OnBusbar(bus, OptionalDouble.empty()));
        Set<String> named = new HashSet<>();
        return Stream.of(claimed, fitted, behind).flatMap(some -> some).filter(suspect -> named.add(suspect.id())).limit(MOST).toList();
    }
}
