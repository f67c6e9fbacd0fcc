package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.sequence.GridLine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What all the fits of one fault share. */
record Scene(Neighbourhood grid, List<Station> stations, Clues clues, FaultLocationParameters parameters) {

    /** The states of the network are the changes in the sequences 0, 1 and 2, and this one: the positive sequence before the fault. */
    static final int BEFORE = 3;

    /** The sequences that the fault changes. */
    List<Integer> sequences() {
        FaultType type = clues.type();
        return type.getPhaseCount() == 3 ? List.of(1) : type.isGrounded() ? List.of(1, 2, 0) : List.of(1, 2);
    }

    /** A feeder is known by its line and its side. */
    static int number(Station.Feeder feeder) {
        return 2 * feeder.line().number() + feeder.side().ordinal();
    }

    Stream<Station.Feeder> feeders() {
        return stations.stream().flatMap(station -> station.feeders().stream());
    }

    /** The hypothesis that a line holds a second fault, if its circuit claims one. */
    Optional<ErrorHypothesis> secondFault(GridLine line) {
        return clues.claims().stream().filter(claim -> claim.lineId().equals(line.id())).findFirst()
                .map(claim -> (claim.tripped() ? ErrorHypothesis.Kind.SECOND_TRIP : ErrorHypothesis.Kind.SECOND_FAULT).at(line.number()));
    }

    /** The same beside a fault at a site, which must be on another circuit. */
    private Optional<ErrorHypothesis> secondFault(GridLine line, Site site) {
        return secondFault(line).filter(any -> !(site instanceof Site.OnLine on && clues.claims().stream()
                .anyMatch(claim -> claim.lineId().equals(line.id()) && claim.circuit().contains(on.line().id()))));
    }

    /** The second faults that would explain other circuits' trips. */
    List<ErrorHypothesis> otherTrips(Site site) {
        return grid.lines().stream().flatMap(line -> secondFault(line, site).stream())
                .filter(second -> second.kind() == ErrorHypothesis.Kind.SECOND_TRIP && !known().contains(second)).toList();
    }

    /** The second faults that are certain. */
    Set<ErrorHypothesis> known() {
        return grid.lines().stream().filter(line -> clues.known().contains(line.id())).flatMap(line -> secondFault(line).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The hypothesis that the fault is more than a resistance at its site. */
    static ErrorHypothesis noResistance(Site site) {
        return (site instanceof Site.OnBusbar ? ErrorHypothesis.Kind.BEHIND_TRANSFORMER : ErrorHypothesis.Kind.FAULT_PATH).anywhere();
    }

    /**
     * The switchings at a site's own buses, and the open lines anywhere near. One that leaves no trace in the records can still move the place,
     * so these are fitted whether or not the fit is poor.
     */
    List<ErrorHypothesis> switchings(Site site) {
        Set<Integer> buses = site.buses().boxed().collect(Collectors.toCollection(TreeSet::new));
        return Stream.concat(grid.lines().stream().filter(line -> !(site instanceof Site.OnLine on && on.line() == line))
                        .filter(line -> line.isClosed() ? (buses.contains(line.bus1()) || buses.contains(line.bus2())) && !carriesCurrent(line)
                                : buses.contains(line.bus1()) || buses.contains(line.bus2()) || carriesCurrent(line))
                        .map(line -> ErrorHypothesis.Kind.SWITCHED_LINE.at(line.number())),
                buses.stream().filter(bus -> grid.bus(grid.place(bus)).hasMachines()).map(ErrorHypothesis.Kind.STOPPED_MACHINES::at)).toList();
    }

    private boolean carriesCurrent(GridLine line) {
        return feeders().anyMatch(feeder -> feeder.line() == line && feeder.currents().clarity() > Pickup.ANGLE_KNOWN);
    }

    /** All else that may be wrong with the model and the records, beside a fault at a site. */
    List<ErrorHypothesis> doubts(Site site) {
        List<ErrorHypothesis> doubts = new ArrayList<>(List.of(noResistance(site)));
        for (GridLine line : grid.lines()) {
            doubts.add(ErrorHypothesis.Kind.ALTERED_LINE.at(line.number()));
            secondFault(line, site).ifPresent(doubts::add);
        }
        grid.buses().stream().filter(bus -> !bus.junction()).forEach(bus -> Stream.of(ErrorHypothesis.Kind.SWITCHED_SOURCE,
                ErrorHypothesis.Kind.SPLIT_BUSBAR).forEach(kind -> doubts.add(kind.at(bus.number()))));
        for (int k = 0; k < stations.size(); k++) {
            doubts.add(ErrorHypothesis.Kind.VT_RATIO.at(k));
            if (stations.get(k).feeders().size() > 1) {
                doubts.add(ErrorHypothesis.Kind.RECORDER_RATIO.at(k));
            }
            doubts.add(ErrorHypothesis.Kind.WRONG_RECORD.at(k));
        }
        feeders().forEach(feeder -> Stream.of(ErrorHypothesis.Kind.CT_RATIO, ErrorHypothesis.Kind.WRONG_FEEDER)
                .forEach(kind -> doubts.add(kind.at(number(feeder)))));
        return doubts;
    }
}
