package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.network.Clues;
import com.powsybl.faultlocation.internal.network.NetworkEstimate;
import com.powsybl.faultlocation.internal.network.NetworkEstimator;
import com.powsybl.faultlocation.internal.network.Reading;
import com.powsybl.faultlocation.internal.network.Site;
import com.powsybl.faultlocation.internal.sequence.SequenceNetworks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides where the fault is that several circuits saw, and what each one's event then is. A circuit whose own records prove a fault holds one.
 * Everything else is weighed by the network fit, and where there is none, by the breakers alone.
 */
public final class Attribution {

    /** A circuit's event is located when the fault is on it with this probability, and stays open with more than this. */
    private static final double SURE = 0.9;
    private static final double POSSIBLE = 0.05;

    /** An event names one line, so that line must stand out from a twin or from a tee's other leg. */
    private static final double LINE_STANDS_OUT = 0.67;

    private final Grid grid;
    /** The likeliest to hold a fault first. */
    private final List<CircuitFault> group;
    private final FaultLocationParameters parameters;
    private final Breakers breakers;

    private Attribution(Grid grid, List<CircuitFault> group, FaultLocationParameters parameters) {
        this.grid = grid;
        this.parameters = parameters;
        this.group = group.size() == 1 ? group : group.stream().sorted(Comparator.comparing((CircuitFault fault) -> !fault.isProven())
                .thenComparing(fault -> !(fault.claims() && fault.isTripped())).thenComparing(fault -> fault.is(EventStatus.NO_FAULT))
                .thenComparingDouble(fault -> -fault.sag())).toList();
        breakers = new Breakers(grid, this.group);
    }

    /**
     * One finding for each fault; none if the records show no fault.
     *
     * @param networks is asked only if the circuits' own answers leave something open
     * @param voltages what records without currents show
     */
    public static List<Finding> of(Grid grid, Supplier<Optional<SequenceNetworks>> networks, List<CircuitFault> group, List<Reading> voltages,
                                   FaultLocationParameters parameters) {
        if (group.stream().allMatch(fault -> fault.is(EventStatus.NO_FAULT))) {
            return List.of();
        }
        Attribution attribution = new Attribution(grid, group, parameters);
        Optional<NetworkEstimate> estimate = attribution.clues(voltages)
                .flatMap(clues -> networks.get().flatMap(built -> NetworkEstimator.estimate(built, clues, parameters)));
        return estimate.filter(NetworkEstimate::fits).map(attribution::byNetwork).orElseGet(() -> attribution.byBreakers(estimate));
    }

    /** Empty where the network can add nothing: to a circuit that is alone and claims the fault, or to a located one that none disputes. */
    private Optional<Clues> clues(List<Reading> voltages) {
        CircuitFault lead = group.get(0);
        List<CircuitFault> others = group.subList(1, group.size());
        boolean alone = voltages.isEmpty() && others.stream().allMatch(other -> other.readings().isEmpty());
        if (alone && lead.claims() || lead.isProven() && lead.is(EventStatus.LOCATED) && others.stream()
                .allMatch(other -> other.isProven() || !other.claims())) {
            return Optional.empty();
        }
        List<Reading> readings = Stream.concat(group.stream().flatMap(fault -> fault.readings().stream()), voltages.stream()).toList();
        ToDoubleFunction<Site> odds = !lead.isProven() ? breakers::odds
                : site -> site instanceof Site.OnLine on && lead.circuitLines().contains(on.line().id()) ? 1 : 0;
        List<Clues.Claim> claims = group.stream().filter(CircuitFault::claims)
                .flatMap(fault -> fault.circuitLines().stream().map(id -> new Clues.Claim(id, fault.circuitLines(), fault.isTripped()))).toList();
        Set<String> known = others.stream().filter(CircuitFault::isProven).map(fault -> fault.fault().lineId()).collect(Collectors.toSet());
        return type().map(type -> new Clues(readings, type, odds, claims, known));
    }

    /** That of a circuit which proves the fault or tripped for it, or else the one that most circuits see, each counting by its sag. */
    private Optional<FaultType> type() {
        Map<FaultType, Double> votes = new EnumMap<>(FaultType.class);
        group.forEach(fault -> fault.fault().location().filter(Location::hasSureType).ifPresent(location -> votes.merge(location.diagnosis().type(),
                fault == group.get(0) && (fault.isProven() || fault.isTripped()) ? Double.POSITIVE_INFINITY : fault.sag(), Double::sum)));
        return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey)
                .or(() -> group.get(0).fault().location().map(location -> location.diagnosis().type()));
    }

    private List<Finding> byNetwork(NetworkEstimate estimate) {
        List<CircuitFault> seconds = group.stream().filter(fault -> fault.isProven() ? fault != group.get(0)
                : estimate.hasSecondFaultOn(fault.circuitLines()) && estimate.probabilityOn(fault.circuitLines()) < SURE).toList();
        List<CircuitFault> rest = group.stream().filter(fault -> seconds.stream().noneMatch(second -> second == fault)).toList();
        Optional<CircuitFault> holder = rest.stream().filter(fault -> fault.isProven()
                || estimate.probabilityOn(fault.circuitLines()) >= SURE && estimate.suspects().get(0).probability() >= LINE_STANDS_OUT).findFirst();
        boolean ownPlace = holder.filter(fault -> fault.is(EventStatus.LOCATED) && (estimate.placement().isEmpty() || isBetterAlone(fault)))
                .isPresent();
        Optional<Placement> placement = ownPlace ? holder.get().fault().placement() : estimate.placement();
        List<Finding.Suspect> suspects = new SuspectList(grid).ofNetwork(estimate, placement);
        List<Finding.Member> members = rest.stream().map(fault -> {
            if (fault != holder.orElse(null)) {
                return new Finding.Member(fault, role(fault, estimate.probabilityOn(fault.circuitLines()) > POSSIBLE, placement.isPresent(),
                        suspects));
            }
            boolean placed = !ownPlace && placement.isPresent() && fault.fault().sharedCurrents().isEmpty()
                    && parameters.getMethod() == LocationMethod.JOINT;
            return placed ? new Finding.Member(new CircuitFault(fault.fault().placedAt(placement.get(), estimate.resistance())), Finding.Role.PLACED)
                    : new Finding.Member(fault, fault.claims() ? Finding.Role.AS_FOUND : Finding.Role.RIVAL);
        }).toList();
        Stream<Finding> first = Stream.of(new Finding(placement, suspects, members,
                holder.filter(CircuitFault::isProven).isPresent() ? Optional.empty() : MissingRecords.of(grid, group, suspects, placement), List.of(),
                Optional.of(estimate)));
        return atOnce(Stream.concat(first, seconds.stream().map(second -> byItself(second, List.of(), Optional.empty()))).toList());
    }

    /** Both ends and travelling waves know better than the neighbours, and a user who chose a method wants its answer. */
    private boolean isBetterAlone(CircuitFault fault) {
        return fault.isProven() || fault.fault().isBorneOutByWaves() || parameters.getMethod() != LocationMethod.JOINT;
    }

    /** That of a circuit which is not known to hold the fault. */
    private Finding.Role role(CircuitFault fault, boolean possible, boolean placed, List<Finding.Suspect> suspects) {
        if (fault.is(EventStatus.NO_FAULT) || fault.fault().sharedCurrents().isPresent() || fault.is(EventStatus.UNDETERMINED) && possible) {
            return Finding.Role.AS_FOUND;
        }
        if (possible) {
            return Finding.Role.RIVAL;
        }
        if (fault.is(EventStatus.EXTERNAL)) {
            return placed ? Finding.Role.EXPLAINED : Finding.Role.AS_FOUND;
        }
        boolean rightly = suspects.get(0) instanceof Finding.OnBusbar busbar && breakers.endsAt(fault, busbar.bus());
        return fault.isTripped() && !rightly ? Finding.Role.TRIPPED_TOO : Finding.Role.EXPLAINED;
    }

    /**
     * Without a fit, a circuit holds a fault if it proves one, or locates one that no likelier circuit can be. Where no one fault fits, none
     * explains another's trip.
     */
    private List<Finding> byBreakers(Optional<NetworkEstimate> failed) {
        List<CircuitFault> holders = new ArrayList<>();
        for (CircuitFault fault : group) {
            boolean unexplained = failed.isPresent() && fault.claims() && fault.isTripped() && !fault.readings().isEmpty();
            if (fault.isProven() || unexplained
                    || fault.is(EventStatus.LOCATED) && isUndisputed(fault) && holders.stream().allMatch(fault::hasOtherPhasesThan)) {
                holders.add(fault);
            }
        }
        Map<CircuitFault, List<CircuitFault>> witnesses = new IdentityHashMap<>();
        holders.forEach(holder -> witnesses.put(holder, new ArrayList<>()));
        List<CircuitFault> elsewhere = new ArrayList<>();
        group.stream().filter(fault -> !witnesses.containsKey(fault)).forEach(fault -> holders.stream()
                .filter(holder -> fault.is(EventStatus.NO_FAULT) || !fault.hasOtherPhasesThan(holder)).findFirst().map(witnesses::get)
                .orElse(elsewhere).add(fault));
        List<Finding> findings = new ArrayList<>(holders.stream().map(holder -> byItself(holder, witnesses.get(holder), failed)).toList());
        if (!elsewhere.isEmpty()) {
            List<Finding.Suspect> suspects = new SuspectList(grid).ofCircuits(elsewhere, failed);
            findings.add(new Finding(Optional.empty(), suspects, elsewhere.stream().map(fault -> new Finding.Member(fault,
                    fault.is(EventStatus.LOCATED) ? Finding.Role.UNSETTLED : Finding.Role.AS_FOUND)).toList(),
                    MissingRecords.of(grid, group, suspects, Optional.empty()), List.of(), failed));
        }
        return atOnce(findings);
    }

    private boolean isUndisputed(CircuitFault fault) {
        return group.size() == 1 || fault.isTripped() || !fault.stayedClosed()
                && group.stream().noneMatch(other -> other != fault && other.claims() && !other.hasOtherPhasesThan(fault));
    }

    /** The fault that a circuit holds, as that circuit found it. */
    private Finding byItself(CircuitFault holder, List<CircuitFault> witnesses, Optional<NetworkEstimate> failed) {
        List<Finding.Suspect> suspects = new SuspectList(grid).ofCircuit(holder);
        Optional<Placement> placement = holder.fault().placement().filter(any -> holder.is(EventStatus.LOCATED));
        return new Finding(placement, suspects, Stream.concat(Stream.of(new Finding.Member(holder, Finding.Role.AS_FOUND)),
                witnesses.stream().map(fault -> new Finding.Member(fault, role(fault, false, placement.isPresent(), suspects)))).toList(),
                placement.isPresent() ? Optional.empty() : MissingRecords.of(grid, group, suspects, placement), List.of(),
                failed.filter(any -> !holder.isProven()));
    }

    /** Tells each finding of the others that are located. */
    private static List<Finding> atOnce(List<Finding> findings) {
        return findings.size() == 1 ? findings : findings.stream().map(one -> new Finding(one.placement(), one.suspects(), one.members(),
                one.missing(), findings.stream().filter(other -> other != one).flatMap(other -> other.located().stream()).toList(), one.network()))
                .toList();
    }
}
